package org.schumannlab.fit.track;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;

/**
 * What is kept of the joint fit of one interval.
 *
 * @param status {@link Tracks#OK}, or the reason why there are no values
 * @param waves empty if there are no values
 * @param distances of each fitted channel; empty if there are no values, or if the given lightning was used
 * @param warnings doubts that do not take the values away
 */
@Internal
public record IntervalFit(
        Instant time,
        String status,
        List<JointResult.Wave> waves,
        List<SourceDistances> distances,
        List<String> warnings) {

    public IntervalFit {
        waves = List.copyOf(waves);
        distances = List.copyOf(distances);
        warnings = List.copyOf(warnings);
    }

    public static IntervalFit empty(Instant time, String reason) {
        return new IntervalFit(time, reason, List.of(), List.of(), List.of());
    }

    /** The waves of a fit; none if it did not converge, does not match the spectra, or finds only a background in them. */
    public static IntervalFit of(Instant time, JointResult result) {
        if (result.outcome() != FitState.Outcome.CONVERGED) {
            return empty(time, "The fit did not converge.");
        }
        return result.fatalWarning()
                .map(fault -> empty(time, fault.replaceFirst("\\. .*", ".")))
                .orElse(new IntervalFit(time, Tracks.OK, result.waves(), List.of(), result.warnings()));
    }

    public boolean hasValues() {
        return !waves.isEmpty();
    }

    public Optional<SourceDistances> distancesOf(String channel) {
        return distances.stream().filter(own -> own.channel().equals(channel)).findFirst();
    }

    /** The frequencies of the waves: 8, 14 and 20 Hz on the Earth. */
    public static double[] frequenciesHz(double radiusKm) {
        return JointInversion.reportedHz(radiusKm);
    }
}
