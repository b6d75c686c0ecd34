package org.schumannlab.study;

import org.jspecify.annotations.Nullable;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.profile.NamedProfile;

/**
 * A measurement, with the user's choices for it.
 *
 * @param matchLevel whether the measurement and the live spectra are brought to one level
 * @param fit the fit that gave the study's profile, or null; any change to what it rests on drops it
 */
public record Observation(
        Measurement measurement,
        Selection selection,
        FitSettings settings,
        boolean matchLevel,
        @Nullable Fit fit) {

    /** A fit's starting profile and its last state. */
    public record Fit(NamedProfile start, FitState state) {}

    public static Observation of(Measurement measurement) {
        return new Observation(measurement, Selection.standard(measurement), FitSettings.STANDARD, true, null);
    }

    public Observation withSelection(Selection value) {
        return new Observation(measurement, value, settings, matchLevel, value.equals(selection) ? fit : null);
    }

    public Observation withSettings(FitSettings value) {
        return new Observation(measurement, selection, value, matchLevel, value.equals(settings) ? fit : null);
    }

    public Observation withMatchLevel(boolean value) {
        return new Observation(measurement, selection, settings, value, fit);
    }

    Observation withFit(@Nullable Fit value) {
        return new Observation(measurement, selection, settings, matchLevel, value);
    }
}
