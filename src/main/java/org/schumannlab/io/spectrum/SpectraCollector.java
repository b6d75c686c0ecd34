package org.schumannlab.io.spectrum;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.recording.Spectrogram;

/** Gathers powers that come in any order into a {@link Spectrogram}, in little more memory than that takes. */
final class SpectraCollector {
    /** This limit holds a month of two channels with 3200 frequencies. A power takes four bytes. */
    private static final long MOST_POWERS = 32_000_000;

    private static final int MOST_SPECTRA = 200_000;
    private static final Duration USUAL_STEP = Duration.ofMinutes(10);

    /** Rounded frequencies may differ from an even grid by this share of a step. */
    private static final double MOST_UNEVENNESS = 0.35;

    private record Key(Instant time, String channel) {}

    /** One spectrum, with its powers in the order in which the frequencies first came. */
    private static final class Entry {
        private double[] open = new double[0];
        private Spectrogram.@Nullable Slice closed;
        private int segments;

        double[] powers() {
            return closed == null ? open : closed.powers();
        }
    }

    private final Interval kept;
    private final Map<Double, Integer> places = new HashMap<>();
    private final Map<Key, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> channels = new HashMap<>();

    /** The spectra that have begun since the time last changed. When it changes again, they are stored compactly. */
    private final List<Key> begun = new ArrayList<>();

    /** Frequencies outside the interval are passed over. */
    SpectraCollector(Interval kept) {
        this.kept = kept;
    }

    boolean keeps(double hz) {
        return kept.contains(hz);
    }

    /** Adds a power, or returns false if that spectrum already has one at this frequency. */
    boolean add(Instant time, String channel, double hz, double power, int segments) {
        if (!keeps(hz)) {
            return true;
        }
        int place = places.computeIfAbsent(hz + 0.0, any -> places.size());
        Entry entry = entry(new Key(time, channel));
        if (place >= entry.open.length) {
            checkSize(places.size());
            entry.open = padded(entry.open, Math.max(places.size(), entry.open.length * 5 / 4));
        }
        boolean free = Double.isNaN(entry.open[place]);
        entry.open[place] = power;
        entry.segments = segments;
        return free;
    }

    private Entry entry(Key key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            if (!begun.isEmpty() && !begun.get(0).time().equals(key.time())) {
                begun.forEach(this::close);
                begun.clear();
            }
            entry = new Entry();
            entries.put(key, entry);
            begun.add(key);
            channels.putIfAbsent(key.channel(), channels.size());
        } else if (entry.closed != null) {
            entry.open = entry.powers();
            entry.closed = null;
        }
        return entry;
    }

    private void close(Key key) {
        entries.computeIfPresent(key, (same, entry) -> {
            entry.closed = new Spectrogram.Slice(key.time(), key.channel(), entry.open);
            entry.open = new double[0];
            return entry;
        });
    }

    private static double[] padded(double[] powers, int length) {
        double[] longer = Arrays.copyOf(powers, length);
        Arrays.fill(longer, powers.length, length, Double.NaN);
        return longer;
    }

    private void checkSize(long frequencies) {
        if (entries.size() > MOST_SPECTRA || frequencies * entries.size() > MOST_POWERS) {
            throw new BadInputException("It has more than the limit of 200 000 spectra, or of 32 million powers."
                    + " All spectra must have the same frequencies. If they have, divide the table.");
        }
    }

    /** Builds the spectrogram. It must be called only once, after the last power. */
    Spectrogram spectrogram(Map<String, String> units) {
        if (places.size() < Measurement.ROW_COUNT.min()) {
            throw new BadInputException("It has " + places.size() + " frequencies up to "
                    + Numbers.rounded(kept.toHz(), 5) + " Hz, which is too few for a spectrum.");
        }
        double[] hz = evenlySpaced(
                places.keySet().stream().mapToDouble(f -> f).sorted().toArray());
        int[] order = Arrays.stream(hz)
                .mapToInt(f -> places.getOrDefault(f, Integer.MAX_VALUE))
                .toArray();
        List<Spectrogram.Slice> slices = new ArrayList<>();
        entries.entrySet().removeIf(next -> {
            double[] powers = next.getValue().powers();
            return slices.add(new Spectrogram.Slice(
                    next.getKey().time(),
                    next.getKey().channel(),
                    Arrays.stream(order)
                            .mapToDouble(place -> place < powers.length ? powers[place] : Double.NaN)
                            .toArray(),
                    next.getValue().segments,
                    0));
        });
        slices.sort(Comparator.comparing(Spectrogram.Slice::time)
                .thenComparing(slice -> channels.getOrDefault(slice.channel(), 0)));
        return new Spectrogram(hz, step(slices), slices, 0, units);
    }

    /** The frequencies, with those put in that the table leaves out. */
    private double[] evenlySpaced(double[] given) {
        double[] gaps = IntStream.range(1, given.length)
                .mapToDouble(i -> given[i] - given[i - 1])
                .sorted()
                .toArray();
        double step = gaps[(gaps.length - 1) / 2];
        double count = (given[given.length - 1] - given[0]) / step;
        checkSize((long) Measurement.ROW_COUNT.check(Math.rint(count) + 1));
        List<Double> all = new ArrayList<>(List.of(given[0]));
        for (int i = 1; i < given.length; i++) {
            double gap = given[i] - given[i - 1];
            long steps = Math.round(gap / step);
            if (steps < 1 || Math.abs(gap / step - steps) > MOST_UNEVENNESS * steps) {
                throw new BadInputException(
                        "All spectra must have the same, evenly spaced frequencies. The usual step is "
                                + Numbers.rounded(step, 4) + " Hz, but " + Numbers.plain(given[i]) + " Hz follows "
                                + Numbers.plain(given[i - 1]) + " Hz.");
            }
            for (int k = 1; k < steps; k++) {
                all.add(given[i - 1] + gap * k / steps);
            }
            all.add(given[i]);
        }
        return all.stream().mapToDouble(f -> f).toArray();
    }

    /** The median time from one spectrum of a channel to its next. */
    private static Duration step(List<Spectrogram.Slice> slices) {
        Map<String, Instant> latest = new HashMap<>();
        List<Duration> gaps = new ArrayList<>();
        for (Spectrogram.Slice slice : slices) {
            Instant before = latest.put(slice.channel(), slice.time());
            if (before != null) {
                gaps.add(Duration.between(before, slice.time()));
            }
        }
        gaps.sort(null);
        return gaps.isEmpty() ? USUAL_STEP : gaps.get((gaps.size() - 1) / 2);
    }
}
