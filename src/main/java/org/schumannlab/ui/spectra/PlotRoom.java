package org.schumannlab.ui.spectra;

import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.ui.chart.ChartPane;

/** The height that the spectra need, which grows with their legends and notes. */
public final class PlotRoom {
    /** A lower plot, in pixels, is hard to read. */
    public static final double LEAST_PLOT_HEIGHT = 160;

    private PlotRoom() {}

    /** The height of the chart at which its plot has the least height. */
    public static DoubleExpression neededBy(ChartPane chart) {
        DoubleProperty needed = new SimpleDoubleProperty(LEAST_PLOT_HEIGHT);
        FigureView view = chart.view();
        view.addRedrawListener(() -> {
            double plot = view.plotBounds().getHeight();
            if (plot > 0 && !chart.enlargedProperty().get()) {
                needed.set(Math.ceil(view.getHeight() - plot + LEAST_PLOT_HEIGHT) + 1);
            }
        });
        return needed;
    }
}
