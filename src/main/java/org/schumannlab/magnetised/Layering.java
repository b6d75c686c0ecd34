package org.schumannlab.magnetised;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.schumannlab.daynight.Terminator;

/**
 * Restores the gradient at a station where the heights change faster than a series can follow: across the terminator, and across
 * the dipole's equator.
 *
 * <p>There the gradient along the layers, v_t, and the flux across them, F = p v_n − q v_t, are smooth, but v_n is not. A tapered
 * series gives the local mean ⟨v_n⟩ = F ⟨1/p⟩ + v_t ⟨q/p⟩. So v_n = a ⟨v_n⟩ + b v_t, with a = 1/(p ⟨1/p⟩) and
 * b = q/p − a ⟨q/p⟩. Both corrections vanish as the degree grows.
 */
final class Layering {

    /** The transition is cut into this many layers for each radian and each degree of the series. */
    private static final double LAYERS = 3;

    private final Green.Anchor station;
    private final Medium.Local local;
    private final double[] taper;

    /** Takes the heights at the station, and the taper of each degree. */
    Layering(Green.Anchor station, Medium.Local local, double[] taper) {
        this.station = station;
        this.local = local;
        this.taper = taper;
    }

    /** The 2 × 2 matrix from a tapered series' gradient to the true one, both as their parts east and north. */
    ZMatrixRMaj correction(Medium.Parallel atStation, TelegraphMatrix matrix) {
        ZMatrixRMaj both = new ZMatrixRMaj(2, 2);
        CommonOps_ZDRM.mult(acrossEquator(matrix), acrossTerminator(atStation), both);
        return both;
    }

    private ZMatrixRMaj acrossTerminator(Medium.Parallel atStation) {
        Terminator terminator = station.globe().terminator;
        double width = Math.toRadians(terminator.widthDeg());
        double start = Math.toRadians(terminator.angleDeg()) - width / 2;
        int count = 1 + (int) (LAYERS * width * taper.length);
        return across(
                station.globe().sun,
                IntStream.range(0, count)
                        .mapToDouble(i -> start + width * (i + 0.5) / count)
                        .toArray(),
                IntStream.rangeClosed(0, count)
                        .mapToObj(i ->
                                atStation.at(i == count ? 1 : terminator.nightShareOfPlace(start + width * i / count)))
                        .toList());
    }

    private ZMatrixRMaj acrossEquator(TelegraphMatrix matrix) {
        List<Ring> rings = matrix.harmonics.rings;
        int last = 2 * rings.size() - 1;
        IntToDoubleFunction theta = i -> i < rings.size() ? rings.get(i).theta : Math.PI - rings.get(last - i).theta;
        return across(
                Vector3D.PLUS_K,
                IntStream.range(0, last)
                        .mapToDouble(i -> (theta.applyAsDouble(i) + theta.applyAsDouble(i + 1)) / 2)
                        .toArray(),
                IntStream.rangeClosed(0, last)
                        .mapToObj(i -> i < rings.size()
                                ? matrix.parallels.get(i)
                                : matrix.parallels.get(last - i).reversed())
                        .map(parallel -> parallel.at(station.point().nightShare()))
                        .toList());
    }

    /** The correction for layers around an axis, with the angles from that axis at which they meet. */
    private ZMatrixRMaj across(Vector3D axis, double[] edges, List<Medium.Local> layers) {
        double east = axis.dotProduct(station.east());
        double north = axis.dotProduct(station.north());
        double level = Math.hypot(east, north);
        if (level < Globe.OFF_AXIS) {
            return CommonOps_ZDRM.identity(2);
        }
        Ring here = Ring.zonal(
                taper.length - 1,
                Math.atan2(level, axis.dotProduct(station.point().unit())));
        Complex meanHeight = Complex.ZERO;
        Complex meanTurn = Complex.ZERO;
        double before = 1;
        for (int i = 0; i < layers.size(); i++) {
            double beyond = i < edges.length ? shareBeyond(here, edges[i]) : 0;
            Complex height = layers.get(i).p().reciprocal().multiply(before - beyond);
            meanHeight = meanHeight.add(height);
            meanTurn = meanTurn.add(height.multiply(layers.get(i).q()));
            before = beyond;
        }
        Complex a = local.p().multiply(meanHeight).reciprocal();
        Complex b = local.q().divide(local.p()).subtract(a.multiply(meanTurn));
        double[] normal = {east / level, north / level};
        double[] tangent = {-normal[1], normal[0]};
        ZMatrixRMaj correction = new ZMatrixRMaj(2, 2);
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
                Complex part = a.multiply(normal[row] * normal[column])
                        .add(b.multiply(normal[row] * tangent[column]))
                        .add(tangent[row] * tangent[column]);
                correction.set(row, column, part.getReal(), part.getImaginary());
            }
        }
        return correction;
    }

    /** The share of the local mean that comes from beyond an angle χ. It uses ∫ Pₙ sin θ dθ = sin χ Pₙ′(χ)/(n(n + 1)). */
    private double shareBeyond(Ring here, double chi) {
        Ring edge = Ring.zonal(here.degree, chi);
        double share = (1 + Math.cos(chi)) / 2;
        for (int n = 1; n < taper.length; n++) {
            share += 2 * Math.PI * taper[n] * here.values[n] * edge.sine * edge.slopes[n] / (n * (n + 1));
        }
        return share;
    }
}
