package org.schumannlab.figure.spec;

import org.jspecify.annotations.Nullable;

/**
 * One axis.
 *
 * @param quantity in {@link Markup}
 * @param unit in {@link Markup}; empty for a pure number. Limits that the user has chosen hold only in this unit.
 * @param range null to fit the data; a range that a log axis cannot show is treated as null
 * @param includeZero whether a fitted linear range must reach zero
 * @param tickStep distance between the ticks of a linear axis, or zero to choose it
 * @param clock whether the values are hours, and the ticks read as 06:30
 */
public record AxisSpec(
        String quantity,
        String unit,
        boolean log,
        @Nullable Range range,
        boolean includeZero,
        double tickStep,
        boolean clock) {

    public static AxisSpec linear(String quantity, String unit) {
        return new AxisSpec(quantity, unit, false, null, false, 0, false);
    }

    public static AxisSpec linear(String quantity) {
        return linear(quantity, "");
    }

    public static AxisSpec log(String quantity, String unit) {
        return linear(quantity, unit).withLog(true);
    }

    public static AxisSpec log(String quantity) {
        return log(quantity, "");
    }

    /** The quantity with its unit in brackets. An axis that names no quantity has no label. */
    public String label() {
        return unit.isEmpty() || quantity.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    public AxisSpec withQuantity(String newQuantity) {
        return new AxisSpec(newQuantity, unit, log, range, includeZero, tickStep, clock);
    }

    public AxisSpec withLog(boolean newLog) {
        return new AxisSpec(quantity, unit, newLog, range, includeZero, tickStep, clock);
    }

    public AxisSpec withRange(double min, double max) {
        return withRange(new Range(min, max));
    }

    public AxisSpec withRange(@Nullable Range newRange) {
        return new AxisSpec(quantity, unit, log, newRange, includeZero, tickStep, clock);
    }

    public AxisSpec withZero() {
        return new AxisSpec(quantity, unit, log, range, true, tickStep, clock);
    }

    public AxisSpec withTickStep(double step) {
        return new AxisSpec(quantity, unit, log, range, includeZero, step, clock);
    }

    public AxisSpec asClock() {
        return new AxisSpec(quantity, unit, log, range, includeZero, tickStep, true);
    }
}
