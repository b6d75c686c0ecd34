package org.schumannlab.figure.layout;

import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.Polyline;

/**
 * Strokes a line of any length at a cost bounded by the pixels it covers. Successive points in one pixel column (or
 * row, for a line that runs upwards) collapse to their extremes, so no spike is lost.
 */
final class LinePainter {
    private static final int CROWD = 4;

    private final Drawing g;
    private final Box window;
    private final double width;
    private final boolean upright;
    private final double[] along;
    private final double[] across;
    private final Polyline line = new Polyline();
    private double penX = Double.NaN;
    private double penY = Double.NaN;
    private boolean penDown;

    /** Takes points in pixels, and the window outside which nothing needs drawing. */
    LinePainter(Drawing g, Box window, double[] x, double[] y, boolean upright) {
        this.g = g;
        this.window = window;
        this.upright = upright;
        width = g.lineWidth();
        along = upright ? y : x;
        across = upright ? x : y;
    }

    void paint() {
        int first = 0;
        while (first < along.length) {
            if (!isPoint(first)) {
                lift();
                first++;
                continue;
            }
            double column = Math.floor(along[first]);
            int last = first;
            int low = first;
            int high = first;
            double travel = 0;
            while (isPoint(last + 1) && Math.floor(along[last + 1]) == column) {
                last++;
                low = across[last] < across[low] ? last : low;
                high = across[last] > across[high] ? last : high;
                travel += Math.abs(across[last] - across[last - 1]);
            }
            double extent = across[high] - across[low];
            if (last - first >= CROWD && extent > 2 * width && travel > 1.2 * extent) {
                bar(column, first, last, across[low], across[high]);
            } else if (last == first && !isPoint(first - 1) && !isPoint(first + 1)) {
                dot(first);
            } else {
                lineTo(first);
                if (extent > 0.5) {
                    lineTo(Math.min(low, high));
                    lineTo(Math.max(low, high));
                }
                if (extent > 0.1 || !isPoint(last + 1) || Math.abs(along[last + 1] - column) > 2) {
                    lineTo(last);
                }
            }
            first = last + 1;
        }
        g.stroke(line);
    }

    private boolean isPoint(int i) {
        return i >= 0 && i < along.length && Double.isFinite(along[i]) && Double.isFinite(across[i]);
    }

    /** Draws the points of one pixel column as a solid bar as thick as the line, which is far cheaper to fill than to stroke. */
    private void bar(double column, int first, int last, double low, double high) {
        double from = low;
        double to = high;
        if (isPoint(first - 1) && Math.abs(along[first - 1] - along[first]) <= 1) {
            from = Math.min(from, across[first - 1]);
            to = Math.max(to, across[first - 1]);
        } else {
            lineTo(first);
        }
        from = Math.max(from, upright ? window.left() : window.top());
        to = Math.min(to, upright ? window.right() : window.bottom());
        double thickness = Math.max(1, width);
        double edge = column + (1 - thickness) / 2;
        if (from < to && upright) {
            g.fillRect(from, edge, to - from, thickness);
        } else if (from < to) {
            g.fillRect(edge, from, thickness, to - from);
        }
        lift();
        lineTo(last);
    }

    /** Draws a point between two gaps as a dot, since it has no line to show it. */
    private void dot(int i) {
        double x = upright ? across[i] : along[i];
        double y = upright ? along[i] : across[i];
        if (window.contains(x, y)) {
            g.fillCircle(x, y, width);
        }
    }

    private void lift() {
        penX = Double.NaN;
        penDown = false;
    }

    /** Adds the part of the segment that lies in the window (Liang and Barsky's clipping). */
    private void lineTo(int i) {
        double x = upright ? across[i] : along[i];
        double y = upright ? along[i] : across[i];
        double dx = x - penX;
        double dy = y - penY;
        if (dx == 0 && dy == 0) {
            return;
        }
        double left = (window.left() - penX) / dx;
        double right = (window.right() - penX) / dx;
        double top = (window.top() - penY) / dy;
        double bottom = (window.bottom() - penY) / dy;
        double enter = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
        double leave = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
        if (enter <= leave) {
            if (!penDown || enter > 0) {
                line.moveTo(penX + enter * dx, penY + enter * dy);
            }
            line.lineTo(penX + leave * dx, penY + leave * dy);
        }
        penDown = enter <= leave && leave == 1;
        penX = x;
        penY = y;
    }
}
