package org.schumannlab.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;

/** Edits of a profile. Each returns a new profile, and keeps within the limits of {@link Knot} by clamping. */
public final class Edits {
    /** A dragged knot stays this far from its neighbours. */
    private static final double GAP_KM = 1e-3;

    /** A bump is drawn with at least this many segments on each side. */
    private static final int BUMP_SEGMENTS = 6;

    private static final double JOIN_KM = 5;

    private Edits() {}

    /** Moves one knot, no further than its neighbours' altitudes. */
    public static Profile moveKnot(Profile profile, int index, double altitudeKm, double lgSigma) {
        double now = profile.knot(index).altitudeKm();
        double low = index == 0
                ? Knot.ALTITUDE.min()
                : Math.min(now, profile.knot(index - 1).altitudeKm() + GAP_KM);
        double high = index == profile.size() - 1
                ? Knot.ALTITUDE.max()
                : Math.max(now, profile.knot(index + 1).altitudeKm() - GAP_KM);
        List<Knot> knots = new ArrayList<>(profile.knots());
        knots.set(index, clamped(Math.max(low, Math.min(high, altitudeKm)), lgSigma));
        return new Profile(knots);
    }

    /** Adds a knot, or replaces the one at that altitude. */
    public static Profile addKnot(Profile profile, double altitudeKm, double lgSigma) {
        Knot added = clamped(altitudeKm, lgSigma);
        return Profile.sorted(Stream.concat(
                        profile.knots().stream().filter(knot -> knot.altitudeKm() != added.altitudeKm()),
                        Stream.of(added))
                .toList());
    }

    /** Removes the knots with these indices. At least two must remain. */
    public static Profile removeKnots(Profile profile, Set<Integer> indices) {
        if (profile.size() - indices.size() < Profile.KNOT_COUNT.min()) {
            throw new BadInputException("A profile needs at least two knots.");
        }
        return new Profile(IntStream.range(0, profile.size())
                .filter(i -> !indices.contains(i))
                .mapToObj(profile::knot)
                .toList());
    }

    /** The bump's shape: cos², 1 at the centre, ½ at half the width from it, and 0 from a whole width on. */
    public static double bumpShape(double offsetKm, double widthKm) {
        return Math.abs(offsetKm) >= widthKm ? 0 : Math.pow(Math.cos(Math.PI / 2 * offsetKm / widthKm), 2);
    }

    /** Adds a smooth bump to lg σ. Where the knots are too sparse to draw it, more are put in. */
    public static Profile bump(Profile profile, double centreKm, double widthKm, double lgChange) {
        if (lgChange == 0) {
            return profile;
        }
        List<Knot> knots = new ArrayList<>(profile.knots());
        double spacing = widthKm / BUMP_SEGMENTS;
        for (int i = -BUMP_SEGMENTS; i <= BUMP_SEGMENTS && knots.size() < Profile.KNOT_COUNT.max(); i++) {
            double z = Math.rint((centreKm + i * spacing) * 1e3) / 1e3;
            // Without a knot at or beyond each end, a change there would hold all the way to the ground or the top.
            boolean beyond = Math.abs(i) == BUMP_SEGMENTS
                    && (z < profile.knot(0).altitudeKm() || z > profile.top().altitudeKm());
            if (Knot.ALTITUDE.contains(z)
                    && (beyond || Math.abs(profile.knot(nearestKnot(profile, z)).altitudeKm() - z) > 0.7 * spacing)) {
                knots.add(clamped(z, profile.lgSigmaAt(z)));
            }
        }
        knots.replaceAll(knot -> clamped(
                knot.altitudeKm(), knot.lgSigma() + lgChange * bumpShape(knot.altitudeKm() - centreKm, widthKm)));
        return Profile.sorted(knots);
    }

    /**
     * Moves everything above an altitude up or down as one piece. The few kilometres below it stretch or shrink to
     * keep the join, and no knot is lost.
     */
    public static Profile shiftAbove(Profile profile, double fromKm, double changeKm) {
        double from = Math.max(0, Math.min(fromKm, profile.top().altitudeKm()));
        double change = Math.max(
                -0.9 * from,
                Math.min(changeKm, Knot.ALTITUDE.max() - profile.top().altitudeKm()));
        if (change == 0) {
            return profile;
        }
        double anchor = Math.max(0, from - JOIN_KM + 2 * Math.min(0, change));
        Profile joined = withKnotAt(withKnotAt(profile, from), anchor);
        return new Profile(joined.knots().stream()
                .map(knot -> {
                    double z = knot.altitudeKm();
                    double share = z >= from ? 1 : Math.max(0, (z - anchor) / (from - anchor));
                    return clamped(z + share * change, knot.lgSigma());
                })
                .toList());
    }

    /**
     * Continues the profile upwards to 1 S/m along its last slope, or at a decade in 10 km if it ends level or falling.
     * A profile that already conducts that well is returned as it is.
     */
    public static Profile extendTop(Profile profile) {
        Knot top = profile.top();
        double last = profile.slopePerKm(profile.size() - 2);
        double slope = last >= 0.01 ? last : 0.1;
        double altitude = Knot.ALTITUDE.clamp(Math.ceil(top.altitudeKm() - top.lgSigma() / slope));
        if (top.lgSigma() >= 0 || altitude <= top.altitudeKm()) {
            return profile;
        }
        double lgSigma = top.lgSigma() + slope * (altitude - top.altitudeKm());
        return profile.size() < Profile.KNOT_COUNT.max()
                ? addKnot(profile, altitude, lgSigma)
                : moveKnot(profile, profile.size() - 1, altitude, lgSigma);
    }

    /** Keeps both ends, then the knot that is furthest off in lg σ, and so on up to {@code count} knots. */
    public static Profile simplify(Profile profile, int count) {
        List<Knot> kept = new ArrayList<>(List.of(profile.knot(0), profile.top()));
        PriorityQueue<Span> spans = new PriorityQueue<>(Comparator.comparingDouble(span -> -span.miss()));
        spans.add(Span.of(profile, 0, profile.size() - 1));
        while (kept.size() < count && spans.element().miss() >= 0) {
            Span span = spans.remove();
            kept.add(profile.knot(span.worst()));
            spans.add(Span.of(profile, span.from(), span.worst()));
            spans.add(Span.of(profile, span.worst(), span.to()));
        }
        return Profile.sorted(kept);
    }

    /** The largest difference in lg σ between two profiles at any altitude. */
    public static double largestDifference(Profile a, Profile b) {
        return Stream.concat(a.knots().stream(), b.knots().stream())
                .mapToDouble(knot -> Math.abs(a.lgSigmaAt(knot.altitudeKm()) - b.lgSigmaAt(knot.altitudeKm())))
                .max()
                .orElse(0);
    }

    /** The index of the knot nearest in altitude. */
    public static int nearestKnot(Profile profile, double altitudeKm) {
        int below = Math.max(0, profile.indexAtOrBelow(altitudeKm));
        int above = Math.min(below + 1, profile.size() - 1);
        return altitudeKm - profile.knot(below).altitudeKm()
                        <= profile.knot(above).altitudeKm() - altitudeKm
                ? below
                : above;
    }

    private static Profile withKnotAt(Profile profile, double altitudeKm) {
        boolean there = Math.abs(profile.knot(nearestKnot(profile, altitudeKm)).altitudeKm() - altitudeKm) < GAP_KM;
        return there || profile.size() >= Profile.KNOT_COUNT.max()
                ? profile
                : addKnot(profile, altitudeKm, profile.lgSigmaAt(altitudeKm));
    }

    private static Knot clamped(double altitudeKm, double lgSigma) {
        return new Knot(Knot.ALTITUDE.clamp(altitudeKm), Knot.LG_SIGMA.clamp(lgSigma));
    }

    /**
     * The knots between two kept ones. The knot {@code worst} is furthest from their chord, and {@code miss} is its
     * distance in lg σ, or −1 if there is no knot between them.
     */
    private record Span(int from, int to, int worst, double miss) {
        static Span of(Profile profile, int from, int to) {
            Knot low = profile.knot(from);
            double slope = (profile.knot(to).lgSigma() - low.lgSigma())
                    / (profile.knot(to).altitudeKm() - low.altitudeKm());
            Span span = new Span(from, to, from, -1);
            for (int i = from + 1; i < to; i++) {
                double miss = Math.abs(profile.knot(i).lgSigma()
                        - low.lgSigma()
                        - slope * (profile.knot(i).altitudeKm() - low.altitudeKm()));
                if (miss > span.miss) {
                    span = new Span(from, to, i, miss);
                }
            }
            return span;
        }
    }
}
