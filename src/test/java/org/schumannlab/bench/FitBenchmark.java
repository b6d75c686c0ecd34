package org.schumannlab.bench;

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
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** One whole fit of the synthetic example from the mean profile: lines, descent and errors. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
public class FitBenchmark {
    private final Measurement measurement = Samples.syntheticSpectrum();
    private final NamedProfile start = Samples.load("earth-mean");

    @Benchmark
    public FitResult fit() {
        Inversion inversion = new Inversion(
                new Sample(measurement, Selection.standard(measurement)),
                start,
                Cavity.EARTH_RADIUS_KM,
                Lightning.STANDARD,
                FitSettings.STANDARD);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}));
    }
}
