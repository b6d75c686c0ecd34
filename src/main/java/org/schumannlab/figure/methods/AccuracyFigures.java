package org.schumannlab.figure.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.model.SpectrumFigures;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Run;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.methods.MethodRules;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.study.methods.RunSet;

/** The runs against frequency: as deviations from the reference (Galuk's Figs. 4 and 5), or over the spectrum itself. */
public final class AccuracyFigures {
    public static final FigurePlan<RunComparison> DEVIATION_E = deviations("accuracy-e", "Deviation, electric", true);
    public static final FigurePlan<RunComparison> DEVIATION_H = deviations("accuracy-h", "Deviation, magnetic", false)
            .sharingXWith(DEVIATION_E)
            .sharingLegendWith(DEVIATION_E);
    public static final FigurePlan<RunComparison> SPECTRA_E = spectra("runs-e", "Spectra, electric", true);
    public static final FigurePlan<RunComparison> SPECTRA_H = spectra("runs-h", "Spectra, magnetic", false)
            .sharingXWith(SPECTRA_E)
            .sharingLegendWith(SPECTRA_E);

    private final RunComparison comparison;
    private final Study study;

    private final Component component;
    private final Run reference;
    private final Units units;

    /** Chooses the style of the run with this index and this many points. */
    private interface Styling {
        SeriesStyle of(List<Integration> all, int index, int points);
    }

    private AccuracyFigures(Study study, RunComparison comparison, boolean electric) {
        this.study = study;
        this.comparison = comparison;
        component = electric ? Component.E : MethodRules.comparedMagnetic(study);
        reference = comparison.smooth().reference(component);
        units = study.display().units();
    }

    private static FigurePlan<RunComparison> deviations(String key, String label, boolean electric) {
        return plan(
                key, label, View.DEVIATION, (study, runs) -> new AccuracyFigures(study, runs, electric).deviations());
    }

    private static FigurePlan<RunComparison> spectra(String key, String label, boolean electric) {
        return plan(key, label, View.RUNS, (study, runs) -> new AccuracyFigures(study, runs, electric).spectra())
                .withSettings(Setting.RATE, Setting.MOMENT, Setting.DECAY, Setting.UNITS, Setting.LOG_SCALE);
    }

    /** In a zoom, the random runs keep their few frequencies. */
    private static FigurePlan<RunComparison> plan(
            String key, String label, View view, BiFunction<Study, RunComparison, Figure> draw) {
        return new FigurePlan<>(key, label, view, RunComparison.RESULT, draw)
                .withSettings(
                        Setting.BAND, Setting.STEP, Setting.LIGHTNING, Setting.TERMINATOR, Setting.DIPOLE, Setting.TIME)
                .refinedBy(RunComparison.WITHOUT_RANDOM_RUNS)
                .withWarnings(RunComparison::warnings)
                .withCaption((study, figure) ->
                        CavityNames.withSides(CavityNames.own(study) + ". " + CavityNames.station(study), study));
    }

    private Figure deviations() {
        String power = QuantityNames.power(component, units);
        List<Series> series = series(
                (values, part) -> {
                    double[] expected = part.reference(component).spectrum().powerLike(component);
                    return IntStream.range(0, values.length)
                            .mapToDouble(i -> values[i] == expected[i] ? 0 : 100 * (values[i] / expected[i] - 1))
                            .toArray();
                },
                RunStyles::line);
        String against = RunNames.reference(reference.integration().method(), study);
        return Figure.of(
                        power + " against " + RunNames.withEffort(reference.integration(), study)
                                + RunNames.cap(reference.integration().method()),
                        QuantityNames.bandAxis(study),
                        QuantityNames.against(power, against).withZero())
                .with(Marker.atY(0).withDash(Dash.SOLID))
                .withSeries(series)
                .withNote(component == Component.E ? capNote() : "")
                .withHint(hint());
    }

    private Figure spectra() {
        Spectrum spectrum = reference.spectrum();
        double factor = units.factor(spectrum, component);
        List<Series> series = series((values, part) -> Curves.scaled(values, factor), RunStyles::overSpectrum);
        if (comparison.result(reference.integration()).isEmpty()) {
            series.add(Curves.of(
                            MethodRules.label(study, reference.integration().method())
                                    + RunNames.cap(reference.integration().method()) + ", reference",
                            spectrum.frequenciesHz(),
                            Curves.scaled(spectrum.power(component), factor),
                            RunStyles.REFERENCE)
                    .withKey("reference"));
        }
        // Marks go over lines.
        series.sort(Comparator.comparing(one -> !one.style().hasLine() && one.band() == Series.Spread.NONE));
        return Figure.of(
                        QuantityNames.power(component, units) + " by each method",
                        QuantityNames.bandAxis(study),
                        QuantityNames.powerAxis(component, units)
                                .withLog(study.display().logScale()))
                .withSeries(series)
                .withHint(hint());
    }

    /**
     * The envelope, the pins and the runs, with the noisiest runs underneath.
     *
     * @param plotted turns powers into the values to plot, given the part that has their references
     */
    private List<Series> series(BiFunction<double[], RunSet, double[]> plotted, Styling styling) {
        List<Series> series = new ArrayList<>();
        RunComparison.Envelope envelope = comparison.envelope();
        if (envelope != null) {
            series.add(envelope(envelope, plotted));
        }
        List<Integration> all = study.comparison().runs();
        Comparator<Integer> order = Comparator.comparing(
                        (Integer i) -> !all.get(i).method().isRandom())
                .thenComparing(i -> RunStyles.leads(all, i));
        for (int index : IntStream.range(0, all.size()).boxed().sorted(order).toList()) {
            RunSet part = comparison.partOf(all.get(index));
            int points = part.reference(component).spectrum().size();
            comparison
                    .result(all.get(index))
                    .map(Run::spectrum)
                    .filter(spectrum -> spectrum.has(component))
                    .ifPresent(spectrum -> series.add(Curves.of(
                                    RunNames.brief(study, index),
                                    spectrum.frequenciesHz(),
                                    plotted.apply(spectrum.power(component), part),
                                    styling.of(all, index, points))
                            .withKey(CurveSettings.keyOfRun(index))));
        }
        int afterPins = 1;
        for (Pinned<RunSet> pinned : comparison.pinned()) {
            for (Run run : pinned.result().runs()) {
                if (run.spectrum().has(component) || run.spectrum().has(Component.B)) {
                    // A pin's random run has the same strokes as the first run, and would hide it.
                    series.add(
                            run.integration().method().isRandom() ? afterPins++ : series.size(),
                            Curves.of(
                                            CavityNames.of(pinned.pin(), study) + " · "
                                                    + run.integration().method().label(study.lightning()),
                                            run.spectrum().frequenciesHz(),
                                            plotted.apply(run.spectrum().powerLike(component), pinned.result()),
                                            Styles.of(pinned.pin()))
                                    .withKey(CurveSettings.keyOf(pinned.pin())));
                }
            }
        }
        return series;
    }

    /** Two true standard deviations on each side of the exact power. It sets the axis' range unless it reaches zero power, as it does with a small cap, where it would dwarf the runs. */
    private Series envelope(RunComparison.Envelope envelope, BiFunction<double[], RunSet, double[]> plotted) {
        double[] mean = envelope.expected().power(component);
        double[] deviation = envelope.expected().standardError(component);
        // A power cannot be negative.
        double[] low = Arrays.stream(Curves.offset(mean, deviation, -2))
                .map(power -> Math.max(0, power))
                .toArray();
        Series band = Series.of(
                        RunNames.envelope(envelope.run()),
                        envelope.expected().frequenciesHz(),
                        plotted.apply(mean, envelope.references()),
                        RunStyles.ENVELOPE)
                .withBand(
                        plotted.apply(low, envelope.references()),
                        plotted.apply(Curves.offset(mean, deviation, 2), envelope.references()))
                .withKey("envelope");
        return Arrays.stream(low).allMatch(power -> power > 0) ? band : band.withoutRanging();
    }

    private List<Method> methods() {
        return study.comparison().runs().stream()
                .map(Integration::method)
                .filter(method -> MethodRules.objection(study, method).isEmpty())
                .toList();
    }

    private String hint() {
        return component != Component.E && methods().contains(Method.ZONAL) ? SpectrumFigures.ZONAL_HAS_NO_H : "";
    }

    private String capNote() {
        boolean zonalReference = reference.integration().method() == Method.ZONAL;
        return methods().stream().anyMatch(method -> (method == Method.ZONAL) != zonalReference)
                ? "The offset is real: the zonal series includes the "
                        + Numbers.plain(study.setup().storms().exclusionKm())
                        + " km cap that the others leave out."
                : "";
    }
}
