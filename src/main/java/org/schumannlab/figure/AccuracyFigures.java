package org.schumannlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Accuracy;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Run;
import org.schumannlab.study.RunComparison;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** The runs against frequency: as deviations from the reference (Galuk's Figs. 4 and 5), or over the spectrum itself. */
public final class AccuracyFigures {
    private final RunComparison comparison;
    private final Study study;
    private final FigureId id;
    private final Component component;
    private final Run reference;
    private final Units units;

    /** Chooses the style of the run with this index and this many points. */
    private interface Styling {
        SeriesStyle of(List<Integration> all, int index, int points);
    }

    private AccuracyFigures(RunComparison comparison, FigureId id) {
        this.comparison = comparison;
        this.id = id;
        study = comparison.study();
        component = id == FigureId.ACCURACY_E || id == FigureId.RUNS_E ? Component.E : study.comparedMagnetic();
        reference = comparison.smooth().reference(component);
        units = study.display().units();
    }

    public static Figure of(RunComparison comparison, FigureId id) {
        AccuracyFigures figures = new AccuracyFigures(comparison, id);
        return id == FigureId.RUNS_E || id == FigureId.RUNS_H ? figures.spectra() : figures.deviations();
    }

    private Figure deviations() {
        String power = Words.power(component, units);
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
                        id.key(),
                        power + " against " + Words.run(reference.integration(), study)
                                + RunNames.cap(reference.integration().method()),
                        SpectrumFigures.frequency(study),
                        AxisSpec.linear(Words.against(power, against)).withZero())
                .with(Marker.atY(0).withDash(Dash.SOLID))
                .withSeries(series)
                .withHint(hint());
    }

    private Figure spectra() {
        Spectrum spectrum = reference.spectrum();
        double factor = units.factor(spectrum, component);
        List<Series> series = series((values, part) -> Curves.scaled(values, factor), RunStyles::overSpectrum);
        if (comparison.result(reference.integration()).isEmpty()) {
            series.add(Curves.of(
                            study.label(reference.integration().method())
                                    + RunNames.cap(reference.integration().method()) + ", reference",
                            spectrum.frequenciesHz(),
                            Curves.scaled(spectrum.power(component), factor),
                            RunStyles.REFERENCE)
                    .withKey("reference"));
        }
        // Marks go over lines.
        series.sort(Comparator.comparing(one -> !one.style().hasLine() && one.band() == Series.Band.NONE));
        return Figure.of(
                        id.key(),
                        Words.power(component, units) + " by each method",
                        SpectrumFigures.frequency(study),
                        AxisSpec.linear(Words.powerWithUnit(component, units))
                                .withLog(study.display().logScale()))
                .withSeries(series)
                .withHint(component == Component.E ? "" : hint());
    }

    /**
     * The envelope, the pins and the runs, with the noisiest runs underneath.
     *
     * @param plotted turns powers into the values to plot, given the part that has their references
     */
    private List<Series> series(BiFunction<double[], Accuracy, double[]> plotted, Styling styling) {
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
            Accuracy part = comparison.partOf(all.get(index));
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
        for (Pinned<Accuracy> pinned : comparison.pinned()) {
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

    /** Two true standard deviations on each side of the exact power. It has no say in the axis' range. */
    private Series envelope(RunComparison.Envelope envelope, BiFunction<double[], Accuracy, double[]> plotted) {
        double[] mean = envelope.expected().power(component);
        double[] deviation = envelope.expected().standardError(component);
        // A power cannot be negative.
        double[] low = Arrays.stream(Curves.offset(mean, deviation, -2))
                .map(power -> Math.max(0, power))
                .toArray();
        return Series.of(
                        RunNames.envelope(envelope.run()),
                        envelope.expected().frequenciesHz(),
                        plotted.apply(mean, envelope.references()),
                        RunStyles.ENVELOPE)
                .withBand(
                        plotted.apply(low, envelope.references()),
                        plotted.apply(Curves.offset(mean, deviation, 2), envelope.references()))
                .withKey("envelope")
                .withoutRanging();
    }

    private String hint() {
        boolean zonalReference = reference.integration().method() == Method.ZONAL;
        List<Method> methods = study.comparison().runs().stream()
                .map(Integration::method)
                .filter(method -> study.objection(method).isEmpty())
                .toList();
        if (component != Component.E) {
            return methods.contains(Method.ZONAL) ? SpectrumFigures.ZONAL_HAS_NO_H : "";
        }
        return methods.stream().anyMatch(method -> (method == Method.ZONAL) != zonalReference)
                ? "The offset is real: the zonal series includes the "
                        + Numbers.plain(study.setup().storms().exclusionKm())
                        + " km cap that the others leave out."
                : "";
    }
}
