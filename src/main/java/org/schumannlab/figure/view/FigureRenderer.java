package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import javafx.scene.canvas.Canvas;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.StoredPainting;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;

/**
 * The ChartFX renderer that paints a laid-out panel. The plot, the header and the axes are on canvases that lie side by
 * side, and a canvas is repainted only if its part of the painting has changed. Canvases on top of each other would
 * cost more, because software rendering blends every pixel of each.
 */
final class FigureRenderer extends AbstractRenderer<FigureRenderer> {
    /** How far a tick label of the y axis can pass the plot's top or bottom, in pixels. */
    private static final double LABEL_OVERHANG = 8;

    private final CanvasTile plot;
    private final CanvasTile header = new CanvasTile(new Canvas());
    private final CanvasTile yAxis = new CanvasTile(new Canvas());
    private final CanvasTile xAxis = new CanvasTile(new Canvas());
    private final CanvasTile corner = new CanvasTile(new Canvas());
    private @Nullable Panel panel;
    private @Nullable Panel painted;

    FigureRenderer(Canvas plotCanvas) {
        plot = new CanvasTile(plotCanvas);
    }

    List<Canvas> canvases() {
        return List.of(plot.canvas, header.canvas, yAxis.canvas, xAxis.canvas, corner.canvas);
    }

    void show(Panel newPanel) {
        panel = newPanel;
    }

    @Override
    public void render() {
        if (panel == null || panel.equals(painted)) {
            return;
        }
        StoredPainting painting = new StoredPainting();
        PanelPainter.paint(painting, List.of(panel), panel.frame);
        double width = panel.frame.width();
        double height = panel.frame.height();
        double left = Math.min(width, panel.plot.left());
        double top = Math.max(0, Math.min(height, panel.plot.top() - LABEL_OVERHANG));
        double belowPlot = Math.min(height, panel.plot.bottom() + 1);
        double belowLabels = Math.min(height, panel.plot.bottom() + LABEL_OVERHANG);
        header.show(painting, new Box(0, 0, width, top));
        yAxis.show(painting, new Box(0, top, left, belowLabels - top));
        plot.show(painting, new Box(left, top, width - left, belowPlot - top));
        corner.show(painting, new Box(0, belowLabels, left, height - belowLabels));
        xAxis.show(painting, new Box(left, belowPlot, width - left, height - belowPlot));
        painted = panel;
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // Panels carry their own ranges.
    }

    @Override
    protected FigureRenderer getThis() {
        return this;
    }
}
