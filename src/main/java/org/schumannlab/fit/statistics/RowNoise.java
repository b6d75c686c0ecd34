package org.schumannlab.fit.statistics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.schumannlab.Internal;

/**
 * The relative noise of a spectrum's rows, and its correlation exp(−(Δf/w)²) between rows Δf apart. A window and padding
 * with zeros both make neighbours alike. Under a Hann window the true correlation has this shape within 0.02.
 *
 * <p>Both numbers come from a fit's residuals, so a table need not say how its spectra were made. Half the mean square of
 * the differences between rows Δf apart is γ(Δf) = variance × (1 − ρ), with ρ the correlation. So γ(2Δf)/γ(Δf) = 1 + ρ + ρ²
 * + ρ³. This is solved at the least Δf for which the ratio is below 2. Over so short a distance, neither the fit nor a
 * smooth misfit changes γ much.
 *
 * @param variance that from γ, or from the residuals' mean square if this gives more. A fit of p parameters to n rows, of
 *     which τ count as one, lowers that mean square by the share pτ/n
 * @param widthHz w; zero for independent rows
 * @param smoothVariance the part of the residuals' mean square that γ does not explain
 */
@Internal
public record RowNoise(double variance, double widthHz, double smoothVariance) {
    /** Beyond this many w the correlation is below 2·10⁻³. */
    private static final double REACH = 2.5;

    /** Δf is at most the width of the band divided by this. Only residuals with no noise need so large a Δf. */
    private static final int LEAST_LAGS_IN_BAND = 24;

    /** The ratio γ(2Δf)/γ(Δf) is limited to this value, which stands for ρ = 0.8. */
    private static final double LARGEST_RATIO = 3;

    /** The share pτ/n is limited to this value, since a smooth misfit with no noise would bring it to 1. */
    private static final double LARGEST_FITTED_SHARE = 0.7;

    /** Estimates the noise from relative residuals at rising, evenly spaced frequencies, of which some may be absent. */
    public static RowNoise of(double[] hz, double[] residuals, int parameters) {
        double meanSquare = Arrays.stream(residuals).map(r -> r * r).sum() / hz.length;
        double step = RobustStatistics.step(hz);
        RowNoise noise = new RowNoise(meanSquare, 0, 0);
        for (int lag = 1; lag == 1 || lag <= hz.length / LEAST_LAGS_IN_BAND; lag += 1 + lag / 4) {
            double far = halfSquareOfDifferences(hz, residuals, 2 * lag, step);
            double ratio = far / halfSquareOfDifferences(hz, residuals, lag, step);
            if (!(ratio > 1 && Double.isFinite(ratio))) {
                break;
            }
            double correlation =
                    new BrentSolver().solve(100, r -> (1 + r) * (1 + r * r) - Math.min(ratio, LARGEST_RATIO), 0, 1);
            double variance = far / (1 - Math.pow(correlation, 4));
            noise = new RowNoise(
                    variance, lag * step / Math.sqrt(Math.log(1 / correlation)), Math.max(0, meanSquare - variance));
            if (ratio < 2) {
                break;
            }
        }
        double share = Math.min(LARGEST_FITTED_SHARE, parameters * noise.rowsAsOne(step) / hz.length);
        return new RowNoise(Math.max(noise.variance, meanSquare / (1 - share)), noise.widthHz, noise.smoothVariance);
    }

    /** NaN if all such pairs of rows have a gap between them. */
    private static double halfSquareOfDifferences(double[] hz, double[] residuals, int lag, double step) {
        double sum = 0;
        int pairs = 0;
        for (int i = lag; i < hz.length; i++) {
            if (hz[i] - hz[i - lag] < (lag + 0.5) * step) {
                sum += Math.pow(residuals[i] - residuals[i - lag], 2);
                pairs++;
            }
        }
        return sum / pairs / 2;
    }

    /** τ, the sum of a row's correlations with all rows, itself included. */
    public double rowsAsOne(double stepHz) {
        return 2 * Arrays.stream(correlations(stepHz)).sum() - 1;
    }

    /** The correlation of rows 0, 1, 2 … steps apart, as far as it matters. */
    private double[] correlations(double stepHz) {
        double[] correlations = new double[1 + (int) (REACH * widthHz / stepHz)];
        Arrays.setAll(correlations, lag -> lag == 0 ? 1 : Math.exp(-Math.pow(lag * stepHz / widthHz, 2)));
        return correlations;
    }

    private static void addProducts(double weight, double[] some, double[] others, double[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * some[k] * others[k];
        }
    }

    /** For each column of factors, the standard deviation of Σ factor × relative noise over the rows. */
    public double[] deviationsOfSums(double[] hz, double[][] factors) {
        double step = RobustStatistics.step(hz);
        double[] correlations = correlations(step);
        double[] sums = new double[factors[0].length];
        for (int i = 0; i < hz.length; i++) {
            for (int j = i; j < hz.length; j++) {
                long lag = Math.round((hz[j] - hz[i]) / step);
                if (lag >= correlations.length) {
                    break;
                }
                addProducts((j == i ? 1 : 2) * correlations[(int) lag], factors[i], factors[j], sums);
            }
        }
        return Arrays.stream(sums).map(sum -> Math.sqrt(variance * sum)).toArray();
    }
}
