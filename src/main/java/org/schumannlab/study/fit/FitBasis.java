package org.schumannlab.study.fit;

import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Storms;

/**
 * All that a fit rests on, apart from its starting profile. A fit is out of date while the study's basis differs from its
 * own in a part that the fit uses.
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

    /**
     * The part of the lightning that a fit with these settings depends on. Free distances take the place of all sources, and the
     * station's place makes no difference under uniform lightning.
     */
    public static Lightning usedLightning(Storms storms, FitSettings settings) {
        Lightning all = storms.lightning();
        return settings.rings() || storms.sources().isEmpty()
                ? new Lightning(
                        settings.rings() ? Lightning.STANDARD.uniformIntensity() : all.uniformIntensity(),
                        all.exclusionKm(),
                        all.decayMs())
                : all;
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
        if (!usedLightning(storms, settings).equals(usedLightning(other.storms, settings))) {
            parts.add("the sources");
        }
        return parts;
    }

    public JointInversion inversion(NamedProfile start, Memory memory) {
        return new JointInversion(
                channels.stream()
                        .map(channel -> new FitChannel(
                                channel.name(),
                                new MeasuredSample(channel.measurement(), selection).get(memory),
                                channel.calibrated()))
                        .toList(),
                start,
                radiusKm,
                storms.lightning(),
                settings);
    }
}
