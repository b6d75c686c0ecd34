package org.schumannlab.figure.view;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.drawing.Outline;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.drawing.TextStyle;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.Ticks;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.CanvasSurface;

/** Marks the data point nearest the pointer, and shows its series' name and its values. */
final class ReadOut extends ChartPlugin {
    private static final double REACH = 60;
    private static final double HEAT_MAP_REACH = 8;
    private static final double PAD = 6;
    private static final double OFFSET = 12;
    private static final int DIGITS = 5;

    private record Hit(String name, Ink ink, double x, double y, List<String> more) {}

    private final FigureView view;
    private final Circle dot = new Circle(4.5);
    private final Canvas card = new Canvas();
    private @Nullable Point2D pointer;
    private boolean enabled = true;

    ReadOut(FigureView view) {
        this.view = view;
        card.getStyleClass().add("figure-read-out");
        card.setMouseTransparent(true);
        dot.setMouseTransparent(true);
        dot.setStrokeWidth(1.5);
        getChartChildren().addAll(dot, card);
        view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> point(new Point2D(event.getX(), event.getY())));
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> point(null));
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> point(null));
        point(null);
    }

    void setEnabled(boolean on) {
        enabled = on;
        refresh();
    }

    private void point(@Nullable Point2D at) {
        pointer = at;
        refresh();
    }

    void refresh() {
        Point2D at = pointer;
        Hit hit = enabled && at != null && view.plotBounds().contains(at) ? nearest(view.panel(), at) : null;
        dot.setVisible(hit != null);
        card.setVisible(hit != null);
        if (hit != null) {
            show(view.panel(), hit);
        }
    }

    private static @Nullable Hit nearest(Panel panel, Point2D at) {
        HeatMap map = panel.figure.heatMap();
        double best = Math.pow(map == null ? REACH : HEAT_MAP_REACH, 2);
        Series found = null;
        int index = 0;
        for (Series series : panel.figure.series()) {
            if (series.isPolygon() || (series.name().isEmpty() && !series.isRanged())) {
                continue;
            }
            for (int i = 0; i < series.size(); i++) {
                double x = panel.x.scale().pixel(series.x(i));
                double y = panel.y.scale().pixel(series.y(i));
                double distance = Math.pow(x - at.getX(), 2) + Math.pow(y - at.getY(), 2);
                if (distance <= best && panel.plot.contains(x, y)) {
                    best = distance;
                    found = series;
                    index = i;
                }
            }
        }
        if (found != null) {
            return new Hit(found.name(), found.style().ink(), found.x(index), found.y(index), List.of());
        }
        double x = panel.x.scale().value(at.getX());
        double y = panel.y.scale().value(at.getY());
        return map == null || Double.isNaN(map.valueAt(x, y))
                ? null
                : new Hit("", Ink.FOREGROUND, x, y, List.of(line(map.scale(), map.valueAt(x, y))));
    }

    private static String line(AxisSpec axis, double value) {
        return line(axis, Markup.number(value, DIGITS));
    }

    private static String line(AxisSpec axis, String value) {
        return (axis.label().isEmpty() ? "" : axis.label() + ": ") + value;
    }

    private void show(Panel panel, Hit hit) {
        Palette palette = panel.chartStyle.palette();
        TextStyle font = panel.chartStyle.small();
        TextStyle bold = new TextStyle(font.size(), true);
        Box frame = panel.frame;
        double room = frame.width() - 2 * PAD - 2;
        List<String> name = bold.wrap(hit.name, room);
        List<String> values = new ArrayList<>(font.wrap(
                line(
                        panel.figure.x(),
                        Ticks.readOut(panel.figure.x(), panel.x.scale().range(), hit.x, DIGITS)),
                room));
        values.addAll(font.wrap(line(panel.figure.y(), hit.y), room));
        hit.more.forEach(more -> values.addAll(font.wrap(more, room)));
        double width = Math.ceil(Math.max(bold.widest(name), font.widest(values)) + 2 * PAD);
        double height = Math.ceil((name.size() + values.size()) * font.lineHeight() + 1.5 * PAD);

        card.setWidth(width);
        card.setHeight(height);
        card.setAccessibleText(Markup.plain(String.join(" ", name) + "\n" + String.join("\n", values))
                .strip());
        Surface surface = new CanvasSurface(card, 0, 0);
        Box edge = new Box(0.5, 0.5, width - 1, height - 1);
        surface.fillRounded(edge, 4, palette.background().withOpacity(0.95));
        surface.stroke(Outline.rounded(edge, 4), new LineStyle(palette.frame(), 1, List.of()));
        Drawing g = new Drawing(surface);
        g.setFill(palette.of(Ink.FOREGROUND));
        bold.draw(g, name, PAD, 0.75 * PAD, 0);
        font.draw(g, values, PAD, 0.75 * PAD + name.size() * font.lineHeight(), 0);

        Point2D at = view.toPixel(hit.x, hit.y);
        dot.setCenterX(at.getX());
        dot.setCenterY(at.getY());
        dot.setFill(CanvasSurface.paint(palette.of(hit.ink)));
        dot.setStroke(CanvasSurface.paint(palette.background()));
        double left = at.getX() + OFFSET + width <= frame.right() ? at.getX() + OFFSET : at.getX() - OFFSET - width;
        double top = at.getY() - OFFSET - height >= 0 ? at.getY() - OFFSET - height : at.getY() + OFFSET;
        card.relocate(Math.floor(Math.max(0, left)), Math.floor(Math.max(0, Math.min(frame.bottom() - height, top))));
    }
}
