package org.schumannlab.cavity;

import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/**
 * A profile in the solver's terms: layers in which σ = σ₀ exp(rate · (z − z₀)), from the ground to infinity. Lengths
 * are in metres.
 */
final class Layers {
    /** The height within which a wave must die out for the profile to count as a cavity's wall. */
    private static final double CEILING_METRES = 5e7;

    private static final double NEEDED_NEPERS = 12;

    final double[] bottom;
    final double[] thickness;
    final double[] sigma;
    final double[] rate;
    /** For each layer, the ratio of σ at its top to σ at its bottom. */
    final double[] growth;

    /** For each layer, the ratio of σ at its upper Gauss point to σ at its top. */
    final double[] upperShare;

    /** The integral of √σ dz from the ground to {@link #CEILING_METRES} above the last knot. */
    private final double rootSigmaIntegral;

    private final double largestSigma;

    Layers(Profile profile) {
        int count = profile.size() + 1;
        bottom = new double[count];
        thickness = new double[count];
        sigma = new double[count];
        rate = new double[count];
        growth = new double[count];
        upperShare = new double[count];
        double integral = 0;
        double largest = 0;
        for (int i = 0; i < count; i++) {
            Knot low = profile.knot(Math.max(i - 1, 0));
            Knot high = profile.knot(Math.min(i, count - 2));
            double bottomKm = i == 0 ? 0 : low.altitudeKm();
            double nepers = Constants.LN_10 * (high.lgSigma() - low.lgSigma());
            bottom[i] = 1e3 * bottomKm;
            thickness[i] = i == count - 1 ? CEILING_METRES : 1e3 * (high.altitudeKm() - bottomKm);
            sigma[i] = Math.exp(Constants.LN_10 * low.lgSigma());
            // A layer thinner than a nanometre is a jump: it is given no thickness, and so no steps.
            if (thickness[i] < 1e-9) {
                thickness[i] = 0;
            } else {
                rate[i] = nepers / thickness[i];
            }
            growth[i] = Math.exp(nepers);
            upperShare[i] = Math.exp(-Mesh.UPPER * nepers);
            integral += Math.sqrt(sigma[i]) * thickness[i] * (nepers == 0 ? 1 : 2 * Math.expm1(nepers / 2) / nepers);
            largest = Math.max(largest, sigma[i]);
        }
        rootSigmaIntegral = integral;
        largestSigma = largest;
    }

    /** Below this frequency the wave goes through the ionosphere without dying out. */
    double lowestConfinedHz() {
        return Math.pow(NEEDED_NEPERS / rootSigmaIntegral, 2) / (Math.PI * Constants.MU_0);
    }

    /** Throws unless the profile reflects a wave of this frequency. */
    void requireWall(double frequencyHz) {
        if (frequencyHz < lowestConfinedHz() || largestSigma < 2 * Math.PI * frequencyHz * Constants.EPSILON_0) {
            throw noMode(
                    frequencyHz,
                    "the profile never conducts well enough to form a cavity (its largest σ is "
                            + Numbers.rounded(largestSigma, 2)
                            + " S/m). Continue it up into the ionosphere, to about 0.001 S/m");
        }
    }

    /** The failure to report when the root is lost, with the likely cause. */
    ComputationException lost(double frequencyHz) {
        double displacement = 2 * Math.PI * frequencyHz * Constants.EPSILON_0;
        return noMode(
                frequencyHz,
                sigma[0] > displacement
                        ? "the air at the ground already conducts (σ = " + Numbers.rounded(sigma[0], 2)
                                + " S/m), so there is no insulating gap for the wave. The lowest knot's value holds down to the ground"
                        : largestSigma < 1e4 * displacement
                                ? "the ionosphere probably conducts too weakly to guide the wave at this frequency"
                                : "the mode probably merges with another one here, as it can above a conducting ledge or in a very tall cavity");
    }

    private static ComputationException noMode(double frequencyHz, String cause) {
        return new ComputationException(
                "No zero-order mode was found at " + Numbers.rounded(frequencyHz, 6) + " Hz: " + cause + ".");
    }
}
