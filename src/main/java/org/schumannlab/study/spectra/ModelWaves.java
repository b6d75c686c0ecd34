package org.schumannlab.study.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Model;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Integration;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.ModelComparison.Waves;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.Setup;

/**
 * The full-wave solution beside the approximate models (Galuk, eq. 2 against eq. 1).
 *
 * @param pinned the full-wave solution of each pinned profile
 * @param warnings why a model or a pin is left out
 */
@Internal
public record ModelWaves(Waves fullWave, Map<Model, Waves> models, List<Pinned<Waves>> pinned, List<String> warnings) {
    public static final Result<ModelWaves> RESULT = Result.of(
                    "the models",
                    study -> new Inputs(
                            study.profile().profile(),
                            study.setup().withIntegration(Integration.STANDARD),
                            study.display().models(),
                            study.pins()))
            .inUniformCavity();

    private record Inputs(Profile own, Setup setup, List<Model> wanted, List<Pin> pins)
            implements Computation<ModelWaves> {
        @Override
        public ModelWaves compute(Memory memory, Progress progress, Consumer<ModelWaves> partial) {
            Waves fullWave = solve(own, Model.FULL_WAVE, memory, progress);
            List<String> warnings = new ArrayList<>();
            Map<Model, Waves> models = new EnumMap<>(Model.class);
            for (Model model : wanted) {
                try {
                    models.put(model, solve(own, model, memory, progress));
                } catch (ComputationException e) {
                    warnings.add(model.label() + " is left out. " + e.getMessage());
                }
            }
            List<Pinned<Waves>> pinned = Pinned.each(
                    pins, progress, (profile, part) -> solve(profile, Model.FULL_WAVE, memory, part), warnings::add);
            return new ModelWaves(fullWave, Collections.unmodifiableMap(models), pinned, List.copyOf(warnings));
        }

        @Override
        public int cost(ModelWaves result) {
            return (1 + wanted.size() + pins.size()) * result.fullWave.modes().size();
        }

        private Waves solve(Profile profile, Model model, Memory memory, Progress progress) {
            OneProfile cavity = new OneProfile(profile, setup.radiusKm(), model);
            return new Waves(
                    cavity.modes(setup.band().frequenciesHz(), memory, progress),
                    memory.get(new SpectrumRun(cavity, setup), progress).spectrum());
        }
    }
}
