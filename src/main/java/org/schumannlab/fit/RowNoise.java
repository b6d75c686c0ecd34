package org.schumannlab.fit;

import java.util.Arrays;

/**
 * The relative noise of a spectrum's rows, and its correlation exp(−(Δf/w)²) between rows Δf apart. A window and padding
 * with zeros both make neighbours alike. Under a Hann window the true correlation has this shape within 0.02.
 *
 * <p>Both numbers come from a fit's residuals, so a table need not say how its spectra were made. Half the mean square of
 * the differences between rows Δf apart is variance × (1 − correlation), and a smooth fit does not change it. It gives w
 * at the first Δf where the correlation is below ½. The residuals' own mean square is too small by the factor 1 − pτ/n,
 * for p parameters and n rows of which τ count as one. The two equations are solved together.
 *
 * @param widthHz w; zero for independent rows
 */
record RowNoise(double variance, double widthHz) {
    /** Residuals that are a smooth misfit and no noise would bring pτ/n to 1. */
    private static final double LARGEST_FITTED_SHARE = 0.7;

    /** Beyond this many w the correlation is below 2·10⁻³. */
    private static final double REACH = 2.5;

    /** From relative residuals at rising, evenly spaced frequencies, of which some may be absent. */
    static RowNoise of(double[] hz, double[] residuals, int parameters) {
        int n = hz.length;
        double meanSquare = Arrays.stream(residuals).map(r -> r * r).sum() / n;
        if (!(meanSquare > 0)) {
            return new RowNoise(0, 0);
        }
        double step = Robust.step(hz);
        int lag = 1;
        double half = halfSquareOfDifferences(hz, residuals, lag, step);
        while (half < meanSquare / 2 && lag < n / parameters) {
            lag += 1 + lag / 4;
            half = halfSquareOfDifferences(hz, residuals, lag, step);
        }
        double widest = LARGEST_FITTED_SHARE * n / parameters * step / Math.sqrt(Math.PI);
        RowNoise noise = new RowNoise(meanSquare, 0);
        for (int round = 0; round < 20; round++) {
            double share = Math.min(LARGEST_FITTED_SHARE, parameters * noise.rowsAsOne(step) / n);
            double variance = meanSquare / (1 - share);
            double correlation = 1 - half / variance;
            double width = correlation > 0 ? lag * step / Math.sqrt(Math.log(1 / correlation)) : 0;
            noise = new RowNoise(variance, Math.min(widest, width));
        }
        return noise;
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
    double rowsAsOne(double stepHz) {
        return 2 * Arrays.stream(correlations(stepHz)).sum() - 1;
    }

    /** The correlation of rows 0, 1, 2 … steps apart, as far as it matters. */
    private double[] correlations(double stepHz) {
        double[] correlations = new double[1 + (int) (REACH * widthHz / stepHz)];
        Arrays.setAll(correlations, lag -> lag == 0 ? 1 : Math.exp(-Math.pow(lag * stepHz / widthHz, 2)));
        return correlations;
    }

    /** For each column of factors, the standard deviation of Σ factor × relative noise over the rows. */
    double[] deviationsOfSums(double[] hz, double[][] factors) {
        double step = Robust.step(hz);
        double[] correlations = correlations(step);
        double[] sums = new double[factors[0].length];
        for (int i = 0; i < hz.length; i++) {
            for (int j = i; j < hz.length; j++) {
                long lag = Math.round((hz[j] - hz[i]) / step);
                if (lag >= correlations.length) {
                    break;
                }
                double weight = (j == i ? 1 : 2) * correlations[(int) lag];
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += weight * factors[i][k] * factors[j][k];
                }
            }
        }
        return Arrays.stream(sums).map(sum -> Math.sqrt(variance * sum)).toArray();
    }
}
