package org.schumannlab.fit;

import java.util.List;
import org.schumannlab.profile.NamedProfile;

/**
 * All that a fit has found. Errors are standard errors.
 *
 * @param model the fitted power at each row of the measurement; NaN more than two octaves outside the band
 * @param medianMisfit of |model/measured − 1| over the used rows
 * @param rings empty if the given lightning was used
 * @param level the lightning's total in C²km²/s at 10 Hz, or the factor on the given lightning
 * @param background a and b of a + b/f, or empty
 * @param band lg σ at every kilometre
 * @param warnings sentences about all that makes the result doubtful
 */
public record FitResult(
        NamedProfile profile,
        FitState.Outcome outcome,
        List<Double> model,
        double medianMisfit,
        List<Fitted> variables,
        List<Ring> rings,
        double level,
        List<Double> background,
        List<Wave> waves,
        List<Level> band,
        List<String> warnings) {

    /** A variable's value; a fixed one has no error. */
    public record Fitted(Variable variable, Estimate estimate, boolean atBound) {}

    /** The lightning between two distances, in C²km²/s. */
    public record Ring(double fromKm, double toKm, double intensity) {}

    /** ν and the real parts of the heights at one frequency. */
    public record Wave(
            double frequencyHz, Estimate nuRe, Estimate nuIm, Estimate electricHeightKm, Estimate magneticHeightKm) {}

    /** The conductivity at one altitude, as lg σ with σ in S/m. */
    public record Level(double altitudeKm, Estimate lgSigma) {}
}
