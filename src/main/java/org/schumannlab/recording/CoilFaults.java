package org.schumannlab.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * Finds and counts the intervals whose polarisation misleads: those with a dead coil, and those with few segments. An interval is
 * given as one slice for each of {@link Polarisation#CHANNELS}.
 */
@Internal
public final class CoilFaults {

    /** With fewer segments, independent noise alone gives a mean coherence above 0.14. */
    public static final int FEWEST_SEGMENTS = 8;

    public static final String FEW_SEGMENTS = "fewer than " + FEWEST_SEGMENTS + " segments";
    public static final String BIAS = "Independent noise alone gives a coherence of about 1/segments.";

    /** A coil that stays at one value has no power but rounding, which is below this share of the other coil's. */
    private static final double DEAD_SHARE = 1e-20;

    private final Map<String, Integer> dead = new TreeMap<>();
    private int briefIntervals;
    private @Nullable Instant firstBrief;

    public static boolean hasDeadCoil(List<Spectrogram.Slice> interval) {
        return !deadCoils(interval).isEmpty();
    }

    /** An interval with no segment has no values, and so does not count. */
    public static boolean areFew(long segments) {
        return segments > 0 && segments < FEWEST_SEGMENTS;
    }

    private static List<String> deadCoils(List<Spectrogram.Slice> interval) {
        double least = DEAD_SHARE * (total(interval.get(0)) + total(interval.get(1)));
        return interval.subList(0, 2).stream()
                .filter(coil -> total(coil) <= least)
                .map(Spectrogram.Slice::channel)
                .toList();
    }

    private static double total(Spectrogram.Slice slice) {
        return Arrays.stream(slice.powers()).sum();
    }

    /** Counts the interval's faults, and returns whether both of its coils are alive. */
    public boolean add(List<Spectrogram.Slice> interval) {
        Spectrogram.Slice first = interval.get(0);
        List<String> coils = deadCoils(interval);
        coils.forEach(coil -> dead.merge(coil, 1, Integer::sum));
        if (coils.isEmpty() && areFew(first.segments())) {
            firstBrief = briefIntervals++ == 0 ? first.time() : firstBrief;
        }
        return coils.isEmpty();
    }

    /** A sentence for each coil that was dead in some interval. It names no time, since a recording may have no start. */
    public List<String> deadCoilWarnings() {
        return dead.entrySet().stream()
                .map(coil -> "The coil " + coil.getKey() + " has no signal in " + coil.getValue()
                        + (coil.getValue() == 1 ? " interval" : " intervals")
                        + ", so there is no circularity, bearing or coherence there.")
                .toList();
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(deadCoilWarnings());
        if (briefIntervals > 0) {
            all.add("There are " + FEW_SEGMENTS + " in "
                    + (briefIntervals == 1 ? "1 interval, at " : briefIntervals + " intervals, the first at ")
                    + firstBrief + ", so the polarisation there is uncertain. " + BIAS);
        }
        return all;
    }
}
