package org.schumannlab.figure.common;

import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.study.chart.AxisSettings;

/** The limits that the user has chosen for an axis, as far as they fit it. */
public final class AxisLimits {
    private AxisLimits() {}

    /** The zoom, or else the typed limits; null if neither fits the axis. */
    public static @Nullable Range of(AxisSpec axis, AxisSettings settings) {
        Range zoom = range(axis, settings.zoom());
        return zoom != null ? zoom : range(axis, settings.limits());
    }

    /** The range is null if there are no limits, or they are in another unit or beyond a logarithmic axis. */
    public static @Nullable Range range(AxisSpec axis, AxisSettings.@Nullable Limits limits) {
        return limits == null || !limits.unit().equals(axis.unit()) || (axis.log() && limits.min() <= 0)
                ? null
                : new Range(limits.min(), limits.max());
    }
}
