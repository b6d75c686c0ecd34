package org.schumannlab.figure.layout;

import org.schumannlab.figure.spec.Range;

/** Maps the values of an axis to pixels: the range's minimum to {@code start} and its maximum to {@code end}. */
public final class Scale {
    private static final double LARGEST = 1e300;
    private static final double NARROWEST = 1e-9;

    private final Range range;
    private final boolean log;
    private final double start;
    private final double end;
    private final double origin;
    private final double span;

    Scale(Range range, boolean log, double start, double end) {
        this.range = range;
        this.log = log;
        this.start = start;
        this.end = end;
        origin = log ? Math.log(range.min()) : range.min();
        span = (log ? Math.log(range.max()) : range.max()) - origin;
    }

    public Range range() {
        return range;
    }

    public boolean log() {
        return log;
    }

    double length() {
        return Math.abs(end - start);
    }

    /** The pixel of a value. It is not finite for a value that the axis cannot show. */
    public double pixel(double value) {
        return start + ((log ? Math.log(value) : value) - origin) / span * (end - start);
    }

    /** The pixel of an area's edge. A value that the axis cannot show is put far beyond the axis' end. */
    double edge(double value) {
        return Math.max(-1e6, Math.min(1e6, pixel(log ? Math.max(0, value) : value)));
    }

    public double value(double pixel) {
        double linear = origin + (pixel - start) / (end - start) * span;
        return log ? Math.exp(linear) : linear;
    }

    /** The range between two pixels, or the present range if numbers could not resolve that one. */
    public Range between(double pixel, double otherPixel) {
        double min = Math.min(value(pixel), value(otherPixel));
        double max = Math.max(value(pixel), value(otherPixel));
        double size = Math.max(Math.abs(min), Math.abs(max));
        boolean usable = size < LARGEST && max - min > NARROWEST * size && (log ? min : size) > 1 / LARGEST;
        return usable ? new Range(min, max) : range;
    }
}
