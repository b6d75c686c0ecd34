package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Heights;

/**
 * The field at the station of a stroke at each of many nodes, as a Fourier series about the Sun's axis. Γ is symmetric,
 * so the station serves as the source, and one pair of solutions gives all nodes. The tables here do not depend on the
 * frequency. Immutable.
 */
final class FieldSeries {
    /** The number of values that {@link #at} gives for each node. */
    static final int VALUES = 6;

    private final FrequencyGroup band;
    private final double stationChi;
    private final Orders orders;
    private final Route fromNoon;
    private final Route fromMidnight;
    private final Route.Stop stationFromNoon;
    private final Route.Stop stationFromMidnight;
    private final List<Ring> rings = new ArrayList<>();
    private final int size;

    /**
     * A grid of nodes: each χ makes a ring, which has a node at each φ. With no φ, one node stands for the whole ring. Its values are
     * real, and their squares are the integrals of the squared moduli over φ.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Patch(double[] chis, double[] phis) {
        static Patch of(SunFrame.Spot spot) {
            return new Patch(new double[] {spot.chi()}, new double[] {spot.phi()});
        }
    }

    /** The factors cos mφ and m sin mφ of each order at one φ, multiplied by the taper. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Column(double[] cosines, double[] sines) {}

    /**
     * The nodes of a patch at one χ. The weights include the factor exp(−m|s − s₀|), where s₀ is the station's s. A
     * sunward ring is nearer to noon than the station is.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Ring(double nightShare, boolean sunward, Route.Stop stop, double[] weights, List<Column> columns) {}

    /**
     * Prepares the tables for the nodes of the patches.
     *
     * @param sharpness β of the {@link Orders.Truncation}
     */
    FieldSeries(FrequencyGroup band, double stationChi, List<Patch> patches, double sharpness, Progress progress) {
        this.band = band;
        this.stationChi = stationChi;
        double station = Transition.s(stationChi);
        Orders.Truncation truncation = new Orders.Truncation(band.degree, sharpness);
        double highest = truncation.flat();
        for (Patch patch : patches) {
            double gap = gap(patch, station);
            if (patch.phis.length == 0) {
                highest = Math.max(highest, truncation.end(0, 2 * gap));
            }
            for (double phi : patch.phis) {
                highest = Math.max(highest, truncation.end(phi, gap));
            }
        }
        orders = new Orders(truncation, highest);
        fromNoon = new Route(orders, band.noonEdges);
        fromMidnight = new Route(orders, band.midnightEdges);
        stationFromNoon = fromNoon.stop(station, orders.m.length);
        stationFromMidnight = fromMidnight.stop(-station, orders.m.length);
        for (Patch patch : patches) {
            progress.checkCancelled();
            add(patch, station);
        }
        size = rings.stream().mapToInt(ring -> Math.max(1, ring.columns.size())).sum();
    }

    private static double gap(Patch patch, double station) {
        return Arrays.stream(patch.chis)
                .map(chi -> Math.abs(Transition.s(chi) - station))
                .min()
                .orElseThrow();
    }

    private void add(Patch patch, double station) {
        double gap = gap(patch, station);
        List<Column> columns = new ArrayList<>();
        // The power of a whole ring decays with the order twice as fast as the field does.
        int count = patch.phis.length == 0 ? orders.taper(0, 2 * gap).length : 0;
        for (double phi : patch.phis) {
            double[] cosines = orders.taper(phi, gap);
            double[] sines = new double[cosines.length];
            for (int j = 0; j < cosines.length; j++) {
                sines[j] = cosines[j] * orders.m[j] * Math.sin(orders.m[j] * phi);
                cosines[j] *= Math.cos(orders.m[j] * phi);
            }
            columns.add(new Column(cosines, sines));
            count = Math.max(count, cosines.length);
        }
        for (double chi : patch.chis) {
            double s = Transition.s(chi);
            double[] weights = orders.decay(Math.abs(s - station), count);
            Arrays.setAll(weights, j -> weights[j] * orders.weight[j]);
            Route.Stop stop = s < station ? fromNoon.stop(s, count) : fromMidnight.stop(-s, count);
            rings.add(new Ring(band.terminator.nightShareOfPlace(chi), s < station, stop, weights, columns));
        }
    }

    /**
     * The field at one frequency of the band, in 1/km. Each node has three complex numbers, real part first: Γ/h_e and
     * the parts of ∇Γ/h_m along χ and along φ, all at the station, and all divided by the stroke's h_e.
     */
    double[] at(int frequency, Progress progress) {
        FrequencyGroup.Media media = band.media(frequency);
        RegularSolution noon = new RegularSolution(media.fromNoon(), fromNoon);
        RegularSolution midnight = new RegularSolution(media.fromMidnight(), fromMidnight);
        int count = orders.m.length;
        // gₘ is the solution at the ring, times the other solution at the station, over the Wronskian.
        Waves forNightward = new Waves(count);
        Waves forSunward = new Waves(count);
        noon.at(stationFromNoon, true, forNightward);
        midnight.at(stationFromMidnight, true, forSunward);
        for (int j = 0; j < count; j++) {
            Complex wronskian = forNightward.wronskian(forSunward, j).negate();
            forNightward.divide(j, wronskian);
            forSunward.divide(j, wronskian);
            forSunward.slopeRe[j] = -forSunward.slopeRe[j];
            forSunward.slopeIm[j] = -forSunward.slopeIm[j];
        }
        Heights day = media.fromNoon().near().heights;
        Heights night = media.fromNoon().far().heights;
        Heights here = day.towards(night, band.terminator.nightShareOfPlace(stationChi));
        Complex electric = here.electricKm().reciprocal();
        double cosecant = 1 / Math.sin(stationChi);
        Complex magnetic = here.magneticKm().reciprocal().multiply(cosecant);
        double[] field = new double[VALUES * size];
        Waves terms = new Waves(count);
        int at = 0;
        for (Ring ring : rings) {
            progress.checkCancelled();
            (ring.sunward ? noon : midnight).at(ring.stop, false, terms);
            multiply(terms, ring.weights, ring.sunward ? forSunward : forNightward);
            Complex stroke = day.towards(night, ring.nightShare).electricKm().reciprocal();
            Complex[] factors = {stroke.multiply(electric), stroke.multiply(cosecant), stroke.multiply(magnetic)};
            if (ring.columns.isEmpty()) {
                sumOverRing(terms, ring.weights.length, factors, field, at);
                at += VALUES;
            }
            for (Column column : ring.columns) {
                sum(terms, column, factors, field, at);
                at += VALUES;
            }
        }
        return field;
    }

    /** Turns the solution at a ring into gₘ, and into its derivative at the station over h_m. */
    private static void multiply(Waves terms, double[] weights, Waves station) {
        for (int j = 0; j < weights.length; j++) {
            double re = terms.re[j] * weights[j];
            double im = terms.im[j] * weights[j];
            terms.re[j] = re * station.re[j] - im * station.im[j];
            terms.im[j] = re * station.im[j] + im * station.re[j];
            terms.slopeRe[j] = re * station.slopeRe[j] - im * station.slopeIm[j];
            terms.slopeIm[j] = re * station.slopeIm[j] + im * station.slopeRe[j];
        }
    }

    private static void sum(Waves terms, Column column, Complex[] factors, double[] field, int at) {
        double[] cosines = column.cosines;
        double[] sines = column.sines;
        double re = 0;
        double im = 0;
        double chiRe = 0;
        double chiIm = 0;
        double phiRe = 0;
        double phiIm = 0;
        for (int j = 0; j < cosines.length; j++) {
            re += terms.re[j] * cosines[j];
            im += terms.im[j] * cosines[j];
            chiRe += terms.slopeRe[j] * cosines[j];
            chiIm += terms.slopeIm[j] * cosines[j];
            phiRe += terms.re[j] * sines[j];
            phiIm += terms.im[j] * sines[j];
        }
        store(re, im, factors[0], field, at);
        store(chiRe, chiIm, factors[1], field, at + 2);
        store(phiRe, phiIm, factors[2], field, at + 4);
    }

    /** Over a whole ring the orders add in power, by Parseval's theorem. Each term already holds its order's weight. */
    private void sumOverRing(Waves terms, int count, Complex[] factors, double[] field, int at) {
        double electric = 0;
        double alongChi = 0;
        double alongPhi = 0;
        for (int j = 0; j < count; j++) {
            double power = (terms.re[j] * terms.re[j] + terms.im[j] * terms.im[j]) / orders.weight[j];
            electric += power;
            alongChi += (terms.slopeRe[j] * terms.slopeRe[j] + terms.slopeIm[j] * terms.slopeIm[j]) / orders.weight[j];
            alongPhi += power * orders.m[j] * orders.m[j];
        }
        field[at] = Math.sqrt(electric) * factors[0].abs();
        field[at + 2] = Math.sqrt(alongChi) * factors[1].abs();
        field[at + 4] = Math.sqrt(alongPhi) * factors[2].abs();
    }

    private static void store(double re, double im, Complex factor, double[] field, int at) {
        field[at] = re * factor.getReal() - im * factor.getImaginary();
        field[at + 1] = re * factor.getImaginary() + im * factor.getReal();
    }
}
