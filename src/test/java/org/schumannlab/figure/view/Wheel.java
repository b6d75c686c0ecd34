package org.schumannlab.figure.view;

import javafx.geometry.Point2D;
import javafx.scene.input.ScrollEvent;

/** The test robot turns the wheel by single pixels, where a real notch is one event of 40. */
public final class Wheel {
    private Wheel() {}

    /** Zooms in by one notch at a point of the data. */
    public static void notch(FigureView view, double x, double y) {
        Point2D at = view.localToScene(view.toPixel(x, y));
        view.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                at.getX(),
                at.getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                0,
                40,
                0,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }
}
