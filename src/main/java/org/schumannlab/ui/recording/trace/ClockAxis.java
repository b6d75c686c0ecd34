package org.schumannlab.ui.recording.trace;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.schumannlab.figure.recording.TraceFigure;
import org.schumannlab.figure.spec.Range;

/** An axis of seconds from a midnight, labelled with the time in UTC. ChartFX's own time axis has no round steps. */
final class ClockAxis extends DefaultNumericAxis {
    private static final double DAY = 86_400;
    private static final double LEAST_PIXELS = 84;
    private static final double[] STEPS = {
        1e-6, 2e-6, 5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1,
        2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 10_800, 21_600, 43_200
    };

    private Instant midnight = Instant.EPOCH;

    ClockAxis() {
        super("", 0, DAY, 3600);
        setUnit(null);
    }

    void setMidnight(Instant value) {
        if (!value.equals(midnight)) {
            midnight = value;
            invalidateTickLabels.run();
        }
    }

    /** Shows this span. The scale changes at once, since a second turn of the wheel may come before the next layout. */
    void show(Range seconds) {
        set(seconds.min(), seconds.max());
        if (getLength() > 0) {
            updateDirtyContent(getLength());
        }
    }

    /** The time in this pattern, with as many decimals of the second as tell times a step apart. */
    String format(double seconds, String pattern, double step) {
        int decimals = (int) Math.max(0, Math.min(6, Math.ceil(-Math.log10(step) - 1e-9)));
        double scale = Math.pow(10, decimals);
        long micros = Math.round(Math.rint(seconds * scale) / scale * 1e6);
        return DateTimeFormatter.ofPattern(pattern + (decimals == 0 ? "" : "." + "S".repeat(decimals)), Locale.ENGLISH)
                .format(midnight.plusSeconds(micros / 1_000_000)
                        .plusNanos(micros % 1_000_000 * 1000)
                        .atOffset(ZoneOffset.UTC));
    }

    @Override
    public double computePreferredTickUnit(double axisLength) {
        double least = (getMax() - getMin()) * LEAST_PIXELS / Math.max(LEAST_PIXELS, axisLength);
        for (double step : STEPS) {
            if (step >= (step < 0.01 ? 1.25 : step >= 60 ? 0.6 : 1) * least) {
                return step;
            }
        }
        return DAY * Math.ceil(0.7 * least / DAY);
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList ticks) {
        double step = getTickUnit();
        for (long i = (long) Math.ceil(getMin() / step - 1e-9); i <= getMax() / step + 1e-9; i++) {
            ticks.add(i * step);
        }
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList ticks) {
        // There are no minor ticks, as on the spectrogram's time axis.
    }

    @Override
    public String getTickMarkLabel(double seconds) {
        if (Math.abs(seconds) > TraceFigure.FARTHEST_SECONDS) {
            return "";
        }
        double step = getTickUnit();
        boolean dated = seconds % DAY == 0 && step >= 60 && getMax() - getMin() > DAY;
        return format(seconds, dated ? "d MMM" : step >= 60 ? "HH:mm" : "HH:mm:ss", step);
    }
}
