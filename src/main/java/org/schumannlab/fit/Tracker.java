package org.schumannlab.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.recording.Spectrogram;

/**
 * Finds the {@link Tracks} of measured spectra. The method and its measured accuracy are in docs/recordings.md.
 *
 * <p>Interference is looked for three times in each channel: in the mean of all intervals, which shows weak lines that
 * persist; in the mean of a block of intervals, for lines that last some hours; and in the interval itself. These are means
 * of ln power, so that one interval with a strong transient does not decide them.
 */
@Internal
public final class Tracker {
    private static final int BLOCK_INTERVALS = 12;

    /** How often a long run hands over what it has so far. */
    private static final long PARTIAL_NANOS = 400_000_000;

    /**
     * The tracks, and what was chosen for them.
     *
     * @param band the rows that were fitted
     * @param lines by channel, the interference that was left out of every interval
     * @param notes sentences for the user
     */
    public record Result(
            Tracks tracks, Interval band, int modes, Map<String, List<Interval>> lines, List<String> notes) {}

    private final TrackSettings settings;
    private final double radiusKm;
    private final TrackBand fitted;
    private final double[] hz;
    private final Map<String, Tilt> tilts = new LinkedHashMap<>();

    private Tracker(double[] allHz, TrackSettings settings, double radiusKm) {
        this.settings = settings;
        this.radiusKm = radiusKm;
        fitted = TrackBand.of(allHz, settings, radiusKm);
        hz = fitted.cut(allHz);
    }

    /**
     * Fits every spectrum, on all processors.
     *
     * @param partial takes the points of the first intervals, from time to time
     * @throws BadInputException if the spectra's frequencies do not hold the modes
     */
    public static Result run(
            Spectrogram spectra, TrackSettings settings, double radiusKm, Progress progress, Consumer<Tracks> partial) {
        return new Tracker(spectra.frequenciesHz(), settings, radiusKm).run(spectra, progress, partial);
    }

    /**
     * What cuts a spectrum, or its frequencies, down to the rows that {@link #run} needs: the fitted ones, and one more at
     * each end. It serves to keep a long recording's spectra in little memory.
     *
     * @throws BadInputException if the frequencies do not hold the modes
     */
    public static UnaryOperator<double[]> neededRows(double[] frequenciesHz, TrackSettings settings, double radiusKm) {
        TrackBand band = TrackBand.of(frequenciesHz, settings, radiusKm);
        return column ->
                Arrays.copyOfRange(column, Math.max(0, band.fromRow() - 1), Math.min(column.length, band.toRow() + 1));
    }

    private Result run(Spectrogram spectra, Progress progress, Consumer<Tracks> partial) {
        List<Spectrogram.Slice> slices = spectra.slices();
        for (String channel : spectra.channels()) {
            tilts.put(channel, Tilt.of(hz, geometricMean(spectra.of(channel))));
        }
        Map<String, List<Interval>> persistent = linesByChannel(slices, this::persistentLines);
        List<Tracks.Point> points = new ArrayList<>();
        long handedOver = System.nanoTime();
        int from = 0;
        while (from < slices.size()) {
            progress.checkCancelled();
            int to = endOfBlock(slices, from);
            List<Spectrogram.Slice> block = slices.subList(from, to);
            Map<String, List<Interval>> lines = block.size() == slices.size()
                    ? persistent
                    : linesByChannel(block, mean -> linesInMean(mean, persistent.getOrDefault(mean.name(), List.of())));
            block.parallelStream()
                    .map(slice -> points(slice, lines.getOrDefault(slice.channel(), List.of())))
                    .toList()
                    .forEach(points::addAll);
            from = to;
            progress.report((double) to / slices.size());
            if (to < slices.size() && System.nanoTime() - handedOver > PARTIAL_NANOS) {
                partial.accept(new Tracks(points));
                handedOver = System.nanoTime();
            }
        }
        return new Result(new Tracks(points), fitted.band(), fitted.modes().size(), persistent, notes(persistent));
    }

    private static int endOfBlock(List<Spectrogram.Slice> slices, int from) {
        int times = 1;
        for (int i = from + 1; i < slices.size(); i++) {
            if (!slices.get(i).time().equals(slices.get(i - 1).time()) && ++times > BLOCK_INTERVALS) {
                return i;
            }
        }
        return slices.size();
    }

    /** What is masked in each channel, from the mean of its spectra among these. */
    private Map<String, List<Interval>> linesByChannel(
            List<Spectrogram.Slice> slices, Function<Measurement, List<Interval>> finder) {
        Map<String, List<Interval>> lines = new LinkedHashMap<>();
        if (settings.maskLines()) {
            slices.stream()
                    .collect(Collectors.groupingBy(Spectrogram.Slice::channel, LinkedHashMap::new, Collectors.toList()))
                    .forEach((channel, own) ->
                            lines.put(channel, finder.apply(measurement(channel, geometricMean(own)))));
        }
        return Collections.unmodifiableMap(lines);
    }

    /** The low edge is judged once for all intervals, since a mask there that came and went would make steps in the tracks. */
    private List<Interval> persistentLines(Measurement mean) {
        List<Interval> lines = linesInMean(mean, List.of());
        return both(lines, Interference.atLowEdge(sample(mean, lines), fitted.modes(), radiusKm));
    }

    private List<Interval> linesInMean(Measurement mean, List<Interval> known) {
        return withInterference(mean, both(known, LineFinder.find(mean)));
    }

    /** Each spectrum is scaled to a mean ln power of zero, so that a row which some of them lack makes no step. */
    private double[] geometricMean(List<Spectrogram.Slice> slices) {
        double[] sums = new double[hz.length];
        int[] counts = new int[hz.length];
        for (Spectrogram.Slice slice : slices) {
            double[] logs =
                    Arrays.stream(fitted.cut(slice.powers())).map(Math::log).toArray();
            double level =
                    Arrays.stream(logs).filter(Double::isFinite).average().orElse(0);
            for (int row = 0; row < hz.length; row++) {
                if (Double.isFinite(logs[row])) {
                    sums[row] += logs[row] - level;
                    counts[row]++;
                }
            }
        }
        Arrays.setAll(sums, row -> Math.exp(sums[row] / counts[row]));
        return sums;
    }

    private List<Tracks.Point> points(Spectrogram.Slice slice, List<Interval> known) {
        double[] powers = fitted.cut(slice.powers());
        if (Arrays.stream(powers).allMatch(Double::isNaN)) {
            return Tracks.empty(slice.time(), slice.channel(), fitted.modes(), "The interval has no usable spectrum.");
        }
        Measurement measurement = measurement(slice.channel(), powers);
        List<Interval> lines = settings.maskLines() ? withInterference(measurement, known) : known;
        return MeasuredPeaks.of(slice.time(), slice.channel(), sample(measurement, lines), fitted.modes(), radiusKm)
                .stream()
                .map(tilts.getOrDefault(slice.channel(), Tilt.NONE)::restored)
                .toList();
    }

    private List<Interval> withInterference(Measurement measurement, List<Interval> known) {
        return both(known, Interference.find(sample(measurement, known), fitted.modes(), radiusKm));
    }

    private Measurement measurement(String channel, double[] powers) {
        double[] level = tilts.getOrDefault(channel, Tilt.NONE).removed(hz, powers);
        return new Measurement(channel, MeanSpectrum.component(channel), hz, level, new double[0]);
    }

    private Sample sample(Measurement measurement, List<Interval> lines) {
        Interval all = new Interval(hz[0], hz[hz.length - 1]);
        return new Sample(measurement, new Selection(all, both(settings.masks(), lines), false, List.of()));
    }

    private static List<Interval> both(List<Interval> some, List<Interval> others) {
        return Interval.joined(Stream.concat(some.stream(), others.stream()).toList());
    }

    private List<String> notes(Map<String, List<Interval>> persistent) {
        List<String> notes = new ArrayList<>(List.of(fitted.describe()));
        tilts.forEach((channel, tilt) -> {
            if (!tilt.equals(Tilt.NONE)) {
                notes.add(tilt.describe(channel));
            }
        });
        persistent.forEach((channel, lines) -> {
            if (!lines.isEmpty()) {
                notes.add("In every interval of " + channel + ", interference is masked at "
                        + lines.stream()
                                .map(line -> Numbers.rounded(line.fromHz(), 4) + "–" + Numbers.rounded(line.toHz(), 4))
                                .collect(Collectors.joining(", "))
                        + " Hz.");
            }
        });
        return List.copyOf(notes);
    }
}
