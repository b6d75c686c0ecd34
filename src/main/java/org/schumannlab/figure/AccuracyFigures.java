package org.schumannlab.figure;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Run;
import org.schumannlab.study.Study;

/** Each run's relative deviation from the reference, against frequency (Galuk's Figs. 4 and 5). */
public final class AccuracyFigures {
    private AccuracyFigures() {}

    public static Figure accuracy(Accuracy accuracy, FigureId id) {
        Study study = accuracy.study();
        Component component = id == FigureId.ACCURACY_E ? Component.E : study.magnetic();
        Run reference = accuracy.reference(component);
        Figure figure = Figure.of(
                        id.key(),
                        Words.power(component, study.display().units()) + " against "
                                + Words.run(reference.integration(), study.lightning()),
                        SpectrumFigures.frequency(study),
                        AxisSpec.linear("Deviation (%)").withZero())
                .with(Marker.atY(0).withDash(Dash.SOLID));
        List<Integration> all = study.comparison().runs();
        Set<String> named = new HashSet<>();
        // The noisiest runs go underneath.
        List<Run> drawn = accuracy.runs().stream()
                .filter(run -> run.spectrum().has(component))
                .sorted(Comparator.comparingLong(
                        run -> run.integration().method().isRandom()
                                ? run.integration().trials()
                                : Long.MAX_VALUE))
                .toList();
        for (Run run : drawn) {
            String name = Words.run(run.integration(), study.lightning());
            long alike = all.stream()
                    .filter(other -> Words.run(other, study.lightning()).equals(name))
                    .count();
            boolean first = named.add(name);
            boolean random = run.integration().method().isRandom();
            String legend = !first ? "" : name + (alike > 1 ? " × " + alike : "") + (random ? ", ±2σ" : "");
            Series series = line(legend, run, reference, component, style(run.integration(), all));
            figure = figure.with(first && random ? withBand(series, run, reference, component) : series);
        }
        for (Pinned<Accuracy> pinned : accuracy.pinned()) {
            for (Run run : pinned.result().runs()) {
                if (run.spectrum().has(component)) {
                    String name = pinned.pin().profile().name() + " · "
                            + run.integration().method().label();
                    figure = figure.with(
                            line(name, run, pinned.result().reference(component), component, Styles.of(pinned.pin())));
                }
            }
        }
        return figure.withNote(note(accuracy, reference, component));
    }

    /** The line of one run among the others of its comparison. */
    private static SeriesStyle style(Integration run, List<Integration> all) {
        long finer = all.stream()
                .filter(other -> other.method() == run.method())
                .mapToDouble(AccuracyFigures::fineness)
                .filter(other -> other > fineness(run))
                .distinct()
                .count();
        return Styles.of(run.method(), (int) finer);
    }

    private static double fineness(Integration run) {
        return switch (run.method()) {
            case EXACT -> 0;
            case ZONAL -> 1 / run.tolerance();
            case SIMPSON -> run.steps();
            case MONTE_CARLO, MONTE_CARLO_ANGLE -> (double) run.trials();
        };
    }

    private static Series line(String name, Run run, Run reference, Component component, SeriesStyle style) {
        Spectrum spectrum = run.spectrum();
        return Curves.of(
                name,
                spectrum.frequenciesHz(),
                Curves.scaled(spectrum.deviationFrom(reference.spectrum(), component), 100),
                style);
    }

    /** Two standard errors on each side of the run. */
    private static Series withBand(Series series, Run run, Run reference, Component component) {
        double[] errors = run.spectrum().standardError(component);
        double[] expected = reference.spectrum().power(component);
        double[] deviations =
                IntStream.range(0, series.size()).mapToDouble(series::y).toArray();
        double[] relative = IntStream.range(0, series.size())
                .mapToDouble(i -> 100 * errors[i] / expected[i])
                .toArray();
        return series.withBand(Curves.offset(deviations, relative, -2), Curves.offset(deviations, relative, 2));
    }

    private static String note(Accuracy accuracy, Run reference, Component component) {
        boolean zonalReference = reference.integration().method() == Method.ZONAL;
        List<Integration> runs = accuracy.runs().stream().map(Run::integration).toList();
        if (component != Component.E) {
            return runs.stream().anyMatch(run -> run.method() == Method.ZONAL) ? SpectrumFigures.ZONAL_HAS_NO_H : "";
        }
        return runs.stream().anyMatch(run -> (run.method() == Method.ZONAL) != zonalReference)
                ? "The offset is real: the zonal series includes the "
                        + Numbers.plain(accuracy.study().setup().storms().exclusionKm())
                        + " km cap that the others leave out."
                : "";
    }
}
