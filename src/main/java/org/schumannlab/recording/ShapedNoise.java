package org.schumannlab.recording;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.schumannlab.Internal;

/**
 * Gaussian noise whose one-sided power density is given at evenly spaced times, and is linear in time between them. Samples
 * are made when they are read, and depend on the seed and their number alone.
 *
 * <p>The noise is a sum of frames of 4096 samples that overlap by half. A frame is the inverse transform of independent
 * Gaussian amplitudes, under a sine window; the squares of two such windows add up to 1, so the variance does not ripple. The
 * window smooths the density with a standard deviation of rate/8192, which is 0.016 Hz at 128 Hz.
 */
@Internal
public final class ShapedNoise implements SampleSource {
    private static final int FRAME = 4096;
    private static final int HOP = FRAME / 2;
    private static final double[] WINDOW = IntStream.range(0, FRAME)
            .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / FRAME))
            .toArray();

    private final DoubleFFT_1D transform = new DoubleFFT_1D(FRAME);
    private final long seed;
    private final double samplesPerStep;

    private final double rateHz;
    private final IntFunction<DoubleUnaryOperator> densities;

    /** For each step and each frequency of a frame, this holds the variance that the amplitude's real and imaginary parts each have. */
    private final AtomicReferenceArray<double @Nullable []> variances;

    /**
     * Noise with the given densities. The first holds at sample 0, and the last from its time on.
     *
     * @param densities gives that of each step from 0 to {@code steps}, against frequency in Hz. It is asked when the samples
     *     need it, on the reading thread.
     */
    public ShapedNoise(
            double rateHz, double stepSeconds, int steps, IntFunction<DoubleUnaryOperator> densities, long seed) {
        this.rateHz = rateHz;
        this.densities = densities;
        this.seed = new SplitMix64(seed).nextLong();
        samplesPerStep = stepSeconds * rateHz;
        variances = new AtomicReferenceArray<>(steps + 1);
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
        Arrays.fill(into, offset, offset + count, 0);
        double[] frame = new double[FRAME];
        // Frame n is centred on sample n·HOP.
        for (long n = first / HOP; (n - 1) * HOP < first + count; n++) {
            make(n, frame);
            int shift = (int) ((n - 1) * HOP - first);
            for (int i = Math.max(0, -shift); i < Math.min(FRAME, count - shift); i++) {
                into[offset + shift + i] += WINDOW[i] * frame[i];
            }
        }
    }

    private double[] variances(int step) {
        double[] known = variances.get(step);
        if (known == null) {
            DoubleUnaryOperator density = densities.apply(step);
            // With X_k of the unscaled transform, the one-sided density is 2⟨|X_k|²⟩/(N·rate).
            known = IntStream.range(0, HOP)
                    .mapToDouble(k -> density.applyAsDouble(k * rateHz / FRAME) * FRAME * rateHz / 4)
                    .toArray();
            variances.set(step, known);
        }
        return known;
    }

    private void make(long number, double[] frame) {
        double position = Math.min(number * HOP / samplesPerStep, variances.length() - 1);
        int before = Math.min((int) position, variances.length() - 2);
        double share = position - before;
        double[] earlier = variances(before);
        double[] later = variances(before + 1);
        SplitMix64 seeds = new SplitMix64(seed + number);
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        frame[0] = 0;
        frame[1] = 0;
        for (int k = 1; k < HOP; k++) {
            // Marsaglia's polar method. Java does not promise to keep the numbers of its own nextGaussian.
            double x;
            double y;
            double square;
            do {
                x = 2 * random.nextDouble() - 1;
                y = 2 * random.nextDouble() - 1;
                square = x * x + y * y;
            } while (square >= 1 || square == 0);
            double scale = Math.sqrt(-2 * Math.log(square) / square * (earlier[k] + share * (later[k] - earlier[k])));
            frame[2 * k] = scale * x;
            frame[2 * k + 1] = scale * y;
        }
        transform.realInverse(frame, true);
    }
}
