package org.schumannlab.figure.layout;

import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;

/** Chooses the range of an axis: the fixed one if there is one, or else one that fits the data. */
public final class Ranges {
    private final AxisSpec axis;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    private Ranges(AxisSpec axis) {
        this.axis = axis;
    }

    public static Range x(Figure figure) {
        return of(figure, true);
    }

    public static Range y(Figure figure) {
        return of(figure, false);
    }

    static Range colours(HeatMap map) {
        Range fixed = fixed(map.scale());
        if (fixed != null) {
            return fixed;
        }
        Ranges found = new Ranges(map.scale());
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                found.add(map.value(row, column));
            }
        }
        return found.padded(0);
    }

    private static Range of(Figure figure, boolean horizontal) {
        AxisSpec axis = horizontal ? figure.x() : figure.y();
        Range fixed = fixed(axis);
        if (fixed != null) {
            return fixed;
        }
        Ranges found = new Ranges(axis);
        for (Series series : figure.series()) {
            if (series.isRanged()) {
                found.add(series, horizontal);
            }
        }
        HeatMap map = figure.heatMap();
        if (map == null) {
            return found.padded(horizontal ? 0.025 : figure.labels().isEmpty() ? 0.06 : 0.14);
        }
        found.add((horizontal ? map.x() : map.y()).min());
        found.add((horizontal ? map.x() : map.y()).max());
        return found.padded(0);
    }

    private static @Nullable Range fixed(AxisSpec axis) {
        Range range = axis.range();
        if (range == null || (axis.log() && range.min() <= 0)) {
            return null;
        }
        return range.span() > 1e-13 * Math.abs(range.max()) ? range : null;
    }

    private void add(Series series, boolean horizontal) {
        boolean banded = series.band() == (horizontal ? Series.Band.X : Series.Band.Y);
        for (int i = 0; i < series.size(); i++) {
            if (Double.isFinite(horizontal ? series.y(i) : series.x(i))) {
                add(horizontal ? series.x(i) : series.y(i));
                if (banded) {
                    add(series.low(i));
                    add(series.high(i));
                }
            }
        }
    }

    private void add(double value) {
        if (Double.isFinite(value) && (value > 0 || !axis.log())) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    private Range padded(double share) {
        if (min > max) {
            return axis.log() ? new Range(1, 10) : new Range(0, 1);
        }
        boolean zero = axis.includeZero() && !axis.log();
        if (zero) {
            add(0);
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        boolean constant = max - min <= 1e-11 * size;
        if (axis.log()) {
            double factor = constant ? 3 : Math.exp(share * (Math.log(max) - Math.log(min)));
            double low = Math.max(Double.MIN_VALUE, min / factor);
            double high = Math.min(Double.MAX_VALUE, max * factor);
            return new Range(low, high);
        }
        if (size < 1e-300) {
            return new Range(zero ? 0 : -1, 1);
        }
        double pad = constant ? 0.1 * size : share * (max - min);
        return new Range(zero && min == 0 ? 0 : min - pad, zero && max == 0 ? 0 : max + pad);
    }
}
