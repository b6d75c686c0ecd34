package org.schumannlab.study.methods;

import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.noise.Integration;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CapEffect;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.Setup;

/** The effect of the excluded cap for a study's profile and for each pin. */
@Internal
public record CapEffects(CapEffect own, List<Pinned<CapEffect>> pinned) {
    public static final Result<CapEffects> RESULT = Result.of(
                    "the cap's effect",
                    study -> new Inputs(
                            study.profile().profile(),
                            study.setup().withIntegration(Integration.STANDARD),
                            study.pins()))
            .inUniformCavity();

    private record Inputs(Profile own, Setup setup, List<Pin> pins) implements Computation<CapEffects> {
        @Override
        public CapEffects compute(Memory memory, Progress progress, Consumer<CapEffects> partial) {
            return new CapEffects(
                    CapEffect.of(setup, own, progress),
                    Pinned.each(pins, progress, (profile, part) -> CapEffect.of(setup, profile, part), warning -> {}));
        }

        @Override
        public int cost(CapEffects result) {
            return (1 + pins.size()) * 2 * result.own.spectra().size();
        }
    }
}
