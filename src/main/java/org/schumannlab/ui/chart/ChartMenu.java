package org.schumannlab.ui.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The items of a chart's context menu that adjust its curves and axes. */
final class ChartMenu {
    private ChartMenu() {}

    static List<MenuItem> items(Workspace workspace, ChartPane chart) {
        List<MenuItem> items = new ArrayList<>(List.of(
                item(
                        "chart-curves",
                        "Curves…",
                        !CurvesDialog.curves(chart.unadjusted()).isEmpty(),
                        () -> CurvesDialog.show(workspace, chart, "")),
                item("chart-axes", "Axes and title…", true, () -> AxesDialog.show(workspace, chart, AxesDialog.Part.X)),
                logItem(workspace.study(), chart, true),
                logItem(workspace.study(), chart, false)));
        HeatMap map = chart.unadjusted().heatMap();
        if (map != null && PowerScale.isInColours(workspace.study(), chart.figureId(), chart.unadjusted())) {
            items.add(logColoursItem(workspace, map));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                item(
                        "chart-enlarge",
                        chart.enlargedProperty().get() ? "Put back" : "Enlarge",
                        true,
                        chart::toggleEnlarged),
                item("chart-reset-zoom", "Reset zoom", chart.view().isZoomed(), chart.view()::resetZoom),
                item(
                        "chart-reset",
                        "Reset curves and axes",
                        !chart.settings().equals(reset(chart, chart.settings())),
                        () -> chart.change(settings -> reset(chart, settings)))));
        return items;
    }

    /** Keeps only the choices for curves that this chart does not have. */
    private static ChartSettings reset(ChartPane chart, ChartSettings settings) {
        Map<String, CurveSettings> others = new HashMap<>(settings.curves());
        chart.unadjusted().series().forEach(series -> others.remove(series.key()));
        return ChartSettings.NONE.withCurves(others);
    }

    private static MenuItem item(String id, String text, boolean enabled, Runnable action) {
        MenuItem item = Controls.item(text, "", action);
        item.setId(id);
        item.setDisable(!enabled);
        return item;
    }

    private static MenuItem logColoursItem(Workspace workspace, HeatMap map) {
        boolean log = map.scale().log();
        CheckMenuItem item = new CheckMenuItem("Logarithmic power, in all charts");
        item.setId("chart-log-colours");
        item.setSelected(log);
        // A map of great contrast is logarithmic whatever is chosen.
        item.setDisable(log && !workspace.study().display().logScale());
        item.setOnAction(event -> workspace.session().change(study -> PowerScale.with(study, !log)));
        return item;
    }

    private static MenuItem logItem(Study study, ChartPane chart, boolean horizontal) {
        String letter = horizontal ? "x" : "y";
        Figure own = chart.unadjusted();
        Figure shown = chart.view().figure();
        boolean log = !(horizontal ? shown.x() : shown.y()).log();
        Boolean choice = log == (horizontal ? own.x() : own.y()).log() ? null : log;
        CheckMenuItem item = new CheckMenuItem(
                !horizontal && PowerScale.isOnY(study, chart.figureId(), own)
                        ? "Logarithmic power, in all charts"
                        : "Logarithmic " + letter + " axis");
        item.setId("chart-log-" + letter);
        item.setSelected(!log);
        item.setDisable(!item.isSelected() && !Adjustments.offersLog(own, horizontal));
        item.setOnAction(event -> chart.change(settings -> horizontal
                ? settings.withX(settings.x().withLog(choice))
                : settings.withY(settings.y().withLog(choice))));
        return item;
    }
}
