package org.schumannlab.ui.propagation;

import java.util.EnumSet;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import org.schumannlab.cavity.Model;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.ProfileCurves;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.view.LineSample;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The legend of all the tab's charts. A click adds or removes a model, or hides a profile in all of them. */
final class ModelLegend extends FlowPane {
    private final Workspace workspace;

    ModelLegend(Workspace workspace) {
        super(14, 5);
        this.workspace = workspace;
        getStyleClass().addAll("tools", "legend");
        setMinHeight(USE_PREF_SIZE);
        CheckBox own = profile(CurveSettings.PROFILE, Model.FULL_WAVE.label(), help(Model.FULL_WAVE));
        getChildren().add(own);
        for (Model model : EnumSet.complementOf(EnumSet.of(Model.FULL_WAVE))) {
            CheckBox box = Controls.described(new CheckBox(), "model-" + model.key(), model.label(), help(model));
            box.setOnAction(event -> workspace
                    .session()
                    .change(study -> study.withDisplay(study.display().withModel(model, box.isSelected()))));
            workspace.session().watch(study -> study.display().models().contains(model), box::setSelected);
            workspace
                    .session()
                    .watch(
                            study -> look(study, CurveSettings.keyOf(model)),
                            look -> dress(box, model.label(), Styles.of(model), look));
            getChildren().add(box);
        }
        workspace
                .session()
                .watch(
                        study -> look(study, CurveSettings.PROFILE),
                        look -> dress(own, Model.FULL_WAVE.label(), Styles.CURRENT, look));
        for (int slot = 0; slot < Pin.SLOTS; slot++) {
            addPin(slot);
        }
    }

    private record PinEntry(String name, SeriesStyle style, CurveSettings look) {}

    /** Adds an entry that is on show while a pin has this slot. */
    private void addPin(int slot) {
        String key = CurveSettings.keyOf(new Pin(workspace.study().profile(), slot));
        CheckBox box =
                profile(key, "Pinned profile " + (slot + 1), "Show this pinned profile in the charts of this tab.");
        getChildren().add(box);
        workspace
                .session()
                .watch(
                        study -> study.pins().stream()
                                .filter(pin -> pin.slot() == slot)
                                .findFirst()
                                .map(pin ->
                                        new PinEntry(ProfileCurves.name(pin, study), Styles.of(pin), look(study, key))),
                        entry -> {
                            Controls.show(box, entry.isPresent());
                            entry.ifPresent(pin -> dress(box, pin.name, pin.style, pin.look));
                        });
    }

    private CheckBox profile(String key, String name, String help) {
        CheckBox box = Controls.described(new CheckBox(), "legend-" + key, name, help);
        box.setOnAction(event -> workspace
                .session()
                .change(study -> Adjustments.withHidden(study, FigureTab.PROPAGATION, key, !box.isSelected())));
        workspace.session().watch(study -> !Adjustments.isHidden(study, FigureTab.PROPAGATION, key), box::setSelected);
        return box;
    }

    private static CurveSettings look(Study study, String key) {
        return study.chart(ChartSettings.ALL).curve(key);
    }

    private void dress(CheckBox box, String name, SeriesStyle style, CurveSettings look) {
        box.setMnemonicParsing(false);
        box.setText(look.name().isEmpty() ? name : Markup.plain(look.name()));
        box.setGraphic(new LineSample(Adjustments.style(style, look), workspace.darkProperty()));
    }

    private static String help(Model model) {
        return switch (model) {
            case FULL_WAVE -> "The rigorous solution for the profile.";
            case KNEE -> "Mushtak and Williams (2002), with fixed parameters. It ignores your profile.";
            case TWO_SCALE ->
                "Greifinger and Greifinger, from your profile's mean slope around two heights. Its curves jump where a height passes a valley of the conductivity.";
            case DAY_NIGHT, DAY, NIGHT ->
                "Kulak and Mlynarczyk (2013), with fixed parameters. It ignores your profile.";
            case EMPIRICAL -> "Ishaq and Jones (1977). It gives ν alone, so its fields use the full-wave height.";
        };
    }
}
