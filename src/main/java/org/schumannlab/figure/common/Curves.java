package org.schumannlab.figure.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/** Small helpers that turn results into the arrays and series of a figure. */
public final class Curves {
    private Curves() {}

    public static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    /** values + factor · offsets. */
    public static double[] offset(double[] values, double[] offsets, double factor) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + factor * offsets[i])
                .toArray();
    }

    public static <T> Series of(
            String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, SeriesStyle style) {
        return of(
                name,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray(),
                style);
    }

    public static Series of(String name, double[] x, double[] y, SeriesStyle style) {
        return Series.of(name, x, y, visible(style, x.length));
    }

    /** A single point has no line to show, so it gets a mark. */
    private static SeriesStyle visible(SeriesStyle style, int points) {
        return points == 1 ? style.withSymbol(Symbol.CIRCLE) : style;
    }
}
