package org.schumannlab.profile;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.math.Constants;

/**
 * The ions that carry the current below about 60 km, which electron densities leave out. They are taken from the knee
 * profile up to its knee at 55 km, and held constant above it.
 */
public final class LowerAtmosphere {
    private static final Profile IONS =
            new Profile(Family.KNEE.standard().toProfile().knots().subList(0, 2));
    private static final int SPACING_KM = 5;

    private LowerAtmosphere() {}

    /** σ = Nₑe²/(mₑν) in S/m, with the collision frequency ν = 1.816e11 s⁻¹ · exp(−0.15 z/km). */
    public static double electronConductivity(double altitudeKm, double densityPerM3) {
        double collisionsPerSecond = 1.816e11 * Math.exp(-0.15 * altitudeKm);
        return densityPerM3
                * Constants.ELECTRON_CHARGE
                * Constants.ELECTRON_CHARGE
                / (Constants.ELECTRON_MASS * collisionsPerSecond);
    }

    /**
     * The whole profile from the electrons' conductivity: the ions are added to each knot, and fill the altitudes
     * below the first. The ions' knee keeps its knot, since the line between two sums would cut across it.
     * Lowest knots with no electrons (σ at its lower limit) count as absent.
     */
    public static Profile beneath(Profile electrons) {
        double kneeKm = IONS.top().altitudeKm();
        int first = 0;
        while (first < electrons.size() - 1
                && electrons.knot(first).altitudeKm() < kneeKm
                && electrons.knot(first).lgSigma() == Knot.LG_SIGMA.min()) {
            first++;
        }
        List<Knot> knots = new ArrayList<>();
        for (int z = 0; z <= kneeKm && z < electrons.knot(first).altitudeKm(); z += SPACING_KM) {
            knots.add(plusIons(z, 0));
        }
        for (int i = first; i < electrons.size(); i++) {
            Knot knot = electrons.knot(i);
            if (i > first && electrons.knot(i - 1).altitudeKm() < kneeKm && knot.altitudeKm() > kneeKm) {
                knots.add(plusIons(kneeKm, Math.pow(10, electrons.lgSigmaAt(kneeKm))));
            }
            knots.add(plusIons(knot.altitudeKm(), Math.pow(10, knot.lgSigma())));
        }
        return new Profile(knots);
    }

    static Knot plusIons(double altitudeKm, double electronSigma) {
        return new Knot(altitudeKm, Math.log10(electronSigma + Math.pow(10, IONS.lgSigmaAt(altitudeKm))));
    }
}
