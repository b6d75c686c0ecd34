package org.schumannlab.noise;

/** The mean of a stream of samples and its standard error, in constant memory. */
final class Tally {
    private double sum;
    private double squares;

    void add(double sample) {
        sum += sample;
        squares += sample * sample;
    }

    /** @param trials all trials, those that added nothing included */
    Sums.Estimate mean(long trials, double scale) {
        double count = (double) trials;
        double mean = sum / count;
        return new Sums.Estimate(
                scale * mean, scale * Math.sqrt(Math.max(0, squares / count - mean * mean) / (count - 1)));
    }

    void add(double batchSum, double batchSquares) {
        sum += batchSum;
        squares += batchSquares;
    }
}
