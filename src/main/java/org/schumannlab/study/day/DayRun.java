package org.schumannlab.study.day;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.daynight.Sun;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;

/**
 * Computes a {@link StationDay}.
 *
 * <p>The peaks are fitted as those of a measurement are, in {@link Peaks#usualBand}. They have frequencies of their own,
 * the multiples of 0.1 Hz in that band on the Earth, so the study's band has no effect on them.
 */
final class DayRun {
    /** How often a long run hands over what it has so far. */
    private static final long PARTIAL_MILLIS = 400;

    /** A colour map has no more rows than this. */
    private static final int MOST_FREQUENCIES = 500;

    /** The result at one time, with the reason if the spectrum could not be computed. */
    private record Step(
            List<Spectrogram.Slice> slices,
            List<Tracks.Point> points,
            List<String> warnings,
            @Nullable ComputationException failure) {}

    private final StationDay.Inputs inputs;
    private final Instant start;
    private final Duration step;
    private final int modes;
    private final double radiusKm;
    private final Selection selection;
    private final double[] mapHz;
    private final double[] peakHz;
    private final double[] allHz;

    DayRun(StationDay.Inputs inputs) {
        this.inputs = inputs;
        mapHz = inputs.mapBand() == null ? new double[0] : mapFrequencies(inputs.mapBand());
        start = inputs.date().atStartOfDay(ZoneOffset.UTC).toInstant();
        step = Duration.ofMinutes(inputs.stepMinutes());
        modes = inputs.modes();
        radiusKm = inputs.cavity().radiusKm();
        Interval band = Peaks.usualBand(modes, radiusKm);
        selection = new Selection(band, List.of(), false, List.of());
        peakHz = IntStream.range(0, 1000)
                .mapToDouble(i -> i / 10.0 * (Cavity.EARTH_RADIUS_KM / radiusKm))
                .filter(band::contains)
                .toArray();
        allHz = DoubleStream.concat(Arrays.stream(mapHz), Arrays.stream(peakHz))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Computes the day with the steps spread over the processors.
     *
     * @param partial takes the steps that are done, from time to time
     * @throws ComputationException if the spectrum can be computed at no time at all
     */
    StationDay run(Memory memory, Progress progress, Consumer<StationDay> partial) {
        if (peakHz.length < Measurement.ROW_COUNT.min()) {
            throw new ComputationException(
                    "On a planet of this radius the modes lie outside the frequencies that can be computed.");
        }
        // Steps that run side by side would make the progress jump, so they only look for a cancellation.
        Progress cancellation = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        Function<Instant, Spectrum> spectra = time -> inputs.cavity()
                .under(Sun.at(time))
                .spectrum(allHz, inputs.integration(), inputs.lightning().at(time), memory, cancellation);
        int count = (int) Math.ceil((double) Duration.ofDays(1).toMinutes() / step.toMinutes());
        SortedMap<Integer, Step> done = new TreeMap<>();
        Throttle throttle = Throttle.everyMillis(PARTIAL_MILLIS);
        forEachStep(count, i -> {
            progress.checkCancelled();
            Step result = step(start.plus(step.multipliedBy(i)), spectra);
            synchronized (done) {
                done.put(i, result);
                progress.report((double) done.size() / count);
                if (done.size() < count) {
                    throttle.run(() -> partial.accept(joined(done.values())));
                }
            }
        });
        if (done.values().stream().allMatch(result -> result.failure() != null)) {
            throw Objects.requireNonNull(done.values().iterator().next().failure());
        }
        return joined(done.values());
    }

    /** The steps begin in their order. The first runs alone, since it also prepares what does not depend on the time. */
    private static void forEachStep(int count, IntConsumer compute) {
        compute.accept(0);
        AtomicInteger next = new AtomicInteger(1);
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    try {
                        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                            compute.accept(i);
                        }
                    } finally {
                        // After a failure, this stops the other workers too.
                        next.set(count);
                    }
                });
    }

    private Step step(Instant time, Function<Instant, Spectrum> spectra) {
        List<Spectrogram.Slice> slices = new ArrayList<>();
        List<Tracks.Point> points = new ArrayList<>();
        Spectrum spectrum;
        try {
            spectrum = spectra.apply(time);
        } catch (ComputationException e) {
            for (Component component : StationDay.COMPONENTS) {
                points.addAll(Tracks.empty(time, StationDay.channel(component), modes, String.valueOf(e.getMessage())));
            }
            return new Step(slices, points, List.of(), e);
        }
        for (Component component : StationDay.COMPONENTS) {
            String channel = StationDay.channel(component);
            if (spectrum.has(component) || spectrum.has(Component.B)) {
                double[] powers = spectrum.powerLike(component);
                slices.add(new Spectrogram.Slice(time, channel, at(mapHz, powers)));
                points.addAll(peaks(time, component, at(peakHz, powers)));
            } else {
                points.addAll(Tracks.empty(time, channel, modes, "The method gives E alone."));
            }
        }
        return new Step(slices, points, spectrum.warnings(), null);
    }

    private List<Tracks.Point> peaks(Instant time, Component component, double[] powers) {
        String channel = StationDay.channel(component);
        if (Arrays.stream(powers).allMatch(power -> power == 0)) {
            return Tracks.empty(time, channel, modes, "This channel receives no power.");
        }
        Measurement measurement = new Measurement(channel, component, peakHz, powers, new double[0]);
        return Tracks.analyse(time, channel, new Sample(measurement, selection), modes, radiusKm);
    }

    private double[] at(double[] hz, double[] powers) {
        return Arrays.stream(hz)
                .map(frequency -> powers[Arrays.binarySearch(allHz, frequency)])
                .toArray();
    }

    private StationDay joined(Collection<Step> steps) {
        return new StationDay(
                new Spectrogram(
                        mapHz,
                        step,
                        steps.stream().flatMap(one -> one.slices().stream()).toList()),
                new Tracks(steps.stream().flatMap(one -> one.points().stream()).toList()),
                Warned.worstOfEach(
                        steps.stream().flatMap(one -> one.warnings().stream()).toList()));
    }

    /** The band's own frequencies if they are evenly spaced and not too many, and else such ones between its ends. */
    private static double[] mapFrequencies(Band band) {
        double[] own = band.frequenciesHz();
        double span = band.stopHz() - band.startHz();
        if (own.length <= MOST_FREQUENCIES && Math.abs(span / band.stepHz() - (own.length - 1)) < 1e-6) {
            return own;
        }
        int steps = Math.min(own.length, MOST_FREQUENCIES) - 1;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.min(band.stopHz(), band.startHz() + span * i / steps))
                .toArray();
    }
}
