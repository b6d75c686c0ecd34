package org.schumannlab.ui.sources;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.application.Platform;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.StrokeMap;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.SideNote;
import org.schumannlab.ui.spectra.PlotRoom;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.Views;

/** The map over the spectra or the table of sources, and one source's power by distance. */
public final class SourcesTab extends VBox {
    public SourcesTab(Workspace workspace, ObservableValue<Boolean> shown) {
        Views views = new Views(shown);
        ToggleButton table = Controls.described(
                new ToggleButton("Table"),
                "show-source-table",
                "Table of sources",
                "Position, radius, intensity and daily cycle of each source, in place of the spectra.");
        table.getStyleClass().add("small");
        ToggleButton map = LiveFigures.addTo(views, View.MAP, on -> map(workspace, on, table));
        table.visibleProperty().bind(map.selectedProperty());
        SideNote.addView(workspace, views, View.DISTANCE, "distance");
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
        views.addTools(table, example, more);
        getChildren().add(views);
    }

    private static Node map(Workspace workspace, ObservableValue<Boolean> shown, ToggleButton table) {
        LiveFigures map = LiveFigures.of(workspace, shown, View.MAP).withoutTitles();
        new MapEditing(workspace, map.charts().get(0).view());
        Label hint = Controls.note("");
        hint.getStyleClass().add("aside");
        workspace.session().watch(SourcesTab::hint, hint::setText);
        LiveFigures spectra = LiveFigures.of(
                        workspace,
                        shown.flatMap(on -> on ? table.selectedProperty().not() : shown),
                        View.SPECTRA)
                .withoutTitles();
        Node charts = spectra.grid(2);
        Node sources = new SourceTable(workspace);
        StackPane below = new StackPane();
        below.setMinSize(0, 0);
        table.selectedProperty().subscribe(typing -> {
            below.getChildren().setAll(typing ? sources : charts);
            Views.announceChange(below);
        });
        List<DoubleExpression> needed =
                spectra.charts().stream().map(PlotRoom::neededBy).toList();
        // The map gives way to the spectra, down to a share at which it is as tall as their plots.
        DoubleUnaryOperator usual = total -> Math.max(
                0.45 * total,
                Math.min(
                        0.56 * total,
                        total - 1 - Math.max(needed.get(0).get(), needed.get(1).get())));
        Split split = new Split(
                Orientation.VERTICAL,
                new VBox(map.grid(), hint),
                below,
                new Split.Position(usual, workspace.preferences().number("layout.map")));
        needed.forEach(each -> each.subscribe(height -> Platform.runLater(split::requestLayout)));
        return split;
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
