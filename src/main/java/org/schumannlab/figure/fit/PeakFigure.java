package org.schumannlab.figure.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.MeasuredRows;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.PeakComparison;

/** A measurement under the Lorentzians that were fitted to it. */
public final class PeakFigure {
    public static final FigurePlan<PeakComparison> PLAN = new FigurePlan<>(
                    "fit-peaks", "Peaks", View.PEAKS, PeakComparison.RESULT, PeakFigure::draw)
            .withSettings(Setting.UNITS, Setting.LOG_SCALE);

    private static final int POINTS = 600;

    private PeakFigure() {}

    private static Figure draw(Study study, PeakComparison found) {
        List<MeasuredChannel> measured = study.observed().usedChannels();
        Units units = study.display().units();
        List<ChannelLook> looks = ChannelLook.of(measured, units);
        List<Sample> samples =
                found.channels().stream().map(PeakComparison.Channel::sample).toList();
        boolean one = samples.size() == 1;
        List<Series> left = new ArrayList<>();
        List<Series> points = new ArrayList<>();
        List<Series> curves = new ArrayList<>();
        for (int c = 0; c < samples.size(); c++) {
            ChannelLook look = looks.get(c);
            PeakComparison.Channel channel = found.channels().get(c);
            Series[] rows = MeasuredRows.of(channel.sample(), "", look.factor());
            if (rows.length > 1) {
                left.add(left.isEmpty() ? rows[0] : rows[0].withName(""));
            }
            Series used = rows[rows.length - 1];
            points.add(one ? used : used.withName(look.label()).withStyle(look.points()));
            PeakCurve curve = channel.measured();
            if (curve != null) {
                curves.addAll(curves(channel, curve, look, one));
            }
        }
        return FitFigures.overFrequency(
                        samples,
                        "Measurement and its Lorentzians",
                        ChannelLook.axis(measured, units)
                                .withZero()
                                .withLog(study.display().logScale()))
                .withSeries(
                        Stream.of(left, points, curves).flatMap(List::stream).toList())
                .withNote(((one ? "" : "Data: " + FitFigures.origin(measured) + ". ")
                                + String.join(" ", found.warnings()))
                        .strip());
    }

    /** The background, each Lorentzian by itself, and their sum. Broad Lorentzians can drive the background off the chart. */
    private static List<Series> curves(PeakComparison.Channel channel, PeakCurve curve, ChannelLook look, boolean one) {
        double[] used = channel.sample().usedHz();
        double step = (used[used.length - 1] - used[0]) / (POINTS - 1);
        double[] hz =
                IntStream.range(0, POINTS).mapToDouble(i -> used[0] + i * step).toArray();
        Ink ink = one ? Ink.VERMILION : look.ink();
        // The Lorentzians are one series, with a gap after each, so that they have one entry in the legend.
        double[] eachHz = curve.peaks().stream()
                .flatMapToDouble(peak -> followedBy(hz, hz[POINTS - 1]))
                .toArray();
        double[] each = curve.peaks().stream()
                .flatMapToDouble(peak -> followedBy(new PeakCurve(0, 0, List.of(peak)).at(hz), Double.NaN))
                .toArray();
        double[] background = curve.background().at(hz);
        String prefix = channel.name() + ", ";
        return List.of(
                Series.of(
                                (one ? "Background" : prefix + "background")
                                        + (Math.min(background[0], background[POINTS - 1]) < 0
                                                ? " (goes below 0)"
                                                : ""),
                                hz,
                                Curves.scaled(background, look.factor()),
                                SeriesStyle.line(ink, Dash.DOTTED).withWidth(1))
                        .withKey("background/" + channel.name())
                        .withoutRanging(),
                Series.of(
                                one ? "Each Lorentzian" : prefix + "each Lorentzian",
                                eachHz,
                                Curves.scaled(each, look.factor()),
                                SeriesStyle.line(ink, Dash.SHORT_DASH).withWidth(1))
                        .withKey("lorentzians/" + channel.name())
                        .withoutRanging(),
                Series.of(
                                one ? "Sum" : prefix + "sum",
                                hz,
                                Curves.scaled(curve.at(hz), look.factor()),
                                look.line().withInk(one ? ink : Ink.FOREGROUND))
                        .withKey("sum/" + channel.name()));
    }

    private static DoubleStream followedBy(double[] values, double last) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(last));
    }
}
