package org.schumannlab.study;

import org.schumannlab.Progress;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.noise.Integration;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Profile;

/**
 * A profile reduced to a few knots, and the error that this brings.
 *
 * @param lgSigmaError the largest, at any altitude
 * @param powerError the largest relative change of any exact spectrum over the band
 */
public record Simplification(
        Profile profile, double lgSigmaError, double frequencyShiftHz, double qShift, double powerError) {

    /** Reduces the study's profile to this many knots. The shifts are those of the first resonance. */
    public static Simplification of(Study study, int knots, Analyses analyses, Progress progress) {
        Profile full = study.profile().profile();
        Profile few = Edits.simplify(full, knots);
        Setup exact = study.setup().withIntegration(Integration.STANDARD);
        Resonance before = study.cavity().resonance(1);
        Resonance after = study.edited(few).cavity().resonance(1);
        return new Simplification(
                few,
                Edits.largestDifference(full, few),
                after.frequencyHz() - before.frequencyHz(),
                after.q() - before.q(),
                analyses.run(few, exact, progress)
                        .spectrum()
                        .largestDeviationFrom(
                                analyses.run(full, exact, progress).spectrum()));
    }
}
