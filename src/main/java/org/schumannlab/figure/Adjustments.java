package org.schumannlab.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.study.AxisSettings;
import org.schumannlab.study.ChartSettings;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Study;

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
                new HashMap<>(study.chart(ownerOfCurves(id)).curves());
        study.chart(ChartSettings.ALL)
                .curves()
                .forEach((key, look) -> curves.merge(key, look, (own, shared) -> shared.withHidden(own.hidden())));
        return new ChartSettings(
                study.chart(ownerOfX(id)).x(), study.chart(ownerOfY(id)).y(), curves);
    }

    /** The study after a change of the choices for a figure. */
    public static Study change(Study study, FigureId id, UnaryOperator<ChartSettings> change) {
        ChartSettings next = change.apply(of(study, id));
        Map<String, CurveSettings> hidden = new HashMap<>(next.curves());
        hidden.replaceAll((key, curve) -> CurveSettings.NONE.withHidden(curve.hidden()));
        Map<String, CurveSettings> looks = new HashMap<>(next.curves());
        looks.replaceAll((key, curve) -> curve.withHidden(false));
        return study.withChart(ownerOfX(id), chart -> chart.withX(next.x()))
                .withChart(ownerOfY(id), chart -> chart.withY(next.y()))
                .withChart(ownerOfCurves(id), chart -> chart.withCurves(hidden))
                .withChart(ChartSettings.ALL, chart -> chart.withCurves(looks));
    }

    /** Whether the curve is hidden in every figure of the tab. */
    public static boolean isHidden(Study study, FigureTab tab, String key) {
        return Stream.of(FigureId.values())
                .filter(id -> id.tab() == tab)
                .allMatch(id -> study.chart(ownerOfCurves(id)).curve(key).hidden());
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
        Figure adjusted = figure.withX(axis(figure, true, settings.x()))
                .withY(axis(figure, false, settings.y()))
                .withSeries(figure.series().stream()
                        .map(series -> curve(series, settings.curve(series.key())))
                        .toList());
        boolean limited = limits(adjusted.x(), settings.x()) != null || limits(adjusted.y(), settings.y()) != null;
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

    /** Whether the axis has positive values to show, and is not a map's. */
    public static boolean canBeLog(Figure figure, boolean horizontal) {
        AxisSpec axis = horizontal ? figure.x() : figure.y();
        Range range = axis.range();
        return !figure.equalAspect()
                && (axis.log()
                        || (range != null
                                ? range.max() > 0
                                : figure.heatMap() != null
                                        || values(figure, horizontal).anyMatch(value -> value > 0)));
    }

    /** The zoom, or else the typed limits; null if neither fits the axis. */
    public static @Nullable Range limits(AxisSpec axis, AxisSettings settings) {
        Range zoom = range(axis, settings.zoom());
        return zoom != null ? zoom : range(axis, settings.limits());
    }

    /** Null if there are no limits, or they are in another unit or beyond a logarithmic axis. */
    public static @Nullable Range range(AxisSpec axis, AxisSettings.@Nullable Limits limits) {
        return limits == null || !limits.unit().equals(unit(axis)) || (axis.log() && limits.min() <= 0)
                ? null
                : new Range(limits.min(), limits.max());
    }

    /** What an axis' label has in brackets at its end, or else an empty text. */
    public static String unit(AxisSpec axis) {
        String label = axis.label();
        int start = label.lastIndexOf(" (");
        return start >= 0 && label.endsWith(")") ? label.substring(start + 2, label.length() - 1) : "";
    }

    /** The style with the chosen colour and line. */
    public static SeriesStyle style(SeriesStyle own, CurveSettings settings) {
        CurveSettings.Colour colour = settings.colour();
        CurveSettings.Line line = settings.line();
        return own.withInk(colour == null ? own.ink() : ink(colour))
                .withDash(line == null ? own.dash() : Dash.valueOf(line.name()));
    }

    /** One axis of the figure with the chosen scale and limits. */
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
        Range limits = limits(axis, settings);
        return limits == null ? axis : axis.withRange(limits);
    }

    private static Series curve(Series series, CurveSettings settings) {
        Series named = series.name().isEmpty() || settings.name().isEmpty() ? series : series.withName(settings.name());
        SeriesStyle style = style(series.style(), settings);
        return settings.hidden() ? named.withStyle(style.withInk(Ink.MUTED)).asHidden() : named.withStyle(style);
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

    /** The electric and the magnetic figure of a pair have one x axis. So have the maps of a day, and its curves. */
    private static String ownerOfX(FigureId id) {
        return switch (id) {
            case RECORDING_FREQUENCY,
                    RECORDING_Q,
                    RECORDING_LEVEL,
                    RECORDING_NU_RE,
                    RECORDING_NU_IM,
                    RECORDING_ELECTRIC_HEIGHT,
                    RECORDING_MAGNETIC_HEIGHT,
                    RECORDING_DISTANCES,
                    RECORDING_MEAN_DISTANCE -> FigureId.RECORDING_SPECTROGRAM.key();
            case DAY_NS, DAY_EW -> FigureId.DAY_E.key();
            case DAY_LEVEL_H, DAY_FREQUENCY, DAY_Q -> FigureId.DAY_LEVEL_E.key();
            default -> id.key().replaceFirst("-h$", "-e");
        };
    }

    /** The sensitivity stands beside the profile, on its altitudes. */
    private static String ownerOfY(FigureId id) {
        return (id == FigureId.SENSITIVITY ? FigureId.PROFILE : id).key();
    }

    /** The window shows one legend for both figures of the runs, and one for the tracks of a recording. */
    private static String ownerOfCurves(FigureId id) {
        if (id == FigureId.RECORDING_NU_IM
                || id == FigureId.RECORDING_ELECTRIC_HEIGHT
                || id == FigureId.RECORDING_MAGNETIC_HEIGHT) {
            return FigureId.RECORDING_NU_RE.key();
        }
        if (id.inputs() == Inputs.RECORDED_TRACKS) {
            return FigureId.RECORDING_FREQUENCY.key();
        }
        return id == FigureId.ACCURACY_H || id == FigureId.RUNS_H ? ownerOfX(id) : id.key();
    }
}
