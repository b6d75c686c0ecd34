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
 * @param label replaces the name of the quantity, but never its unit; empty for the figure's own
 */
@Internal
public record AxisSettings(
        @Nullable Boolean log,
        @Nullable Limits limits,
        @Nullable Limits zoom,
        String label) {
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

    public AxisSettings {
        label = CurveSettings.oneLine(label, "An axis' label");
    }

    /** An axis with its own label. */
    public AxisSettings(@Nullable Boolean log, @Nullable Limits limits, @Nullable Limits zoom) {
        this(log, limits, zoom, "");
    }

    /** An axis that is not zoomed. */
    public AxisSettings(@Nullable Boolean log, @Nullable Limits limits) {
        this(log, limits, null);
    }

    public AxisSettings withZoom(@Nullable Limits value) {
        return new AxisSettings(log, limits, value, label);
    }

    public AxisSettings withLog(@Nullable Boolean value) {
        return new AxisSettings(value, limits, zoom, label);
    }

    public AxisSettings withLimits(@Nullable Limits value) {
        return new AxisSettings(log, value, zoom, label);
    }

    public AxisSettings withLabel(String value) {
        return new AxisSettings(log, limits, zoom, value);
    }
}
