package org.schumannlab.noise;

import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.schumannlab.cavity.Mode;

/** The random numbers of one frequency. They depend on the seed and that frequency alone, not on threads or the band. */
final class RandomStrokes {
    /** cos²φ at equally spaced azimuths, which has exactly the mean and the variance of a continuous φ. */
    private static final double[] COSINES_SQUARED = IntStream.range(0, 512)
            .mapToDouble(i -> Math.pow(Math.cos(Math.PI * (i + 0.5) / 512), 2))
            .toArray();

    private final XoRoShiRo128PlusPlus random;

    RandomStrokes(Integration settings, Mode mode) {
        this(settings, mode.frequencyHz());
    }

    RandomStrokes(Integration settings, double frequencyHz) {
        long frequency = settings.sameStrokes() ? 0 : Double.doubleToLongBits(frequencyHz);
        SplitMix64 seeder = new SplitMix64(new SplitMix64(settings.seed()).next() ^ frequency);
        random = new XoRoShiRo128PlusPlus(seeder.next(), seeder.next());
    }

    /** A random number that is uniform on the open interval (0, 1). */
    double uniform() {
        return uniform(random.next());
    }

    void fill(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = uniform();
        }
    }

    /**
     * Writes uniform random values, and with each one cos²φ of a random azimuth. The azimuth comes from the random bits
     * that the value leaves unused.
     */
    void fill(double[] values, double[] cosinesSquared, int count) {
        for (int i = 0; i < count; i++) {
            long bits = random.next();
            values[i] = uniform(bits);
            cosinesSquared[i] = COSINES_SQUARED[(int) bits & (COSINES_SQUARED.length - 1)];
        }
    }

    /** A random index, with a probability proportional to the increase of the cumulative sum at that index. */
    int pick(double[] cumulative) {
        double drawn = uniform() * cumulative[cumulative.length - 1];
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > drawn) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double uniform(long bits) {
        return Double.longBitsToDouble((bits >>> 12) | 0x3FF0000000000001L) - 1;
    }
}
