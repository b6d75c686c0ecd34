package org.schumannlab.figure.view;

import io.fair_acc.chartfx.renderer.RendererDataReducer;
import org.jspecify.annotations.Nullable;

/**
 * The rule for ChartFX's point reduction: of each column of pixels, keep the lowest and the highest point, in their order.
 * ChartFX's default rule joins only points that are close in both directions, so it would keep nearly all points of noise.
 */
final class PixelReducer implements RendererDataReducer {
    /** Reduces the points in place, in pixel coordinates. A y of NaN is a gap, and is kept. */
    @Override
    public int reducePoints(
            double[] x,
            double[] y,
            double @Nullable [] xErrorsPlus,
            double @Nullable [] xErrorsMinus,
            double @Nullable [] yErrorsPlus,
            double @Nullable [] yErrorsMinus,
            String @Nullable [] styles,
            boolean @Nullable [] selected,
            int from,
            int to) {
        int count = 0;
        int next = from;
        while (next < to) {
            int first = next++;
            int low = first;
            int high = first;
            double column = Math.floor(x[first]);
            while (next < to && Math.floor(x[next]) == column && !Double.isNaN(y[first] + y[next])) {
                low = y[next] < y[low] ? next : low;
                high = y[next] > y[high] ? next : high;
                next++;
            }
            double earlier = y[Math.min(low, high)];
            double later = y[Math.max(low, high)];
            // A line through the middle of its pixels has its full colour.
            x[count] = next - first == 1 ? x[first] : column + 0.5;
            y[count++] = earlier;
            if (low != high) {
                x[count] = column + 0.5;
                y[count++] = later;
            }
        }
        return count;
    }
}
