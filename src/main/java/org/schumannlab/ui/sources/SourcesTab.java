package org.schumannlab.ui.sources;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.MapFigure;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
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
        views.add("map", "Map", "The storm regions and the station.", on -> map(workspace, on));
        views.add(
                "distance-frequency",
                "Distance and frequency",
                "One source's power at every distance. The dark bands are the nodes of each mode.",
                on -> new SideChoice(workspace.session(), "distance", Inputs.EXACT, "This view needs a uniform cavity.")
                        .above(new LiveFigures(
                                workspace, on, "the colour maps", 1, FigureId.DISTANCE_E, FigureId.DISTANCE_H)));
        ToggleButton strokeMap = views.add(
                "stroke-map",
                "Stroke’s field",
                "One stroke's electric field over the globe. Its maximum near the antipode moves towards noon.",
                on -> new StrokeMapView(workspace, on));
        workspace.session().watch(Study::isDayNight, dayNight -> views.offer(strokeMap, dayNight));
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
        ChartPane map = new ChartPane(workspace, FigureId.MAP);
        map.view().setTitleVisible(false);
        new MapEditing(workspace, map.view());
        Label hint = Controls.note("");
        hint.getStyleClass().add("aside");
        workspace.session().watch(Inputs.MAP::key, changed -> {
            map.show(MapFigure.of(workspace.study()));
            hint.setText(
                    workspace.study().sources().isEmpty()
                            ? "The lightning is uniform. Double-click on the map to add a storm region."
                                    + (workspace.study().isDayNight() ? " Drag the Sun or the station." : "")
                            : "Drag a source" + (workspace.study().isDayNight() ? ", the Sun" : "")
                                    + " or the station. Double-click to add, right-click to remove.");
        });
        Views below = new Views(shown);
        below.add(
                "station-spectra",
                "Spectra",
                "The spectra at the station.",
                on -> new LiveFigures(workspace, on, "the spectra", 2, FigureId.SPECTRUM_E, FigureId.SPECTRUM_H)
                        .withoutTitles());
        below.add(
                "source-table",
                "Table",
                "Position, radius, intensity and daily cycle of each source.",
                on -> new SourceTable(workspace));
        return new Split(
                Orientation.VERTICAL,
                new VBox(map, hint),
                below,
                new Split.Position(
                        total -> 0.56 * total, workspace.preferences().number("layout.map")));
    }
}
