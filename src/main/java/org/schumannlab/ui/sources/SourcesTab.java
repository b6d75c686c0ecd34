package org.schumannlab.ui.sources;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StrokeMap;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.Views;

/** The map over the spectra or the table of sources, and one source's power by distance. */
public final class SourcesTab extends VBox {
    public SourcesTab(Workspace workspace, ObservableValue<Boolean> shown) {
        Views views = new Views(shown);
        LiveFigures.addTo(views, View.MAP, on -> map(workspace, on));
        SideChoice.addView(workspace, views, View.DISTANCE, "distance");
        ToggleButton strokeMap = LiveFigures.addTo(views, View.STROKE_MAP, on -> new StrokeMapView(workspace, on));
        workspace.session().watch(StrokeMap.RESULT::appliesTo, applies -> views.offer(strokeMap, applies));
        Button example = Controls.button(
                "tropical-example",
                "Three tropical centres",
                "Storms over Africa, America and Asia: an example, not a measurement.",
                () -> SourceActions.change(workspace, sources -> sources.withRegions(Sources.TROPICAL_EXAMPLE)));
        MenuButton more = Controls.described(
                new MenuButton("More"),
                "source-files",
                "More",
                "Open or save sources, open a flash-rate grid, or go back to uniform lightning.");
        more.getItems().addAll(SourceActions.menuItems(workspace));
        views.addTools(example, more);
        getChildren().add(views);
    }

    private static Node map(Workspace workspace, ObservableValue<Boolean> shown) {
        LiveFigures map = LiveFigures.of(workspace, shown, View.MAP).withoutTitles();
        new MapEditing(workspace, map.charts().get(0).view());
        Label hint = Controls.note("");
        hint.getStyleClass().add("aside");
        workspace.session().watch(SourcesTab::hint, hint::setText);
        Views below = new Views(shown);
        LiveFigures.addTo(
                below,
                View.SPECTRA,
                on -> LiveFigures.of(workspace, on, View.SPECTRA)
                        .withoutTitles()
                        .grid(2));
        below.add(
                "source-table",
                "Table",
                "Position, radius, intensity and daily cycle of each source.",
                on -> new SourceTable(workspace));
        return new Split(
                Orientation.VERTICAL,
                new VBox(map.grid(), hint),
                below,
                new Split.Position(
                        total -> 0.56 * total, workspace.preferences().number("layout.map")));
    }

    private static String hint(Study study) {
        boolean sun = study.kind().hasTime();
        return study.sources().isEmpty()
                ? "The lightning is uniform. Double-click on the map to add a storm region."
                        + (sun ? " Drag the Sun or the station." : "")
                : "Drag a source" + (sun ? ", the Sun" : "")
                        + " or the station. Double-click to add, right-click to remove.";
    }
}
