package org.schumannlab.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Spectrum;

/**
 * One integration of a spectrum.
 *
 * @param spectrum shorter than the band while the run proceeds
 * @param seconds the time that the integration took, without finding the modes
 */
public record Run(Integration integration, Spectrum spectrum, double seconds) {

    /** The largest and the root-mean-square relative deviation. */
    public record Deviation(double largest, double rms) {}

    /** This run, continued at higher frequencies. */
    @Internal
    public Run followedBy(Run higher) {
        return new Run(integration, Spectrum.join(List.of(spectrum, higher.spectrum)), seconds + higher.seconds);
    }

    /** The deviation is empty if either spectrum lacks the component. */
    public Optional<Deviation> deviationFrom(Spectrum reference, Component component) {
        if (!spectrum.has(component) || !reference.has(component)) {
            return Optional.empty();
        }
        double[] deviations = Arrays.stream(spectrum.deviationFrom(reference, component))
                .filter(Double::isFinite)
                .toArray();
        return Optional.of(new Deviation(
                Arrays.stream(deviations).map(Math::abs).max().orElse(0),
                Math.sqrt(Arrays.stream(deviations).map(d -> d * d).average().orElse(0))));
    }
}
