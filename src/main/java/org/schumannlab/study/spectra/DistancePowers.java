package org.schumannlab.study.spectra;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Lightning;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;
import org.schumannlab.study.Storms;

/**
 * One point source's power in observatory units. The rows are equal steps of distance up to the antipode, and the columns are
 * equal parts of the band.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Its one reader copies the arrays.
public record DistancePowers(double[][] electric, double[][] magnetic) {
    public static final Result<DistancePowers> RESULT = Result.of(
                    "the colour maps",
                    study -> new Inputs(
                            CavityKinds.uniform(study),
                            study.setup().band(),
                            study.setup().storms().decayMs()))
            .inUniformCavity();

    /** The source has this intensity, in C²km²/s. */
    public static final double INTENSITY = 1e5;

    private static final int FREQUENCIES = 230;
    private static final int DISTANCES = 160;

    private record Inputs(OneProfile cavity, Band band, double decayMs) implements Computation<DistancePowers> {
        @Override
        public DistancePowers compute(Memory memory, Progress progress, Consumer<DistancePowers> partial) {
            double[] distancesKm = IntStream.range(0, DISTANCES)
                    .mapToDouble(i -> Math.PI * cavity.radiusKm() * (i + 0.5) / DISTANCES)
                    .toArray();
            List<Mode> modes = cavity.modes(band.centresHz(FREQUENCIES), memory, progress);
            Lightning lightning = Storms.STANDARD.withDecayMs(decayMs).lightning();
            DistancePowers powers =
                    new DistancePowers(new double[DISTANCES][FREQUENCIES], new double[DISTANCES][FREQUENCIES]);
            for (int column = 0; column < FREQUENCIES; column++) {
                progress.checkCancelled();
                Mode mode = modes.get(column);
                double decay = lightning.decayFactor(mode.frequencyHz());
                List<StrokeField> fields = StrokeField.along(mode, distancesKm, Math.sqrt(1e6 * INTENSITY));
                for (int row = 0; row < DISTANCES; row++) {
                    powers.electric[row][column] =
                            Math.pow(1e3 * fields.get(row).electric().abs(), 2) * decay;
                    powers.magnetic[row][column] = Math.pow(
                                    1e12
                                            * Constants.MU_0
                                            * fields.get(row).magnetic().abs(),
                                    2)
                            * decay;
                }
            }
            return powers;
        }

        @Override
        public int cost(DistancePowers result) {
            return FREQUENCIES * DISTANCES / 3;
        }
    }
}
