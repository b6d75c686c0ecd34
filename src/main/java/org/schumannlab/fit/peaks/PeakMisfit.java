package org.schumannlab.fit.peaks;

import java.util.Optional;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.fit.statistics.RowNoise;
import org.schumannlab.fit.statistics.WindowNoise;

/**
 * Tells where fitted peaks miss a spectrum by more than its noise. A line that is nearly as wide as a resonance, and lies on
 * it, cannot be told from it and is not masked. It shifts the peak by far more than the error, and leaves such a misfit.
 */
@Internal
public final class PeakMisfit {
    /** The relative misfit is averaged over this width. */
    private static final double WIDTH_HZ = 0.5;

    /** The model's own spectra differ from Lorentzians by about 5%. */
    private static final double LEAST_MISFIT = 0.07;

    private static final double LEAST_SDS = 4;

    private PeakMisfit() {}

    /** A sentence on the largest misfit, if there is a notable one. The peaks must have been fitted to this sample. */
    public static Optional<String> of(Sample sample, Peaks peaks) {
        double[] hz = sample.usedHz();
        double[] misfits = misfits(sample, peaks);
        double stepHz = RobustStatistics.step(hz);
        RowNoise noise = WindowNoise.of(hz, misfits);
        int count = (int) Math.max(1, Math.min(hz.length, Math.round(WIDTH_HZ / stepHz)));
        double sd = Math.sqrt(noise.variance() * Math.min(1, noise.rowsAsOne(stepHz) / count));
        double sum = 0;
        double largest = 0;
        double atHz = 0;
        for (int row = 0; row < hz.length; row++) {
            sum += misfits[row] - (row < count ? 0 : misfits[row - count]);
            if (row >= count - 1 && Math.abs(sum) / count > largest) {
                largest = Math.abs(sum) / count;
                atHz = hz[row - count / 2];
            }
        }
        return largest > Math.max(LEAST_MISFIT, LEAST_SDS * sd)
                ? Optional.of("The Lorentzians miss the spectrum by " + Math.round(100 * largest) + "% near "
                        + Numbers.rounded(atHz, 3)
                        + " Hz, which is more than the noise. The errors do not allow for this.")
                : Optional.empty();
    }

    /** The power over the curve, less one. */
    private static double[] misfits(Sample sample, Peaks peaks) {
        double[] powers = sample.usedPowers();
        double[] curve = PeakCurve.of(sample, peaks.peaks()).at(sample.usedHz());
        return IntStream.range(0, powers.length)
                .mapToDouble(row -> powers[row] / Math.max(powers[row] / 10, curve[row]) - 1)
                .toArray();
    }
}
