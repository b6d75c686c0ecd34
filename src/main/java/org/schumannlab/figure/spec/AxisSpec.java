package org.schumannlab.figure.spec;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * One axis.
 *
 * @param label quantity and unit, in {@link Markup}
 * @param range null to fit the data; a range that a log axis cannot show is treated as null
 * @param includeZero whether a fitted linear range must reach zero
 * @param tickStep distance between the ticks of a linear axis, or zero to choose it
 * @param clock whether the values are hours, and the ticks read as 06:30
 */
public record AxisSpec(
        String label,
        boolean log,
        @Nullable Range range,
        boolean includeZero,
        double tickStep,
        @Internal boolean clock) {

    public AxisSpec(String label, boolean log, @Nullable Range range, boolean includeZero, double tickStep) {
        this(label, log, range, includeZero, tickStep, false);
    }

    public static AxisSpec linear(String label) {
        return new AxisSpec(label, false, null, false, 0);
    }

    public static AxisSpec log(String label) {
        return linear(label).withLog(true);
    }

    public AxisSpec withLabel(String newLabel) {
        return new AxisSpec(newLabel, log, range, includeZero, tickStep, clock);
    }

    public AxisSpec withLog(boolean newLog) {
        return new AxisSpec(label, newLog, range, includeZero, tickStep, clock);
    }

    public AxisSpec withRange(double min, double max) {
        return withRange(new Range(min, max));
    }

    public AxisSpec withRange(@Nullable Range newRange) {
        return new AxisSpec(label, log, newRange, includeZero, tickStep, clock);
    }

    public AxisSpec withZero() {
        return new AxisSpec(label, log, range, true, tickStep, clock);
    }

    public AxisSpec withTickStep(double step) {
        return new AxisSpec(label, log, range, includeZero, step, clock);
    }

    @Internal
    public AxisSpec asClock() {
        return new AxisSpec(label, log, range, includeZero, tickStep, true);
    }
}
