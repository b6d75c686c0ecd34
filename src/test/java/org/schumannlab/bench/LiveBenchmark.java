package org.schumannlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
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
import org.schumannlab.profile.Profile;

/** From a profile to both spectra at 461 frequencies. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 10, time = 1)
public class LiveBenchmark {
    private final Profile profile = Reference.profile("earth-mean");
    private final double[] band = Reference.band();

    /** Both ways must be as accurate as the reference tables ask. */
    @org.openjdk.jmh.annotations.Setup
    public void checkAccuracy() {
        List<Mode> fast = new Cavity(profile).modes(band, Progress.NONE);
        List<Mode> plain = PlainWay.modes(profile, band);
        for (int i = 0; i < band.length; i++) {
            assertThat(Reference.error(plain.get(i).nu(), fast.get(i).nu())).isLessThan(1e-7);
            assertThat(Reference.error(plain.get(i).heightMetres(), fast.get(i).heightMetres()))
                    .isLessThan(1e-7);
        }
    }

    @Benchmark
    public Spectrum update() {
        return Integration.STANDARD.spectrum(
                new Cavity(profile).modes(band, Progress.NONE), Lightning.STANDARD, Progress.NONE);
    }

    @Benchmark
    public Spectrum plainWay() {
        return Threads.run(
                1,
                () -> Integration.STANDARD
                        .withMethod(Method.SIMPSON)
                        .spectrum(PlainWay.modes(profile, band), Lightning.STANDARD, Progress.NONE));
    }
}
