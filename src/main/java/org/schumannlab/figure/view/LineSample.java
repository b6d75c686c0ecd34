package org.schumannlab.figure.view;

import javafx.beans.value.ObservableValue;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.layout.ChartStyle;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.layout.Pen;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.surface.CanvasSurface;

/** A short piece of a series' line, for a control that serves as a legend. */
public final class LineSample extends javafx.scene.canvas.Canvas {
    public LineSample(SeriesStyle style, ObservableValue<Boolean> dark) {
        super(Math.max(24, Pen.sampleLength(style)), 12);
        Runnable draw = () -> {
            new Pen(
                            new Drawing(new CanvasSurface(this, 0, 0)),
                            new ChartStyle(dark.getValue() ? Palette.DARK : Palette.LIGHT, 1, true),
                            style)
                    .sample(Series.of("", new double[0], new double[0], style), 0, getHeight() / 2, getWidth());
        };
        dark.addListener((property, before, now) -> draw.run());
        draw.run();
    }
}
