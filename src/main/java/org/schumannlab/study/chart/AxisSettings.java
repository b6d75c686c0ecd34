package org.schumannlab.study.chart;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;

/**
 * What the user has chosen for one axis of a figure.
 *
 * @param log null for the figure's own scale
 * @param limits typed; null for the figure's own range
 * @param zoom shown in place of the typed limits until the zoom is reset
 */
@Internal
public record AxisSettings(
        @Nullable Boolean log,
        @Nullable Limits limits,
        @Nullable Limits zoom) {
    public static final AxisSettings NONE = new AxisSettings(null, null);

    /**
     * The ends of an axis. They hold only while the axis has this unit.
     *
     * @param unit as the axis prints it; empty for a pure number
     */
    public record Limits(double min, double max, String unit) {
        private static final double LARGEST = 1e300;

        /** Of the larger end. Closer limits have no ticks that differ. */
        private static final double NARROWEST = 1e-10;

        public Limits {
            if (!(min < max)) {
                throw new BadInputException("An axis must run from a smaller to a larger number, not from "
                        + Numbers.plain(min) + " to " + Numbers.plain(max) + ".");
            }
            if (!canBe(min, max)) {
                throw new BadInputException(
                        "The limits of an axis must differ within their first 10 digits, and the larger in size must be from 1e-300 to 1e300.");
            }
        }

        /** Whether an axis can be drawn between these ends. */
        public static boolean canBe(double min, double max) {
            double size = Math.max(Math.abs(min), Math.abs(max));
            return size <= LARGEST && size >= 1 / LARGEST && max - min >= NARROWEST * size;
        }
    }

    /** An axis that is not zoomed. */
    public AxisSettings(@Nullable Boolean log, @Nullable Limits limits) {
        this(log, limits, null);
    }

    public AxisSettings withZoom(@Nullable Limits value) {
        return new AxisSettings(log, limits, value);
    }

    public AxisSettings withLog(@Nullable Boolean value) {
        return new AxisSettings(value, limits, zoom);
    }

    public AxisSettings withLimits(@Nullable Limits value) {
        return new AxisSettings(log, value, zoom);
    }
}
