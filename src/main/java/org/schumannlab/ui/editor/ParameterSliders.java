package org.schumannlab.ui.editor;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Parameter;
import org.schumannlab.profile.Parametric;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** A slider and a field for each parameter of a profile that a formula describes. */
final class ParameterSliders extends ScrollPane {
    private final Session session;
    private final Map<Family, Node> forms = new EnumMap<>(Family.class);

    ParameterSliders(Session session) {
        this.session = session;
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        session.watch(
                study -> Optional.ofNullable(study.chosenProfile().parametric()).map(Parametric::family),
                family -> setContent(family.map(known -> forms.computeIfAbsent(known, this::form))
                        .orElseGet(this::offer)));
    }

    private Node offer() {
        FlowPane buttons = new FlowPane(6, 6);
        for (Family family : Family.values()) {
            buttons.getChildren()
                    .add(Controls.button(
                            "family-" + family.key(),
                            family.label(),
                            family.source(),
                            () -> session.change(
                                    study -> study.withChosenProfile(NamedProfile.of(family.standard())))));
        }
        VBox box = new VBox(
                8,
                Controls.note(
                        "This profile is a table, so it has no parameters. Start from a formula instead; Undo brings the table back."),
                buttons);
        box.getStyleClass().add("tools");
        return box;
    }

    private Node form(Family family) {
        Form<Study> form = new Form<>(session.studyProperty(), session::set);
        form.getStyleClass().add("dense");
        for (int i = 0; i < family.parameters().size(); i++) {
            addParameter(form, family, i);
        }
        Button toTable = Controls.button(
                "to-table",
                "Turn into a table",
                "Keep the curve and drop the formula. Editing the curve does this too.",
                () -> session.change(
                        study -> study.withChosenProfile(study.chosenProfile().asTable())));
        toTable.getStyleClass().add("small");
        form.wide(toTable);
        return form;
    }

    private void addParameter(Form<Study> form, Family family, int index) {
        Parameter parameter = family.parameters().get(index);
        Limit limit = parameter.limit();
        ToDoubleFunction<Study> read = study -> member(study, family).values().get(index);
        BiFunction<Study, Double, Study> change = (study, value) ->
                study.withChosenProfile(NamedProfile.of(member(study, family).with(index, value))
                        .withName(study.chosenProfile().name()));
        String help = "From " + Numbers.plain(limit.min()) + " to " + Numbers.plain(limit.max()) + " " + limit.unit()
                + "; usually " + Numbers.plain(parameter.standard()) + ".";
        Slider slider = Controls.described(
                new Slider(limit.min(), limit.max(), read.applyAsDouble(session.study())),
                "slider-" + parameter.key(),
                parameter.label(),
                help);
        slider.getStyleClass().add("small");
        slider.setBlockIncrement(Numbers.round((limit.max() - limit.min()) / 100, 1));
        session.makeGesturesOf(slider);
        slider.valueProperty().addListener((property, before, now) -> {
            if (now.doubleValue() != read.applyAsDouble(session.study())) {
                session.change(study -> change.apply(study, limit.clamp(Numbers.round(now.doubleValue(), 4))));
            }
        });
        form.watch(study -> slider.setValue(read.applyAsDouble(study)));
        form.number(parameter.key(), parameter.label() + " (" + limit.unit() + ")", help, read, change)
                .beside(slider);
    }

    /** The study's profile if it is of this family, or else the family's standard profile. */
    private static Parametric member(Study study, Family family) {
        Parametric parametric = study.chosenProfile().parametric();
        return parametric != null && parametric.family() == family ? parametric : family.standard();
    }
}
