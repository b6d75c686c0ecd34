package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.fit.statistics.RowNoise;
import org.schumannlab.fit.statistics.WindowNoise;

/** The noise of one channel's bins: its shape from the data, and its size from a fit's misfits. */
final class ChannelNoise {
    /** Residuals that widen the errors more than this count as systematic. */
    private static final double NOTABLE_WIDENING = 1.5;

    /** The relative noise that the first pass assumes in a bin, and the least that any pass assumes in a row. */
    private static final double FIRST_NOISE = 0.1;

    private static final double LEAST_NOISE = 0.002;

    /** This lower limit keeps a bin's relative noise above the error of averaging over its width; see {@link Bins}. */
    private static final double LEAST_BIN_NOISE = 0.0005;

    /** The largest factor by which correlated residuals can raise the assumed noise, unless padding needs more. */
    private static final double MOST_WIDENING = 6;

    /** The data determine about this many combinations of the unknowns, and the priors determine the rest. */
    private static final int DETERMINED = 12;

    /**
     * The noise as it is estimated from a fit's misfits.
     *
     * @param noise the factor on the nominal noise that makes the bins count as independent
     * @param random the same without the systematic part of the misfits
     * @param rowsAsOne how many neighbouring bins share their noise, through the spectrum's window and padding
     * @param widening √((1 + ρ)/(1 − ρ)), with ρ the correlation of the nearest misfits that share no noise
     */
    record Found(double noise, double random, double rowsAsOne, double widening) {
        boolean isSystematic() {
            return widening > NOTABLE_WIDENING;
        }
    }

    private final Bins bins;

    /** A bin's nominal noise is its given uncertainty, or else the smoothed power over the root of the number of rows. */
    private final double[] nominal;

    private final double least;

    /** The first pass assumes this factor on the nominal noise. */
    final double first;

    ChannelNoise(Bins bins) {
        this.bins = bins;
        double[] powers = bins.powers;
        // The noise is taken from a smoothed power. With each row's own power, rows that are low by chance would get
        // more weight, and the model would be too low.
        int reach = Math.max(2, Math.min(50, powers.length / 150));
        double[] smooth = IntStream.range(0, powers.length)
                .mapToDouble(i -> RobustStatistics.median(
                        Arrays.stream(powers, Math.max(0, i - reach), Math.min(powers.length, i + reach + 1))))
                .toArray();
        nominal = bins.errors.length > 0
                ? bins.errors
                : IntStream.range(0, powers.length)
                        .mapToDouble(i -> smooth[i] / Math.sqrt(bins.rowsIn(i)))
                        .toArray();
        double relativeInBin =
                RobustStatistics.median(IntStream.range(0, powers.length).mapToDouble(i -> nominal[i] / smooth[i]));
        double relativeInRow = RobustStatistics.median(
                IntStream.range(0, powers.length).mapToDouble(i -> nominal[i] * Math.sqrt(bins.rowsIn(i)) / smooth[i]));
        first = FIRST_NOISE / relativeInBin;
        least = Math.max(
                Math.max(LEAST_NOISE / relativeInRow, LEAST_BIN_NOISE / relativeInBin), bins.errors.length > 0 ? 1 : 0);
    }

    /** Returns 1/noise for each bin. */
    double[] weights(double noise) {
        return Arrays.stream(nominal).map(sd -> 1 / (noise * sd)).toArray();
    }

    Found find(double[] model) {
        int n = model.length;
        double[] misfits = IntStream.range(0, n)
                .mapToDouble(i -> (model[i] - bins.powers[i]) / nominal[i])
                .toArray();
        RowNoise rows = WindowNoise.of(bins.frequenciesHz, misfits);
        double rowsAsOne = rows.rowsAsOne(RobustStatistics.step(bins.frequenciesHz));
        int lag = (int) Math.ceil(rowsAsOne);
        double squares = Arrays.stream(misfits).map(r -> r * r).sum();
        double rho = IntStream.range(lag, n)
                        .mapToDouble(i -> misfits[i] * misfits[i - lag])
                        .sum()
                / squares;
        double most = Math.max(2, MOST_WIDENING / Math.sqrt(rowsAsOne));
        double widening = rho > 0 ? Math.min(most, Math.sqrt((1 + rho) / (1 - rho))) : 1;
        double rms = Math.sqrt(squares / Math.max(0.3 * n, n - DETERMINED * rowsAsOne));
        double random = Math.min(rms, Math.sqrt(rows.variance()));
        return new Found(
                Math.sqrt(rowsAsOne) * Math.max(least, rms * widening),
                Math.sqrt(rowsAsOne) * Math.max(least, random),
                rowsAsOne,
                widening);
    }
}
