package org.schumannlab.fit.peaks;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;

/** Where the resonances usually lie. The frequencies are the Earth's, scaled in inverse proportion to the radius. */
@Internal
public final class UsualModes {
    /** A mode counts if the rows reach this share of the first mode's frequency to each side of it: 0.7 Hz. */
    private static final double LEAST_REACH = 0.09;

    private UsualModes() {}

    /** The usual frequency of a mode: 7.8, 14.05, 20.3 Hz and so on for the Earth. */
    public static double frequencyHz(int mode, double radiusKm) {
        return (7.8 + 6.25 * (mode - 1)) * Cavity.EARTH_RADIUS_KM / radiusKm;
    }

    /** Where a mode's peak can lie: on the Earth within 1.2, 1.6 and 2.0 Hz of 7.8, 14.05 and 20.3 Hz. */
    public static Interval range(int mode, double radiusKm) {
        double usual = frequencyHz(mode, radiusKm);
        double first = frequencyHz(1, radiusKm);
        double reach = Math.min(0.1 * first + 0.06 * usual, 0.4 * first);
        return new Interval(usual - reach, usual + reach);
    }

    /** The modes, of the first ten, whose peaks lie between two frequencies. */
    public static List<Integer> within(double fromHz, double toHz, double radiusKm) {
        double reach = LEAST_REACH * frequencyHz(1, radiusKm);
        return IntStream.rangeClosed(1, (int) Peaks.MODE_COUNT.max())
                .filter(n -> frequencyHz(n, radiusKm) - reach >= fromHz && frequencyHz(n, radiusKm) + reach <= toHz)
                .boxed()
                .toList();
    }

    /** From the trough before the first of these consecutive modes to the trough after the last. */
    public static Interval band(List<Integer> modes, double radiusKm) {
        int first = modes.get(0);
        return new Interval(
                first == 1
                        ? Peaks.usualBand(1, radiusKm).fromHz()
                        : Peaks.usualBand(first - 1, radiusKm).toHz(),
                Peaks.usualBand(modes.get(modes.size() - 1), radiusKm).toHz());
    }
}
