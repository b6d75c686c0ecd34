package org.schumannlab.ui.editor;

import org.schumannlab.Numbers;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/**
 * A hold on a profile at one altitude. Moves are measured from where the hold began, so a drag that returns there leaves
 * no trace.
 */
record ProfileGrip(EditingTool tool, Profile profile, double altitudeKm, double widthKm) {

    /** The grip of this tool at or near the altitude: the knot tool holds the nearest knot. */
    static ProfileGrip near(EditingTool tool, Profile profile, double altitudeKm, double widthKm) {
        double held = tool == EditingTool.KNOT
                ? profile.knot(Edits.nearestKnot(profile, altitudeKm)).altitudeKm()
                : Knot.ALTITUDE.clamp(altitudeKm);
        return new ProfileGrip(
                tool,
                profile,
                tool == EditingTool.SHIFT ? Math.min(held, profile.top().altitudeKm()) : held,
                widthKm);
    }

    int knotIndex() {
        return Edits.nearestKnot(profile, altitudeKm);
    }

    double lgSigma() {
        return profile.lgSigmaAt(altitudeKm);
    }

    /** The profile once the held point has moved this far. */
    Profile moved(double lgChange, double changeKm) {
        double z = Knot.ALTITUDE.clamp(sum(altitudeKm, changeKm));
        double lg = sum(lgSigma(), lgChange);
        return switch (tool) {
            case SMOOTH -> Edits.bump(profile, z, widthKm, lg - profile.lgSigmaAt(z));
            case KNOT -> Edits.moveKnot(profile, knotIndex(), z, lg);
            case SHIFT -> Edits.shiftAbove(profile, altitudeKm, changeKm);
            case ZOOM -> profile;
        };
    }

    /** Where the held point is in the result of {@link #moved}. */
    double altitudeIn(Profile moved, double changeKm) {
        return tool == EditingTool.KNOT
                ? moved.knot(knotIndex()).altitudeKm()
                : Knot.ALTITUDE.clamp(altitudeKm + changeKm);
    }

    /** Adds without a binary rounding error that the table would show: −9.3 + 0.05 gives exactly −9.25. */
    private static double sum(double value, double change) {
        return change == 0 ? value : Numbers.round(value + change, 12);
    }
}
