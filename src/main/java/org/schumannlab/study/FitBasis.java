package org.schumannlab.study;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.profile.NamedProfile;

/**
 * All that a fit rests on, apart from its starting profile. A fit is out of date while the study's basis differs from its
 * own.
 *
 * @param channels those in use
 */
@Internal
public record FitBasis(
        List<MeasuredChannel> channels, Selection selection, FitSettings settings, double radiusKm, Storms storms) {

    public FitBasis {
        channels = List.copyOf(channels);
    }

    public static FitBasis of(Observation observation, Setup setup) {
        return new FitBasis(
                observation.usedChannels(),
                observation.selection(),
                observation.settings(),
                setup.radiusKm(),
                setup.storms());
    }

    /** The names of the parts that differ, such as "the sources". */
    public List<String> differences(FitBasis other) {
        List<String> parts = new ArrayList<>();
        if (!channels.equals(other.channels)) {
            parts.add("the measurement");
        }
        if (!selection.band().equals(other.selection.band())) {
            parts.add("the band");
        }
        if (!selection.withBand(other.selection.band()).equals(other.selection)) {
            parts.add("the masks");
        }
        if (!settings.equals(other.settings)) {
            parts.add("the fit’s options");
        }
        if (Double.compare(radiusKm, other.radiusKm) != 0) {
            parts.add("the radius");
        }
        if (!storms.equals(other.storms)) {
            parts.add("the sources");
        }
        return parts;
    }

    JointInversion inversion(NamedProfile start, Analyses analyses) {
        return new JointInversion(
                channels.stream()
                        .map(channel -> new FitChannel(
                                channel.name(),
                                analyses.sample(channel.measurement(), selection),
                                channel.calibrated()))
                        .toList(),
                start,
                radiusKm,
                storms.lightning(),
                settings);
    }
}
