package org.schumannlab.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/**
 * Times the work of {@link LiveBenchmark#update}. It uses only the released classes, so it runs with any release's jar. It prints the
 * median time in seconds, and then the powers.
 */
public final class LiveUpdate {
    private static final long WARM_UP_NANOS = 4_000_000_000L;
    private static final int UPDATES = 1001;
    private static final Profile PROFILE = Samples.load("earth-mean").profile();
    private static final double[] BAND =
            IntStream.rangeClosed(40, 500).mapToDouble(i -> i / 10.0).toArray();

    private LiveUpdate() {}

    public static void main(String[] args) {
        Spectrum spectrum = update();
        long begun = System.nanoTime();
        while (System.nanoTime() - begun < WARM_UP_NANOS) {
            spectrum = update();
        }
        long[] nanos = new long[UPDATES];
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            spectrum = update();
            nanos[i] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.println(nanos[UPDATES / 2] / 1e9);
        Arrays.stream(spectrum.power(Component.E)).forEach(System.out::println);
    }

    private static Spectrum update() {
        return Integration.STANDARD.spectrum(
                new Cavity(PROFILE).modes(BAND, Progress.NONE), Lightning.STANDARD, Progress.NONE);
    }
}
