package org.schumannlab.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/**
 * The full-wave solution beside the approximate models (Galuk, eq. 2 against eq. 1).
 *
 * @param pinned the full-wave solution of each pinned profile
 * @param warnings why a model or a pin is left out
 */
public record ModelComparison(
        Study study, Waves fullWave, Map<Model, Waves> models, List<Pinned<Waves>> pinned, List<String> warnings) {

    /** The modes over the band, and the spectrum that the exact method makes of them. */
    public record Waves(List<Mode> modes, Spectrum spectrum) {}

    static ModelComparison of(Study study, Analyses analyses, Progress progress) {
        Setup setup = study.setup().withIntegration(Integration.STANDARD);
        BiFunction<Profile, Progress, Waves> solve = (profile, part) -> new Waves(
                analyses.modes(profile, setup, part),
                analyses.run(profile, setup, part).spectrum());
        Waves fullWave = solve.apply(study.profile().profile(), progress);
        List<String> warnings = new ArrayList<>();
        Map<Model, Waves> models = new EnumMap<>(Model.class);
        for (Model model : study.display().models()) {
            try {
                List<Mode> modes = model.of(study.cavity()).modes(setup.band().frequenciesHz(), progress);
                models.put(
                        model,
                        new Waves(
                                modes,
                                setup.integration()
                                        .spectrum(modes, setup.storms().lightning(), progress)));
            } catch (ComputationException e) {
                warnings.add(model.label() + " is left out. " + e.getMessage());
            }
        }
        return new ModelComparison(
                study,
                fullWave,
                Collections.unmodifiableMap(models),
                Pinned.each(study, progress, solve, warnings::add),
                List.copyOf(warnings));
    }
}
