package org.schumannlab.figure.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;

/** The labelled and the small ticks of an axis. Labels are markup, and never closer than they are large. */
public record Ticks(List<Double> values, List<String> labels, List<Double> minor) {
    private static final int[] STEPS = {1, 2, 5};
    private static final int[] DECADE_STEPS = {1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500};
    private static final int MOST = 200;

    /** Over a longer span, ticks are whole hours with no minutes. */
    private static final int MOST_CLOCK_HOURS = 36;

    private static final long SECOND_MICROS = 1_000_000;
    private static final double HOUR_MICROS = 3.6e9;

    private static final long[] CLOCK_STEPS_MICROS = LongStream.concat(
                    LongStream.iterate(1, power -> power < SECOND_MICROS, power -> 10 * power)
                            .flatMap(power -> IntStream.of(STEPS).mapToLong(digit -> digit * power)),
                    LongStream.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200)
                            .map(seconds -> SECOND_MICROS * seconds))
            .toArray();

    /**
     * Chooses ticks. A clock axis that names no quantity stands above another that labels the same ticks, so its labels are empty.
     *
     * @param spacing the least distance between the ticks of a linear axis, in pixels
     * @param room the pixels that a label needs along the axis, with its gap
     */
    static Ticks of(AxisSpec axis, Scale scale, double spacing, ToDoubleFunction<String> room) {
        Ticks ticks = labelled(axis, scale, spacing, room);
        return hasLabels(axis)
                ? ticks
                : new Ticks(ticks.values, Collections.nCopies(ticks.values.size(), ""), ticks.minor);
    }

    static boolean hasLabels(AxisSpec axis) {
        return !axis.clock() || !axis.quantity().isEmpty();
    }

    /** A value for a read-out, in markup. A time is given to a thousandth of the range on show, or finer. */
    public static String readOut(AxisSpec axis, Range range, double value, int digits) {
        if (!axis.clock() || value < 0) {
            return Markup.number(value, digits);
        }
        double micros = range.span() * HOUR_MICROS / 1000;
        long step = micros >= SECOND_MICROS ? SECOND_MICROS : micros >= 1000 ? 1000 : 1;
        return clockText(step * Math.round(value * HOUR_MICROS / step), step);
    }

    private static Ticks labelled(AxisSpec axis, Scale scale, double spacing, ToDoubleFunction<String> room) {
        Range range = scale.range();
        if (spansDecade(range, scale.log())) {
            return logarithmic(scale, room);
        }
        int power = commonPower(range, scale.log());
        double least = range.span() * Math.min(0.4, spacing / scale.length());
        if (axis.clock() && !scale.log() && -range.min() <= range.max() && range.span() < MOST_CLOCK_HOURS) {
            for (long micros : CLOCK_STEPS_MICROS) {
                if (micros / HOUR_MICROS >= least) {
                    Ticks ticks = clock(range, micros);
                    if (ticks.fit(scale, room)) {
                        return ticks;
                    }
                }
            }
        }
        if (axis.tickStep() > 0 && range.span() >= 2 * axis.tickStep() && range.span() < MOST * axis.tickStep()) {
            for (int multiple = 1; ; multiple++) {
                BigDecimal step = BigDecimal.valueOf(axis.tickStep()).multiply(BigDecimal.valueOf(multiple));
                Ticks ticks = linear(range, step.stripTrailingZeros(), 1, power);
                if (ticks.values.size() < 2 || ticks.fit(scale, room)) {
                    return ticks;
                }
            }
        }
        Ticks finer = null;
        for (int exponent = (int) Math.floor(Math.log10(least)) - 1; ; exponent++) {
            for (int digit : STEPS) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                if (step.doubleValue() < least / 2.5) {
                    continue;
                }
                Ticks ticks = linear(range, step, digit == 5 ? 5 : 2, power);
                if (ticks.values.size() < 3 && finer != null) {
                    return finer;
                }
                if (ticks.fit(scale, room)) {
                    if (step.doubleValue() >= least) {
                        return ticks;
                    }
                    finer = ticks;
                }
            }
        }
    }

    /** The axis label, with the power of ten that its tick labels leave out put before the unit. */
    static String title(AxisSpec axis, Range range) {
        int power = commonPower(range, axis.log());
        if (power == 0) {
            return axis.label();
        }
        String unit = axis.unit();
        String factor = unit.isEmpty() || axis.quantity().isEmpty()
                ? "×" + tenTo(power)
                : tenTo(power) + (Character.isDigit(unit.charAt(0)) ? " × " : " ") + unit;
        return (axis.quantity() + " (" + factor + ")").strip();
    }

    private static boolean spansDecade(Range range, boolean log) {
        return log && range.max() >= 9.99 * range.min();
    }

    private static int commonPower(Range range, boolean log) {
        int power = (int) Math.floor(Math.log10(Math.max(Math.abs(range.min()), Math.abs(range.max()))));
        return spansDecade(range, log) || (power > -4 && power < 5) ? 0 : power;
    }

    private static Ticks linear(Range range, BigDecimal step, int parts, int power) {
        Ticks ticks = empty();
        double small = step.doubleValue() / parts;
        long first = (long) Math.ceil(range.min() / small - 1e-9);
        long last = (long) Math.floor(range.max() / small + 1e-9);
        for (long i = first; i <= last; i++) {
            if (i % parts == 0) {
                BigDecimal value = step.multiply(BigDecimal.valueOf(i / parts));
                ticks.add(
                        value.doubleValue(),
                        i == 0
                                ? "0"
                                : value.scaleByPowerOfTen(-power)
                                        .toPlainString()
                                        .replace('-', '−'));
            } else {
                ticks.minor.add(i * small);
            }
        }
        return ticks;
    }

    /** Ticks that read as times of day. The hours run on past 24, so that a later day is not taken for the first. */
    private static Ticks clock(Range hours, long stepMicros) {
        Ticks ticks = empty();
        long first = Math.max(0, (long) Math.ceil(hours.min() * HOUR_MICROS / stepMicros - 1e-6));
        for (long i = first; i <= hours.max() * HOUR_MICROS / stepMicros + 1e-6; i++) {
            ticks.add(i * stepMicros / HOUR_MICROS, clockText(i * stepMicros, stepMicros));
        }
        return ticks;
    }

    private static String clockText(long micros, long stepMicros) {
        long seconds = micros / SECOND_MICROS;
        String whole = String.format(
                Locale.ROOT,
                "%02d:%02d:%02d.%06d",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60,
                micros % SECOND_MICROS);
        String unneeded = stepMicros >= 60 * SECOND_MICROS
                ? ":00.000000"
                : stepMicros >= SECOND_MICROS ? ".000000" : stepMicros >= 1000 ? "000" : "";
        return whole.substring(0, whole.length() - unneeded.length());
    }

    private static Ticks logarithmic(Scale scale, ToDoubleFunction<String> room) {
        if (Math.log10(scale.range().max() / scale.range().min()) < 2.5) {
            Ticks ticks = decades(scale, 1, true, room);
            if (ticks.fit(scale, room)) {
                return ticks;
            }
        }
        for (int step : DECADE_STEPS) {
            Ticks ticks = decades(scale, step, false, room);
            if (ticks.fit(scale, label -> 1.25 * room.applyAsDouble(label))) {
                return ticks;
            }
        }
        return empty();
    }

    private static Ticks decades(Scale scale, int step, boolean twosAndFives, ToDoubleFunction<String> room) {
        Ticks ticks = empty();
        double low = Math.log10(scale.range().min());
        double high = Math.log10(scale.range().max());
        boolean plain = low > -2.7 && high < 4.3;
        boolean roomy = step == 1 && scale.length() / (high - low) > 1.5 * room.applyAsDouble("10");
        for (int power = (int) Math.floor(low); power <= high + 1e-9; power++) {
            for (int digit = 1; digit <= (roomy || twosAndFives ? 9 : 1); digit++) {
                double position = power + Math.log10(digit);
                if (position < low - 1e-9 || position > high + 1e-9) {
                    continue;
                }
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                if (digit == 1 ? power % step == 0 : twosAndFives && (digit == 2 || digit == 5)) {
                    ticks.add(
                            value.doubleValue(),
                            plain ? value.toPlainString() : (digit == 1 ? "" : digit + "×") + tenTo(power));
                } else if (step <= 10) {
                    ticks.minor.add(value.doubleValue());
                }
            }
        }
        return ticks;
    }

    private static String tenTo(int power) {
        return "10^{" + Integer.toString(power).replace('-', '−') + "}";
    }

    private static Ticks empty() {
        return new Ticks(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private void add(double value, String label) {
        values.add(value);
        labels.add(label);
    }

    private boolean fit(Scale scale, ToDoubleFunction<String> room) {
        for (int i = 1; i < values.size(); i++) {
            double distance = Math.abs(scale.pixel(values.get(i)) - scale.pixel(values.get(i - 1)));
            if (2 * distance < room.applyAsDouble(labels.get(i)) + room.applyAsDouble(labels.get(i - 1))) {
                return false;
            }
        }
        return true;
    }
}
