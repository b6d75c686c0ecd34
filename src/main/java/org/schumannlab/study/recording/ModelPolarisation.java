package org.schumannlab.study.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.daynight.Sun;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/**
 * The model's powers and cross-spectrum at a station, as the mean over some times, by the exact method.
 *
 * @param cavity its own Sun has no effect
 */
record ModelPolarisation(CavityModel cavity, Lightning lightning, List<Instant> times, List<Double> frequenciesHz)
        implements Computation<Warned<List<Polarisation>>> {

    static final double LOWEST_HZ = 3;
    static final double HIGHEST_HZ = 50;

    private static final double STEP_HZ = 0.25;
    private static final int MOST_TIMES = 8;
    private static final Duration LEAST_SHARE = Duration.ofMinutes(30);

    /** The model's frequencies within a measured band. */
    static List<Double> frequenciesIn(double[] hz) {
        return DoubleStream.iterate(LOWEST_HZ, f -> f <= HIGHEST_HZ, f -> f + STEP_HZ)
                .filter(f -> f >= hz[0] && f <= hz[hz.length - 1])
                .boxed()
                .toList();
    }

    /**
     * A few times that stand for these intervals. Their segments are put in order of the time of day and cut into equal shares, and
     * each share gives its middle. So a gap has no weight, and many days need no more times than one.
     */
    static List<Instant> timesOf(List<Spectrogram.Slice> intervals, Duration step) {
        List<Spectrogram.Slice> ordered = intervals.stream()
                .sorted(Comparator.comparing(slice -> LocalTime.ofInstant(slice.time(), ZoneOffset.UTC)))
                .toList();
        long count = Math.max(
                1, Math.min(MOST_TIMES, step.multipliedBy(intervals.size()).dividedBy(LEAST_SHARE)));
        double share = ordered.stream().mapToDouble(Spectrogram.Slice::segments).sum() / count;
        List<Instant> times = new ArrayList<>();
        double before = 0;
        for (Spectrogram.Slice slice : ordered) {
            while ((times.size() + 0.5) * share < before + slice.segments()) {
                double part = ((times.size() + 0.5) * share - before) / slice.segments();
                times.add(slice.time().plusMillis(Math.round(part * step.toMillis())));
            }
            before += slice.segments();
        }
        return times;
    }

    @Override
    public Warned<List<Polarisation>> compute(
            Memory memory, Progress progress, Consumer<Warned<List<Polarisation>>> partial) {
        double[] hz = frequenciesHz.stream().mapToDouble(f -> f).toArray();
        double[][] sums = new double[Polarisation.CHANNELS.size()][hz.length];
        Set<String> warnings = new LinkedHashSet<>();
        for (int k = 0; k < times.size(); k++) {
            Instant time = times.get(k);
            Spectrum spectrum = cavity.under(Sun.at(time))
                    .spectrum(
                            hz,
                            Integration.STANDARD,
                            lightning.at(time),
                            memory,
                            progress.part((double) k / times.size(), (k + 1.0) / times.size()));
            warnings.addAll(spectrum.warnings());
            double[] ns = spectrum.powerLike(Component.B_NS);
            double[] ew = spectrum.powerLike(Component.B_EW);
            for (int i = 0; i < hz.length; i++) {
                // Uniform lightning in a uniform cavity has no direction, and so no cross-spectrum.
                Complex cross = spectrum.has(Component.B_NS) ? spectrum.cross().get(i) : Complex.ZERO;
                sums[0][i] += ns[i] / times.size();
                sums[1][i] += ew[i] / times.size();
                sums[2][i] += cross.getReal() / times.size();
                sums[3][i] += cross.getImaginary() / times.size();
            }
        }
        return new Warned<>(Polarisation.of(List.of(sums)), List.copyOf(warnings));
    }

    @Override
    public int cost(Warned<List<Polarisation>> result) {
        return frequenciesHz.size();
    }
}
