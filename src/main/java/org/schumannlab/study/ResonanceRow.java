package org.schumannlab.study;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.noise.Component;

/**
 * A resonance with the spectra's peaks that belong to it. They all differ, because neighbouring modes overlap.
 *
 * @param resonance in a day–night cavity, its line of order 0; in the magnetic field, the mean of its lines
 * @param lines into which day and night split it, by their order 0…n; in the magnetic field, all 2n + 1 by rising
 *     frequency; in a uniform cavity, the resonance alone
 * @param peaksHz by component; a component with no maximum near the resonance is absent
 */
public record ResonanceRow(Resonance resonance, Map<Component, Double> peaksHz, List<Resonance> lines) {

    /** A resonance of a uniform cavity. */
    public ResonanceRow(Resonance resonance, Map<Component, Double> peaksHz) {
        this(resonance, peaksHz, List.of(resonance));
    }

    /** The resonance that stands for its lines. */
    @Internal
    public static Resonance centre(List<Resonance> lines) {
        Resonance first = lines.get(0);
        return isFullySplit(lines)
                ? new Resonance(
                        first.mode(),
                        lines.stream()
                                .map(Resonance::complexFrequencyHz)
                                .reduce(Complex.ZERO, Complex::add)
                                .divide(lines.size()))
                : first;
    }

    /** Whether these are all 2n + 1 lines of a resonance. They then have no order m, since the cavity has no axis of symmetry. */
    @Internal
    public static boolean isFullySplit(List<Resonance> lines) {
        return lines.size() == 2 * lines.get(0).mode() + 1;
    }
}
