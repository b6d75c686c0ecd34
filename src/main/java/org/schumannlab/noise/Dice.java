package org.schumannlab.noise;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.schumannlab.cavity.Mode;

/** The random numbers of one frequency. They depend on the seed and that frequency alone, not on threads or the band. */
final class Dice {
    private final XoRoShiRo128PlusPlus random;

    Dice(Integration settings, Mode mode) {
        long frequency = settings.sameStrokes() ? 0 : Double.doubleToLongBits(mode.frequencyHz());
        SplitMix64 seeder = new SplitMix64(new SplitMix64(settings.seed()).next() ^ frequency);
        random = new XoRoShiRo128PlusPlus(seeder.next(), seeder.next());
    }

    /** Uniform on the open interval (0, 1). */
    double uniform() {
        return Double.longBitsToDouble((random.next() >>> 12) | 0x3FF0000000000001L) - 1;
    }

    void fill(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = uniform();
        }
    }

    /** cos²φ for uniformly random azimuths, as ½ + ½ sin x with x uniform on ±π/2; the sine is good to 1e-9. */
    void fillCosineSquared(double[] values, int count) {
        fill(values, count);

        for (int i = 0; i < count; i++) {
            double x = Math.PI * (values[i] - 0.5);
            double y = x * x;
            values[i] = 0.5
                    + x
                            * (0.5
                                    + y
                                            * (-1. / 12
                                                    + y
                                                            * (1. / 240
                                                                    + y
                                                                            * (-1. / 10080
                                                                                    + y
                                                                                            * (1. / 725760
                                                                                                    + y
                                                                                                            * (-1.
                                                                                                                            / 79833600
                                                                                                                    + y
                                                                                                                            * (1.
                                                                                                                                    / 12454041600L)))))));
        }
    }

    /** An index drawn in proportion to the rise of a cumulative sum there. */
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
}
