package org.schumannlab.ui.propagation;

import java.util.EnumSet;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Styles;
import org.schumannlab.figure.view.LineSample;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;
import org.schumannlab.ui.widget.Views;

/** The wave's parameters by the full-wave solution and by each approximate model, and what the models do to the spectra. */
public final class PropagationTab extends VBox {
    private final Workspace workspace;

    public PropagationTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        Views views = new Views(shown);
        views.add(
                "wave",
                "Wave",
                "The propagation constant, the attenuation and the phase velocity.",
                on -> figures(on, 2, FigureId.NU, FigureId.NU_ERROR, FigureId.ATTENUATION, FigureId.SLOWNESS));
        views.add(
                "heights",
                "Heights",
                "The complex electric and magnetic heights. The empirical model has none.",
                on -> figures(
                        on,
                        2,
                        FigureId.ELECTRIC_HEIGHT,
                        FigureId.ELECTRIC_LOSS,
                        FigureId.MAGNETIC_HEIGHT,
                        FigureId.MAGNETIC_LOSS));
        views.add(
                "model-error",
                "Error in the spectra",
                "Each model's spectra against the full-wave ones (eq. 1 against eq. 2).",
                on -> figures(on, 1, FigureId.MODEL_ERROR_E, FigureId.MODEL_ERROR_H));
        views.add("stroke", "One stroke", "The field of a single stroke at a chosen distance.", this::stroke);
        getChildren().addAll(views, legend());
    }

    private Node figures(ObservableValue<Boolean> shown, int columns, FigureId... ids) {
        return new LiveFigures(workspace, shown, "the models", columns, ids).withoutLegends();
    }

    private Node stroke(ObservableValue<Boolean> shown) {
        Form<Study> form = new Form<>(workspace.session().studyProperty(), workspace.session()::set);
        form.setMaxWidth(260);
        form.number(
                "distance",
                "Distance (km)",
                "From the stroke along the ground. Its moment is among the settings.",
                study -> study.display().distanceKm(),
                (study, km) -> study.withDisplay(study.display()
                        .withDistanceKm(StrokeField.distanceLimit(study.setup().radiusKm())
                                .check(km))));
        return new VBox(form, figures(shown, 1, FigureId.STROKE_E, FigureId.STROKE_H));
    }

    /** The legend of all the charts, which also chooses the models. */
    private Node legend() {
        FlowPane legend = new FlowPane(14, 5);
        legend.getStyleClass().addAll("tools", "legend");
        legend.setMinHeight(USE_PREF_SIZE);
        legend.getChildren()
                .add(new Label(Model.FULL_WAVE.label(), new LineSample(Styles.CURRENT, workspace.darkProperty())));
        for (Model model : EnumSet.complementOf(EnumSet.of(Model.FULL_WAVE))) {
            CheckBox box =
                    Controls.described(new CheckBox(model.label()), "model-" + model.key(), model.label(), help(model));
            box.setGraphic(new LineSample(Styles.of(model), workspace.darkProperty()));
            box.setOnAction(event -> workspace
                    .session()
                    .change(study -> study.withDisplay(study.display().withModel(model, box.isSelected()))));
            workspace.session().watch(study -> study.display().models().contains(model), box::setSelected);
            legend.getChildren().add(box);
        }
        int fixed = legend.getChildren().size();
        workspace.session().watch(Study::pins, pins -> {
            legend.getChildren().remove(fixed, legend.getChildren().size());
            pins.forEach(pin -> legend.getChildren()
                    .add(new Label(pin.profile().name(), new LineSample(Styles.of(pin), workspace.darkProperty()))));
        });
        return legend;
    }

    private static String help(Model model) {
        return switch (model) {
            case FULL_WAVE -> "The rigorous solution for the profile.";
            case KNEE -> "Mushtak and Williams (2002), with fixed parameters. It ignores your profile.";
            case TWO_SCALE -> "Greifinger and Greifinger, from your profile's mean slope around two heights.";
            case DAY_NIGHT, DAY, NIGHT ->
                "Kulak and Mlynarczyk (2013), with fixed parameters. It ignores your profile.";
            case EMPIRICAL -> "Ishaq and Jones (1977). It gives ν alone, so its fields use the full-wave height.";
        };
    }
}
