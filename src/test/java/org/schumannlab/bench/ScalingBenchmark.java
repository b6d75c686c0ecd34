package org.schumannlab.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/** How the time grows with the knots, the frequencies and the trials. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
public class ScalingBenchmark {
    /** Multiplies 100 knots, 461 frequencies or 100 000 trials. */
    @Param({"1", "10", "100"})
    public int factor;

    private final Profile mean = Reference.profile("earth-mean");
    private final List<Mode> few = new Cavity(mean).modes(new double[] {8, 14, 20, 26}, Progress.NONE);
    private Profile dense;
    private double[] band;

    @org.openjdk.jmh.annotations.Setup
    public void prepare() {
        // The ripple keeps every knot a real corner.
        dense = new Profile(IntStream.range(0, 100 * factor)
                .mapToObj(i -> new Knot(
                        99.0 * i / (100 * factor - 1),
                        mean.lgSigmaAt(99.0 * i / (100 * factor - 1)) + 0.01 / factor * (i % 2)))
                .toList());
        band = IntStream.range(0, 461 * factor)
                .mapToDouble(i -> 4 + 46.0 * i / (461 * factor - 1))
                .toArray();
    }

    @Benchmark
    public Spectrum knots() {
        return exact(dense, Reference.band());
    }

    @Benchmark
    public Spectrum frequencies() {
        return exact(mean, band);
    }

    @Benchmark
    public Spectrum trials() {
        return Threads.run(
                1,
                () -> Integration.STANDARD
                        .withMethod(Method.MONTE_CARLO)
                        .withTrials(100_000L * factor)
                        .spectrum(few, Lightning.STANDARD, Progress.NONE));
    }

    private static Spectrum exact(Profile profile, double[] frequenciesHz) {
        return Integration.STANDARD.spectrum(
                new Cavity(profile).modes(frequenciesHz, Progress.NONE), Lightning.STANDARD, Progress.NONE);
    }
}
