package org.schumannlab.noise;

/** The mean of a stream of samples and its standard error, in constant memory. */
final class Tally {
    private double sum;
    private double squares;

    void add(double sample) {
        sum += sample;
        squares += sample * sample;
    }

    /**
     * The mean of the samples and its standard error, both multiplied by the scale.
     *
     * @param trials the number of all trials, including those that added nothing
     */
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
