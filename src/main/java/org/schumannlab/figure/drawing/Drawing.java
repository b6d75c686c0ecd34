package org.schumannlab.figure.drawing;

import java.util.List;

/** A surface with a current colour and stroke, and the simple shapes that the painters use. */
public final class Drawing {
    public final Surface surface;
    private Colour fill = Colour.BLACK;
    private LineStyle stroke = new LineStyle(Colour.BLACK, 1, List.of());

    public Drawing(Surface surface) {
        this.surface = surface;
    }

    /** Sets the colour of areas and text. */
    public void setFill(Colour colour) {
        fill = colour;
    }

    public void setStroke(LineStyle value) {
        stroke = value;
    }

    public double lineWidth() {
        return stroke.width();
    }

    public void fillRect(double left, double top, double width, double height) {
        surface.fillBox(new Box(left, top, width, height), fill);
    }

    public void fillRounded(Box box, double radius) {
        surface.fillRounded(box, radius, fill);
    }

    public void fillCircle(double x, double y, double radius) {
        fillRounded(around(x, y, radius), radius);
    }

    public void fillPolygon(double[] x, double[] y) {
        if (x.length > 0) {
            surface.fill(Outline.polygon(x, y), fill);
        }
    }

    public void fill(Polyline polygons) {
        if (!polygons.isEmpty()) {
            surface.fill(polygons, fill);
        }
    }

    public void stroke(Polyline line) {
        if (!line.isEmpty()) {
            surface.stroke(line, stroke);
        }
    }

    public void strokeLine(double fromX, double fromY, double toX, double toY) {
        Polyline line = new Polyline();
        line.moveTo(fromX, fromY);
        line.lineTo(toX, toY);
        stroke(line);
    }

    public void strokeCircle(double x, double y, double radius) {
        surface.stroke(Outline.rounded(around(x, y, radius), radius), stroke);
    }

    void text(TextLine line) {
        if (!line.pieces().isEmpty()) {
            surface.text(line, fill);
        }
    }

    private static Box around(double x, double y, double radius) {
        return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
