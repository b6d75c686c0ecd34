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
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Sun;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayComparison;

/**
 * From two profiles to the three spectra at 461 frequencies, on one thread. Each call starts with a new cavity, and the
 * time moves on by half an hour, so a result is the mean over a day.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class DayNightBenchmark {
    private static final int STEPS = 48;
    private static final Instant MIDNIGHT = Instant.parse("2024-03-01T00:00:00Z");

    private final Profile day = Reference.profile("earth-day");
    private final Profile night = Reference.profile("earth-night");
    private final double[] band = Reference.band();
    private final Lightning discs = storms(1000);
    private final Lightning points = storms(0);
    private final Study study = Study.of(Samples.load("earth-day"))
            .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
            .withSources(discs.sources());
    private int step;

    @Benchmark
    public Spectrum sunPoints() {
        return next(cavity(), points);
    }

    @Benchmark
    public Spectrum sunDiscs() {
        return next(cavity(), discs);
    }

    @Benchmark
    public Spectrum sunUniform() {
        return next(cavity(), Lightning.STANDARD);
    }

    @Benchmark
    public List<Spectrum> sunWholeDay() {
        DayNightCavity cavity = cavity();
        return IntStream.range(0, STEPS).mapToObj(i -> next(cavity, discs)).toList();
    }

    /** What the tab Day computes: the 48 spectra and their 144 fits. */
    @Benchmark
    public DayComparison sunDayWithPeaks() {
        return Threads.run(1, () -> DayComparison.RESULT.get(study, new Analyses(), Progress.NONE));
    }

    private static Lightning storms(double radiusKm) {
        return new Lightning(
                0,
                200,
                0,
                Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE.stream()
                        .map(source -> source.withRadiusKm(radiusKm))
                        .toList()));
    }

    private DayNightCavity cavity() {
        return new DayNightCavity(new Cavity(day), new Cavity(night), Terminator.STANDARD);
    }

    private Spectrum next(DayNightCavity cavity, Lightning lightning) {
        // Steps of seven half hours visit all 48 times, and spread a short run over the whole day.
        Instant time = MIDNIGHT.plus(Duration.ofMinutes(30L * (7 * step++ % STEPS)));
        return cavity.spectrum(band, Sun.at(time), lightning.at(time), Integration.STANDARD, Progress.NONE);
    }
}
