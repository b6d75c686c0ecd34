package org.schumannlab.figure.view;

import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;

/**
 * The ranges that a user has zoomed to, each with the axis on which it was chosen.
 *
 * @param x null if that axis is not zoomed
 */
public record Zoom(@Nullable AxisSpec x, @Nullable AxisSpec y) {
    public static final Zoom NONE = new Zoom(null, null);

    /** The figure with these ranges, on those of its axes that still show the same quantity, unit and scale. */
    public Figure applyTo(Figure figure) {
        return figure.withX(applied(x, figure.x())).withY(applied(y, figure.y()));
    }

    static boolean meanTheSame(AxisSpec one, AxisSpec other) {
        return one.log() == other.log() && one.label().equals(other.label());
    }

    private static AxisSpec applied(@Nullable AxisSpec zoomed, AxisSpec axis) {
        return zoomed != null && meanTheSame(zoomed, axis) ? axis.withRange(zoomed.range()) : axis;
    }
}
