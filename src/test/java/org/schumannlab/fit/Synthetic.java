package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Profile;

/** Spectra with known answers. */
public final class Synthetic {
    public static final double[] HZ =
            IntStream.rangeClosed(50, 400).mapToDouble(i -> i / 10.0).toArray();

    private static final Map<Profile, List<Mode>> MODES = new ConcurrentHashMap<>();

    private Synthetic() {}

    public static double[] powers(Profile profile, Lightning lightning) {
        return Integration.STANDARD
                .spectrum(
                        MODES.computeIfAbsent(profile, key -> new Cavity(key).modes(HZ, Progress.NONE)),
                        lightning,
                        Progress.NONE)
                .powerLike(Component.B);
    }

    public static double[] noisy(double[] powers, double noise, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(powers)
                .map(power -> power * (1 + noise * random.nextGaussian()))
                .toArray();
    }

    public static Sample sample(double[] hz, double[] powers) {
        Measurement measurement = new Measurement("synthetic", Component.B, hz, powers, new double[0]);
        return new Sample(measurement, Selection.standard(measurement));
    }

    public static Lightning tropics(Place station) {
        return new Lightning(
                0, 200, 0, Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE).withStation(station));
    }
}
