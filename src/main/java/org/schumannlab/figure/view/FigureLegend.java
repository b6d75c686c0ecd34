package org.schumannlab.figure.view;

import io.fair_acc.chartfx.legend.Legend;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;

/** The chart's title and legend, above the plot. ChartFX's own legend shows neither a line's dashes nor a subscript. */
final class FigureLegend implements Legend {
    private final Canvas canvas = new Canvas();
    private final Pane node = new Pane(canvas);
    private final SurroundCanvas painted = new SurroundCanvas(canvas, PanelPainter.Surround.TITLE_AND_LEGEND);
    private @Nullable Panel panel;

    void show(Panel next) {
        panel = next;
        node.setPrefHeight(next.plot.top());
    }

    @Override
    public void drawLegend() {
        if (panel != null) {
            painted.show(panel, new Box(0, 0, panel.frame.width(), panel.plot.top()), Point2D.ZERO);
            panel = null;
        }
    }

    @Override
    public void updateLegend(List<Renderer> renderers, boolean force) {
        // The panel has laid out an entry for each named series.
    }

    @Override
    public Node getNode() {
        return node;
    }

    @Override
    public Side getSide() {
        return Side.TOP;
    }

    @Override
    public void setSide(Side side) {
        throw new UnsupportedOperationException("The legend stands above the plot, as in a file.");
    }

    @Override
    public boolean isVertical() {
        return false;
    }

    @Override
    public void setVertical(boolean vertical) {
        throw new UnsupportedOperationException("The legend's entries stand in rows, as in a file.");
    }
}
