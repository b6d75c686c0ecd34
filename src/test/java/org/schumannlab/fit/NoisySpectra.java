package org.schumannlab.fit;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.schumannlab.recording.Spectrogram;

/** Welch spectra of seeded Gaussian noise with a known density: ten minutes each, under Hann windows that overlap by half. */
public final class NoisySpectra {
    /** Frequency, Q and level of the three modes. */
    private static final double[][] TRUTH = {{7.85, 4.2, 1}, {14.15, 5, 0.65}, {20.4, 5.5, 0.35}};

    private static final double RATE_HZ = 51.2;
    private static final int LENGTH = 32_768;
    private static final int USED = 30_720;

    private NoisySpectra() {}

    /** The frequency, Q and level of a mode, counted from 1. */
    public static double[] truth(int mode) {
        return TRUTH[mode - 1].clone();
    }

    public static double resonances(double hz) {
        double power = 0.25 - 0.002 * hz;
        for (double[] mode : TRUTH) {
            power += mode[2] / (1 + Math.pow(2 * mode[1] * (hz / mode[0] - 1), 2));
        }
        return power;
    }

    public static double line(double hz, double centreHz, double sdHz, double height) {
        return height * Math.exp(-0.5 * Math.pow((hz - centreHz) / sdHz, 2));
    }

    /** Narrow lines 1.41 Hz apart, which the window widens. A height of 6 doubles the power between the modes. */
    public static double comb(double hz, double height) {
        return line(hz, 1.41 * Math.round(hz / 1.41), 0.004, height);
    }

    /**
     * The spectra of consecutive intervals of one channel.
     *
     * @param segment its samples; 512 are ten seconds
     * @param density of each interval, against frequency
     */
    public static Spectrogram of(
            int intervals, int segment, int padding, long seed, IntFunction<DoubleUnaryOperator> density) {
        int size = segment * padding;
        Random random = new Random(seed);
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int i = 0; i < intervals; i++) {
            double[] powers = welch(samples(density.apply(i), random), segment, size);
            slices.add(new Spectrogram.Slice(Instant.EPOCH.plusSeconds(600L * i), "NS", powers));
        }
        double[] hz = IntStream.range(0, size / 2)
                .mapToDouble(k -> k * RATE_HZ / size)
                .toArray();
        return new Spectrogram(hz, Duration.ofMinutes(10), slices);
    }

    private static double[] samples(DoubleUnaryOperator density, Random random) {
        double[][] data = new double[2][LENGTH];
        for (int k = 1; k < LENGTH / 2; k++) {
            double amplitude = Math.sqrt(density.applyAsDouble(k * RATE_HZ / LENGTH) * RATE_HZ / LENGTH);
            data[0][k] = amplitude * random.nextGaussian();
            data[1][k] = amplitude * random.nextGaussian();
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data[0];
    }

    private static double[] welch(double[] samples, int segment, int size) {
        double[] window = IntStream.range(0, segment)
                .mapToDouble(i -> Math.pow(Math.sin(Math.PI * i / segment), 2))
                .toArray();
        int count = 2 * USED / segment - 1;
        double[] powers = new double[size / 2];
        for (int s = 0; s < count; s++) {
            double[][] data = new double[2][size];
            for (int i = 0; i < segment; i++) {
                data[0][i] = window[i] * samples[s * segment / 2 + i];
            }
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < powers.length; k++) {
                powers[k] +=
                        2 * (data[0][k] * data[0][k] + data[1][k] * data[1][k]) / (RATE_HZ * 0.375 * segment * count);
            }
        }
        return powers;
    }
}
