package org.schumannlab.study.spectra;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.TopEffect;
import org.schumannlab.globe.Dipole;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.magnetised.MagneticHeight;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;

/**
 * Whether the unknown conductivity above a profile's last knot matters at a frequency.
 *
 * @param sides those to try, of which the one that matters most is the result
 */
@Internal
public record ProfileTop(List<OfSide> sides, Optional<Dipole> dipole, double frequencyHz)
        implements Computation<Optional<ProfileTop.Found>> {

    /** For the edited profile at the band's lowest frequency. In a magnetic field the night side matters even while the day side is edited. */
    public static final Result<Optional<Found>> RESULT = Result.of(
            "the effect of the top",
            study -> of(
                    study,
                    study.kind().dipole().isPresent() && study.chosenSide() == Side.DAY
                            ? List.of(Side.DAY, Side.NIGHT)
                            : List.of(study.chosenSide()),
                    study.setup().band().startHz()));

    /** The field acts as at this magnetic latitude, in degrees. */
    private static final double LATITUDE_DEG = 45;

    record OfSide(Side side, OneProfile cavity) {}

    /** The effect on one side, in the magnetic field if there is one. */
    public record Found(Side side, TopEffect effect, boolean inField) {

        public String describe() {
            return effect.describe()
                    + (inField
                            ? " That is in the magnetic field, at 45° of its latitude. The polarisation can change far more."
                            : "");
        }
    }

    public static ProfileTop of(Study study, List<Side> sides, double frequencyHz) {
        return new ProfileTop(
                sides.stream()
                        .map(side -> new OfSide(
                                side,
                                new OneProfile(
                                        study.profile(side).profile(),
                                        study.setup().radiusKm())))
                        .toList(),
                study.kind().dipole(),
                frequencyHz);
    }

    @Override
    public Optional<Found> compute(Memory memory, Progress progress, Consumer<Optional<Found>> partial) {
        return sides.stream()
                .flatMap(one -> TopEffect.ifItMatters(one.cavity.cavity(), frequencyHz, this::nu).stream()
                        .map(effect -> new Found(one.side, effect, dipole.isPresent())))
                .max(Comparator.comparingDouble(found -> found.effect.change()));
    }

    private Complex nu(Cavity cavity) {
        Mode mode = cavity.mode(frequencyHz);
        if (dipole.isEmpty()) {
            return mode.nu();
        }
        MagneticHeight height = MagneticHeight.of(cavity, frequencyHz);
        double upwardNt = dipole.get().upwardNt(LATITUDE_DEG);
        Complex p = height.km(upwardNt)
                .reciprocal()
                .add(height.km(-upwardNt).reciprocal())
                .divide(2);
        return Mode.of(frequencyHz, new Heights(mode.heights().electricKm(), p.reciprocal()), cavity.radiusKm())
                .nu();
    }

    @Override
    public int cost(Optional<Found> result) {
        return sides.stream().mapToInt(one -> one.cavity.profile().size()).sum();
    }
}
