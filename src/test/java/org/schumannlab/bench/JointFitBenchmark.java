package org.schumannlab.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** A day's 144 joint fits of two coils on all cores, each from the mean profile: lines, descent and errors. */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 2, time = 1)
public class JointFitBenchmark {
    private final NamedProfile start = Samples.load("earth-mean");
    private final List<List<Measurement>> day =
            IntStream.range(0, 144).mapToObj(CoilSpectra::interval).toList();

    @Benchmark
    public List<JointResult> jointFitsOfADay() {
        return day.parallelStream().map(this::fit).toList();
    }

    private JointResult fit(List<Measurement> coils) {
        JointInversion inversion = new JointInversion(
                coils.stream()
                        .map(coil -> new FitChannel(coil.name(), new Sample(coil, Selection.standard(coil)), true))
                        .toList(),
                start,
                Cavity.EARTH_RADIUS_KM,
                Lightning.STANDARD,
                FitSettings.STANDARD);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}), Progress.NONE);
    }
}
