package org.schumannlab.figure.surface;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Colour;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.drawing.Outline;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.drawing.TextLine;

/** Paints on a JavaFX canvas, for the window and for PNG files. For the JavaFX thread only. */
public final class CanvasSurface implements Surface, Outline.Tracer {
    private final GraphicsContext g;

    /** Clears the canvas, and puts the layout's point (left, top) at its corner. */
    public CanvasSurface(Canvas canvas, double left, double top) {
        this(canvas.getGraphicsContext2D());
        g.setTransform(1, 0, 0, 1, 0, 0);
        g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        g.translate(-left, -top);
    }

    /** Paints over what is there, in the context's present coordinates. */
    public CanvasSurface(GraphicsContext g) {
        this.g = g;
        g.setFillRule(FillRule.EVEN_ODD);
        g.setLineCap(StrokeLineCap.BUTT);
        g.setLineJoin(StrokeLineJoin.ROUND);
        g.setImageSmoothing(false);
    }

    /** The same colour, for a JavaFX node. */
    public static Color paint(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue(), colour.opacity());
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        g.setFill(paint(colour));
        g.beginPath();
        outline.trace(this);
        g.fill();
    }

    @Override
    public void fillBox(Box box, Colour colour) {
        g.setFill(paint(colour));
        g.fillRect(box.left(), box.top(), box.width(), box.height());
    }

    @Override
    public void fillRounded(Box box, double radius, Colour colour) {
        g.setFill(paint(colour));
        g.fillRoundRect(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    @Override
    public void stroke(Outline outline, LineStyle stroke) {
        setStroke(stroke);
        g.beginPath();
        outline.trace(this);
        g.stroke();
    }

    /** Sets the line for what is stroked next, also by others. */
    public void setStroke(LineStyle stroke) {
        g.setStroke(paint(stroke.colour()));
        g.setLineWidth(stroke.width());
        g.setLineDashes(
                stroke.dashes().stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public void text(TextLine line, Colour colour) {
        g.save();
        g.setFill(paint(colour));
        g.translate(line.x(), line.y());
        if (line.upright()) {
            g.rotate(-90);
        }
        for (TextLine.Piece piece : line.pieces()) {
            g.setFont(JavaFxFonts.of(line.face(), piece.size()));
            g.fillText(piece.text(), piece.along(), piece.drop());
        }
        g.restore();
    }

    @Override
    public void image(int[] pixels, int columns, Box box) {
        int rows = pixels.length / columns;
        WritableImage image = new WritableImage(columns, rows);
        image.getPixelWriter().setPixels(0, 0, columns, rows, PixelFormat.getIntArgbPreInstance(), pixels, 0, columns);
        g.drawImage(image, box.left(), box.top(), box.width(), box.height());
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        g.save();
        g.beginPath();
        g.rect(box.left(), box.top(), box.width(), box.height());
        g.clip();
        try {
            painting.run();
        } finally {
            g.restore();
        }
    }

    @Override
    public void moveTo(double x, double y) {
        g.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        g.lineTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        g.bezierCurveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        g.closePath();
    }
}
