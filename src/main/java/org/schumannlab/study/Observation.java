package org.schumannlab.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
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
 * @param channels all that were measured at the same time, the measurement among them; empty if it stands alone
 */
public record Observation(
        Measurement measurement,
        Selection selection,
        FitSettings settings,
        boolean matchLevel,
        @Nullable Fit fit,
        @Internal List<Measurement> channels) {
    @Internal
    public Observation {
        channels = List.copyOf(channels);
        if (!channels.isEmpty() && !channels.contains(measurement)) {
            throw new BadInputException("The measurement must be one of its channels.");
        }
    }

    /** An observation of one channel. */
    public Observation(
            Measurement measurement, Selection selection, FitSettings settings, boolean matchLevel, @Nullable Fit fit) {
        this(measurement, selection, settings, matchLevel, fit, List.of());
    }

    /** A fit's starting profile and its last state. */
    public record Fit(NamedProfile start, FitState state) {}

    public static Observation of(Measurement measurement) {
        return new Observation(measurement, Selection.standard(measurement), FitSettings.STANDARD, true, null);
    }

    public Observation withSelection(Selection value) {
        return new Observation(
                measurement, value, settings, matchLevel, value.equals(selection) ? fit : null, channels);
    }

    public Observation withSettings(FitSettings value) {
        return new Observation(
                measurement, selection, value, matchLevel, value.equals(settings) ? fit : null, channels);
    }

    public Observation withMatchLevel(boolean value) {
        return new Observation(measurement, selection, settings, value, fit, channels);
    }

    /** Turns to another of the channels. The band, the masks and the settings stay. */
    @Internal
    public Observation withChannel(Measurement value) {
        return new Observation(
                value, selection, settings, matchLevel, value.equals(measurement) ? fit : null, channels);
    }

    Observation withFit(@Nullable Fit value) {
        return new Observation(measurement, selection, settings, matchLevel, value, channels);
    }
}
