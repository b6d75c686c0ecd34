package org.schumannlab.cavity;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Profile;

/**
 * The heights of Greifinger and Greifinger for any profile: h_e = z_e + iπζ/2 where σ = ωε₀, and h_m = z_m − iπζ/2 where
 * 4μ₀ωσζ² = 1. The scale height ζ is a third of the altitude over which ln σ runs from 1.5 below to 1.5 above its value
 * there. That is exact for an exponential, and smooth for a rounded table, whose slope between two knots is not. The
 * lowest altitude that meets a condition counts.
 */
final class ScaleHeights {
    private static final double QUARTER_TURN = Math.PI / 2;

    /** The scale height is the mean over this much of ln σ on each side, as far as the profile reaches. */
    private static final double HALF_WINDOW = 1.5;

    /** The step in ln σ of the search for the magnetic height. */
    private static final double SEARCH_STEP = 0.25;

    private final double[] altitudesKm;
    private final double[] lnSigmas;

    /** The largest ln σ up to each knot. */
    private final double[] lnReached;

    private final double lnTop;

    ScaleHeights(Profile profile) {
        altitudesKm = profile.altitudesKm();
        lnSigmas = Arrays.stream(profile.lgSigmas())
                .map(lg -> Constants.LN_10 * lg)
                .toArray();
        lnReached = lnSigmas.clone();
        Arrays.parallelPrefix(lnReached, Math::max);
        lnTop = lnReached[lnReached.length - 1];
    }

    /**
     * For f = |f| exp(iφ), h(f) = h(|f|) + iφ dh/d ln f. The derivative is the central difference over ±φ, so that it does
     * not jump at a knot. This is exact for an exponential profile.
     */
    Heights at(Complex f) {
        Heights real = at(f.abs());
        if (f.getImaginary() == 0) {
            return real;
        }
        Heights above = at(f.abs() * Math.exp(f.getArgument()));
        Heights below = at(f.abs() * Math.exp(-f.getArgument()));
        return new Heights(
                continued(real.electricKm(), above.electricKm(), below.electricKm()),
                continued(real.magneticKm(), above.magneticKm(), below.magneticKm()));
    }

    private static Complex continued(Complex middle, Complex above, Complex below) {
        return middle.add(above.subtract(below).multiply(new Complex(0, 0.5)));
    }

    private Heights at(double frequencyHz) {
        double omega = 2 * Math.PI * frequencyHz;
        double lnElectric = Math.log(omega * Constants.EPSILON_0);
        if (!(lnElectric > lnSigmas[0] && lnElectric <= lnTop)) {
            throw new ComputationException("The profile has no electric height at " + Numbers.rounded(frequencyHz, 6)
                    + " Hz: σ does not rise through ωε₀.");
        }
        // This is the value of ln(σζ²) at the magnetic height, with ζ in km.
        double lnProduct = -Math.log(4e6 * Constants.MU_0 * omega);
        double lnMagnetic = lowestRoot(ln -> ln + 2 * Math.log(scaleKm(ln)) - lnProduct, lnElectric);
        // At a root this is the scale height. Where the profile ends below the root, it is the ζ that meets the
        // condition.
        double magneticScaleKm = Math.exp((lnProduct - lnMagnetic) / 2);
        return new Heights(
                new Complex(altitudeKm(lnElectric), QUARTER_TURN * scaleKm(lnElectric)),
                new Complex(altitudeKm(lnMagnetic), -QUARTER_TURN * magneticScaleKm));
    }

    /** The lowest ln σ from this one upwards at which the function is not negative, or the profile's largest. */
    private double lowestRoot(UnivariateFunction excess, double from) {
        if (excess.value(from) >= 0) {
            return from;
        }
        for (double low = from; low < lnTop; low += SEARCH_STEP) {
            double high = Math.min(lnTop, low + SEARCH_STEP);
            if (excess.value(high) >= 0) {
                return new BrentSolver(1e-13).solve(1000, excess, low, high);
            }
        }
        return lnTop;
    }

    private double scaleKm(double lnSigma) {
        double low = Math.max(lnSigmas[0], lnSigma - HALF_WINDOW);
        double high = Math.min(lnTop, lnSigma + HALF_WINDOW);
        return (altitudeKm(high) - altitudeKm(low)) / (high - low);
    }

    /** The lowest altitude at which ln σ rises to this value. A level stretch at the ground does not count. */
    private double altitudeKm(double lnSigma) {
        int below = 0;
        int above = lnReached.length - 1;
        while (above - below > 1) {
            int middle = (below + above) >>> 1;
            if (lnReached[middle] >= lnSigma && lnReached[middle] > lnSigmas[0]) {
                above = middle;
            } else {
                below = middle;
            }
        }
        double share = (lnSigma - lnSigmas[below]) / (lnSigmas[above] - lnSigmas[below]);
        return altitudesKm[below] + share * (altitudesKm[above] - altitudesKm[below]);
    }
}
