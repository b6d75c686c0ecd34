package org.schumannlab.figure.chart;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.SeriesStyle;

/** Draws markers and labels. A text takes the first of its places that is free, and is left out if none is. */
final class AnnotationPainter {
    private final GraphicsContext g;
    private final Panel panel;
    private final Rectangle2D plot;
    private final Type type;
    private final double gap;
    private final List<Rectangle2D> taken = new ArrayList<>();

    AnnotationPainter(GraphicsContext g, Panel panel) {
        this.g = g;
        this.panel = panel;
        plot = panel.plot;
        type = panel.look.small();
        gap = 4 * panel.look.unit();
    }

    void paintMarkers() {
        for (Marker marker : panel.figure.markers()) {
            double from = pixel(marker, marker.from());
            double to = pixel(marker, marker.to());
            if (Double.isNaN(from + to)) {
                continue;
            }
            if (marker.isLine()) {
                new Pen(
                                g,
                                panel.look,
                                SeriesStyle.line(marker.ink(), marker.dash()).withWidth(1))
                        .setLine();
                double at = Math.floor(from) + 0.5;
                if (marker.vertical()) {
                    g.strokeLine(at, plot.getMaxY(), at, plot.getMinY());
                } else {
                    g.strokeLine(plot.getMinX(), at, plot.getMaxX(), at);
                }
            } else {
                g.setFill(panel.look.palette().of(marker.ink(), 0.13));
                if (marker.vertical()) {
                    g.fillRect(Math.min(from, to), plot.getMinY(), Math.abs(to - from), plot.getHeight());
                } else {
                    g.fillRect(plot.getMinX(), Math.min(from, to), plot.getWidth(), Math.abs(to - from));
                }
            }
        }
    }

    void paintTexts() {
        panel.figure.labels().forEach(this::label);
        panel.figure.markers().forEach(this::markerLabel);
    }

    private void label(Label label) {
        double x = panel.x.scale().pixel(label.x());
        double y = panel.y.scale().pixel(label.y());
        if (!plot.contains(x, y)) {
            return;
        }
        double width = type.width(label.text());
        double height = type.lineHeight();
        List<Label.Side> sides = List.of(Label.Side.values());
        for (int i = 0; i < sides.size(); i++) {
            boolean placed = switch (sides.get((sides.indexOf(label.side()) + i) % sides.size())) {
                case ABOVE -> place(label.text(), label.ink(), insideX(x - width / 2, width), y - gap - height);
                case BELOW -> place(label.text(), label.ink(), insideX(x - width / 2, width), y + gap);
                case RIGHT -> place(label.text(), label.ink(), x + 2 * gap, y - height / 2);
                case LEFT -> place(label.text(), label.ink(), x - 2 * gap - width, y - height / 2);
            };
            if (placed) {
                return;
            }
        }
    }

    private void markerLabel(Marker marker) {
        String text = marker.label();
        double from = Math.min(pixel(marker, marker.from()), pixel(marker, marker.to()));
        double to = Math.max(pixel(marker, marker.from()), pixel(marker, marker.to()));
        from = Math.max(from, marker.vertical() ? plot.getMinX() : plot.getMinY());
        to = Math.min(to, marker.vertical() ? plot.getMaxX() : plot.getMaxY());
        if (text.isEmpty() || !(from <= to)) {
            return;
        }
        double width = type.width(text);
        double height = type.lineHeight();
        double middle = (from + to) / 2;
        for (int attempt = 0; attempt < 8; attempt++) {
            boolean firstSide = attempt % 2 == 0;
            int shift = attempt / 2;
            double left;
            double top;
            if (marker.vertical()) {
                left = !marker.isLine()
                        ? insideX(middle - width / 2, width)
                        : firstSide ? middle + gap : middle - gap - width;
                top = plot.getMinY() + gap / 2 + shift * (height + 1);
            } else {
                left = plot.getMaxX() - gap - width - shift * (width + gap);
                top = !marker.isLine() ? middle - height / 2 : firstSide ? middle - height - gap / 4 : middle + gap / 2;
            }
            if (place(text, marker.ink(), left, top)) {
                return;
            }
        }
    }

    private boolean place(String text, Ink ink, double left, double top) {
        Rectangle2D box = new Rectangle2D(left - gap / 2, top, type.width(text) + gap, type.lineHeight());
        if (!plot.contains(box) || taken.stream().anyMatch(box::intersects)) {
            return false;
        }
        taken.add(box);
        if (panel.colours != null) {
            g.setFill(panel.look.palette().background().deriveColor(0, 1, 1, 0.85));
            g.fillRoundRect(box.getMinX(), top, box.getWidth(), box.getHeight(), gap, gap);
        }
        g.setFill(panel.look.palette().of(ink));
        type.draw(g, List.of(text), left, top, 0);
        return true;
    }

    private double insideX(double left, double width) {
        return Math.max(plot.getMinX() + gap, Math.min(plot.getMaxX() - gap - width, left));
    }

    private double pixel(Marker marker, double value) {
        return (marker.vertical() ? panel.x : panel.y).scale().edge(value);
    }
}
