package org.schumannlab.ui.chart;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.ui.widget.Controls;

/** Charts above each other on one time axis, which the lowest alone labels. */
public final class ChartColumn {
    /** The heights, in pixels, of one row of a legend and of the time axis' labels and title. */
    private static final double LEGEND = 22;

    private static final double AXIS = 30;

    /** In a low window, the rows give up their extra room before any gets lower than this. */
    private static final double LEAST_ROW = 100;

    private ChartColumn() {}

    /** Links the charts, which are given from the top, to the leader. That is the one whose figure comes first. */
    public static void link(List<ChartPane> column, ChartPane leader) {
        column.stream()
                .filter(chart -> !chart.equals(leader))
                .forEach(chart -> chart.view().linkXTo(leader.view()));
        for (ChartPane chart : column.subList(0, column.size() - 1)) {
            chart.hideResetButton();
            chart.view().setXLabelVisible(false);
            chart.enlargedProperty()
                    .addListener((property, before, enlarged) -> chart.view().setXLabelVisible(enlarged));
        }
    }

    /** A grid whose plots are about equally high: its last row has room for the axis, and its first for a legend if there is one. */
    public static GridPane grid(int columns, boolean legendOnTop, List<? extends Node> cells) {
        GridPane grid = Controls.grid(columns, cells.toArray(Node[]::new));
        List<RowConstraints> rows = grid.getRowConstraints();
        for (int i = 0; i < rows.size(); i++) {
            RowConstraints row = rows.get(i);
            row.setPercentHeight(-1);
            row.setMinHeight(LEAST_ROW);
            row.setPrefHeight(LEAST_ROW + (i == 0 && legendOnTop ? LEGEND : 0) + (i == rows.size() - 1 ? AXIS : 0));
            row.setMaxHeight(Double.MAX_VALUE);
            row.setVgrow(Priority.ALWAYS);
        }
        grid.setMinHeight(0);
        return grid;
    }

    /** The top chart names the sunrise and the sunset for all. */
    public static Figure withoutMarkerLabels(Figure figure) {
        return figure.withMarkers(
                figure.markers().stream().map(marker -> marker.withLabel("")).toList());
    }
}
