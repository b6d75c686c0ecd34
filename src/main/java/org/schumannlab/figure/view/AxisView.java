package org.schumannlab.figure.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Range;

/** What the user has done to one axis: a zoom, and a range held still for a gesture. Linked views share one. */
final class AxisView {
    final List<FigureView> views = new ArrayList<>();

    @Nullable
    Range zoom;

    @Nullable
    Range frozen;

    AxisView(FigureView owner) {
        views.add(owner);
    }

    /** The view whose figure sets the range. */
    FigureView leader() {
        return views.get(0);
    }

    /** The range that overrides the figure's own, if any. */
    @Nullable
    Range held() {
        return zoom != null ? zoom : frozen;
    }

    /** Drops the ranges if the axis now shows another quantity, unit or scale, in which they would mean nothing. */
    void follow(AxisSpec before, AxisSpec after) {
        if (before.log() != after.log() || !before.label().equals(after.label())) {
            zoom = null;
            frozen = null;
        }
    }
}
