package org.schumannlab.profile;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * Conductivity against altitude. lg σ is linear between knots and constant beyond both ends.
 *
 * @param knots from 2 to 10 000, by strictly rising altitude
 */
public record Profile(List<Knot> knots) {
    /** The allowed range of the number of knots. */
    public static final Limit KNOT_COUNT = new Limit("number of knots", 2, 10_000, "");

    private static final Comparator<Knot> BY_ALTITUDE = Comparator.comparingDouble(Knot::altitudeKm);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Profile {
        KNOT_COUNT.check(knots.size());
        knots = List.copyOf(knots);
        for (int i = 1; i < knots.size(); i++) {
            double below = knots.get(i - 1).altitudeKm();
            double above = knots.get(i).altitudeKm();
            if (above == below) {
                throw new BadInputException("Two knots are at " + Numbers.plain(above) + " km.");
            }
            if (above < below) {
                throw new BadInputException("Altitudes must rise, but " + Numbers.plain(above) + " km follows "
                        + Numbers.plain(below) + " km.");
            }
        }
    }

    /** A profile from knots in any order. */
    public static Profile sorted(Collection<Knot> knots) {
        return new Profile(knots.stream().sorted(BY_ALTITUDE).toList());
    }

    /** A profile from its two columns, by rising altitude. */
    public static Profile of(double[] altitudesKm, double[] lgSigmas) {
        if (altitudesKm.length != lgSigmas.length) {
            throw new BadInputException("A profile needs one value of lg σ for each altitude.");
        }
        return new Profile(IntStream.range(0, lgSigmas.length)
                .mapToObj(i -> new Knot(altitudesKm[i], lgSigmas[i]))
                .toList());
    }

    /** The number of knots. */
    public int size() {
        return knots.size();
    }

    /** The knot at this index, counted from 0 at the bottom. */
    public Knot knot(int index) {
        return knots.get(index);
    }

    /** The highest knot. */
    public Knot top() {
        return knots.get(knots.size() - 1);
    }

    /** The knots' altitudes in km, in rising order. */
    public double[] altitudesKm() {
        return knots.stream().mapToDouble(Knot::altitudeKm).toArray();
    }

    /** The knots' lg σ, with σ in S/m. */
    public double[] lgSigmas() {
        return knots.stream().mapToDouble(Knot::lgSigma).toArray();
    }

    /** lg σ at any altitude, σ in S/m. */
    public double lgSigmaAt(double altitudeKm) {
        int below = indexAtOrBelow(altitudeKm);
        if (below < 0 || below == size() - 1) {
            return knot(Math.max(below, 0)).lgSigma();
        }
        return knot(below).lgSigma()
                + slopePerKm(below) * (altitudeKm - knot(below).altitudeKm());
    }

    /** d(lg σ)/dz between the knot at this index and the next. */
    public double slopePerKm(int index) {
        Knot low = knot(index);
        Knot high = knot(index + 1);
        return (high.lgSigma() - low.lgSigma()) / (high.altitudeKm() - low.altitudeKm());
    }

    /** The index of the highest knot that is not above the altitude, or −1. */
    public int indexAtOrBelow(double altitudeKm) {
        int found = Collections.binarySearch(knots, new Knot(Knot.ALTITUDE.clamp(altitudeKm), 0), BY_ALTITUDE);
        return altitudeKm < 0 ? -1 : found >= 0 ? found : -found - 2;
    }
}
