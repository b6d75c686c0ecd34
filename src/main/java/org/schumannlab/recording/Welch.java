package org.schumannlab.recording;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.recording.Intervals.Interval;

/**
 * The one-sided spectra of a recording by Welch's method: the mean power density of segments that overlap by half, each
 * with its mean removed, under a periodic Hann window. They agree with SciPy's {@code welch} to a relative 10⁻⁷, which is
 * the rounding of {@link Spectrogram.Slice}, and do not depend on the number of cores. The cross-spectrum of two coils is
 * made in the same way; see {@link Polarisation}.
 */
@Internal
public final class Welch {
    /** All threads together hold segments of no more than this many samples. */
    private static final int SAMPLES_IN_MEMORY = 8_000_000;

    /** Each thread has several arrays for the rows, which together take about as much as this many samples a row. */
    private static final int SAMPLES_PER_ROW = 16;

    /**
     * One channel's spectrum in one interval, or the coils' polarisation, and the segments that are not in it.
     *
     * @param slices one spectrum, or one for each of {@link Polarisation#CHANNELS}
     * @param problems sentences on files that could not be read and on likely clipping; other parts may repeat them
     */
    public record Part(List<Spectrogram.Slice> slices, List<LeftOut> leftOut, List<String> problems) {

        /** The first slice. All have the same time and segments. */
        public Spectrogram.Slice slice() {
            return slices.get(0);
        }

        public boolean isPolarisation() {
            return slices.size() > 1;
        }
    }

    /** All spectra, and the segments that are not in them. */
    public record Result(Spectrogram spectrogram, List<LeftOut> leftOut) {}

    private final WelchSettings settings;
    private final Instant start;
    private final Duration step;
    private final SpectrumRows rows;
    private final List<Interval> intervals;
    private final Recording recording;
    private final @Nullable CoilPair pair;
    private final List<Sensor> sensors;
    private final Map<String, String> units;
    private final Set<String> notes;

    /** Prepares the analysis, and reads no samples yet. Throws {@link BadInputException} if the settings do not suit the recording. */
    public Welch(Recording recording, WelchSettings settings) {
        this.recording = recording;
        this.settings = settings;
        pair = null;
        sensors = new ArrayList<>();
        units = new HashMap<>();
        notes = new LinkedHashSet<>();
        checkCalibrations(recording, settings);
        start = recording.start();
        step = Duration.ofNanos(Math.round(settings.intervalMinutes() * 60e9));
        rows = SpectrumRows.of(recording, settings);
        intervals = Intervals.of(recording, step, rows);
        notes.addAll(rows.notes());
        String segment = "a whole segment of " + Numbers.plain(settings.segmentSeconds()) + " s";
        if (intervals.isEmpty()) {
            throw new BadInputException("No interval of the recording holds " + segment
                    + ". Check the sample rate, or take a shorter segment.");
        }
        for (Channel channel : recording.channels()) {
            if (intervals.stream().noneMatch(interval -> interval.channel() == sensors.size())) {
                notes.add(
                        "The channel " + channel.name() + " has no spectra: no interval of it holds " + segment + ".");
            }
            sensors.add(new Sensor(channel, settings, rows, notes));
            Calibration calibration = settings.calibration(channel.name());
            units.put(
                    channel.name(),
                    powerUnit(calibration == null ? channel.unit() : calibration.unitOf(channel.name())));
        }
    }

    private Welch(Welch channels, CoilPair pair, List<Interval> intervals) {
        this.pair = pair;
        this.intervals = intervals;
        recording = channels.recording;
        settings = channels.settings;
        start = channels.start;
        step = channels.step;
        rows = channels.rows;
        sensors = channels.sensors;
        units = channels.units;
        notes = new LinkedHashSet<>(channels.notes);
        if (pair.isSeparate()) {
            notes.add("NS and EW lie in separate files. The polarisation holds only if one clock took their samples.");
        }
        if (!spectrogram(List.of()).isCalibrated(Polarisation.NS)) {
            notes.add("The coils are not calibrated, so the polarisation takes their gains as equal.");
        }
    }

    /**
     * The analysis that gives the coils' polarisation in place of the channels' spectra.
     *
     * @throws BadInputException if a coil is missing, or if the two differ in their units or have no segment in common
     */
    public Welch polarisation() {
        String missing = Polarisation.missingCoil(
                recording.channels().stream().map(Channel::name).toList());
        if (!missing.isEmpty()) {
            throw new BadInputException(missing);
        }
        if (!Objects.equals(units.get(Polarisation.NS), units.get(Polarisation.EW))) {
            throw new BadInputException(
                    "The polarisation needs NS and EW in one unit, but their units differ. Give each a gain or a calibration.");
        }
        CoilPair coils = new CoilPair(recording);
        List<Interval> common = Intervals.of(coils, start, step, rows);
        if (common.isEmpty()) {
            throw new BadInputException(
                    "The polarisation needs NS and EW at the same time, but they have no segment of "
                            + Numbers.plain(settings.segmentSeconds()) + " s in common. Check their starts.");
        }
        return new Welch(this, coils, common);
    }

    /** The analysis that gives the channels' spectra, and after those of each interval its {@link #polarisation}. */
    public Welch withPolarisation() {
        Welch coils = polarisation();
        return new Welch(
                this,
                requireNonNull(coils.pair),
                Stream.concat(intervals.stream(), coils.intervals.stream())
                        .sorted(Comparator.comparingLong(Interval::index))
                        .toList());
    }

    /** Sentences on how the coils' samples are paired, if there is doubt or loss. */
    public List<String> warnings() {
        return pair == null ? List.of() : pair.warnings();
    }

    private static void checkCalibrations(Recording recording, WelchSettings settings) {
        List<String> names = recording.channels().stream().map(Channel::name).toList();
        for (String name : settings.calibrations().keySet()) {
            if (!name.equals(WelchSettings.ALL_CHANNELS) && !names.contains(name)) {
                throw new BadInputException("There is a gain or a calibration for the channel " + name
                        + ", but the recording has only " + String.join(", ", names) + ".");
            }
        }
        for (String name : names) {
            Calibration calibration = settings.calibration(name);
            if (calibration != null && !calibration.suits(name)) {
                throw new BadInputException("The calibration gives " + calibration.unit()
                        + ", which is not the unit of " + name + ". Give that channel one of its own.");
            }
        }
    }

    /** Returns the unit of power for a unit of amplitude: pT²/Hz for pT, and mV²/m²/Hz for mV/m. */
    private static String powerUnit(String unit) {
        if (unit.isEmpty()) {
            return "";
        }
        return (unit.matches("[\\p{L}/]+") ? unit.replace("/", "²/") : "(" + unit + ")") + "²/Hz";
    }

    /** Sentences on what was rounded, narrowed or converted. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** How many parts there will be. */
    public int count() {
        return intervals.size();
    }

    /** These slices, with this analysis' frequencies, step, resolution and units. */
    public Spectrogram spectrogram(List<Spectrogram.Slice> slices) {
        return new Spectrogram(rows.frequenciesHz(), step, slices, rows.rateHz() / rows.segmentLength(), units);
    }

    /**
     * Computes on all cores, and hands each part over on the calling thread, by time, then channel. Only a few parts are
     * in memory at once. An interval in which no segment is usable has NaN for its powers.
     */
    public void stream(Consumer<Part> receiver, Progress progress) {
        BandTransform transform = BandTransform.of(rows, mostSegments());
        int threads = Math.max(
                1,
                Math.min(
                        Runtime.getRuntime().availableProcessors(),
                        SAMPLES_IN_MEMORY
                                / (pair == null ? 1 : 2)
                                / (Math.max(1 << 18, rows.segmentLength())
                                        + SAMPLES_PER_ROW * rows.count()
                                        + transform.workerSize())));
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "welch");
            thread.setDaemon(true);
            return thread;
        });
        try {
            stream(receiver, progress, transform, pool, 4 * threads);
        } finally {
            pool.shutdownNow();
        }
    }

    /** This follows from the settings alone, so an interval's digits do not depend on the rest of the recording. */
    private int mostSegments() {
        return (int) Math.min(Integer.MAX_VALUE, 60 * settings.intervalMinutes() * rows.rateHz() / rows.hop() - 1);
    }

    private void stream(
            Consumer<Part> receiver, Progress progress, BandTransform transform, ExecutorService pool, int ahead) {
        Progress stop = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled() || pool.isShutdown();
            }
        };

        ThreadLocal<SegmentMean> means =
                ThreadLocal.withInitial(() -> new SegmentMean(rows, transform, settings.transientRatio(), stop));
        Queue<Future<Part>> pending = new ArrayDeque<>();
        int begun = 0;
        for (int done = 0; done < count(); done++) {
            while (begun < Math.min(count(), done + ahead)) {
                Interval interval = intervals.get(begun++);
                Instant time = start.plus(step.multipliedBy(interval.index()));
                pending.add(pool.submit(() -> mean(means.get(), interval, time)));
            }
            Part part = await(pending.remove());
            progress.checkCancelled();
            receiver.accept(part);
            progress.report((done + 1.0) / count());
        }
    }

    private Part mean(SegmentMean mean, Interval interval, Instant time) {
        if (interval.channel() != Intervals.BOTH_COILS) {
            return mean.of(interval, time, List.of(sensors.get(interval.channel())), null);
        }
        CoilPair coils = requireNonNull(pair);
        return mean.of(
                interval,
                time,
                Stream.of(coils.north, coils.east)
                        .map(coil -> sensors.get(recording.channels().indexOf(coil)))
                        .toList(),
                coils);
    }

    private static Part await(Future<Part> part) {
        try {
            return part.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Refuses at once if all spectra together would take more than half of the heap. */
    public void checkFitsInMemory() {
        long bytes = count() * (4L * rows.count() + 100);
        long room = Runtime.getRuntime().maxMemory() / 2;
        if (bytes > room) {
            throw new BadInputException("The " + count() + " spectra would take " + (bytes >> 20)
                    + " MB, and there is room for " + (room >> 20)
                    + " MB. Take a narrower band, a larger step or a longer interval.");
        }
    }

    /** Computes all parts and keeps them in memory, which takes four bytes for each power. */
    public Result compute(Progress progress) {
        checkFitsInMemory();
        List<Spectrogram.Slice> slices = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        stream(
                part -> {
                    slices.addAll(part.slices());
                    leftOut.addAll(part.leftOut());
                },
                progress);
        return new Result(spectrogram(slices), List.copyOf(leftOut));
    }
}
