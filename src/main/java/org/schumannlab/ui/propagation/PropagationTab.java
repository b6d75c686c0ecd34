package org.schumannlab.ui.propagation;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.FigureId;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.state.Workspace;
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
        getChildren()
                .addAll(
                        new SideChoice(
                                workspace.session(),
                                "propagation",
                                Inputs.MODELS,
                                "These views need a uniform cavity."),
                        views,
                        new ModelLegend(workspace));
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
}
