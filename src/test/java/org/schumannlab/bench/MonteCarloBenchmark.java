package org.schumannlab.bench;

import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Comparison;

/** The Monte Carlo runs of Figs. 4 and 5: 130 000 trials at each of 461 frequencies. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 10, time = 1)
public class MonteCarloBenchmark {
    private final List<Mode> modes = new Cavity(Reference.profile("earth-mean")).modes(Reference.band(), Progress.NONE);
    private final List<Integration> runs = Comparison.PAPER.runs().stream()
            .filter(run -> run.method().isRandom())
            .toList();

    @Benchmark
    public List<Spectrum> oneCore() {
        return Threads.run(1, this::tabulated);
    }

    @Benchmark
    public List<Spectrum> twoCores() {
        return Threads.run(2, this::tabulated);
    }

    /** The baseline, on one core: the project's own Legendre functions, evaluated for each stroke. */
    @Benchmark
    @Warmup(iterations = 0)
    @org.openjdk.jmh.annotations.Measurement(iterations = 2, time = 1)
    public double afresh() {
        SplittableRandom random = new SplittableRandom(1);
        long trials = runs.stream().mapToLong(Integration::trials).sum();
        double sum = 0;
        for (Mode mode : modes) {
            Legendre legendre = new Legendre(mode.nu());
            for (long trial = 0; trial < trials; trial++) {
                double theta = Math.acos(2 * random.nextDouble() - 1);
                double cosine = Math.cos(2 * Math.PI * random.nextDouble());
                if (theta >= Lightning.STANDARD.exclusionKm() / Cavity.EARTH_RADIUS_KM) {
                    Legendre.Value value = legendre.at(theta);
                    sum += value.power() + cosine * cosine * value.slopePower();
                }
            }
        }
        return sum;
    }

    private List<Spectrum> tabulated() {
        return runs.stream()
                .map(run -> run.spectrum(modes, Lightning.STANDARD, Progress.NONE))
                .toList();
    }
}
