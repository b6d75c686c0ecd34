package org.schumannlab.study.recording;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.Storms;

/** A small recording that the model can fit: two coils under the day profile and uniform lightning, with 2% of noise. */
public final class FitsExample {
    public static final Cavity TRUTH = new Cavity(Samples.load("earth-day").profile());

    private FitsExample() {}

    /** In intervals of an hour. The second has no spectrum, and the third has a ripple that no cavity gives. */
    public static Recorded of(int intervals) {
        double[] hz = IntStream.rangeClosed(25, 125).mapToDouble(i -> i / 5.0).toArray();
        double[] clean = Integration.STANDARD
                .spectrum(TRUTH.modes(hz, Progress.NONE), Storms.STANDARD.lightning(), Progress.NONE)
                .powerLike(Component.B);
        Random random = new Random(1);
        List<Spectrogram.Slice> slices = new ArrayList<>();
        for (int i = 0; i < intervals; i++) {
            for (String channel : List.of("NS", "EW")) {
                double[] powers = Arrays.stream(clean)
                        .map(power -> power * (1 + 0.02 * random.nextGaussian()))
                        .toArray();
                if (i == 1) {
                    Arrays.fill(powers, Double.NaN);
                } else if (i == 2) {
                    Arrays.setAll(powers, row -> powers[row] * (1.2 + Math.sin(2.5 * hz[row])));
                }
                slices.add(new Spectrogram.Slice(RecordedExample.START.plus(Duration.ofHours(i)), channel, powers));
            }
        }
        Spectrogram spectra =
                new Spectrogram(hz, Duration.ofHours(1), slices, 0.2, Map.of("NS", "pT²/Hz", "EW", "pT²/Hz"));
        return RecordedExample.twoDays().withSpectra(new KeptSpectra(spectra, List.of(), List.of(), List.of()));
    }
}
