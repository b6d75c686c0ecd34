package org.schumannlab.figure.spec;

import org.schumannlab.BadInputException;

/**
 * A set of points and its look. The points need not be sorted, and NaN leaves a gap. Arrays are copied on the way in,
 * and read by index.
 */
public final class Series {
    /** The direction in which a band spreads from the line. */
    public enum Band {
        NONE,
        X,
        Y
    }

    private static final double[] EMPTY = {};

    private final String name;
    private final double[] x;
    private final double[] y;
    private final SeriesStyle style;
    private final Band band;
    private final double[] low;
    private final double[] high;
    private final boolean filled;
    private final boolean ranged;

    private Series(
            String name,
            double[] x,
            double[] y,
            SeriesStyle style,
            Band band,
            double[] low,
            double[] high,
            boolean filled,
            boolean ranged) {
        if (x.length != y.length || (band != Band.NONE && (low.length != x.length || high.length != x.length))) {
            throw new BadInputException("The columns of the series \"" + Markup.plain(name) + "\" differ in length.");
        }
        this.name = name;
        this.x = x;
        this.y = y;
        this.style = style;
        this.band = band;
        this.low = low;
        this.high = high;
        this.filled = filled;
        this.ranged = ranged;
    }

    /** A series; one with an empty name stays out of the legend. */
    public static Series of(String name, double[] x, double[] y, SeriesStyle style) {
        return new Series(name, x.clone(), y.clone(), style, Band.NONE, EMPTY, EMPTY, false, true);
    }

    public Series withName(String newName) {
        return new Series(newName, x, y, style, band, low, high, filled, ranged);
    }

    public Series withStyle(SeriesStyle newStyle) {
        return new Series(name, x, y, newStyle, band, low, high, filled, ranged);
    }

    /** Shades from a low to a high y at each x. */
    public Series withBand(double[] lowY, double[] highY) {
        return new Series(name, x, y, style, Band.Y, lowY.clone(), highY.clone(), filled, ranged);
    }

    /** Shades from a low to a high x at each y. */
    public Series withBandInX(double[] lowX, double[] highX) {
        return new Series(name, x, y, style, Band.X, lowX.clone(), highX.clone(), filled, ranged);
    }

    /** Fills each run of points between gaps as a polygon: opaque in {@link Ink#LAND}, translucent in other inks. */
    public Series asPolygon() {
        return new Series(name, x, y, style, band, low, high, true, ranged);
    }

    public Series asLine() {
        return new Series(name, x, y, style, band, low, high, false, ranged);
    }

    /** Leaves the series out when the axes are fitted to the data. */
    public Series withoutRanging() {
        return new Series(name, x, y, style, band, low, high, filled, false);
    }

    public String name() {
        return name;
    }

    public SeriesStyle style() {
        return style;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    public Band band() {
        return band;
    }

    public double low(int index) {
        return low[index];
    }

    public double high(int index) {
        return high[index];
    }

    public boolean isPolygon() {
        return filled;
    }

    public boolean isRanged() {
        return ranged;
    }
}
