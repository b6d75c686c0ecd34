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
    private final int steps;
    private final Moments variances;

    /**
     * Noise with the given densities. The first holds at sample 0, and the last from its time on.
     *
     * @param densities gives that of each step from 0 to {@code steps}, against frequency in Hz. It is asked when the samples
     *     need it, on the reading thread.
     */
    public ShapedNoise(
            double rateHz, double stepSeconds, int steps, IntFunction<DoubleUnaryOperator> densities, long seed) {
        this.rateHz = rateHz;
        this.steps = steps;
        this.seed = new SplitMix64(seed).nextLong();
        samplesPerStep = stepSeconds * rateHz;
        variances = new Moments(densities);
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
        read(this::draw, first, into, offset, count);
    }

    /**
     * Noise with these densities that is correlated with another, whose rate and steps must be the same. With X the other's amplitude
     * and Y that of this noise, its amplitude is X·conj(C)/S_X + Y·√(1 − |C|²/(S_X S_Y)).
     *
     * @param crossRe gives the real part of the one-sided cross-spectrum C = ⟨other·conj(this)⟩, as the densities are given
     */
    public SampleSource correlatedWith(
            ShapedNoise other, IntFunction<DoubleUnaryOperator> crossRe, IntFunction<DoubleUnaryOperator> crossIm) {
        Moments real = new Moments(crossRe);
        Moments imaginary = new Moments(crossIm);
        Amplitudes mixed = (number, frame) -> {
            double[] x = new double[FRAME];
            other.draw(number, x);
            draw(number, frame);
            double[] ofOther = other.variances.at(number);
            double[] own = variances.at(number);
            double[] re = real.at(number);
            double[] im = imaginary.at(number);
            for (int k = 1; k < HOP; k++) {
                double coherence = (re[k] / ofOther[k]) * (re[k] / own[k]) + (im[k] / ofOther[k]) * (im[k] / own[k]);
                if (Double.isFinite(coherence)) {
                    // Interpolation can take the coherence a little beyond 1.
                    double common = 1 / (ofOther[k] * Math.sqrt(Math.max(1, coherence)));
                    double rest = Math.sqrt(Math.max(0, 1 - coherence));
                    frame[2 * k] = rest * frame[2 * k] + common * (x[2 * k] * re[k] + x[2 * k + 1] * im[k]);
                    frame[2 * k + 1] = rest * frame[2 * k + 1] + common * (x[2 * k + 1] * re[k] - x[2 * k] * im[k]);
                }
            }
        };
        return (first, into, offset, count) -> read(mixed, first, into, offset, count);
    }

    private void read(Amplitudes amplitudes, long first, double[] into, int offset, int count) {
        Arrays.fill(into, offset, offset + count, 0);
        double[] frame = new double[FRAME];
        // Frame n is centred on sample n·HOP.
        for (long n = first / HOP; (n - 1) * HOP < first + count; n++) {
            amplitudes.fill(n, frame);
            transform.realInverse(frame, true);
            int shift = (int) ((n - 1) * HOP - first);
            for (int i = Math.max(0, -shift); i < Math.min(FRAME, count - shift); i++) {
                into[offset + shift + i] += WINDOW[i] * frame[i];
            }
        }
    }

    /** Gives the Fourier amplitudes of a frame, as real and imaginary parts. */
    private interface Amplitudes {
        void fill(long number, double[] frame);
    }

    /** A density as a second moment of the real part of each amplitude, which is also that of the imaginary part. */
    private final class Moments {
        private final IntFunction<DoubleUnaryOperator> densities;
        private final AtomicReferenceArray<double @Nullable []> byStep = new AtomicReferenceArray<>(steps + 1);

        Moments(IntFunction<DoubleUnaryOperator> densities) {
            this.densities = densities;
        }

        /** The moments in the frame with this number. */
        double[] at(long number) {
            double position = Math.min(number * HOP / samplesPerStep, steps);
            int before = Math.min((int) position, steps - 1);
            double share = position - before;
            double[] earlier = ofStep(before);
            double[] later = ofStep(before + 1);
            double[] moments = new double[HOP];
            for (int k = 0; k < HOP; k++) {
                moments[k] = earlier[k] + share * (later[k] - earlier[k]);
            }
            return moments;
        }

        private double[] ofStep(int step) {
            double[] known = byStep.get(step);
            if (known == null) {
                DoubleUnaryOperator density = densities.apply(step);
                // With X_k of the unscaled transform, the one-sided density is 2⟨|X_k|²⟩/(N·rate).
                known = IntStream.range(0, HOP)
                        .mapToDouble(k -> density.applyAsDouble(k * rateHz / FRAME) * FRAME * rateHz / 4)
                        .toArray();
                byStep.set(step, known);
            }
            return known;
        }
    }

    private void draw(long number, double[] frame) {
        double[] variance = variances.at(number);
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
            double scale = Math.sqrt(-2 * Math.log(square) / square * variance[k]);
            frame[2 * k] = scale * x;
            frame[2 * k + 1] = scale * y;
        }
    }
}
