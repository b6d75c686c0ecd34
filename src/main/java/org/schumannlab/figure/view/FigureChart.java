package org.schumannlab.figure.view;

import io.fair_acc.chartfx.XYChart;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.layout.Panel;

/**
 * The chart in the window. It keeps ChartFX's canvas, renderers and plugins. ChartFX's axis, title and legend nodes are
 * left out, because they cannot set subscripts or scale to a print's resolution; {@link FigureRenderer} paints those
 * parts.
 */
final class FigureChart extends XYChart {
    private final FigureRenderer renderer = new FigureRenderer(canvas);
    private Runnable onLayout = () -> {};

    FigureChart() {
        getRenderers().setAll(List.of(renderer));
        canvas.setCache(false);
        getChildren().setAll(renderer.canvases());
        getChildren().add(pluginsArea);
        setManaged(false);
    }

    /** Sets what to do in a layout pass, which comes at most once a frame. */
    void setOnLayout(Runnable action) {
        onLayout = action;
    }

    void draw(Panel panel) {
        renderer.show(panel);
        renderer.render();
    }

    @Override
    public void layoutChildren() {
        onLayout.run();
    }

    @Override
    protected void redrawCanvas() {
        // Painting happens in the layout pass, so that a snapshot never sees an old or a blank chart.
    }

    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }
}
