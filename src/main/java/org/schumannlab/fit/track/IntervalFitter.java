package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.FitSetup;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.recording.Spectrogram;

/**
 * The joint fit of every interval of a recording. Each begins at the same start, so no result depends on the order of the
 * work. Lines are masked by {@link SharedLines}. The rules are in docs/fitting.md. Immutable.
 */
@Internal
public final class IntervalFitter {
    /** For each processor, this many intervals may be begun before the oldest is handed over. It bounds the memory. */
    private static final int INTERVALS_AHEAD = 4;

    /**
     * One interval, with its curves.
     *
     * @param channels those that have a spectrum in this interval
     * @param result null if the interval has no values
     */
    public record Done(
            IntervalFit fit,
            List<FitChannel> channels,
            @Nullable JointResult result) {}

    private final Spectrogram spectra;
    private final List<String> channels;
    private final TrackSettings rows;
    private final NamedProfile start;
    private final FitSetup setup;
    private final FitSettings settings;
    private final double[] hz;
    private final Interval band;
    private final SharedLines lines;

    /**
     * Finds the lines that all intervals share.
     *
     * @param rows the band and the masks. With no band, the spectra are used from 4 to 48 Hz.
     * @throws BadInputException if the band holds no resonance
     */
    public IntervalFitter(
            Spectrogram spectra,
            TrackSettings rows,
            NamedProfile start,
            double radiusKm,
            Lightning lightning,
            FitSettings settings) {
        this.spectra = spectra;
        this.rows = rows;
        this.start = start;
        setup = new FitSetup(start, radiusKm, lightning, settings);
        this.settings = settings;
        channels = spectra.channels();
        hz = spectra.frequenciesHz();
        Interval given = rows.band();
        band = given != null
                ? given
                : Selection.standard(measurement(spectra.slices().get(0))).band();
        TrackSettings everyMode = rows.withBand(band).withModes(null);
        lines = new SharedLines(spectra, TrackBand.of(hz, everyMode, radiusKm), everyMode, radiusKm, false);
    }

    /** The number of intervals. */
    public static int count(Spectrogram spectra) {
        return (int) spectra.slices().stream()
                .map(Spectrogram.Slice::time)
                .distinct()
                .count();
    }

    /** Sentences for the user about the rows that are fitted. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("Each interval of " + String.join(" and ", channels)
                + " is fitted from " + Numbers.rounded(Math.max(hz[0], band.fromHz()), 5) + " to "
                + Numbers.rounded(Math.min(hz[hz.length - 1], band.toHz()), 5) + " Hz, starting from " + start.name()
                + "."));
        if (spectra.countsSegments()) {
            notes.add(MeanSpectrum.HALVED);
        }
        notes.addAll(lines.notes());
        return notes;
    }

    /**
     * Fits on all processors. An interval that fails is handed over with its reason.
     *
     * @param skipped how many of the first intervals are done already
     * @param each takes the intervals in the order of time, on the calling thread
     */
    public void run(int skipped, Progress progress, Consumer<Done> each) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "interval fit");
            thread.setDaemon(true);
            return thread;
        });
        Progress cancellation = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return pool.isShutdown() || progress.isCancelled();
            }
        };
        int count = count(spectra);
        Deque<CompletableFuture<Done>> begun = new ArrayDeque<>();
        int next = 0;
        try {
            for (List<Spectrogram.Slice> block : lines.blocks()) {
                Map<String, List<Interval>> known = null;
                for (List<Spectrogram.Slice> interval : byTime(block)) {
                    if (next++ < skipped) {
                        continue;
                    }
                    Map<String, List<Interval>> ofBlock = known == null ? lines.inBlock(block) : known;
                    known = ofBlock;
                    begun.add(CompletableFuture.supplyAsync(() -> fit(interval, ofBlock, cancellation), pool));
                    int ahead = next == count ? 0 : INTERVALS_AHEAD * threads;
                    while (begun.size() > ahead
                            || (!begun.isEmpty() && begun.getFirst().isDone())) {
                        each.accept(finished(begun.remove()));
                        progress.report((double) (next - begun.size()) / count);
                    }
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Iterable<List<Spectrogram.Slice>> byTime(List<Spectrogram.Slice> block) {
        return block.stream()
                .collect(Collectors.groupingBy(Spectrogram.Slice::time, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Done finished(CompletableFuture<Done> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Done fit(List<Spectrogram.Slice> interval, Map<String, List<Interval>> known, Progress progress) {
        progress.checkCancelled();
        Instant time = interval.get(0).time();
        List<FitChannel> present = List.of();
        try {
            present = interval.stream()
                    .filter(this::hasSpectrum)
                    .map(slice -> channel(slice, known))
                    .toList();
            Optional<String> objection = objection(present);
            return objection.isPresent() ? empty(time, objection.get(), present) : solve(time, present, progress);
        } catch (CancellationException e) {
            throw e;
        } catch (ComputationException | BadInputException e) {
            return empty(time, String.valueOf(e.getMessage()), present);
        } catch (RuntimeException e) {
            return empty(time, "An unexpected error stopped the fit: " + e, present);
        }
    }

    private Optional<String> objection(List<FitChannel> present) {
        if (present.isEmpty()) {
            return Optional.of(Tracks.NO_SPECTRUM);
        }
        return present.stream()
                .map(FitChannel::name)
                .filter(name -> lines.rise(name).exists())
                .findFirst()
                .map(
                        name -> "The power of " + name
                                + " rises with frequency, as that of a coil with no calibration does. Give a calibration table.");
    }

    private Done solve(Instant time, List<FitChannel> present, Progress progress) {
        JointInversion.Report report = new JointInversion(present, setup).solveAndReport(progress);
        JointResult result = report.result();
        IntervalFit judged = IntervalFit.of(time, result);
        if (!judged.hasValues()) {
            return new Done(judged, present, null);
        }
        List<String> warnings = new ArrayList<>(result.warnings());
        channels.stream()
                .filter(name ->
                        present.stream().noneMatch(channel -> channel.name().equals(name)))
                .forEach(name -> warnings.add(name + " has no spectrum, so the fit is without it."));
        List<SourceDistances> distances = settings.rings() ? report.distances().get() : List.of();
        return new Done(new IntervalFit(time, Tracks.OK, result.waves(), distances, warnings), present, result);
    }

    private static Done empty(Instant time, String reason, List<FitChannel> present) {
        return new Done(IntervalFit.empty(time, reason), present, null);
    }

    private boolean hasSpectrum(Spectrogram.Slice slice) {
        return IntStream.range(0, hz.length).anyMatch(row -> band.contains(hz[row]) && slice.power(row) > 0);
    }

    /** The masks are the lines of the block. The sample finds those of the spectrum itself. */
    private FitChannel channel(Spectrogram.Slice slice, Map<String, List<Interval>> known) {
        List<Interval> masks = SharedLines.both(rows.masks(), known.getOrDefault(slice.channel(), List.of()));
        return new FitChannel(
                slice.channel(),
                new Sample(measurement(slice), new Selection(band, masks, rows.maskLines(), List.of())),
                spectra.isCalibrated(slice.channel()));
    }

    private Measurement measurement(Spectrogram.Slice slice) {
        Measurement given = new Measurement(
                slice.channel(), MeanSpectrum.component(slice.channel()), hz, slice.powers(), new double[0]);
        return spectra.countsSegments() ? MeanSpectrum.halved(given) : given;
    }
}
