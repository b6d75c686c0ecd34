package org.schumannlab.study.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.globe.Dipole;
import org.schumannlab.magnetised.MagneticHeight;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;
import org.schumannlab.study.Side;

/**
 * The magnetic height h₊ of each side at one frequency, in km, at the {@link #latitudesDeg magnetic latitudes}. The upward field
 * changes its sign with the latitude, so h₋ at one latitude is h₊ at the opposite one.
 */
@Internal
public record LatitudeHeights(List<Complex> day, List<Complex> night) {

    public static final Result<LatitudeHeights> RESULT = Result.of(
                    "the magnetic heights",
                    study -> new Inputs(
                            study.profile(Side.DAY).profile(),
                            study.profile(Side.NIGHT).profile(),
                            study.setup().radiusKm(),
                            study.kind().dipole().orElseThrow(),
                            study.display().magnetic().heightsHz(),
                            study.kind().frequencies()))
            .onlyIf(study -> study.kind().dipole().isPresent());

    private static final int STEPS_TO_POLE = 150;

    private record Inputs(Profile day, Profile night, double radiusKm, Dipole dipole, double hz, Limit allowed)
            implements Computation<LatitudeHeights> {
        @Override
        public LatitudeHeights compute(Memory memory, Progress progress, Consumer<LatitudeHeights> partial) {
            allowed.check(hz);
            return new LatitudeHeights(heights(day, progress.part(0, 0.5)), heights(night, progress.part(0.5, 1)));
        }

        private List<Complex> heights(Profile profile, Progress progress) {
            MagneticHeight height = MagneticHeight.of(new Cavity(profile, radiusKm), hz);
            return Arrays.stream(latitudesDeg())
                    .mapToObj(latitude -> {
                        progress.report((latitude + 90) / 180);
                        return height.km(dipole.upwardNt(latitude));
                    })
                    .toList();
        }

        @Override
        public int cost(LatitudeHeights result) {
            return result.day.size();
        }
    }

    /** From −90° to 90°, as the cube of even steps: the heights change fastest at the equator. */
    public static double[] latitudesDeg() {
        return IntStream.rangeClosed(-STEPS_TO_POLE, STEPS_TO_POLE)
                .mapToDouble(i -> 90 * Math.pow((double) i / STEPS_TO_POLE, 3))
                .toArray();
    }

    public List<Complex> plusKm(Side side) {
        return side == Side.DAY ? day : night;
    }

    public List<Complex> minusKm(Side side) {
        List<Complex> plus = plusKm(side);
        return IntStream.range(0, plus.size())
                .mapToObj(i -> plus.get(plus.size() - 1 - i))
                .toList();
    }
}
