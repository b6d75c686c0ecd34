package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.drawing.TextStyle;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.SeriesStyle;

/**
 * Draws markers and labels. A text takes the first of its places that is clear of curves and of other text, or failing
 * that, of other text alone. It is left out if there is none.
 */
final class AnnotationPainter {
    /** The number of places along a marker that its label may take. */
    private static final int STOPS = 9;

    /** The share of its width to which the label of a horizontal marker is wrapped, where one line has no clear place. */
    private static final double WRAPPED_SHARE = 0.6;

    private record Corner(double x, double y) {}

    private record Text(List<String> lines, Box box) {}

    private final Drawing g;
    private final Panel panel;
    private final Box plot;
    private final TextStyle font;
    private final double gap;
    private final List<Box> taken = new ArrayList<>();

    AnnotationPainter(Drawing g, Panel panel) {
        this.g = g;
        this.panel = panel;
        plot = panel.plot;
        font = panel.chartStyle.small();
        gap = 4 * panel.chartStyle.unit();
    }

    void paintMarkers() {
        for (Marker marker : panel.figure.markers()) {
            double from = pixel(marker, marker.from());
            double to = pixel(marker, marker.to());
            if (Double.isNaN(from + to)) {
                continue;
            }
            if (marker.isLine()) {
                double at = Math.floor(from) + 0.5;
                if (panel.colours != null) {
                    // No single ink shows on all the colours of a map, so the page's colour goes under the line.
                    g.setStroke(new LineStyle(
                            panel.chartStyle.palette().background(), 1.5 * panel.chartStyle.unit(), List.of()));
                    strokeAcross(marker, at);
                }
                new Pen(
                                g,
                                panel.chartStyle,
                                SeriesStyle.line(marker.ink(), marker.dash()).withWidth(1))
                        .setLine();
                strokeAcross(marker, at);
            } else {
                g.setFill(panel.chartStyle.palette().of(marker.ink(), 0.13));
                if (marker.vertical()) {
                    g.fillRect(Math.min(from, to), plot.top(), Math.abs(to - from), plot.height());
                } else {
                    g.fillRect(plot.left(), Math.min(from, to), plot.width(), Math.abs(to - from));
                }
            }
        }
    }

    private void strokeAcross(Marker marker, double at) {
        if (marker.vertical()) {
            g.strokeLine(at, plot.bottom(), at, plot.top());
        } else {
            g.strokeLine(plot.left(), at, plot.right(), at);
        }
    }

    void paintTexts(List<SeriesPainter> curves) {
        for (Label label : panel.figure.labels()) {
            place(texts(List.of(label.text()), places(label)), label.ink(), curves);
        }
        for (Marker marker : panel.figure.markers()) {
            List<String> line = List.of(marker.label());
            Stream<Text> texts = texts(line, places(marker, line));
            if (!marker.vertical() && !marker.label().isEmpty()) {
                List<String> lines = font.wrap(marker.label(), WRAPPED_SHARE * font.width(marker.label()));
                texts = Stream.concat(texts, texts(lines, places(marker, lines)));
            }
            place(texts, marker.ink(), curves);
        }
    }

    /** The top left corners that the text may take, the best first. */
    private List<Corner> places(Label label) {
        double x = panel.x.scale().pixel(label.x());
        double y = panel.y.scale().pixel(label.y());
        if (!plot.contains(x, y)) {
            return List.of();
        }
        double width = font.width(label.text());
        double height = font.lineHeight();
        List<Label.Side> sides = new ArrayList<>(List.of(Label.Side.values()));
        Collections.rotate(sides, -sides.indexOf(label.side()));
        return sides.stream()
                .map(side -> switch (side) {
                    case ABOVE -> new Corner(insideX(x - width / 2, width), y - gap - height);
                    case BELOW -> new Corner(insideX(x - width / 2, width), y + gap);
                    case RIGHT -> new Corner(x + 2 * gap, y - height / 2);
                    case LEFT -> new Corner(x - 2 * gap - width, y - height / 2);
                })
                .toList();
    }

    /**
     * The places on both sides of the marker, the best first: from the top down if it is vertical, and else its ends
     * before its middle.
     */
    private List<Corner> places(Marker marker, List<String> lines) {
        double from = Math.min(pixel(marker, marker.from()), pixel(marker, marker.to()));
        double to = Math.max(pixel(marker, marker.from()), pixel(marker, marker.to()));
        from = Math.max(from, marker.vertical() ? plot.left() : plot.top());
        to = Math.min(to, marker.vertical() ? plot.right() : plot.bottom());
        if (marker.label().isEmpty() || !(from <= to)) {
            return List.of();
        }
        double width = font.widest(lines);
        double height = lines.size() * font.lineHeight();
        double middle = (from + to) / 2;
        List<Corner> places = new ArrayList<>();
        for (int stop = 0; stop < STOPS; stop++) {
            if (marker.vertical()) {
                double top = plot.top() + gap / 2 + stop * (plot.height() - height - gap) / (STOPS - 1);
                if (marker.isLine()) {
                    places.add(new Corner(middle + gap, top));
                    places.add(new Corner(middle - gap - width, top));
                } else {
                    places.add(new Corner(insideX(middle - width / 2, width), top));
                }
            } else {
                int fromLeft = stop % 2 == 0 ? STOPS - 1 - stop / 2 : stop / 2;
                double left = plot.left() + gap + fromLeft * (plot.width() - width - 2 * gap) / (STOPS - 1);
                if (marker.isLine()) {
                    places.add(new Corner(left, middle - height - gap / 4));
                    places.add(new Corner(left, middle + gap / 2));
                } else {
                    places.add(new Corner(left, middle - height / 2));
                }
            }
        }
        return places;
    }

    private boolean isClear(Box box, List<SeriesPainter> curves) {
        return panel.figure.markers().stream().noneMatch(marker -> crosses(marker, box))
                && curves.stream().noneMatch(curve -> curve.touches(box));
    }

    private boolean crosses(Marker marker, Box box) {
        double at = pixel(marker, marker.from());
        return marker.isLine()
                && (marker.vertical() ? at > box.left() && at < box.right() : at > box.top() && at < box.bottom());
    }

    private Stream<Text> texts(List<String> lines, List<Corner> places) {
        return places.stream()
                .map(at -> new Text(
                        lines,
                        new Box(at.x() - gap / 2, at.y(), font.widest(lines) + gap, lines.size() * font.lineHeight())));
    }

    private void place(Stream<Text> choices, Ink ink, List<SeriesPainter> curves) {
        List<Text> free = choices.filter(
                        text -> plot.contains(text.box) && taken.stream().noneMatch(text.box::intersects))
                .toList();
        if (free.isEmpty()) {
            return;
        }
        Text chosen = free.stream()
                .filter(text -> isClear(text.box, curves))
                .findFirst()
                .orElse(free.get(0));
        Box box = chosen.box;
        taken.add(box);
        if (panel.colours != null) {
            g.setFill(panel.chartStyle.palette().background().withOpacity(0.85));
            g.fillRounded(box, gap / 2);
        }
        g.setFill(panel.chartStyle.palette().of(ink));
        font.draw(g, chosen.lines, box.left() + gap / 2, box.top(), 0);
    }

    private double insideX(double left, double width) {
        return Math.max(plot.left() + gap, Math.min(plot.right() - gap - width, left));
    }

    private double pixel(Marker marker, double value) {
        return (marker.vertical() ? panel.x : panel.y).scale().edge(value);
    }
}
