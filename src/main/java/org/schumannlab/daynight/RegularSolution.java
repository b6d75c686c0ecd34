package org.schumannlab.daynight;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * For each order at one frequency, the solution that is regular at the pole where a {@link Route} starts. It is only ever
 * carried away from that pole, the direction in which it grows. One instance serves one thread.
 */
final class RegularSolution {
    private final Medium medium;
    private final Route route;

    /** The values of w = y/√h_m and w′ at the edges of the steps, as far as they have been needed. */
    private final Waves[] atEdges;

    /**
     * On the far side y = a·(regular at the near pole) + b·(regular at the far pole). This holds a in the place of the
     * value, and b in the place of the slope.
     */
    private final Waves amplitudes;

    private final Waves mirrored;
    private int edgesKnown;
    private boolean amplitudesKnown;

    /** The cavity at one frequency, as seen from one pole. It depends on neither the time nor the station. */
    record Medium(UniformSide near, UniformSide far, Transition transition, List<TransitionStep> steps) {}

    RegularSolution(Medium medium, Route route) {
        this.medium = medium;
        this.route = route;
        atEdges = new Waves[route.edges.length];
        amplitudes = new Waves(route.orders.m.length);
        mirrored = new Waves(route.orders.m.length);
    }

    /** Writes y at a stop. If {@code flux} is set, the slope is p = y′/h_m; if not, the slope must not be used. */
    void at(Route.Stop stop, boolean flux, Waves out) {
        int step = stop.step();
        if (step >= 0 && step < medium.steps.size()) {
            medium.steps
                    .get(step)
                    .carry(atEdge(step), stop.s() - route.edges[step], stop.table(), route.orders, stop.count(), out);
            double chi = Transition.chi(stop.s());
            Complex root = medium.transition.heights(chi).magneticKm().sqrt();
            out.transform(root, medium.transition.halfGrowth(chi).divide(root), root.reciprocal(), stop.count());
            return;
        }
        UniformSide side = step < 0 ? medium.near : medium.far;
        if (step < 0) {
            side.regular(stop.s(), route.orders, stop.count(), out);
        } else {
            onFarSide(stop, out);
        }
        if (flux) {
            out.transform(Complex.ONE, Complex.ZERO, side.heights.magneticKm().reciprocal(), stop.count());
        }
    }

    /** Multiplies y and the slope of each order by b, the amplitude of the wave that the transition reflects into the far side. */
    void reflect(Waves waves) {
        match();
        for (int j = 0; j < route.orders.m.length; j++) {
            waves.multiply(j, amplitudes.slopeRe[j], amplitudes.slopeIm[j]);
        }
    }

    private Waves atEdge(int edge) {
        int count = route.orders.m.length;
        for (; edgesKnown <= edge; edgesKnown++) {
            Waves next = new Waves(count);
            int step = edgesKnown - 1;
            if (step < 0) {
                medium.near.regular(route.edges[0], route.orders, count, next);
                Complex scale = medium.near.heights.magneticKm().sqrt().reciprocal();
                next.transform(scale, Complex.ZERO, scale, count);
            } else {
                double length = route.edges[edgesKnown] - route.edges[step];
                medium.steps.get(step).carry(atEdges[step], length, route.tables[step], route.orders, count, next);
            }
            atEdges[edgesKnown] = next;
        }
        return atEdges[edge];
    }

    private void onFarSide(Route.Stop stop, Waves out) {
        match();
        medium.far.regular(stop.s(), route.orders, stop.count(), out);
        medium.far.regular(-stop.s(), route.orders, stop.count(), mirrored);
        for (int j = 0; j < stop.count(); j++) {
            double aRe = amplitudes.re[j];
            double aIm = amplitudes.im[j];
            double bRe = amplitudes.slopeRe[j] * stop.table()[j];
            double bIm = amplitudes.slopeIm[j] * stop.table()[j];
            double re = out.re[j];
            out.re[j] = aRe * re - aIm * out.im[j] + bRe * mirrored.re[j] - bIm * mirrored.im[j];
            out.im[j] = aRe * out.im[j] + aIm * re + bRe * mirrored.im[j] + bIm * mirrored.re[j];
            re = out.slopeRe[j];
            out.slopeRe[j] = aRe * re - aIm * out.slopeIm[j] - bRe * mirrored.slopeRe[j] + bIm * mirrored.slopeIm[j];
            out.slopeIm[j] = aRe * out.slopeIm[j] + aIm * re - bRe * mirrored.slopeIm[j] - bIm * mirrored.slopeRe[j];
        }
    }

    /** Finds the amplitudes from the continuity of y and y′/h_m at the last edge, unless they are known. */
    private void match() {
        if (amplitudesKnown) {
            return;
        }
        int count = route.orders.m.length;
        int last = route.edges.length - 1;
        Waves arriving = atEdge(last);
        Complex farHeight = medium.far.heights.magneticKm();
        Complex root = (last == 0 ? medium.near.heights.magneticKm() : farHeight).sqrt();
        arriving.transform(root, Complex.ZERO, farHeight.divide(root), count);
        Waves growing = new Waves(count);
        medium.far.regular(route.edges[last], route.orders, count, growing);
        medium.far.regular(-route.edges[last], route.orders, count, mirrored);
        for (int j = 0; j < count; j++) {
            Complex determinant = growing.wronskian(mirrored, j);
            Complex a = arriving.wronskian(mirrored, j);
            growing.re[j] = -growing.re[j];
            growing.im[j] = -growing.im[j];
            Complex b = arriving.wronskian(growing, j);
            amplitudes.re[j] = a.getReal();
            amplitudes.im[j] = a.getImaginary();
            amplitudes.slopeRe[j] = b.getReal();
            amplitudes.slopeIm[j] = b.getImaginary();
            amplitudes.divide(j, determinant);
        }
        amplitudesKnown = true;
    }
}
