package org.schumannlab.ui.propagation;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.plan.View;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LatitudeHeights;
import org.schumannlab.study.spectra.ModelWaves;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.SideNote;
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
        for (View view : List.of(View.WAVE, View.HEIGHTS, View.MODEL_ERROR)) {
            LiveFigures.addTo(views, view, on -> figures(on, view));
        }
        LiveFigures.addTo(views, View.ONE_STROKE, this::stroke);
        ToggleButton latitude = LiveFigures.addTo(views, View.LATITUDE, this::latitude);
        workspace.session().watch(LatitudeHeights.RESULT::appliesTo, applies -> views.offer(latitude, applies));
        // The side and the models belong to the views of a uniform cavity.
        VBox side = new VBox(new SideNote(
                workspace.session(), "propagation", ModelWaves.RESULT, "These views need a uniform cavity."));
        side.setMinSize(0, USE_PREF_SIZE);
        ModelLegend legend = new ModelLegend(workspace);
        latitude.selectedProperty()
                .subscribe(chosen -> List.of(side, legend).forEach(row -> Controls.show(row, !chosen)));
        views.addUnderButtons(side);
        getChildren().addAll(views, legend);
    }

    private Node figures(ObservableValue<Boolean> shown, View view) {
        return LiveFigures.of(workspace, shown, view).withoutLegends().grid();
    }

    private Node latitude(ObservableValue<Boolean> shown) {
        Form<Study> form = new Form<>(workspace.session().studyProperty(), workspace.session()::set);
        form.setMaxWidth(260);
        form.number(
                "heights-frequency",
                "Frequency (Hz)",
                "The frequency of the two heights.",
                study -> study.display().magnetic().heightsHz(),
                (study, hz) -> study.withMagnetic(
                        old -> old.withHeightsHz(study.kind().frequencies().check(hz))));
        return new VBox(form, LiveFigures.of(workspace, shown, View.LATITUDE).grid());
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
        return new VBox(form, figures(shown, View.ONE_STROKE));
    }
}
