package org.schumannlab.figure.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.MeasuredRows;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.study.Match;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.ModelledChannels;

/** A measurement beside its model, and the residuals. */
public final class FitFigures {
    public static final FigurePlan<ModelledChannels> SPECTRUM = plan(
                    "fit-spectrum", "Measurement and model", View.MEASUREMENT, FitFigures::spectrum)
            .withSettings(Setting.UNITS, Setting.LOG_SCALE);
    public static final FigurePlan<ModelledChannels> RESIDUALS =
            plan("fit-residuals", "Residuals", View.RESIDUALS, FitFigures::residuals);

    private FitFigures() {}

    static FigurePlan<ModelledChannels> plan(String key, String label, View view, Function<Match, Figure> draw) {
        return new FigurePlan<>(
                        key, label, view, ModelledChannels.RESULT, (study, found) -> draw.apply(Match.of(study, found)))
                .withSettings(Setting.LIGHTNING, Setting.RATE, Setting.MOMENT, Setting.DECAY);
    }

    private static Figure spectrum(Match match) {
        List<MeasuredChannel> measured = match.study().observed().usedChannels();
        Units units = match.study().display().units();
        Figure figure = overFrequency(
                match,
                "Measurement and model",
                ChannelLook.axis(measured, units)
                        .withZero()
                        .withLog(match.study().display().logScale()));
        if (measured.size() > 1) {
            return withChannels(figure, match);
        }
        Sample sample = match.sample();
        double factor = measured.get(0).calibrated() || units == Units.RELATIVE
                ? units.factor(
                        sample.used(match.model().toArray()),
                        sample.measurement().component())
                : 1;
        figure = figure.with(MeasuredRows.of(sample, "", factor));
        for (Pinned<Match.Curve> pinned : match.pinned()) {
            figure = figure.with(
                    model(pinned.pin().profile().name(), pinned.result(), sample, factor, Styles.of(pinned.pin()))
                            .withKey(CurveSettings.keyOf(pinned.pin())));
        }
        return figure.with(model(match.study().profile().name(), match.model(), sample, factor, Styles.CURRENT)
                .withKey(CurveSettings.PROFILE));
    }

    /** A model is drawn in the text's colour, so that it shows over its channel's points. */
    private static Figure withChannels(Figure empty, Match match) {
        List<ChannelLook> looks = looks(match);
        List<Series> left = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (int c = 0; c < looks.size(); c++) {
            ChannelLook look = looks.get(c);
            Match.Channel channel = match.channels().get(c);
            Series[] rows = MeasuredRows.of(channel.sample(), "", look.factor());
            if (rows.length > 1) {
                left.add(left.isEmpty() ? rows[0] : rows[0].withName(""));
            }
            series.add(rows[rows.length - 1].withName(look.label()).withStyle(look.points()));
            for (Pinned<Match.Curve> pinned : channel.pinned()) {
                series.add(model(
                                channel.name() + ", " + pinned.pin().profile().name(),
                                pinned.result(),
                                channel.sample(),
                                look.factor(),
                                Styles.of(pinned.pin()).withWidth(1.5 / (c + 1)))
                        .withKey(CurveSettings.keyOf(pinned.pin()) + "/" + channel.name()));
            }
            String kind = channel.fitted() == null ? ", model" : match.isOutOfDate() ? ", fit out of date" : ", fitted";
            series.add(model(
                            channel.name() + kind,
                            channel.model(),
                            channel.sample(),
                            look.factor(),
                            look.line().withInk(Ink.FOREGROUND))
                    .withKey("model/" + channel.name()));
        }
        return empty.withSeries(left)
                .with(series.toArray(Series[]::new))
                .withNote(("Data: " + origin(match.study().observed().usedChannels()) + ". " + empty.note()).strip());
    }

    /** The names of the measurements without those of their channels, which the legend has. */
    public static String origin(List<MeasuredChannel> channels) {
        return channels.stream()
                .flatMap(channel -> Stream.of(channel.measurement().name().split(", ", -1))
                        .filter(part -> !part.equals(channel.name())))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The channels alone, as they were read. */
    public static Figure preview(List<MeasuredChannel> channels, Units units) {
        Figure figure = Figure.of(
                "preview",
                "",
                QuantityNames.FREQUENCY,
                ChannelLook.axis(channels, units).withLog(true));
        List<ChannelLook> looks = ChannelLook.of(channels, units);
        for (int c = 0; c < looks.size(); c++) {
            Measurement measurement = channels.get(c).measurement();
            figure = figure.with(Series.of(
                    looks.size() == 1 ? "" : looks.get(c).label(),
                    measurement.frequenciesHz(),
                    Curves.scaled(measurement.powers(), looks.get(c).factor()),
                    looks.size() == 1 ? Styles.MEASURED : looks.get(c).points()));
        }
        return figure;
    }

    private static Figure residuals(Match match) {
        List<ChannelLook> looks = looks(match);
        boolean one = looks.size() == 1;
        String power = one
                ? QuantityNames.power(
                        match.sample().measurement().component(),
                        match.study().display().units())
                : "Power";
        Figure figure = overFrequency(
                        match,
                        "Measurement against the model",
                        QuantityNames.against(power, "the model").withZero())
                .with(Marker.atY(0).withDash(Dash.SOLID));
        for (int c = 0; c < looks.size(); c++) {
            Match.Channel channel = match.channels().get(c);
            Sample sample = channel.sample();
            double[] measured = sample.measurement().powers();
            double[] model = channel.model().toArray();
            double[] hz = sample.measurement().frequenciesHz();
            double[] percent = IntStream.range(0, hz.length)
                    .mapToDouble(row ->
                            sample.use(row) == Sample.Use.USED ? 100 * (measured[row] / model[row] - 1) : Double.NaN)
                    .toArray();
            // Crowded points of two shapes look alike in black and white, so the second channel is a line.
            figure = figure.with(
                    c == 1
                            ? Series.of(
                                    channel.name(),
                                    hz,
                                    percent,
                                    SeriesStyle.line(looks.get(c).ink()).withWidth(1))
                            : Series.of(
                                    one ? "" : channel.name(),
                                    sample.used(hz),
                                    sample.used(percent),
                                    one ? Styles.MEASURED : looks.get(c).points()));
        }
        return figure;
    }

    static List<ChannelLook> looks(Match match) {
        return ChannelLook.of(
                match.study().observed().usedChannels(), match.study().display().units());
    }

    private static Series model(String name, Match.Curve curve, Sample sample, double factor, SeriesStyle style) {
        double[] hz = sample.measurement().frequenciesHz();
        return Series.of(
                name + MeasuredRows.times(curve.factor()),
                hz,
                IntStream.range(0, hz.length)
                        .mapToDouble(row -> sample.use(row) == Sample.Use.OUT_OF_BAND
                                ? Double.NaN
                                : factor * curve.powers().get(row))
                        .toArray(),
                style);
    }

    /** The measurement as far as a quarter beyond the band, or to 60 Hz, so that the band can be widened by hand. */
    private static AxisSpec frequency(Sample sample) {
        double[] hz = sample.measurement().frequenciesHz();
        double end = Math.max(60, 1.25 * sample.selection().band().toHz());
        return QuantityNames.FREQUENCY.withRange(
                hz[0], hz[0] < end ? Math.min(end, hz[hz.length - 1]) : hz[hz.length - 1]);
    }

    private static Figure overFrequency(Match match, String title, AxisSpec y) {
        return overFrequency(
                        match.channels().stream().map(Match.Channel::sample).toList(), title, y)
                .withNote(match.caveat());
    }

    /** The axes, with the band and the masks. A line of one channel among several is not shaded: its rows show it. */
    static Figure overFrequency(List<Sample> samples, String title, AxisSpec y) {
        Sample sample = samples.get(0);
        Figure figure = Figure.of(title, frequency(sample), y);
        Range range = requireNonNull(figure.x().range());
        Interval band = sample.selection().band();
        List<Marker> markers = new ArrayList<>();
        if (band.fromHz() > range.min()) {
            markers.add(Marker.betweenX(range.min(), band.fromHz()));
        }
        if (band.toHz() < range.max()) {
            markers.add(Marker.betweenX(band.toHz(), range.max()));
        }
        sample.selection()
                .masks()
                .forEach(mask ->
                        markers.add(Marker.betweenX(mask.fromHz(), mask.toHz()).withLabel("masked")));
        sample.lines().stream()
                .filter(line -> samples.stream()
                        .allMatch(channel -> channel.lines().stream()
                                .anyMatch(other -> other.fromHz() <= line.toHz() && line.fromHz() <= other.toHz())))
                .forEach(line -> markers.add(Marker.betweenX(line.fromHz(), line.toHz())
                        .withInk(Ink.ORANGE)
                        .withLabel("masked")));
        return figure.withMarkers(markers);
    }
}
