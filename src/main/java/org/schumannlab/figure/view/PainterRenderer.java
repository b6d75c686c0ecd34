package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import java.util.function.Consumer;
import org.schumannlab.figure.layout.PanelPainter;

/**
 * A renderer for a layer that the files' painter draws: heat maps, markers and labels. ChartFX's indicators are a node each, and a
 * month has thousands; their labels also avoid neither the curves nor each other.
 */
final class PainterRenderer extends AbstractRenderer<PainterRenderer> {
    private final FigureChart chart;
    private final Consumer<PanelPainter> layer;

    PainterRenderer(FigureChart chart, Consumer<PanelPainter> layer) {
        this.chart = chart;
        this.layer = layer;
    }

    @Override
    public void render() {
        chart.paint(layer);
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // A layer has no say in the ranges.
    }

    @Override
    protected PainterRenderer getThis() {
        return this;
    }
}
