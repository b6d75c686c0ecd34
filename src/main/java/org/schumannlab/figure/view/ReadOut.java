package org.schumannlab.figure.view;

import io.fair_acc.chartfx.plugins.DataPointTooltip;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.dataset.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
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

/** ChartFX's tool tip. It marks the data point nearest the pointer, and shows its series' name and its values. */
final class ReadOut extends DataPointTooltip {
    private static final double REACH = 60;
    private static final double HEAT_MAP_REACH = 8;
    private static final double PAD = 6;
    private static final double OFFSET = 12;
    private static final int DIGITS = 5;

    private record Hit(String name, Ink ink, double x, double y, List<String> more) {}

    private final FigureView view;
    private final FigureChart chart;
    private final Circle dot = new Circle(4.5);
    private final Canvas card = new Canvas();
    private @Nullable MouseEvent pointer;

    ReadOut(FigureView view, FigureChart chart) {
        this.view = view;
        this.chart = chart;
        card.getStyleClass().add("figure-read-out");
        dot.setStrokeWidth(1.5);
        view.overlay().getChildren().addAll(dot, card);
        chart.getPlugins().add(this);
        point(null);
    }

    /** Takes the pointer's last move, or null to show nothing. */
    void point(@Nullable MouseEvent move) {
        pointer = move == null ? null : move.copyFor(view, view);
        refresh();
    }

    void refresh() {
        dot.setVisible(false);
        card.setVisible(false);
        if (pointer != null && view.plotBounds().contains(pointer.getX(), pointer.getY())) {
            setPickingDistance(view.panel().figure.heatMap() == null ? REACH : HEAT_MAP_REACH);
            chart.send(pointer);
        }
    }

    /** Shows what ChartFX finds on a card of our own, since its label has no subscripts. Away from any point, that is a heat map's cell. */
    @Override
    protected Optional<DataPoint> findDataPoint(MouseEvent event, Bounds plotArea) {
        if (chart.getPlotArea().equals(event.getSource())) {
            super.findDataPoint(event, plotArea)
                    .map(this::hit)
                    .or(() -> cellAt(event.getX(), event.getY()))
                    .ifPresent(hit -> show(view.panel(), hit));
        }
        return Optional.empty();
    }

    /** Coasts and guides are no data. A point's label is the index of its series, and then its own. */
    @Override
    protected Stream<DataPoint> getPointsCloseToCursor(DataSet data, Renderer renderer, Point2D at) {
        Series series = ((SeriesData) data).series();
        return series.isPolygon() || (series.name().isEmpty() && !series.isRanged())
                ? Stream.empty()
                : super.getPointsCloseToCursor(data, renderer, at)
                        .filter(point -> chart.x.isValueOnAxis(point.x) && chart.y.isValueOnAxis(point.y));
    }

    @Override
    protected String getDataLabelSafe(DataSet data, int point) {
        return ((SeriesData) data).index + " " + point;
    }

    @Override
    protected String formatLabel(DataPoint point) {
        return point.label;
    }

    private Hit hit(DataPoint point) {
        String[] indices = point.formattedLabel.split(" ", 2);
        Series series = chart.series(Integer.parseInt(indices[0]));
        int i = Integer.parseInt(indices[1]);
        List<String> band = series.band() == Series.Spread.NONE || Double.isNaN(series.low(i) + series.high(i))
                ? List.of()
                : List.of("Band: " + Markup.number(series.low(i), DIGITS) + " to "
                        + Markup.number(series.high(i), DIGITS));
        return new Hit(series.name(), series.style().ink(), point.x, point.y, band);
    }

    private Optional<Hit> cellAt(double pixelX, double pixelY) {
        HeatMap map = view.panel().figure.heatMap();
        double x = chart.x.getValueForDisplay(pixelX);
        double y = chart.y.getValueForDisplay(pixelY);
        return map == null
                ? Optional.empty()
                : map.cellAt(x, y)
                        .map(cell -> new Hit(
                                "", Ink.FOREGROUND, cell.x(), cell.y(), List.of(line(map.scale(), cell.value()))));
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
        // The panel of an upper chart in a stack has no label on this axis.
        AxisSpec x = view.figure().x();
        List<String> values = new ArrayList<>(
                font.wrap(line(x, Ticks.readOut(x, panel.x.scale().range(), hit.x, DIGITS)), room));
        values.addAll(font.wrap(line(panel.figure.y(), hit.y), room));
        hit.more.forEach(more -> values.addAll(font.wrap(more, room)));
        double width = Math.ceil(Math.max(bold.widest(name), font.widest(values)) + 2 * PAD);
        double height = Math.ceil((name.size() + values.size()) * font.lineHeight() + 1.5 * PAD);

        dot.setVisible(true);
        card.setVisible(true);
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

        // The middle of a cell can lie outside a zoomed plot.
        Point2D at = view.toPixel(
                Math.max(chart.x.getMin(), Math.min(chart.x.getMax(), hit.x)),
                Math.max(chart.y.getMin(), Math.min(chart.y.getMax(), hit.y)));
        dot.setCenterX(at.getX());
        dot.setCenterY(at.getY());
        dot.setFill(CanvasSurface.paint(palette.of(hit.ink)));
        dot.setStroke(CanvasSurface.paint(palette.background()));
        double left = at.getX() + OFFSET + width <= frame.right() ? at.getX() + OFFSET : at.getX() - OFFSET - width;
        double top = at.getY() - OFFSET - height >= 0 ? at.getY() - OFFSET - height : at.getY() + OFFSET;
        card.relocate(Math.floor(Math.max(0, left)), Math.floor(Math.max(0, Math.min(frame.bottom() - height, top))));
    }
}
