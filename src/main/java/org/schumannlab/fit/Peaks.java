package org.schumannlab.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.ComputationException;
import org.schumannlab.Limit;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;

/**
 * The observatories' analysis: power = a + bf + Σ Aₙ/(1 + (2Qₙ(f/fₙ − 1))²), fitted by least squares. Rows are weighted by
 * their uncertainties if there are any, and otherwise not at all. The standard errors come from the residuals row by row
 * (the sandwich estimate), so they hold when the noise grows with the power.
 */
public record Peaks(List<Peak> peaks) {
    /** The allowed range of the number of modes. */
    public static final Limit MODE_COUNT = new Limit("number of modes", 1, 10, "");

    /** One Lorentzian. Its level is its height above the background, in the measurement's unit. */
    public record Peak(int mode, Estimate frequencyHz, Estimate q, Estimate level) {}

    /** The usual band for so many modes. On the Earth it runs from 6.35 Hz to the trough after the last mode, which is 23.75 Hz for three. */
    public static Interval usualBand(int modes, double radiusKm) {
        double scale = Cavity.EARTH_RADIUS_KM / radiusKm;
        return new Interval(
                Propagation.FREQUENCY.clamp(6.35 * scale),
                Propagation.FREQUENCY.clamp((5 + 6.25 * MODE_COUNT.check(modes)) * scale));
    }

    /** The numbers of the modes that lie among the sample's used rows, ten at most. */
    public static List<Integer> modesIn(Sample sample, double radiusKm) {
        double[] hz = sample.usedHz();
        return IntStream.rangeClosed(1, 100)
                .filter(n -> hz.length > 0
                        && UsualModes.frequencyHz(n, radiusKm) > hz[0]
                        && UsualModes.frequencyHz(n, radiusKm) < hz[hz.length - 1])
                .limit((long) MODE_COUNT.max())
                .boxed()
                .toList();
    }

    /**
     * Fits the lowest modes in the sample's band.
     *
     * @throws ComputationException if the spectrum does not show that many peaks
     */
    public static Peaks of(Sample sample, int count, double radiusKm) {
        return of(sample, sample.usedPowers(), count, radiusKm);
    }

    /** The same analysis of other powers, such as a model's, at the sample's used rows. */
    public static Peaks of(Sample sample, double[] powers, int count, double radiusKm) {
        return new Peaks(PeakFit.free(sample, powers, count, radiusKm));
    }
}
