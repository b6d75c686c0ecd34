package org.schumannlab.ui.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Observation;
import org.schumannlab.study.fit.MeasuredSample;
import org.schumannlab.ui.widget.MaskText;

/** What the band and the masks leave of a measurement, in words, with those of their values that do nothing. */
record RowCount(String text, boolean tooFew) {
    static RowCount of(Observation observation, Analyses analyses) {
        List<Sample> samples = MeasuredSample.of(observation).stream()
                .map(sample -> sample.get(analyses))
                .toList();
        List<String> sentences = new ArrayList<>();
        for (Sample sample : samples) {
            String name = observation.usedChannels().get(sentences.size()).name();
            sentences.add((samples.size() == 1 ? "" : name + ": ") + FitText.rows(sample) + " rows used.");
        }
        boolean tooFew = samples.stream().anyMatch(sample -> sample.count(Sample.Use.USED) < JointInversion.LEAST_ROWS);
        if (tooFew) {
            sentences.add("A fit needs " + JointInversion.LEAST_ROWS + ".");
        }
        double[] hz = observation.measurement().frequenciesHz();
        double first = hz[0];
        double last = hz[hz.length - 1];
        Interval band = observation.selection().band();
        if (band.fromHz() < first || band.toHz() > last) {
            sentences.add("The data reach only from " + Numbers.rounded(first, 5) + " to " + Numbers.rounded(last, 5)
                    + " Hz.");
        }
        for (Interval mask : observation.selection().masks()) {
            if (Arrays.stream(hz).noneMatch(f -> band.contains(f) && mask.contains(f))) {
                sentences.add("The mask " + MaskText.format(List.of(mask)) + " covers no row of the band.");
            }
        }
        return new RowCount(String.join("\n", sentences), tooFew);
    }
}
