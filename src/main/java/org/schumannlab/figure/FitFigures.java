package org.schumannlab.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Rings;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.Match;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Units;

/** A measurement beside its model, the residuals, and the fitted distances of the lightning. */
public final class FitFigures {
    private FitFigures() {}

    public static Figure spectrum(Match match) {
        Sample sample = match.sample();
        Measurement measurement = sample.measurement();
        Units units = match.study().display().units();
        double factor = units.factor(sample.used(match.model().toArray()), measurement.component());
        Figure figure = masked(
                        Figure.of(
                                FigureId.FIT_SPECTRUM.key(),
                                "Measurement and model",
                                frequency(sample),
                                AxisSpec.linear(Words.powerWithUnit(measurement.component(), units))
                                        .withZero()
                                        .withLog(match.study().display().logScale())),
                        sample)
                .with(measured(sample, "", factor));
        for (Pinned<Match.Curve> pinned : match.pinned()) {
            figure = figure.with(
                    model(pinned.pin().profile().name(), pinned.result(), sample, factor, Styles.of(pinned.pin()))
                            .withKey(CurveSettings.keyOf(pinned.pin())));
        }
        return figure.with(model(match.study().profile().name(), match.model(), sample, factor, Styles.CURRENT)
                .withKey(CurveSettings.PROFILE));
    }

    /** The measurement alone, as it was read. */
    public static Figure preview(Measurement measurement, Units units) {
        return Figure.of(
                        "preview",
                        "",
                        Words.FREQUENCY,
                        AxisSpec.log(Words.powerWithUnit(measurement.component(), units)))
                .with(Series.of(
                        "",
                        measurement.frequenciesHz(),
                        Curves.scaled(
                                measurement.powers(), units.factor(measurement.powers(), measurement.component())),
                        Styles.MEASURED));
    }

    static Figure residuals(Match match) {
        Sample sample = match.sample();
        double[] measured = sample.used(sample.measurement().powers());
        double[] model = sample.used(match.model().toArray());
        return masked(
                        Figure.of(
                                FigureId.FIT_RESIDUALS.key(),
                                "Measurement against the model",
                                frequency(sample),
                                AxisSpec.linear(Words.against(
                                                Words.power(
                                                        sample.measurement().component(),
                                                        match.study().display().units()),
                                                "the model"))
                                        .withZero()),
                        sample)
                .with(Marker.atY(0).withDash(Dash.SOLID))
                .with(Series.of(
                        "",
                        sample.used(sample.measurement().frequenciesHz()),
                        IntStream.range(0, model.length)
                                .mapToDouble(i -> 100 * (measured[i] / model[i] - 1))
                                .toArray(),
                        Styles.MEASURED));
    }

    static Figure distances(Match match) {
        Figure figure = Figure.of(
                FigureId.FIT_DISTANCES.key(),
                "Fitted lightning by distance",
                AxisSpec.linear("Distance (Mm)")
                        .withRange(0, Math.PI * match.study().setup().radiusKm() / 1e3),
                AxisSpec.linear("Share of the lightning (%)").withZero());
        FitResult fit = match.fit();
        if (fit == null || fit.rings().isEmpty()) {
            return figure.withNote("The lightning's distances appear after a fit that frees them.");
        }
        List<FitResult.Ring> rings = fit.rings();
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(rings.get(0).fromKm()), rings.stream().mapToDouble(FitResult.Ring::toKm))
                .toArray();
        double[] x = Arrays.stream(edges)
                .flatMap(km -> DoubleStream.of(km / 1e3, km / 1e3))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> i == 0 || i == x.length - 1
                        ? 0
                        : 100 * rings.get((i - 1) / 2).intensity() / fit.level())
                .toArray();
        return figure.with(
                Series.of("Fitted", x, y, SeriesStyle.line(Ink.VERMILION).withWidth(1.25))
                        .asPolygon(),
                Series.of(
                        "Uniform",
                        rings.stream()
                                .mapToDouble(ring -> (ring.fromKm() + ring.toKm()) / 2e3)
                                .toArray(),
                        Curves.scaled(Rings.shares(edges), 100),
                        SeriesStyle.line(Ink.MUTED, Dash.DASHED)));
    }

    /** The used rows, and the masked ones, which have no say in the axes' ranges. */
    static Series[] measured(Sample sample, String suffix, double factor) {
        Measurement measurement = sample.measurement();
        double[] hz = measurement.frequenciesHz();
        double[] powers = Curves.scaled(measurement.powers(), factor);
        int[] left = IntStream.range(0, hz.length)
                .filter(row -> measurement.isValid(row) && sample.use(row) != Sample.Use.USED)
                .toArray();
        Series used = Series.of(measurement.name() + suffix, sample.used(hz), sample.used(powers), Styles.MEASURED)
                .withKey("measured/" + measurement.name());
        return left.length == 0
                ? new Series[] {used}
                : new Series[] {
                    Series.of(
                                    "Left out",
                                    Arrays.stream(left)
                                            .mapToDouble(row -> hz[row])
                                            .toArray(),
                                    Arrays.stream(left)
                                            .mapToDouble(row -> powers[row])
                                            .toArray(),
                                    Styles.LEFT_OUT)
                            .withoutRanging(),
                    used
                };
    }

    /** How a legend says that a curve was scaled. */
    static String times(double factor) {
        String number = Words.number(factor, 3);
        return number.equals("1") ? "" : " × " + number;
    }

    private static Series model(String name, Match.Curve curve, Sample sample, double factor, SeriesStyle style) {
        double[] hz = sample.measurement().frequenciesHz();
        return Series.of(
                name + times(curve.factor()),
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
        return Words.FREQUENCY.withRange(hz[0], hz[0] < end ? Math.min(end, hz[hz.length - 1]) : hz[hz.length - 1]);
    }

    private static Figure masked(Figure figure, Sample sample) {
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
        sample.lines()
                .forEach(line -> markers.add(Marker.betweenX(line.fromHz(), line.toHz())
                        .withInk(Ink.ORANGE)
                        .withLabel("masked")));
        return figure.withMarkers(markers);
    }
}
