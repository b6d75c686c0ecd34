package org.schumannlab.study;

import java.util.List;
import java.util.Map;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.noise.Component;

/**
 * A resonance with the spectra's peaks that belong to it. They all differ, because neighbouring modes overlap.
 *
 * @param resonance in a day–night cavity, its line of order 0
 * @param lines into which day and night split it, by their order 0…n; in a uniform cavity, the resonance alone
 * @param peaksHz by component; a component with no maximum near the resonance is absent
 */
public record ResonanceRow(Resonance resonance, Map<Component, Double> peaksHz, List<Resonance> lines) {

    /** A resonance of a uniform cavity. */
    public ResonanceRow(Resonance resonance, Map<Component, Double> peaksHz) {
        this(resonance, peaksHz, List.of(resonance));
    }
}
