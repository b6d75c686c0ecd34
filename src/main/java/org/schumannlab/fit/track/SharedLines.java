package org.schumannlab.fit.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.lines.LineFinder;
import org.schumannlab.recording.Spectrogram;

/**
 * The interference lines of a recording's spectra.
 *
 * <p>They are looked for three times in each channel: in the mean of all intervals, which shows weak lines that persist;
 * in the mean of a block of intervals, for lines that last some hours; and in the interval itself. These are means of ln
 * power, so that one interval with a strong transient does not decide them. Immutable.
 */
final class SharedLines {
    private static final int BLOCK_INTERVALS = 12;

    /** These lines are masked in every interval. The keys are the channels. */
    final Map<String, List<Interval>> persistent;

    private final List<Spectrogram.Slice> slices;
    private final TrackSettings settings;
    private final double radiusKm;
    private final TrackBand fitted;
    private final double[] hz;
    private final Map<String, UncalibratedRise> rises = new LinkedHashMap<>();

    /**
     * Finds the persistent lines.
     *
     * @param lowEdge whether noise that rises towards the lowest row is masked too. It is judged once for all intervals,
     *     since a mask there that came and went would make steps in the results.
     */
    SharedLines(Spectrogram spectra, TrackBand fitted, TrackSettings settings, double radiusKm, boolean lowEdge) {
        this.settings = settings;
        this.radiusKm = radiusKm;
        this.fitted = fitted;
        slices = spectra.slices();
        hz = fitted.cut(spectra.frequenciesHz());
        for (String channel : spectra.channels()) {
            rises.put(channel, UncalibratedRise.of(hz, geometricMean(spectra.of(channel))));
        }
        persistent = byChannel(slices, mean -> {
            List<Interval> lines = withOwnLines(mean, List.of());
            return lowEdge ? both(lines, finder(mean, lines).lowEdge()) : lines;
        });
    }

    /** The spectra in blocks of whole intervals. */
    List<List<Spectrogram.Slice>> blocks() {
        List<List<Spectrogram.Slice>> blocks = new ArrayList<>();
        int from = 0;
        int times = 1;
        for (int i = 1; i <= slices.size(); i++) {
            if (i == slices.size()
                    || (!slices.get(i).time().equals(slices.get(i - 1).time()) && ++times > BLOCK_INTERVALS)) {
                blocks.add(slices.subList(from, i));
                from = i;
                times = 1;
            }
        }
        return blocks;
    }

    /** Returns each channel's lines in one of the {@link #blocks}, together with its persistent lines. */
    Map<String, List<Interval>> inBlock(List<Spectrogram.Slice> block) {
        return block.size() == slices.size()
                ? persistent
                : byChannel(block, mean -> withOwnLines(mean, persistent.getOrDefault(mean.name(), List.of())));
    }

    /** All the lines of one spectrum, given those of its block. */
    List<Interval> inSpectrum(Spectrogram.Slice slice, Map<String, List<Interval>> ofBlock) {
        return inSpectrum(measurement(slice), ofBlock);
    }

    /** The same for a {@link #measurement}, which has its channel's name. */
    List<Interval> inSpectrum(Measurement rows, Map<String, List<Interval>> ofBlock) {
        List<Interval> known = ofBlock.getOrDefault(rows.name(), List.of());
        return settings.maskLines() ? withOwnLines(rows, known) : known;
    }

    UncalibratedRise rise(String channel) {
        return rises.getOrDefault(channel, UncalibratedRise.NONE);
    }

    /** The rows of the modes, with any {@link UncalibratedRise} divided out. */
    Measurement measurement(Spectrogram.Slice slice) {
        return measurement(slice.channel(), fitted.cut(slice.powers()));
    }

    /** The rows without these lines and the user's masks. */
    Sample sample(Measurement measurement, List<Interval> lines) {
        Interval all = new Interval(hz[0], hz[hz.length - 1]);
        return new Sample(measurement, new Selection(all, both(settings.masks(), lines), false, List.of()));
    }

    /** A sentence for each channel that has persistent lines. */
    List<String> notes() {
        return persistent.entrySet().stream()
                .filter(channel -> !channel.getValue().isEmpty())
                .map(channel -> "In every interval of " + channel.getKey() + ", interference is masked at "
                        + channel.getValue().stream()
                                .map(line -> Numbers.rounded(line.fromHz(), 4) + "–" + Numbers.rounded(line.toHz(), 4))
                                .collect(Collectors.joining(", "))
                        + " Hz.")
                .toList();
    }

    static List<Interval> both(List<Interval> some, List<Interval> others) {
        return Interval.joined(Stream.concat(some.stream(), others.stream()).toList());
    }

    /** What is masked in each channel, from the mean of its spectra among these. */
    private Map<String, List<Interval>> byChannel(
            List<Spectrogram.Slice> among, Function<Measurement, List<Interval>> finder) {
        Map<String, List<Interval>> lines = new LinkedHashMap<>();
        if (settings.maskLines()) {
            among.stream()
                    .collect(Collectors.groupingBy(Spectrogram.Slice::channel, LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .parallelStream()
                    .map(own -> Map.entry(
                            own.getKey(), finder.apply(measurement(own.getKey(), geometricMean(own.getValue())))))
                    .toList()
                    .forEach(found -> lines.put(found.getKey(), found.getValue()));
        }
        return Collections.unmodifiableMap(lines);
    }

    /** Each spectrum is scaled to a mean ln power of zero, so that a row which some of them lack makes no step. */
    private double[] geometricMean(List<Spectrogram.Slice> among) {
        double[] sums = new double[hz.length];
        int[] counts = new int[hz.length];
        for (Spectrogram.Slice slice : among) {
            double[] logs = fitted.cut(slice.powers());
            double total = 0;
            int known = 0;
            for (int row = 0; row < hz.length; row++) {
                logs[row] = Math.log(logs[row]);
                if (Double.isFinite(logs[row])) {
                    total += logs[row];
                    known++;
                }
            }
            double level = total / known;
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

    private List<Interval> withOwnLines(Measurement measurement, List<Interval> known) {
        return both(known, finder(measurement, known).lines());
    }

    private LineFinder finder(Measurement measurement, List<Interval> known) {
        return new LineFinder(
                measurement, new Interval(hz[0], hz[hz.length - 1]), both(settings.masks(), known), radiusKm);
    }

    Measurement measurement(String channel, double[] powers) {
        return new Measurement(
                channel, MeanSpectrum.component(channel), hz, rise(channel).removed(hz, powers), new double[0]);
    }
}
