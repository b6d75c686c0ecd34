package org.schumannlab.study.spectra;

import java.util.Optional;
import java.util.function.Consumer;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.TopEffect;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Result;

/** Whether the unknown conductivity above the edited profile's last knot matters at the band's lowest frequency. */
@Internal
public record ProfileTop(OneProfile cavity, double frequencyHz) implements Computation<Optional<TopEffect>> {
    public static final Result<Optional<TopEffect>> RESULT = Result.of(
                    "the effect of the top",
                    study -> new ProfileTop(
                            CavityKinds.uniform(study), study.setup().band().startHz()))
            .inUniformCavity();

    @Override
    public Optional<TopEffect> compute(Memory memory, Progress progress, Consumer<Optional<TopEffect>> partial) {
        return TopEffect.ifItMatters(cavity.cavity(), frequencyHz);
    }

    @Override
    public int cost(Optional<TopEffect> result) {
        return cavity.profile().size();
    }
}
