package org.schumannlab.figure.drawing;

/** A shape, which tells its lines and curves to a surface. */
public interface Outline {
    /** Receives the steps of an outline. */
    interface Tracer {
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        /** A cubic Bézier curve with two control points. */
        void curveTo(double x1, double y1, double x2, double y2, double x, double y);

        void close();
    }

    void trace(Tracer tracer);

    static Outline rectangle(Box box) {
        return polygon(
                new double[] {box.left(), box.right(), box.right(), box.left()},
                new double[] {box.top(), box.top(), box.bottom(), box.bottom()});
    }

    static Outline polygon(double[] x, double[] y) {
        return tracer -> {
            tracer.moveTo(x[0], y[0]);
            for (int i = 1; i < x.length; i++) {
                tracer.lineTo(x[i], y[i]);
            }
            tracer.close();
        };
    }

    /** A rectangle with round corners. A square with a radius of half its side is a circle. */
    static Outline rounded(Box box, double radius) {
        // This is the distance from a corner to the control points of the Bézier curve that best follows a quarter
        // circle.
        double inset = radius * (1 - 4 * (Math.sqrt(2) - 1) / 3);
        double left = box.left();
        double top = box.top();
        double right = box.right();
        double bottom = box.bottom();
        return tracer -> {
            tracer.moveTo(right - radius, top);
            tracer.curveTo(right - inset, top, right, top + inset, right, top + radius);
            tracer.lineTo(right, bottom - radius);
            tracer.curveTo(right, bottom - inset, right - inset, bottom, right - radius, bottom);
            tracer.lineTo(left + radius, bottom);
            tracer.curveTo(left + inset, bottom, left, bottom - inset, left, bottom - radius);
            tracer.lineTo(left, top + radius);
            tracer.curveTo(left, top + inset, left + inset, top, left + radius, top);
            tracer.close();
        };
    }
}
