package org.schumannlab.figure.layout;

import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;

/** Chooses the range of an axis: the fixed one if there is one, or else one that fits the data in view. */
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

    /** Whether the figure has data, and none of it lies within the ranges of both axes. */
    public static boolean missAllData(Figure figure) {
        Range x = x(figure);
        Range y = y(figure);
        HeatMap map = figure.heatMap();
        if (map != null) {
            return !meets(x, map.x().min(), map.x().max())
                    || !meets(y, map.y().min(), map.y().max());
        }
        for (Series series : figure.series()) {
            for (int i = 0; i < series.size(); i++) {
                int from = series.style().hasLine() && i > 0 && Double.isFinite(series.x(i - 1) + series.y(i - 1))
                        ? i - 1
                        : i;
                if (meets(x, series.x(from), series.x(i)) && meets(y, series.y(from), series.y(i))) {
                    return false;
                }
            }
        }
        return figure.series().stream().anyMatch(series -> series.size() > 0);
    }

    private static boolean meets(Range range, double one, double other) {
        return Math.min(one, other) <= range.max() && Math.max(one, other) >= range.min();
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
        Range shownX = horizontal ? null : fixed(figure.x());
        found.add(figure, horizontal, shownX);
        if (shownX != null && found.min > found.max) {
            found.add(figure, false, null);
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

    /** Adds the figure's points. If a range of x is given, only the points within it are added. */
    private void add(Figure figure, boolean horizontal, @Nullable Range shownX) {
        for (Series series : figure.series()) {
            if (series.isRanged()) {
                add(series, horizontal, shownX);
                if (shownX != null && series.style().hasLine()) {
                    addCrossings(series, shownX.min());
                    addCrossings(series, shownX.max());
                }
            }
        }
    }

    /** Adds the values that the line has at this x between two points. */
    private void addCrossings(Series series, double x) {
        for (int i = 1; i < series.size(); i++) {
            double share = (x - series.x(i - 1)) / (series.x(i) - series.x(i - 1));
            if (share > 0 && share < 1) {
                add(series.y(i - 1) + share * (series.y(i) - series.y(i - 1)));
            }
        }
    }

    private void add(Series series, boolean horizontal, @Nullable Range shownX) {
        boolean banded = series.band() == (horizontal ? Series.Spread.X : Series.Spread.Y);
        for (int i = 0; i < series.size(); i++) {
            if (Double.isFinite(horizontal ? series.y(i) : series.x(i))
                    && (shownX == null || shownX.contains(series.x(i)))) {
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
