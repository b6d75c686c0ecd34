package org.schumannlab.study;

import java.util.List;
import java.util.Map;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.noise.Spectrum;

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
}
