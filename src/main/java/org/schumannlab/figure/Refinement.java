package org.schumannlab.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.figure.common.AxisLimits;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.AxisSettings;

/**
 * A figure with more frequencies where a zoom or a logarithmic axis spreads the band's own far apart. Each added point
 * is computed by the study's method; none is interpolated, and none lies outside the band.
 *
 * @param bands the finer bands, from low to high; empty if the band is fine enough
 */
public record Refinement(FigureId id, Study study, List<Band> bands) {
    /** No step is wider than this share of the axis. */
    private static final double WIDEST_STEP = 1.0 / 300;

    public static Refinement of(FigureId id, Study study) {
        AxisSettings x = Adjustments.of(study, id).x();
        return new Refinement(
                id, study, id.plan().refined() != null ? bands(study.setup().band(), x) : List.of());
    }

    /** The figure with the added frequencies, and with none of the user's other choices. */
    public Figure build(Memory memory, Progress progress) {
        double parts = 1 + bands.size();
        Figure whole = id.compute(study, memory, progress.part(0, 1 / parts));
        if (bands.isEmpty()) {
            return whole;
        }
        // Relative units divide by the largest value over the whole band, which a finer band does not know.
        boolean relative = study.display().units() == Units.RELATIVE;
        Study absolute = relative ? study.withDisplay(study.display().withUnits(Units.OBSERVATORY)) : study;
        Figure unscaled = relative ? id.compute(absolute, memory, progress.part(1 / parts, 1 / parts)) : whole;
        List<Series> curves = new ArrayList<>(whole.series());
        for (int i = 0; i < bands.size(); i++) {
            Study finer = absolute.withObservation(null).withBand(bands.get(i));
            Progress share = progress.part((i + 1) / parts, (i + 2) / parts);
            Figure part = smoothCurves(id.plan(), finer, memory, share);
            for (int j = 0; j < curves.size(); j++) {
                Series own = whole.series().get(j);
                Optional<Series> more = find(part, own);
                if (more.isPresent()) {
                    curves.set(
                            j,
                            curves.get(j)
                                    .withPointsOf(
                                            more.get(),
                                            ratio(own, find(unscaled, own).orElse(own))));
                }
            }
        }
        return whole.withSeries(curves);
    }

    private static <R> Figure smoothCurves(FigurePlan<R> plan, Study study, Memory memory, Progress progress) {
        Result<R> result = Objects.requireNonNull(plan.refined());
        return plan.draw(result.subject(study), result.get(study, memory, progress));
    }

    private static Optional<Series> find(Figure figure, Series like) {
        return figure.series().stream()
                .filter(series -> series.key().equals(like.key()) && series.size() > 0)
                .findFirst();
    }

    /** The constant by which two curves differ, taken at the largest value. */
    private static double ratio(Series scaled, Series unscaled) {
        return IntStream.range(0, unscaled.size())
                .filter(i -> Math.abs(unscaled.y(i)) > 0)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(unscaled.y(i))))
                .map(i -> scaled.y(i) / unscaled.y(i))
                .orElse(1.0);
    }

    private static List<Band> bands(Band band, AxisSettings x) {
        boolean log = Boolean.TRUE.equals(x.log());
        AxisSpec axis = QuantityNames.FREQUENCY.withLog(log);
        Range limits = AxisLimits.of(axis, x);
        if (band.stopHz() == band.startHz() || (limits == null && !log)) {
            return List.of();
        }
        Range shown = limits == null ? new Range(band.startHz(), band.stopHz()) : limits;
        double end = Math.min(shown.max(), band.stopHz());
        List<Band> bands = new ArrayList<>();
        // On a logarithmic axis the step that is needed grows with the frequency, so each octave has its own.
        for (double from = Math.max(shown.min(), band.startHz()); from < end; from = log ? 2 * from : end) {
            double wanted = WIDEST_STEP * (log ? from * (Math.log(shown.max()) - Math.log(shown.min())) : shown.span());
            double step = band.stepHz();
            // Halving keeps the band's own frequencies among the new ones.
            while (step > wanted && step / 2 >= Band.STEP.min()) {
                step /= 2;
            }
            if (step < band.stepHz()) {
                bands.add(covering(band, from, log ? Math.min(end, 2 * from) : end, step));
            }
        }
        return List.copyOf(bands);
    }

    private static Band covering(Band band, double fromHz, double toHz, double stepHz) {
        double start = band.startHz() + stepHz * Math.floor((fromHz - band.startHz()) / stepHz);
        double stop = band.startHz() + stepHz * Math.ceil((toHz - band.startHz()) / stepHz);
        return new Band(Math.min(start, band.stopHz()), Math.min(stop, band.stopHz()), stepHz);
    }
}
