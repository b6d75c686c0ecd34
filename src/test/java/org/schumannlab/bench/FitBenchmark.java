package org.schumannlab.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Inversion;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** One whole fit from the mean profile: lines, descent and errors. Also the peaks of the longest measurement. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
public class FitBenchmark {
    private final Measurement example = Samples.syntheticSpectrum();
    private final NamedProfile start = Samples.load("earth-mean");

    private final Measurement longest = longest();

    /** The day profile's spectrum from 4 to 48 Hz, with 2% noise, in as many rows as a measurement can have. */
    private static Measurement longest() {
        int rows = (int) Measurement.ROW_COUNT.max();
        double[] hz =
                IntStream.range(0, rows).mapToDouble(i -> 4 + 44.0 * i / rows).toArray();
        double[] powers = Integration.STANDARD
                .spectrum(
                        new Cavity(Samples.load("earth-day").profile()).modes(hz, Progress.NONE),
                        Lightning.STANDARD,
                        Progress.NONE)
                .powerLike(Component.B);
        Random random = new Random(1);
        Arrays.setAll(powers, i -> powers[i] * (1 + 0.02 * random.nextGaussian()));
        return new Measurement("longest", Component.B, hz, powers, new double[0]);
    }

    @Benchmark
    public FitResult fit() {
        return fitOf(example);
    }

    @Benchmark
    public FitResult fitLongest() {
        return fitOf(longest);
    }

    @Benchmark
    public Peaks peaksLongest() {
        return Peaks.of(new Sample(longest, Selection.standard(longest)), 7, Cavity.EARTH_RADIUS_KM);
    }

    private FitResult fitOf(Measurement measurement) {
        Inversion inversion = new Inversion(
                new Sample(measurement, Selection.standard(measurement)),
                start,
                Cavity.EARTH_RADIUS_KM,
                Lightning.STANDARD,
                FitSettings.STANDARD);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}));
    }
}
