package org.schumannlab.ui.recording.trace;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.recording.TraceFigure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.CanvasSurface;

/**
 * Draws the left-out times over the trace, each as a shade with a bar on top, and then the plot's frame. ChartFX's range
 * indicator is a node for each range, and a month can have thousands.
 */
final class MarkRenderer extends AbstractRenderer<MarkRenderer> {
    private static final double BAR = 4;
    private static final double LEAST_WIDTH = 2;

    private final Canvas canvas;
    private final Axis time;
    private List<Range> marks = List.of();
    private Palette palette = Palette.LIGHT;

    MarkRenderer(Canvas canvas, Axis time) {
        this.canvas = canvas;
        this.time = time;
    }

    void setMarks(List<Range> value) {
        marks = value;
    }

    void setPalette(Palette value) {
        palette = value;
    }

    @Override
    public void render() {
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.save();
        double drawnTo = 0;
        for (Range mark : marks) {
            double start = Math.floor(time.getDisplayPosition(mark.min()));
            double end = Math.max(start + LEAST_WIDTH, Math.ceil(time.getDisplayPosition(mark.max())));
            double left = Math.max(drawnTo, start);
            double right = Math.min(canvas.getWidth(), end);
            if (right > left) {
                g.setFill(CanvasSurface.paint(palette.of(TraceFigure.LEFT_OUT, 0.22)));
                g.fillRect(left, 0, right - left, canvas.getHeight());
                g.setFill(CanvasSurface.paint(palette.of(TraceFigure.LEFT_OUT)));
                g.fillRect(left, 0, right - left, BAR);
                drawnTo = right;
            }
        }
        g.setStroke(CanvasSurface.paint(palette.frame()));
        g.setLineWidth(1);
        // The frame's bottom is outside the canvas, since the time axis draws that line.
        g.strokeRect(0.5, 0.5, canvas.getWidth() - 1, canvas.getHeight() + 1);
        g.restore();
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // Marks have no effect on the ranges.
    }

    @Override
    protected MarkRenderer getThis() {
        return this;
    }
}
