package org.schumannlab.fit.track;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.schumannlab.Internal;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.Peaks;
import org.schumannlab.recording.Spectrogram;

/**
 * Folds several days into one, by the time of day in UTC. The day is divided into equal slots from 00:00, as long as the
 * intervals or as near to that as divides a day. An interval goes to the slot whose start is nearest to its own.
 */
@Internal
public final class MeanDay {
    private static final long DAY_NANOS = Duration.ofDays(1).toNanos();

    private MeanDay() {}

    /** The mean spectrum of each slot and channel, with times on the given date. */
    public static Spectrogram of(Spectrogram spectra, LocalDate date) {
        double[] hz = spectra.frequenciesHz();
        List<Spectrogram.Slice> slices = new ArrayList<>();
        slots(spectra.slices(), Spectrogram.Slice::time, spectra.step(), date).forEach((time, slot) -> {
            for (List<Spectrogram.Slice> same : groups(slot, Spectrogram.Slice::channel)) {
                slices.add(new Spectrogram.Slice(
                        time,
                        same.get(0).channel(),
                        MeanSpectrum.mean(same, hz.length),
                        same.stream().mapToInt(Spectrogram.Slice::segments).sum(),
                        same.stream().mapToInt(Spectrogram.Slice::leftOut).sum()));
            }
        });
        Map<String, String> units = spectra.channels().stream().collect(Collectors.toMap(name -> name, spectra::unit));
        return new Spectrogram(hz, slotLength(spectra.step()), slices, spectra.resolutionHz(), units);
    }

    /**
     * The mean of each slot, channel and mode over the points that have values, with times on the given date. The days
     * count equally, since weights from the errors would favour low levels and low Q. The error is the standard error of
     * the mean from the days' scatter, but no less than the fits' own errors give.
     *
     * @param step the length of the intervals
     */
    public static Tracks of(Tracks tracks, Duration step, LocalDate date) {
        List<Tracks.Point> points = new ArrayList<>();
        slots(tracks.points(), Tracks.Point::time, step, date).forEach((time, slot) -> {
            for (List<Tracks.Point> same : groups(slot, point -> List.of(point.channel(), point.mode()))) {
                points.add(mean(time, same));
            }
        });
        return new Tracks(points);
    }

    private static Tracks.Point mean(Instant time, List<Tracks.Point> days) {
        Tracks.Point first = days.get(0);
        List<Peaks.Peak> peaks =
                days.stream().map(Tracks.Point::peak).filter(Objects::nonNull).toList();
        if (peaks.isEmpty()) {
            String reason = days.size() == 1 ? first.status() : "No day has a value at this time.";
            return new Tracks.Point(time, first.channel(), first.mode(), null, reason);
        }
        Peaks.Peak peak = new Peaks.Peak(
                first.mode(),
                mean(peaks, Peaks.Peak::frequencyHz),
                mean(peaks, Peaks.Peak::q),
                mean(peaks, Peaks.Peak::level));
        return new Tracks.Point(time, first.channel(), first.mode(), peak, Tracks.OK);
    }

    private static Estimate mean(List<Peaks.Peak> peaks, Function<Peaks.Peak, Estimate> quantity) {
        List<Estimate> values = peaks.stream().map(quantity).toList();
        int n = values.size();
        double mean = values.stream().mapToDouble(Estimate::value).sum() / n;
        double own = values.stream().mapToDouble(one -> one.sd() * one.sd()).sum() / n;
        double squares = values.stream()
                .mapToDouble(one -> Math.pow(one.value() - mean, 2))
                .sum();
        return new Estimate(mean, Math.sqrt(Math.max(own, squares / Math.max(1, n - 1)) / n));
    }

    private static Duration slotLength(Duration step) {
        return Duration.ofNanos(DAY_NANOS / slotCount(step));
    }

    private static long slotCount(Duration step) {
        return Math.max(1, Math.round(86_400 / (step.getSeconds() + 1e-9 * step.getNano())));
    }

    private static <T> SortedMap<Instant, List<T>> slots(
            List<T> items, Function<T, Instant> time, Duration step, LocalDate date) {
        Instant midnight = date.atStartOfDay(ZoneOffset.UTC).toInstant();
        Duration length = slotLength(step);
        SortedMap<Instant, List<T>> slots = new TreeMap<>();
        for (T item : items) {
            long nanos = time.apply(item).atOffset(ZoneOffset.UTC).toLocalTime().toNanoOfDay();
            long slot = Math.round((double) nanos / length.toNanos()) % slotCount(step);
            slots.computeIfAbsent(midnight.plus(length.multipliedBy(slot)), key -> new ArrayList<>())
                    .add(item);
        }
        return slots;
    }

    /** The items with equal keys, in the order in which the keys first occur. */
    private static <T> Collection<List<T>> groups(List<T> items, Function<T, Object> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), any -> new ArrayList<>())
                .add(item));
        return groups.values();
    }
}
