package org.schumannlab.bench;

import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/** From a profile and sources to the three spectra. The station moves every time, so nothing is remembered. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
public class SourcesBenchmark {
    private final Profile profile = Reference.profile("earth-mean");
    private final double[] band =
            IntStream.range(0, 250).mapToDouble(i -> 4 + 46.0 * i / 249).toArray();
    private final FlashMap map = new FlashMap(
            "random",
            new FlashMap.Axis(-89.75, 0.5, 360),
            new FlashMap.Axis(-179.75, 0.5, 720),
            new Random(1).doubles(360 * 720).toArray());
    private int moves;

    @Benchmark
    public Spectrum threeDiscs() {
        return spectrum(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE), band);
    }

    @Benchmark
    public Spectrum globalGrid() {
        return spectrum(Sources.NONE.withMap(map), Reference.band());
    }

    private Spectrum spectrum(Sources sources, double[] frequenciesHz) {
        Lightning lightning =
                new Lightning(0, 200, 0, sources.withStation(new Place(47.6, 16.7 + 1e-3 * (moves++ % 100))));
        return Integration.STANDARD.spectrum(
                new Cavity(profile).modes(frequenciesHz, Progress.NONE), lightning, Progress.NONE);
    }
}
