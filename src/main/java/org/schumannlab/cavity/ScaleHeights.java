package org.schumannlab.cavity;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.math.Constants;
import org.schumannlab.profile.Profile;

/**
 * The heights of Greifinger and Greifinger for any profile: h_e = z_e + iπζ/2 where σ = ωε₀, and h_m = z_m − iπζ/2 where
 * 4μ₀ωσζ² = 1. The local scale height ζ is that of the segment between two knots, and the lowest altitude that meets a
 * condition counts. Where 4μ₀ωσζ² jumps over 1 at a knot, or at the top, z_m is that knot and ζ is what makes it 1.
 */
record ScaleHeights(Profile profile) {
    private static final double QUARTER_TURN = Math.PI / 2;

    /** For a complex f the segments are those of |f|, and the formulas are continued within them. */
    Heights at(Complex f) {
        Complex omega = f.multiply(2 * Math.PI);
        Complex lnEqual = omega.multiply(Constants.EPSILON_0).log();
        int above = IntStream.range(0, profile.size())
                .filter(i -> lnSigma(i) >= lnEqual.getReal())
                .findFirst()
                .orElse(0);
        if (above == 0) {
            throw new ComputationException("The profile has no electric height at " + Numbers.rounded(f.abs(), 6)
                    + " Hz: σ does not rise through ωε₀.");
        }
        return new Heights(
                altitudeKm(above - 1, lnEqual).add(new Complex(0, QUARTER_TURN * scaleKm(above - 1))),
                magneticKm(omega, above - 1));
    }

    private Complex magneticKm(Complex omega, int lowest) {
        // ln(σζ²) at the magnetic height, with ζ in km.
        Complex lnProduct = omega.multiply(4 * Constants.MU_0 * 1e6).log().negate();
        for (int i = lowest; i < profile.size() - 1; i++) {
            if (profile.slopePerKm(i) > 0) {
                Complex lnNeeded = lnProduct.subtract(2 * Math.log(scaleKm(i)));
                if (lnNeeded.getReal() <= lnSigma(i)) {
                    return atKnot(i, lnProduct);
                }
                if (lnNeeded.getReal() <= lnSigma(i + 1)) {
                    return altitudeKm(i, lnNeeded).subtract(new Complex(0, QUARTER_TURN * scaleKm(i)));
                }
            }
        }
        return atKnot(profile.size() - 1, lnProduct);
    }

    private Complex atKnot(int index, Complex lnProduct) {
        Complex scale = lnProduct.subtract(lnSigma(index)).divide(2).exp();
        return scale.multiply(new Complex(0, -QUARTER_TURN))
                .add(profile.knot(index).altitudeKm());
    }

    private Complex altitudeKm(int segment, Complex lnSigma) {
        return lnSigma.subtract(lnSigma(segment))
                .multiply(scaleKm(segment))
                .add(profile.knot(segment).altitudeKm());
    }

    private double scaleKm(int segment) {
        return 1 / (Constants.LN_10 * profile.slopePerKm(segment));
    }

    private double lnSigma(int index) {
        return Constants.LN_10 * profile.knot(index).lgSigma();
    }
}
