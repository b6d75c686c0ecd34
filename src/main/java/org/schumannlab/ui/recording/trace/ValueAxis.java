package org.schumannlab.ui.recording.trace;

import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.DoubleSummaryStatistics;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.Numbers;

/** The upright axis. It can be made wider than its labels need, so that the plot lines up with another. */
final class ValueAxis extends DefaultNumericAxis {
    private static final double LEAST_PIXELS = 26;

    private double neededWidth;
    private double givenWidth;

    ValueAxis() {
        super("", -1, 1, 1);
        setUnit(null);
    }

    /** Shows all of these values, with some room above and below. If there are none, the range stays as it is. */
    void fit(DoubleSummaryStatistics values) {
        if (values.getCount() > 0) {
            double span = values.getMax() - values.getMin();
            double size = Math.abs(values.getMax());
            double room = span > 1e-9 * size ? 0.06 * span : size > 0 ? 0.1 * size : 1;
            set(values.getMin() - room, values.getMax() + room);
        }
    }

    /** The width of its ticks, labels and title at the last layout. */
    double neededWidth() {
        return neededWidth;
    }

    void giveWidth(double width) {
        if (width != givenWidth) {
            givenWidth = width;
            requestLayout();
            forceRedraw();
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        double own = super.computePrefWidth(height);
        // An axis that has not changed answers with its present width.
        if (height > 0 && own != getWidth()) {
            neededWidth = own;
        }
        return givenWidth > 0 ? givenWidth : own;
    }

    @Override
    public double computePreferredTickUnit(double axisLength) {
        double least = (getMax() - getMin()) * Math.min(0.2, LEAST_PIXELS / Math.max(1, axisLength));
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList ticks) {
        // There are no minor ticks, since the plot is too low for them.
    }

    @Override
    protected void drawAxisLine(GraphicsContext g, double length, double width, double height) {
        // The frame is drawn within the plot, as in the other charts.
    }

    @Override
    public String getTickMarkLabel(double value) {
        return Numbers.rounded(Math.rint(value / getTickUnit()) * getTickUnit(), 12)
                .replace('-', '−');
    }
}
