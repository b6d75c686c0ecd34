package org.schumannlab.figure.spec;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;

/**
 * A set of points and its look. The points need not be sorted, and NaN leaves a gap. Arrays are copied on the way in,
 * and read by index.
 */
public final class Series {
    /** The direction in which a band spreads from the line. */
    public enum Spread {
        NONE,
        X,
        Y
    }

    private static final double[] EMPTY = {};

    private static final int MOST_SPACED_SYMBOLS = 30;

    private final String name;
    private final double[] x;
    private final double[] y;
    private final SeriesStyle style;
    private final Spread band;
    private final double[] low;
    private final double[] high;
    private final boolean filled;
    private final boolean ranged;
    private final String key;
    private final boolean hidden;

    private Series(
            String name,
            double[] x,
            double[] y,
            SeriesStyle style,
            Spread band,
            double[] low,
            double[] high,
            boolean filled,
            boolean ranged,
            String key,
            boolean hidden) {
        if (x.length != y.length || (band != Spread.NONE && (low.length != x.length || high.length != x.length))) {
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
        this.key = key;
        this.hidden = hidden;
    }

    /** A series; one with an empty name stays out of the legend. */
    public static Series of(String name, double[] x, double[] y, SeriesStyle style) {
        return new Series(name, x.clone(), y.clone(), style, Spread.NONE, EMPTY, EMPTY, false, true, name, false);
    }

    public Series withName(String newName) {
        return new Series(newName, x, y, style, band, low, high, filled, ranged, key, hidden);
    }

    public Series withStyle(SeriesStyle newStyle) {
        return new Series(name, x, y, newStyle, band, low, high, filled, ranged, key, hidden);
    }

    /** Shades from a low to a high y at each x. */
    public Series withBand(double[] lowY, double[] highY) {
        return new Series(name, x, y, style, Spread.Y, lowY.clone(), highY.clone(), filled, ranged, key, hidden);
    }

    /** Shades from a low to a high x at each y. */
    public Series withBandInX(double[] lowX, double[] highX) {
        return new Series(name, x, y, style, Spread.X, lowX.clone(), highX.clone(), filled, ranged, key, hidden);
    }

    /** Fills each run of points between gaps as a polygon: opaque in {@link Ink#LAND}, translucent in other inks. */
    public Series asPolygon() {
        return new Series(name, x, y, style, band, low, high, true, ranged, key, hidden);
    }

    public Series asLine() {
        return new Series(name, x, y, style, band, low, high, false, ranged, key, hidden);
    }

    /** Leaves the series out when the axes are fitted to the data. */
    public Series withoutRanging() {
        return new Series(name, x, y, style, band, low, high, filled, false, key, hidden);
    }

    /**
     * Sets the key under which a study keeps the user's choices for this series. It is the first name unless set, so a
     * series whose name can change needs one. Series with one key are hidden and styled together.
     */
    public Series withKey(String newKey) {
        return new Series(name, x, y, style, band, low, high, filled, ranged, newKey, hidden);
    }

    /** The series with no points, as a grey entry of the legend. */
    public Series asHidden() {
        return new Series(name, EMPTY, EMPTY, style, band, EMPTY, EMPTY, filled, false, key, true);
    }

    /** This series, with the other's points in place of its own where the other has any. Both must rise in x. */
    public Series withPointsOf(Series other, double factorOfY) {
        int before = (int) Arrays.stream(x).filter(at -> at < other.x[0]).count();
        int after = (int)
                Arrays.stream(x).filter(at -> at <= other.x[other.size() - 1]).count();
        BinaryOperator<double[]> join = (own, others) -> own.length == 0
                ? EMPTY
                : Stream.of(Arrays.stream(own, 0, before), Arrays.stream(others), Arrays.stream(own, after, own.length))
                        .flatMapToDouble(part -> part)
                        .toArray();
        UnaryOperator<double[]> scaled =
                values -> Arrays.stream(values).map(value -> value * factorOfY).toArray();
        return new Series(
                name,
                join.apply(x, other.x),
                join.apply(y, scaled.apply(other.y)),
                style,
                band,
                join.apply(low, scaled.apply(other.low)),
                join.apply(high, scaled.apply(other.high)),
                filled,
                ranged,
                key,
                hidden);
    }

    public String key() {
        return key;
    }

    public boolean isHidden() {
        return hidden;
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

    /** Whether the point carries the style's symbol. Spaced symbols stand at every few points of a long curve. */
    public boolean hasSymbolAt(int index) {
        return !style.spacedSymbols() || index % (1 + (x.length - 1) / MOST_SPACED_SYMBOLS) == 0;
    }

    public Spread band() {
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
