package org.schumannlab.magnetised;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Resonance;

/**
 * The 2n + 1 complex frequencies into which the resonance n splits, to 0.005 Hz on the Earth.
 *
 * <p>All other degrees are eliminated from the matrix, which leaves a small one, T(f), that is singular at the lines. It is
 * smooth as far as the next resonances. So it is computed at three complex frequencies among the lines, and the parabola through
 * them gives a quadratic eigenvalue problem.
 */
final class MagnetisedLines {

    private static final int LOWEST_DEGREE = 27;
    private static final int HIGHEST_DEGREE = 50;

    /** A narrower transition needs the higher degree. */
    private static final double WIDE_DEG = 7;

    private static final double TOLERANCE = 1e-3;

    /** The distance between the three frequencies, and that of the farthest line, as shares of that between two resonances. */
    private static final double STEP = 0.07;

    private static final double WIDEST_SPLIT = 0.3;

    private final Cavity day;
    private final Cavity night;
    private final Function<Complex, Heights> dayHeights;
    private final Function<Complex, Heights> nightHeights;
    private final Globe globe;
    private final Harmonics harmonics;
    private final int n;
    private final Progress progress;

    private MagnetisedLines(Cavity day, Cavity night, Globe globe, int n, Progress progress) {
        this.day = day;
        this.night = night;
        this.globe = globe;
        this.n = n;
        this.progress = progress;
        dayHeights = day.complexHeights();
        nightHeights = night.complexHeights();
        harmonics = Harmonics.of(n <= 10 && globe.terminator.widthDeg() >= WIDE_DEG ? LOWEST_DEGREE : HIGHEST_DEGREE);
    }

    /** The lines by rising frequency. */
    static List<Resonance> of(Cavity day, Cavity night, Globe globe, int n, Progress progress) {
        Resonance start = day.resonance(n);
        if (n > Resolution.LARGEST_NU || start.frequencyHz() > MagnetisedCavity.FREQUENCY.max()) {
            throw new ComputationException("Resonance " + n + " lies above the magnetised cavity's highest frequency.");
        }
        return new MagnetisedLines(day, night, globe, n, progress).near(start.complexFrequencyHz());
    }

    private List<Resonance> near(Complex start) {
        Complex centre = start;
        for (int i = 0; i < 3; i++) {
            // √λ is nearly proportional to f, so this moves towards the resonance of the mean cavity.
            centre = centre.divide(
                    matrix(centre).meanEigenvalue().divide(n * (n + 1.0)).sqrt());
        }
        Complex middle = centre;
        double gap = middle.getReal() / (n + 0.5);
        List<Resonance> lines = roots(
                        reduced(middle.subtract(STEP * gap)),
                        reduced(middle),
                        reduced(middle.add(STEP * gap)),
                        middle.divide(STEP * gap))
                .map(root -> root.multiply(STEP * gap))
                .filter(f -> f.getImaginary() > 0 && f.subtract(middle).abs() < WIDEST_SPLIT * gap)
                .sorted(Comparator.comparingDouble(Complex::getReal))
                .map(f -> new Resonance(n, f))
                .toList();
        if (lines.size() != 2 * n + 1) {
            throw new ComputationException("The lines of resonance " + n
                    + " were not found: they lie so far apart that they mix with the next ones.");
        }
        return lines;
    }

    private TelegraphMatrix matrix(Complex f) {
        return new TelegraphMatrix(
                harmonics, globe, new Medium(day, dayHeights.apply(f), night, nightHeights.apply(f), f), false);
    }

    private ZMatrixRMaj reduced(Complex f) {
        TelegraphMatrix matrix = matrix(f);
        ZMatrixRMaj others = harmonics.byDegree(degree -> degree == n ? Complex.ZERO : matrix.meanInverse(degree));
        ZMatrixRMaj reduced = new ZMatrixRMaj(2 * n + 1, 2 * n + 1);
        IntStream.rangeClosed(-n, n).parallel().forEach(order -> {
            ZMatrixRMaj series = harmonics.series();
            series.setReal(0, Ring.index(harmonics.degree, n, order), 1);
            CommonOps_ZDRM.subtract(
                    series,
                    ConjugateResiduals.solve(matrix, others, matrix.times(series), TOLERANCE, progress),
                    series);
            ZMatrixRMaj image = matrix.times(series);
            for (int m = -n; m <= n; m++) {
                int at = Ring.index(harmonics.degree, n, m);
                reduced.set(n + m, n + order, image.getReal(0, at), image.getImag(0, at));
            }
        });
        return reduced;
    }

    /**
     * The values of shift + x at which the parabola through the matrices at x = −1, 0 and 1 is singular, and their conjugates.
     * They are the eigenvalues of its companion matrix, written as a real one since the libraries solve no complex one.
     */
    private static Stream<Complex> roots(ZMatrixRMaj below, ZMatrixRMaj middle, ZMatrixRMaj above, Complex shift) {
        int size = middle.numRows;
        ZMatrixRMaj bend = middle.createLike();
        ZMatrixRMaj rest = new ZMatrixRMaj(size, 2 * size);
        for (int i = 0; i < middle.getDataLength(); i++) {
            bend.data[i] = (above.data[i] + below.data[i]) / 2 - middle.data[i];
            int at = i + i / (2 * size) * 2 * size;
            rest.data[at] = -middle.data[i];
            rest.data[at + 2 * size] = (below.data[i] - above.data[i]) / 2;
        }
        ZMatrixRMaj lower = rest.createLike();
        if (!CommonOps_ZDRM.solve(bend, rest, lower)) {
            return Stream.empty();
        }
        ZMatrixRMaj companion = new ZMatrixRMaj(2 * size, 2 * size);
        CommonOps_ZDRM.extract(CommonOps_ZDRM.identity(size), 0, size, 0, size, companion, 0, size);
        CommonOps_ZDRM.extract(lower, 0, size, 0, 2 * size, companion, size, 0);
        RealMatrix real = MatrixUtils.createRealMatrix(4 * size, 4 * size);
        for (int row = 0; row < 2 * size; row++) {
            for (int column = 0; column < 2 * size; column++) {
                double re = companion.getReal(row, column) + (row == column ? shift.getReal() : 0);
                double im = companion.getImag(row, column) + (row == column ? shift.getImaginary() : 0);
                real.setSubMatrix(new double[][] {{re, -im}, {im, re}}, 2 * row, 2 * column);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(real);
        return IntStream.range(0, 4 * size)
                .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)));
    }
}
