package org.schumannlab.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.figure.common.AxisLimits;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/**
 * Applies the user's choices to a figure, for the window and every export alike. A choice that does not fit the figure
 * has no effect, and holds again once it fits.
 */
public final class Adjustments {
    /** A range that reaches zero keeps this ratio below its upper end when it becomes logarithmic. */
    private static final double LOG_RATIO = 1000;

    /** The note of a figure whose limits leave it empty. */
    public static final String NO_DATA = "No data lie within the limits chosen for the axes.";

    private Adjustments() {}

    /** The choices for a figure, with those that it shares with others. A curve is hidden in each figure by itself. */
    public static ChartSettings of(Study study, FigureId id) {
        Map<String, CurveSettings> curves =
                new HashMap<>(study.chart(id.plan().owners().curves()).curves());
        study.chart(ChartSettings.ALL)
                .curves()
                .forEach((key, look) -> curves.merge(key, look, (own, shared) -> shared.withHidden(own.hidden())));
        return new ChartSettings(
                study.chart(id.plan().owners().x()).x(),
                study.chart(id.plan().owners().y()).y(),
                curves,
                study.chart(id.key()).title(),
                study.chart(id.key()).grid());
    }

    /** The study after a change of the choices for a figure. */
    public static Study change(Study study, FigureId id, UnaryOperator<ChartSettings> change) {
        ChartSettings next = change.apply(of(study, id));
        Map<String, CurveSettings> hidden = new HashMap<>(next.curves());
        hidden.replaceAll((key, curve) -> CurveSettings.NONE.withHidden(curve.hidden()));
        Map<String, CurveSettings> looks = new HashMap<>(next.curves());
        looks.replaceAll((key, curve) -> curve.withHidden(false));
        return study.withChart(id.plan().owners().x(), chart -> chart.withX(next.x()))
                .withChart(id.plan().owners().y(), chart -> chart.withY(next.y()))
                .withChart(id.plan().owners().curves(), chart -> chart.withCurves(hidden))
                .withChart(id.key(), chart -> chart.withTitle(next.title()).withGrid(next.grid()))
                .withChart(ChartSettings.ALL, chart -> chart.withCurves(looks));
    }

    /** Whether the curve is hidden in every figure of the tab. */
    public static boolean isHidden(Study study, FigureTab tab, String key) {
        return Stream.of(FigureId.values())
                .filter(id -> id.tab() == tab)
                .allMatch(id ->
                        study.chart(id.plan().owners().curves()).curve(key).hidden());
    }

    /** Hides or shows the curve in every figure of the tab. */
    public static Study withHidden(Study study, FigureTab tab, String key, boolean hidden) {
        Study next = study;
        for (FigureId id : FigureId.values()) {
            if (id.tab() == tab) {
                next = change(next, id, chart -> chart.withCurve(key, curve -> curve.withHidden(hidden)));
            }
        }
        return next;
    }

    /** The figure for the window, where a hidden curve stays in the legend. */
    public static Figure forWindow(Figure figure, ChartSettings settings) {
        if (settings.equals(ChartSettings.NONE)) {
            return figure;
        }
        Figure adjusted = figure.withTitle(settings.title().isEmpty() ? figure.title() : settings.title())
                .withGrid(figure.grid() && settings.grid())
                .withX(axis(figure, true, settings.x()))
                .withY(axis(figure, false, settings.y()))
                .withSeries(figure.series().stream()
                        .map(series -> curve(series, settings.curve(series.key())))
                        .toList());
        boolean limited =
                AxisLimits.of(adjusted.x(), settings.x()) != null || AxisLimits.of(adjusted.y(), settings.y()) != null;
        if (limited && !figure.equalAspect() && Ranges.missAllData(adjusted)) {
            return adjusted.withNote((adjusted.note() + " " + NO_DATA).strip());
        }
        boolean loses = (adjusted.x().log()
                        && !figure.x().log()
                        && values(adjusted, true).anyMatch(x -> x <= 0))
                || (adjusted.y().log()
                        && !figure.y().log()
                        && values(adjusted, false).anyMatch(y -> y <= 0));
        return loses
                ? adjusted.withNote(
                        (adjusted.note() + " The logarithmic axis leaves out values of zero or below.").strip())
                : adjusted;
    }

    /** The figure for a file, with no trace of a hidden curve. */
    public static Figure forExport(Figure figure, ChartSettings settings) {
        Figure shown = forWindow(figure, settings);
        return shown.withSeries(
                shown.series().stream().filter(series -> !series.isHidden()).toList());
    }

    /** A clock is not offered: its zero is arbitrary, and a trace's merged samples would spread into false waves. */
    public static boolean offersLog(Figure figure, boolean horizontal) {
        return !(horizontal ? figure.x() : figure.y()).clock() && canBeLog(figure, horizontal);
    }

    /** Whether the axis has positive values to show, and is not a map's. */
    static boolean canBeLog(Figure figure, boolean horizontal) {
        AxisSpec axis = horizontal ? figure.x() : figure.y();
        Range range = axis.range();
        return !figure.equalAspect()
                && (axis.log()
                        || (range != null
                                ? range.max() > 0
                                : figure.heatMap() != null
                                        || values(figure, horizontal).anyMatch(value -> value > 0)));
    }

    /** The style with the chosen colour, line, width and symbol. */
    public static SeriesStyle style(SeriesStyle own, CurveSettings settings) {
        CurveSettings.Colour colour = settings.colour();
        CurveSettings.Line line = settings.line();
        CurveSettings.Width width = settings.width();
        CurveSettings.Symbol symbol = settings.symbol();
        SeriesStyle style = own.withInk(colour == null ? own.ink() : ink(colour))
                .withDash(line == null ? own.dash() : Dash.valueOf(line.name()));
        style = width == null ? style : style.withChosenWidth(pixels(width));
        return symbol == null ? style : style.withChosenSymbol(Symbol.valueOf(symbol.name()));
    }

    /** One axis of the figure with the chosen scale, limits and label. */
    public static AxisSpec axis(Figure figure, boolean horizontal, AxisSettings settings) {
        AxisSpec axis = horizontal ? figure.x() : figure.y();
        Boolean log = settings.log();
        if (log != null && log != axis.log() && canBeLog(figure, horizontal)) {
            Range own = axis.range();
            axis = axis.withLog(log);
            if (log && own != null && own.min() <= 0) {
                axis = axis.withRange(own.max() / LOG_RATIO, own.max());
            }
        }
        axis = settings.label().isEmpty() ? axis : axis.withQuantity(settings.label());
        Range limits = AxisLimits.of(axis, settings);
        return limits == null ? axis : axis.withRange(limits);
    }

    private static Series curve(Series series, CurveSettings settings) {
        Series named = series.name().isEmpty() || settings.name().isEmpty() ? series : series.withName(settings.name());
        SeriesStyle style = style(series.style(), settings);
        return settings.hidden() ? named.withStyle(style.withInk(Ink.MUTED)).asHidden() : named.withStyle(style);
    }

    private static double pixels(CurveSettings.Width width) {
        return switch (width) {
            case THIN -> 1;
            case MEDIUM -> 1.75;
            case THICK -> 2.75;
            case VERY_THICK -> 4;
        };
    }

    private static Ink ink(CurveSettings.Colour colour) {
        return switch (colour) {
            case BLACK -> Ink.FOREGROUND;
            case GREY -> Ink.MUTED;
            default -> Ink.valueOf(colour.name());
        };
    }

    private static DoubleStream values(Figure figure, boolean horizontal) {
        return figure.series().stream().flatMapToDouble(series -> {
            IntToDoubleFunction value = horizontal ? series::x : series::y;
            return IntStream.range(0, series.size()).mapToDouble(value);
        });
    }
}
