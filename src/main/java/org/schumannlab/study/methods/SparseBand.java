package org.schumannlab.study.methods;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.schumannlab.study.Band;

/** Chooses a few of a band's own frequencies, both ends among them. */
final class SparseBand {
    /** A band whose ends differ by more than this factor is sampled logarithmically. */
    private static final double WIDE = 20;

    private SparseBand() {}

    /**
     * About the wanted number of frequencies, or all if the band has less than half as many again. They are evenly
     * spaced, except in a wide band, where each octave has the same number so that the first resonances are not missed.
     *
     * @return evenly spaced parts, from low to high, with no frequency in common
     */
    static List<Band> parts(Band band, int wanted) {
        double[] hz = band.frequenciesHz();
        int last = hz.length - 1;
        if (last < 1.5 * wanted) {
            return List.of(band);
        }
        double ratio = band.stopHz() / band.startHz();
        if (ratio <= WIDE) {
            return List.of(band.withStepHz(stepHz(band, (last + wanted - 1) / wanted)));
        }
        double perOctave = wanted * Math.log(2) / Math.log(ratio);
        List<Band> parts = new ArrayList<>();
        int from = 0;
        while (from < last) {
            double octaveSteps = hz[from] / band.stepHz();
            int stride = (int) Math.max(1, Math.round(octaveSteps / perOctave));
            int steps = (int) Math.min(Math.ceil(octaveSteps), last - from);
            int to = from + (steps - 1) / stride * stride;
            parts.add(new Band(hz[from], hz[to], stepHz(band, stride)));
            from = to + stride;
        }
        parts.add(band.withStartHz(band.stopHz()));
        return parts;
    }

    private static double stepHz(Band band, int stride) {
        return BigDecimal.valueOf(band.stepHz())
                .multiply(BigDecimal.valueOf(stride))
                .doubleValue();
    }
}
