package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

/** Distinct rising frequencies, with each side's full-wave mode at them. Immutable. */
final class Frequencies {

    private final Cavity day;
    private final Cavity night;
    private final double[] hz;
    private final List<Mode> dayModes;
    private final List<Mode> nightModes;
    private final double largestNu;

    /** Takes frequencies in any order, and refuses those at which the cavity is not solved. */
    Frequencies(Cavity day, Cavity night, double[] frequenciesHz, Progress progress) {
        if (frequenciesHz.length == 0) {
            throw new BadInputException("A spectrum needs at least one frequency.");
        }
        this.day = day;
        this.night = night;
        hz = Arrays.stream(frequenciesHz).sorted().distinct().toArray();
        MagnetisedCavity.FREQUENCY.check(hz[hz.length - 1]);
        dayModes = day.modes(hz, progress.part(0, 0));
        nightModes = night.modes(hz, progress.part(0, 0));
        largestNu = IntStream.range(0, hz.length).mapToDouble(this::nu).max().orElseThrow();
        if (!(largestNu <= Resolution.LARGEST_NU)) {
            throw new ComputationException("The magnetised cavity is solved up to |ν| = "
                    + Numbers.plain(Resolution.LARGEST_NU) + ", and " + Numbers.plain(hz[hz.length - 1])
                    + " Hz is beyond that. Lower the highest frequency.");
        }
    }

    double[] hz() {
        return hz.clone();
    }

    int indexOf(double frequencyHz) {
        return Arrays.binarySearch(hz, frequencyHz);
    }

    /** The index of the frequency that is nearest to a share of the highest one. */
    int nearest(double share) {
        double wanted = share * hz[hz.length - 1];
        return IntStream.range(0, hz.length)
                .reduce((best, i) -> Math.abs(hz[i] - wanted) < Math.abs(hz[best] - wanted) ? i : best)
                .orElseThrow();
    }

    /** The larger |ν| of the two sides without the field. */
    double nu(int index) {
        return Math.max(
                dayModes.get(index).nu().abs(), nightModes.get(index).nu().abs());
    }

    double largestNu() {
        return largestNu;
    }

    Medium medium(int index) {
        return new Medium(
                day, dayModes.get(index).heights(), night, nightModes.get(index).heights(), new Complex(hz[index]));
    }

    /** The smaller |Im ν| of the two sides, which is a resonance's half width in ν. */
    double leastLoss(int index) {
        return Math.min(
                Math.abs(dayModes.get(index).nu().getImaginary()),
                Math.abs(nightModes.get(index).nu().getImaginary()));
    }
}
