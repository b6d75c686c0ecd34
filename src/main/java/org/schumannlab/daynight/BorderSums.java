package org.schumannlab.daynight;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Heights;
import org.schumannlab.math.Legendre;

/**
 * The power of uniform lightning, for a station whose excluded cap lies wholly by day or wholly by night. Immutable.
 *
 * <p>On either side, each field F obeys ∇²F + λF = 0 in the stroke's place. By Green's identity, its integral over a region is one
 * along the region's border, with the outward normal n:
 *
 * <pre>∫|F|² dΩ = −∮ Im(F* ∂F/∂n) dl / Im λ</pre>
 *
 * The borders are the cap's rim and the two edges of the transition. Only the transition itself is summed ring by ring. Over a
 * whole ring the orders add in power, so no node in φ is needed. On the rim, the field is that of the uniform cavity,
 * h_m G(θ)/4, plus the wave that the transition reflects. The series of that wave is short, since it is smooth at the station.
 *
 * <p>Here χ and s = ln tan(χ/2) are counted from the pole of the station's side. The solution "outer" is regular at the other pole.
 */
final class BorderSums {
    /**
     * The border integrals are as large as |λ| + 1/d², where d is the angle from the station to the transition, and they cancel to
     * about |Im λ|. They are used only if that ratio is at most this.
     */
    private static final double MOST_CANCELLATION = 1e5;

    /** Below this |λ|, about 1 Hz on the Earth, E is so much larger than H that the check of a rule misses an error in H. */
    private static final double LEAST_EIGENVALUE = 0.03;

    private final FrequencyGroup band;
    private final boolean byDay;
    private final double stationChi;
    private final double capAngle;
    private final Orders orders;

    /** The way from the other pole, whose last edge is the one next to the station. */
    private final Route route;

    private final Ring nearEdge;
    private final Ring farEdge;
    private final List<Ring> rings = new ArrayList<>();
    private final List<RimNode> rim = new ArrayList<>();

    /** A whole ring. The weights are those of the orders, times exp(−2m(s − s₀)), where s₀ is the station's s. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Ring(double nightShare, Route.Stop stop, double[] weights) {}

    /**
     * A node on the rim, at a bearing from the direction of rising χ. The two rates are those of s and φ with the angle from the
     * station. The tables hold cos mφ and sin mφ, times the order's weight and the decay on the way to the near edge and back.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record RimNode(double bearing, double s, double sRate, double phiRate, double[] cosines, double[] sines) {}

    static boolean applies(FrequencyGroup band, double stationChi, double capAngle) {
        Terminator terminator = band.terminator;
        double clearance = Math.abs(stationChi - Math.toRadians(terminator.angleDeg()))
                - Math.toRadians(terminator.widthDeg()) / 2;
        return clearance > capAngle && band.modes().allMatch(mode -> keepsDigits(mode.eigenvalue(), clearance));
    }

    private static boolean keepsDigits(Complex lambda, double clearance) {
        return lambda.abs() >= LEAST_EIGENVALUE
                && lambda.abs() + 1 / (clearance * clearance) <= MOST_CANCELLATION * Math.abs(lambda.getImaginary());
    }

    /**
     * Prepares the tables, which do not depend on the frequency.
     *
     * @param rule places the rings in each of the mesh's rows that lies in the transition. Half of the rim has as many nodes.
     * @param sharpness β of the {@link Orders.Truncation}
     */
    BorderSums(FrequencyGroup band, double chi, double capAngle, SphereMesh mesh, GaussRule rule, double sharpness) {
        this.band = band;
        this.capAngle = capAngle;
        byDay = chi < Math.toRadians(band.terminator.angleDeg());
        stationChi = byDay ? chi : Math.PI - chi;
        double[] edges = byDay ? band.midnightEdges : band.noonEdges;
        double edge = -edges[edges.length - 1];
        Orders.Truncation truncation = new Orders.Truncation(band.degree, sharpness);
        double shortestWay = 2 * edge - Transition.s(stationChi) - Transition.s(stationChi + capAngle);
        orders = new Orders(truncation, truncation.end(0, shortestWay));
        route = new Route(orders, edges);
        nearEdge = ring(edge, byDay ? 0 : 1, 1);
        farEdge = ring(-edges[0], byDay ? 1 : 0, 1);
        for (int row = 1; edges.length > 1 && row < mesh.rows.length; row++) {
            double height = mesh.rows[row] - mesh.rows[row - 1];
            double offset = Math.toDegrees(mesh.rows[row] - height / 2) - band.terminator.angleDeg();
            for (int i = 0; Math.abs(offset) < band.terminator.widthDeg() / 2 && i < rule.size; i++) {
                double at = mesh.rows[row - 1] + height * rule.nodes[i];
                double s = byDay ? Transition.s(at) : -Transition.s(at);
                rings.add(ring(s, band.terminator.nightShare(at), Math.sin(at) * height * rule.weights[i]));
            }
        }
        for (int i = 0; i < rule.size; i++) {
            rim.add(rimNode(Math.PI * (i + 0.5) / rule.size, edge));
        }
    }

    private Ring ring(double s, double nightShare, double weight) {
        double[] weights = orders.decay(2 * (s - Transition.s(stationChi)), orders.m.length);
        for (int j = 0; j < weights.length; j++) {
            weights[j] *= weight * orders.weight[j];
        }
        return new Ring(nightShare, route.stop(-s, weights.length), weights);
    }

    private RimNode rimNode(double bearing, double edge) {
        double sine = Math.sin(stationChi);
        double cosine = Math.cos(stationChi);
        double along = Math.sin(capAngle) * Math.cos(bearing);
        double alongRate = Math.cos(capAngle) * Math.cos(bearing);
        double x = sine * Math.cos(capAngle) + cosine * along;
        double y = Math.sin(capAngle) * Math.sin(bearing);
        double z = cosine * Math.cos(capAngle) - sine * along;
        double xRate = cosine * alongRate - sine * Math.sin(capAngle);
        double yRate = Math.cos(capAngle) * Math.sin(bearing);
        double zRate = -sine * alongRate - cosine * Math.sin(capAngle);
        double square = x * x + y * y;
        double s = Transition.s(Math.atan2(Math.sqrt(square), z));
        double phi = Math.atan2(y, x);
        double[] cosines = orders.decay(2 * edge - s - Transition.s(stationChi), orders.m.length);
        double[] sines = new double[cosines.length];
        for (int j = 0; j < cosines.length; j++) {
            sines[j] = cosines[j] * orders.weight[j] * Math.sin(orders.m[j] * phi);
            cosines[j] *= orders.weight[j] * Math.cos(orders.m[j] * phi);
        }
        return new RimNode(bearing, s, -zRate / square, (x * yRate - y * xRate) / square, cosines, sines);
    }

    int nodeCount() {
        return rings.size() + rim.size() + 2;
    }

    /** The integrals of the squared moduli of the three values of {@link FieldSeries#at}, over all that lies outside the cap. */
    double[] at(int frequency) {
        FrequencyGroup.Media media = band.media(frequency);
        RegularSolution.Medium medium = byDay ? media.fromMidnight() : media.fromNoon();
        RegularSolution outer = new RegularSolution(medium, route);
        UniformSide own = medium.far();
        int count = orders.m.length;
        double[] beyond = new double[count];
        Waves atRing = new Waves(count);
        for (Ring ring : rings) {
            outer.at(ring.stop, false, atRing);
            Heights there =
                    media.fromNoon().near().heights.towards(media.fromNoon().far().heights, ring.nightShare);
            double scale = 1 / square(there.electricKm());
            for (int j = 0; j < count; j++) {
                beyond[j] += scale * ring.weights[j] * square(atRing.re[j], atRing.im[j]);
            }
        }
        outer.at(farEdge.stop, true, atRing);
        addFlux(atRing, farEdge, medium.near(), -1, beyond);
        outer.at(nearEdge.stop, true, atRing);
        addFlux(atRing, nearEdge, own, 1, beyond);

        Waves inner = new Waves(count);
        own.regular(-nearEdge.stop.s(), orders, count, inner);
        inner.transform(Complex.ONE, Complex.ZERO, own.heights.magneticKm().reciprocal(), count);
        // The term gₘ at a ring is the outer solution there, times this inner solution at the station over the
        // Wronskian.
        Waves station = new Waves(count);
        own.regular(Transition.s(stationChi), orders, count, station);
        double cosecant = 1 / Math.sin(stationChi);
        double[] sums = new double[3];
        for (int j = 0; j < count; j++) {
            station.divide(j, inner.wronskian(atRing, j).negate());
            double power = beyond[j] * square(station.re[j], station.im[j]);
            sums[0] += power;
            sums[1] += beyond[j] * square(station.slopeRe[j] * cosecant, station.slopeIm[j] * cosecant);
            sums[2] += power * square(orders.m[j] * cosecant, 0);
        }
        outer.reflect(station);
        addRim(own, station, sums);
        sums[0] /= square(own.heights.electricKm());
        sums[1] /= square(own.heights.magneticKm());
        sums[2] /= square(own.heights.magneticKm());
        return sums;
    }

    /** Adds the border integral of one side at an edge of the transition, where the outer solution has the slope p = y′/h_m. */
    private static void addFlux(Waves outer, Ring edge, UniformSide side, double sign, double[] sums) {
        Complex factor = side.heights.magneticKm().multiply(sign * areaPerFlux(side));
        for (int j = 0; j < sums.length; j++) {
            double re = outer.re[j] * outer.slopeRe[j] + outer.im[j] * outer.slopeIm[j];
            double im = outer.re[j] * outer.slopeIm[j] - outer.im[j] * outer.slopeRe[j];
            sums[j] += edge.weights[j] * (re * factor.getImaginary() + im * factor.getReal());
        }
    }

    /**
     * Adds the border integral along the rim. A real multiple of F may be added to ∂F/∂θ. For the magnetic fields that is
     * F·cot θ, which removes the largest term, since G″ + G′·cot θ = −λG.
     *
     * @param reflected the reflected wave's amplitude in each order, and its derivative by the station's s
     */
    private void addRim(UniformSide side, Waves reflected, double[] sums) {
        Legendre.Value direct = side.legendre.at(capAngle);
        Complex value = direct.g().multiply(side.heights.magneticKm()).divide(4);
        Complex slope = direct.slope().multiply(side.heights.magneticKm()).divide(4);
        Complex bend = value.multiply(side.lambda);
        double cosecant = 1 / Math.sin(stationChi);
        double weight = areaPerFlux(side) * Math.sin(capAngle) * 2 * Math.PI / rim.size();
        Waves inner = new Waves(orders.m.length);
        for (RimNode node : rim) {
            side.regular(node.s, orders, orders.m.length, inner);
            Complex[] wave = reflectedWave(node, inner, reflected);
            sums[0] += weight * flux(value.add(wave[0]), slope.add(wave[1]));
            for (int k = 1; k <= 2; k++) {
                double share = k == 1 ? Math.cos(node.bearing) : Math.sin(node.bearing);
                Complex field = wave[2 * k].multiply(cosecant);
                Complex rate = wave[2 * k + 1].multiply(cosecant).add(field.divide(Math.tan(capAngle)));
                sums[k] += weight * flux(field.subtract(slope.multiply(share)), rate.add(bend.multiply(share)));
            }
        }
    }

    /** The reflected Γ and its derivatives by the station's s and φ. Each is followed by its rate across the rim. */
    private Complex[] reflectedWave(RimNode node, Waves inner, Waves station) {
        double[] sums = new double[12];
        for (int j = 0; j < orders.m.length; j++) {
            double m = orders.m[j];
            for (int k = 0; k < 3; k++) {
                double shape = k < 2 ? node.cosines[j] : m * node.sines[j];
                double turn = node.phiRate * m * (k < 2 ? -node.sines[j] : m * node.cosines[j]);
                double re = k == 1 ? station.slopeRe[j] : station.re[j];
                double im = k == 1 ? station.slopeIm[j] : station.im[j];
                double rateRe = inner.slopeRe[j] * node.sRate * shape + inner.re[j] * turn;
                double rateIm = inner.slopeIm[j] * node.sRate * shape + inner.im[j] * turn;
                sums[4 * k] += (re * inner.re[j] - im * inner.im[j]) * shape;
                sums[4 * k + 1] += (re * inner.im[j] + im * inner.re[j]) * shape;
                sums[4 * k + 2] += re * rateRe - im * rateIm;
                sums[4 * k + 3] += re * rateIm + im * rateRe;
            }
        }
        Complex[] wave = new Complex[sums.length / 2];
        for (int i = 0; i < wave.length; i++) {
            wave[i] = new Complex(sums[2 * i], sums[2 * i + 1]);
        }
        return wave;
    }

    /** The factor 1/Im λ of the identity, with the stroke's 1/|h_e|². */
    private static double areaPerFlux(UniformSide side) {
        return 1 / (side.lambda.getImaginary() * square(side.heights.electricKm()));
    }

    private static double flux(Complex field, Complex rate) {
        return field.getReal() * rate.getImaginary() - field.getImaginary() * rate.getReal();
    }

    private static double square(Complex z) {
        return square(z.getReal(), z.getImaginary());
    }

    private static double square(double re, double im) {
        return re * re + im * im;
    }
}
