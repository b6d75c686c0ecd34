package org.schumannlab.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.daynight.Examples;
import org.schumannlab.daynight.Sun;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.magnetised.MagnetisedKind;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;

/**
 * From two profiles to the spectra under three discs at 461 frequencies, on two threads. The time moves on between calls, so a
 * result is the mean over a day.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 3, time = 6)
public class MagnetisedBenchmark {

    private static final int STEPS = 48;
    private static final Instant MIDNIGHT = Instant.parse("2024-03-01T00:00:00Z");

    private final double[] band = Reference.band();
    private final Lightning discs = Examples.tropics(1000);
    private final CavityModel cavity = new MagnetisedKind()
            .model(new CavityKind.Settings(
                    Reference.profile("earth-plasma-day"),
                    Reference.profile("earth-plasma-night"),
                    Cavity.EARTH_RADIUS_KM,
                    Terminator.STANDARD,
                    Sun.at(MIDNIGHT)));
    private int step;

    @Benchmark
    public Spectrum magnetisedDiscs() {
        return Threads.run(2, () -> next(cavity));
    }

    @Benchmark
    public Spectrum magnetisedDraft() {
        return Threads.run(2, () -> next(cavity.draft().orElseThrow()));
    }

    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 1)
    public List<Spectrum> magnetisedWholeDay() {
        return Threads.run(
                2, () -> IntStream.range(0, STEPS).mapToObj(i -> next(cavity)).toList());
    }

    private Spectrum next(CavityModel model) {
        // Steps of seven half hours visit all 48 times, and spread a short run over the whole day.
        Instant time = MIDNIGHT.plus(Duration.ofMinutes(30L * (7 * step++ % STEPS)));
        return model.under(Sun.at(time))
                .spectrum(band, Integration.STANDARD, discs.at(time), new Memory(), Progress.NONE);
    }
}
