package org.schumannlab.fit.peaks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ParameterValidator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.RowNoise;

/**
 * The weighted least-squares problem of {@link Peaks}. The parameters are a, b, and then f, Q and A of each mode. No more
 * than a block of the Jacobian is held at a time.
 */
@Internal
public final class Lorentzians {
    static final int TERMS = 3;

    /** A skewed Lorentzian, A(1 + sx)/(1 + x²) with x = 2Q(f/fₙ − 1), has s as a fourth parameter. */
    public static final int SKEWED_TERMS = 4;

    /** A spectrum is refused if its rms relative misfit, beyond the noise, is above this. Real spectra have about 0.05. */
    private static final double LARGEST_MISFIT = 0.2;

    private static final int BLOCK_ROWS = Bins.MOST_UNBINNED_ROWS;

    private final double[] hz;
    private final double[] powers;
    private final double[] weights;

    /** Each mode has this many parameters. */
    private final int terms;

    /** A row's misfit is multiplied by its weight before it is squared. */
    Lorentzians(double[] hz, double[] powers, double[] weights) {
        this(hz, powers, weights, TERMS);
    }

    /** The number of terms must be {@link #TERMS} or {@link #SKEWED_TERMS}. */
    public Lorentzians(double[] hz, double[] powers, double[] weights, int terms) {
        this.terms = terms;
        this.hz = hz;
        this.powers = powers;
        this.weights = weights;
    }

    /** The same problem for the means of bins, whose optimum is close to this one's. */
    Lorentzians binned() {
        Bins bins = new Bins(hz, powers, reciprocals(weights));
        return new Lorentzians(bins.frequenciesHz, bins.powers, reciprocals(bins.errors), terms);
    }

    /** The power of the first row at or above a frequency, or else of the last row. */
    double powerNear(double frequencyHz) {
        return powers[Math.min(hz.length - 1, Math.abs(Arrays.binarySearch(hz, frequencyHz) + 1))];
    }

    /**
     * The optimum between bounds, which may be infinite. Throws Commons Math's exceptions if it does not converge.
     */
    LeastSquaresOptimizer.Optimum solve(double[] start, double[] low, double[] high, int mostEvaluations) {
        return solve(new LevenbergMarquardtOptimizer(), start, low, high, mostEvaluations);
    }

    /** As {@link #solve}, but it stops when a step lowers the misfit by less than a thousandth. */
    public double[] solveRoughly(double[] start, double[] low, double[] high, int mostEvaluations) {
        return solve(
                        new LevenbergMarquardtOptimizer().withCostRelativeTolerance(1e-3),
                        start,
                        low,
                        high,
                        mostEvaluations)
                .getPoint()
                .toArray();
    }

    private LeastSquaresOptimizer.Optimum solve(
            LeastSquaresOptimizer optimizer, double[] start, double[] low, double[] high, int mostEvaluations) {
        int count = start.length;
        ParameterValidator clamp = point -> {
            double[] p = point.toArray();
            for (int k = 0; k < count; k++) {
                p[k] = Math.max(low[k], Math.min(high[k], p[k]));
            }
            return new ArrayRealVector(p, false);
        };
        double[][] columns = new double[count + 1][count + 1 + Math.min(BLOCK_ROWS, hz.length)];
        return optimizer.optimize(new LeastSquaresBuilder()
                .start(start)
                .parameterValidator(clamp)
                .model(point -> linearised(point.toArray(), low, high, columns))
                .target(new double[count + 1])
                .maxEvaluations(mostEvaluations)
                .maxIterations(mostEvaluations)
                .build());
    }

    /** The misfits and the Jacobian, as {@link #triangle} shortens them. */
    private Pair<RealVector, RealMatrix> linearised(double[] p, double[] low, double[] high, double[][] columns) {
        double[][] factor = triangle(p, columns);
        double[] misfit = factor[p.length];
        double[][] jacobian = new double[misfit.length][p.length];
        for (int k = 0; k < p.length; k++) {
            // A parameter that presses on its bound is held there by a column of zeros.
            boolean held = dot(factor[k], misfit, misfit.length) > 0 ? p[k] <= low[k] : p[k] >= high[k];
            for (int i = 0; i <= k && !held; i++) {
                jacobian[i][k] = factor[k][i];
            }
        }
        return new Pair<>(new ArrayRealVector(misfit, false), new Array2DRowRealMatrix(jacobian, false));
    }

    /** Returns the standard errors by the sandwich estimate. The error of a parameter which is held at a bound, or has no effect, has no meaning. */
    double[] standardErrors(LeastSquaresOptimizer.Optimum best) {
        double[] p = best.getPoint().toArray();
        RealMatrix covariances = inverseOfNormal(best);
        double[] variances = new double[p.length];
        for (int i = 0; i < hz.length; i++) {
            double[] row = row(p, i, new double[p.length + 1]);
            double[] influence = covariances.operate(Arrays.copyOf(row, p.length));
            for (int k = 0; k < p.length; k++) {
                variances[k] += Math.pow(influence[k] * row[p.length], 2);
            }
        }
        double freedom = (double) hz.length / (hz.length - p.length);
        return Arrays.stream(variances).map(sum -> Math.sqrt(freedom * sum)).toArray();
    }

    /**
     * The errors for noise that is proportional to the power and alike in neighbouring rows: see {@link RowNoise}.
     *
     * @throws ComputationException if the residuals are large and mostly no noise, so that errors would mean nothing
     */
    double[] correlatedErrors(LeastSquaresOptimizer.Optimum best) {
        double[] p = best.getPoint().toArray();
        RealMatrix covariances = inverseOfNormal(best);
        double[] residuals = new double[hz.length];
        double[][] influences = new double[hz.length][];
        for (int i = 0; i < hz.length; i++) {
            double value = value(p, terms, hz[i]);
            // The fit has no weights, so in a deep trough it may come near zero or fall below it.
            double level = Math.max(value, powers[i] / 10);
            residuals[i] = (powers[i] - value) / level;
            influences[i] = covariances.operate(Arrays.copyOf(row(p, i, new double[p.length + 1]), p.length));
            MathArrays.scaleInPlace(weights[i] * level, influences[i]);
        }
        RowNoise noise = RowNoise.of(hz, residuals, p.length);
        if (noise.smoothVariance() > Math.max(LARGEST_MISFIT * LARGEST_MISFIT, noise.variance() / 3)) {
            throw new ComputationException("The spectrum does not have the shape of resonances.");
        }
        return noise.deviationsOfSums(hz, influences);
    }

    private static RealMatrix inverseOfNormal(LeastSquaresOptimizer.Optimum best) {
        RealMatrix normal = best.getJacobian().transpose().multiply(best.getJacobian());
        IntStream.range(0, normal.getRowDimension())
                .filter(k -> normal.getEntry(k, k) == 0)
                .forEach(k -> normal.setEntry(k, k, 1));
        return new QRDecomposition(normal, 1e-14).getSolver().getInverse();
    }

    /** The curve of these parameters, with so many for each mode. */
    public static double value(double[] p, int terms, double frequencyHz) {
        double value = p[0] + p[1] * frequencyHz;
        for (int at = 2; at < p.length; at += terms) {
            double x = 2 * p[at + 1] * (frequencyHz / p[at] - 1);
            value += p[at + 2] * (terms == TERMS ? 1 : 1 + p[at + 3] * x) / (1 + x * x);
        }
        return value;
    }

    /**
     * The columns of the square factor R of the QR decomposition of all rows. They have the same inner products as the rows' columns, so the
     * optimiser sees the same cost and takes the same steps.
     */
    private double[][] triangle(double[] p, double[][] columns) {
        int size = p.length + 1;
        double[][] factor = new double[size][size];
        double[] row = new double[size];
        for (int first = 0; first < hz.length; first += BLOCK_ROWS) {
            int count = Math.min(BLOCK_ROWS, hz.length - first);
            for (int i = 0; i < count; i++) {
                store(row(p, first + i, row), columns, i);
            }
            for (int k = 0; k < size; k++) {
                System.arraycopy(factor[k], 0, columns[k], count, size);
            }
            factor = orthogonalise(columns, first == 0 ? count : count + size);
        }
        return factor;
    }

    private static void store(double[] row, double[][] columns, int i) {
        for (int k = 0; k < row.length; k++) {
            columns[k][i] = row[k];
        }
    }

    /** The columns of R by the modified Gram–Schmidt method, which gives R as accurately as Householder's reflections do. */
    private static double[][] orthogonalise(double[][] columns, int length) {
        double[][] factor = new double[columns.length][columns.length];
        for (int k = 0; k < columns.length; k++) {
            double norm = Math.sqrt(dot(columns[k], columns[k], length));
            factor[k][k] = norm;
            for (int later = k + 1; later < columns.length && norm != 0; later++) {
                factor[later][k] = dot(columns[k], columns[later], length) / norm;
                subtract(factor[later][k] / norm, columns[k], columns[later], length);
            }
        }
        return factor;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void subtract(double times, double[] column, double[] from, int length) {
        for (int i = 0; i < length; i++) {
            from[i] -= times * column[i];
        }
    }

    /** Fills the array with the derivatives of a row's weighted misfit, and then that misfit. */
    private double[] row(double[] p, int i, double[] row) {
        double w = weights[i];
        double value = p[0] + p[1] * hz[i];
        row[0] = w;
        row[1] = w * hz[i];
        for (int at = 2; at < p.length; at += terms) {
            double detuning = 2 * (hz[i] / p[at] - 1);
            double x = p[at + 1] * detuning;
            double shape = 1 / (1 + x * x);
            double perX = -2 * x * shape * shape * p[at + 2] * w;
            if (terms == SKEWED_TERMS) {
                double skew = 1 + p[at + 3] * x;
                row[at + 3] = w * p[at + 2] * x * shape;
                perX = perX * skew + w * p[at + 2] * p[at + 3] * shape;
                shape *= skew;
            }
            value += p[at + 2] * shape;
            row[at] = -perX * 2 * p[at + 1] * hz[i] / (p[at] * p[at]);
            row[at + 1] = perX * detuning;
            row[at + 2] = w * shape;
        }
        row[p.length] = w * (value - powers[i]);
        return row;
    }

    private static double[] reciprocals(double[] values) {
        return Arrays.stream(values).map(value -> 1 / value).toArray();
    }
}
