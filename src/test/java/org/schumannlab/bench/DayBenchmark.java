package org.schumannlab.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.DayComparison;
import org.schumannlab.study.Study;

/** From two profiles and three discs to a day in 48 steps at 461 frequencies, with its 144 fits. Nothing is remembered. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 2)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 2)
public class DayBenchmark {
    private final Study study = Study.of(Samples.load("earth-mean"))
            .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
            .withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE));

    @Benchmark
    public DayComparison wholeDay() {
        return DayComparison.of(study, new Analyses(), Progress.NONE, partial -> {});
    }
}
