package org.schumannlab.magnetised;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.schumannlab.Progress;
import org.schumannlab.daynight.StationField;
import org.schumannlab.math.Legendre;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Place;

/**
 * The field between one fixed place and any other, at one frequency. Immutable.
 *
 * <p>A series cannot follow the field near the fixed place. So the series of the uniform cavity with that place's h_e and
 * h_m = 1/p is subtracted, and its closed form Γ = h_m G/4 is added back. Both ends of the series are tapered by exp(−9x³), with
 * x = (n² − ν²)/(N² − ν²) above the resonant degree ν and N the highest degree.
 */
final class Green {

    private final Medium medium;
    private final Anchor anchor;
    private final Medium.Local local;
    private final Complex p;
    private final Complex q;
    private final Complex closedFactor;
    private final Legendre closedForm;
    private final SeriesTable rest;
    private final boolean atStation;

    /** The fixed place, with its directions east and north in the dipole's coordinates. */
    record Anchor(Globe globe, Globe.Point point, Vector3D east, Vector3D north) {

        static Anchor of(Globe globe, Place place) {
            Globe.Point point = globe.point(place);
            return new Anchor(globe, point, globe.north(place).crossProduct(point.unit()), globe.north(place));
        }

        Other other(Place place) {
            Globe.Point there = globe.point(place);
            return other(
                    there,
                    new Vector3D(
                            there.unit().dotProduct(east),
                            there.unit().dotProduct(north),
                            there.unit().dotProduct(point.unit())));
        }

        /** Takes a place's unit vector as its parts east, north and up at the fixed place. */
        Other other(Vector3D seen) {
            return other(
                    globe.point(new Vector3D(seen.getX(), east, seen.getY(), north, seen.getZ(), point.unit())), seen);
        }

        private static Other other(Globe.Point there, Vector3D seen) {
            double level =
                    Math.max(Double.MIN_NORMAL, Math.sqrt(seen.getX() * seen.getX() + seen.getY() * seen.getY()));
            return new Other(there, LocalFrame.angle(seen), seen.getX() / level, seen.getY() / level);
        }
    }

    /** The other end, with its angle from the fixed place and the parts east and north of the direction to it. */
    record Other(Globe.Point point, double angle, double east, double north) {}

    private Green(Resolution resolution, Medium medium, Anchor anchor, boolean atStation, Progress progress) {
        this.medium = medium;
        this.anchor = anchor;
        this.atStation = atStation;
        Globe.Point point = anchor.point;
        Medium.Parallel parallel = medium.along(anchor.globe.upwardNt(point.theta()));
        local = parallel.at(point.nightShare());
        p = local.p();
        q = local.q();
        Complex mass = medium.kaSquared.divide(local.electric());
        closedFactor = p.multiply(4).reciprocal();
        closedForm = new Legendre(mass.divide(p).add(0.25).sqrt().subtract(0.5));

        Harmonics harmonics = Harmonics.of(resolution.degree());
        TelegraphMatrix matrix = new TelegraphMatrix(harmonics, anchor.globe, medium, atStation);
        double[] weights = taper(harmonics.degree, matrix.meanEigenvalue().abs());
        ZMatrixRMaj taper = harmonics.byDegree(n -> new Complex(weights[n]));
        ZMatrixRMaj meanInverse = harmonics.byDegree(matrix::meanInverse);
        ZMatrixRMaj localInverse =
                harmonics.byDegree(n -> mass.subtract(p.multiply(n * (n + 1.0))).reciprocal());
        List<ZMatrixRMaj> plain = sources(harmonics).stream()
                .map(source -> CommonOps_ZDRM.elementMultiply(taper, source, null))
                .toList();
        List<ZMatrixRMaj> corrected =
                atStation ? corrected(plain, new Layering(anchor, local, weights).correction(parallel, matrix)) : plain;
        List<ZMatrixRMaj> differences = new ArrayList<>();
        for (int i = 0; i < plain.size(); i++) {
            ZMatrixRMaj series =
                    ConjugateResiduals.solve(matrix, meanInverse, corrected.get(i), resolution.tolerance(), progress);
            CommonOps_ZDRM.subtract(series, CommonOps_ZDRM.elementMultiply(localInverse, plain.get(i), null), series);
            differences.add(CommonOps_ZDRM.elementMultiply(taper, series, null));
        }
        rest = new SeriesTable(harmonics, differences);
    }

    /** The field at a station of a stroke anywhere. It solves the transposed system, for Γ and its two derivatives there. */
    static Green atStation(Resolution resolution, Medium medium, Anchor station, Progress progress) {
        return new Green(resolution, medium, station, true, progress);
    }

    /** The electric field anywhere of one stroke. */
    static Green ofStroke(Resolution resolution, Medium medium, Anchor stroke, Progress progress) {
        return new Green(resolution, medium, stroke, false, progress);
    }

    private static double[] taper(int degree, double squaredNu) {
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(n ->
                        Math.exp(-9 * Math.pow(Math.max(0, n * n - squaredNu) / (degree * degree - squaredNu), 3)))
                .toArray();
    }

    /** The source of Γ as it is, and those of its two derivatives mixed by a matrix. */
    private static List<ZMatrixRMaj> corrected(List<ZMatrixRMaj> sources, ZMatrixRMaj mixture) {
        List<ZMatrixRMaj> mixed = List.of(
                sources.get(0), sources.get(0).createLike(), sources.get(0).createLike());
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
                CommonOps_ZDRM.multAdd(
                        CommonOps_ZDRM.extract(mixture, row, row + 1, column, column + 1),
                        sources.get(1 + column),
                        mixed.get(1 + row));
            }
        }
        return mixed;
    }

    private List<ZMatrixRMaj> sources(Harmonics harmonics) {
        Globe.Point point = anchor.point;
        Ring ring = new Ring(harmonics.degree, point.theta());
        Vector3D south = new Vector3D(point.phi(), -point.theta());
        Vector3D east = new Vector3D(point.phi() + Math.PI / 2, 0);
        List<ZMatrixRMaj> sources = new ArrayList<>(List.of(harmonics.source(ring, point.phi(), 1, 0, 0)));
        for (Vector3D direction : atStation ? List.of(anchor.east, anchor.north) : List.<Vector3D>of()) {
            sources.add(
                    harmonics.source(ring, point.phi(), 0, direction.dotProduct(south), direction.dotProduct(east)));
        }
        return sources;
    }

    /** Γ/(h_e h_e) with the heights of the two ends, in 1/km. */
    Complex electric(Other other) {
        double[] series = rest.at(other.point);
        return closedForm
                .at(other.angle)
                .g()
                .multiply(closedFactor)
                .add(new Complex(series[0], series[1]))
                .divide(local.electric().multiply(medium.electricKm(other.point.nightShare())));
    }

    /** For a fixed station: {@link #electric}, and the two parts of r̂ × K∇Γ/h_e(stroke), all in 1/km. */
    StationField field(Other stroke) {
        double[] series = rest.at(stroke.point);
        Legendre.Value value = closedForm.at(stroke.angle);
        Complex perHeight = medium.electricKm(stroke.point.nightShare()).reciprocal();
        Complex slope = value.slope().multiply(closedFactor);
        Complex eastward = new Complex(series[2], series[3])
                .subtract(slope.multiply(stroke.east))
                .multiply(perHeight);
        Complex northward = new Complex(series[4], series[5])
                .subtract(slope.multiply(stroke.north))
                .multiply(perHeight);
        return new StationField(
                value.g()
                        .multiply(closedFactor)
                        .add(new Complex(series[0], series[1]))
                        .multiply(perHeight)
                        .divide(local.electric()),
                p.multiply(eastward).subtract(q.multiply(northward)),
                p.multiply(northward).add(q.multiply(eastward)).negate());
    }
}
