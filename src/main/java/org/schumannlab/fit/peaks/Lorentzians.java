package org.schumannlab.fit.peaks;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.NormalEquations;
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
    BoundedLeastSquares.Optimum solve(double[] start, double[] low, double[] high, int mostEvaluations) {
        return BoundedLeastSquares.solve(
                model(start.length), start, low, high, BoundedLeastSquares.TOLERANCE, mostEvaluations);
    }

    /** As {@link #solve}, but it stops when a step lowers the misfit by less than a thousandth. */
    public double[] solveRoughly(double[] start, double[] low, double[] high, int mostEvaluations) {
        return BoundedLeastSquares.solve(model(start.length), start, low, high, 1e-3, mostEvaluations)
                .point();
    }

    /** The equations at any parameters. The function is for one thread. */
    private Function<double[], NormalEquations> model(int count) {
        double[][] columns = new double[count + 1][Math.min(BLOCK_ROWS, hz.length)];
        return p -> {
            NormalEquations equations = new NormalEquations(count);
            for (int first = 0; first < hz.length; first += BLOCK_ROWS) {
                int rows = Math.min(BLOCK_ROWS, hz.length - first);
                derive(p, first, rows, columns);
                equations.add(columns, rows);
            }
            return equations;
        };
    }

    /** Returns the standard errors by the sandwich estimate. The error of a parameter which is held at a bound, or has no effect, has no meaning. */
    double[] standardErrors(BoundedLeastSquares.Optimum best) {
        double[] p = best.point();
        double[][] covariances = best.equations().inverse();
        double[][] columns = new double[p.length + 1][1];
        double[] variances = new double[p.length];
        for (int i = 0; i < hz.length; i++) {
            double[] influence = influence(p, i, covariances, columns);
            for (int k = 0; k < p.length; k++) {
                variances[k] += Math.pow(influence[k] * columns[p.length][0], 2);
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
    double[] correlatedErrors(BoundedLeastSquares.Optimum best) {
        double[] p = best.point();
        double[][] covariances = best.equations().inverse();
        double[][] columns = new double[p.length + 1][1];
        double[] residuals = new double[hz.length];
        double[][] influences = new double[hz.length][];
        for (int i = 0; i < hz.length; i++) {
            double value = value(p, terms, hz[i]);
            // The fit has no weights, so in a deep trough it may come near zero or fall below it.
            double level = Math.max(value, powers[i] / 10);
            residuals[i] = (powers[i] - value) / level;
            influences[i] = influence(p, i, covariances, columns);
            MathArrays.scaleInPlace(weights[i] * level, influences[i]);
        }
        RowNoise noise = RowNoise.of(hz, residuals, p.length);
        if (noise.smoothVariance() > Math.max(LARGEST_MISFIT * LARGEST_MISFIT, noise.variance() / 3)) {
            throw new ComputationException("The spectrum does not have the shape of resonances.");
        }
        return noise.deviationsOfSums(hz, influences);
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

    /** Fills the columns with the derivatives of some rows' weighted misfits, and the last one with those misfits. */
    private void derive(double[] p, int first, int rows, double[][] columns) {
        deriveBackground(p, first, rows, columns);
        for (int at = 2; at < p.length; at += terms) {
            deriveMode(p, at, first, rows, columns);
        }
    }

    private void deriveBackground(double[] p, int first, int rows, double[][] columns) {
        for (int i = 0; i < rows; i++) {
            double w = weights[first + i];
            columns[0][i] = w;
            columns[1][i] = w * hz[first + i];
            columns[p.length][i] = w * (p[0] + p[1] * hz[first + i] - powers[first + i]);
        }
    }

    private void deriveMode(double[] p, int at, int first, int rows, double[][] columns) {
        double q = p[at + 1];
        double level = p[at + 2];
        double skew = terms == TERMS ? 0 : p[at + 3];
        double perHz = -2 * q / (p[at] * p[at]);
        for (int i = 0; i < rows; i++) {
            double detuning = 2 * (hz[first + i] / p[at] - 1);
            double x = q * detuning;
            double shape = 1 / (1 + x * x);
            double weighted = weights[first + i] * shape;
            double perX = level * weighted * (skew - 2 * x * shape * (1 + skew * x));
            columns[at][i] = perX * perHz * hz[first + i];
            columns[at + 1][i] = perX * detuning;
            columns[at + 2][i] = weighted * (1 + skew * x);
            if (terms == SKEWED_TERMS) {
                columns[at + 3][i] = level * weighted * x;
            }
            columns[p.length][i] += level * columns[at + 2][i];
        }
    }

    /** The derivatives of a row's weighted misfit, multiplied by the covariances. */
    private double[] influence(double[] p, int row, double[][] covariances, double[][] columns) {
        derive(p, row, 1, columns);
        double[] influence = new double[p.length];
        for (int k = 0; k < p.length; k++) {
            influence[k] = timesFirstRow(covariances[k], columns);
        }
        return influence;
    }

    private static double timesFirstRow(double[] factors, double[][] columns) {
        double sum = 0;
        for (int k = 0; k < factors.length; k++) {
            sum += factors[k] * columns[k][0];
        }
        return sum;
    }

    private static double[] reciprocals(double[] values) {
        return Arrays.stream(values).map(value -> 1 / value).toArray();
    }
}
