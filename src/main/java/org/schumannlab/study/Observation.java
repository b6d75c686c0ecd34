package org.schumannlab.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.inversion.JointState;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.MeasuredChannel;

/**
 * A measurement, with the user's choices for it.
 *
 * @param measurement of the first channel in use
 * @param matchLevel whether the measurement and the live spectra are brought to one level
 * @param fit the fit that gave the study's profile, or null; {@link Study#isFitted} tells whether it is up to date
 * @param channels all that were measured at the same time; they share the band and the masks
 * @param overSpectra whether the figures of the study's own spectra also show the measurement
 */
public record Observation(
        Measurement measurement,
        Selection selection,
        FitSettings settings,
        boolean matchLevel,
        @Nullable Fit fit,
        @Internal List<MeasuredChannel> channels,
        @Internal boolean overSpectra) {
    @Internal
    public Observation {
        channels = List.copyOf(channels);
        if (!firstUsed(channels).equals(measurement)) {
            throw new BadInputException("The measurement must be that of the first channel in use.");
        }
        if (channels.stream().map(MeasuredChannel::name).distinct().count() < channels.size()) {
            throw new BadInputException("Two channels of the measurement have the same name.");
        }
    }

    /** An observation of one channel. */
    public Observation(
            Measurement measurement, Selection selection, FitSettings settings, boolean matchLevel, @Nullable Fit fit) {
        this(
                measurement,
                selection,
                settings,
                matchLevel,
                fit,
                List.of(new MeasuredChannel(measurement.name(), measurement, true)),
                true);
    }

    /**
     * A fit's starting profile and its last state.
     *
     * @param state with the values by position, and the first channel's noise
     * @param joint the whole state, with the values by name; never null in a study
     * @param basis what the fit was made with; never null in a study
     */
    public record Fit(
            NamedProfile start,
            FitState state,
            @Internal @Nullable JointState joint,
            @Internal @Nullable FitBasis basis) {
        @Internal
        public Fit {}

        /** A fit of one channel. The study that takes it is what it was made with. */
        public Fit(NamedProfile start, FitState state) {
            this(start, state, null, null);
        }

        @Internal
        public static Fit of(NamedProfile start, JointState joint, FitBasis basis) {
            return new Fit(start, PositionalValues.positional(joint, start, basis), joint, basis);
        }

        @Internal
        public JointState named() {
            return requireNonNull(joint);
        }

        @Internal
        public FitBasis madeWith() {
            return requireNonNull(basis);
        }
    }

    /** The measurement with the standard band and options, and no fit. */
    public static Observation of(Measurement measurement) {
        return new Observation(measurement, Selection.standard(measurement), FitSettings.STANDARD, true, null);
    }

    /** Several channels, with the usual band of the first in use. */
    @Internal
    public static Observation ofChannels(List<MeasuredChannel> channels) {
        Measurement first = firstUsed(channels);
        return new Observation(first, Selection.standard(first), FitSettings.STANDARD, true, null, channels, true);
    }

    @Internal
    public List<MeasuredChannel> usedChannels() {
        return channels.stream().filter(MeasuredChannel::used).toList();
    }

    /** A copy with another value of {@link #selection()}. */
    public Observation withSelection(Selection value) {
        return new Observation(measurement, value, settings, matchLevel, fit, channels, overSpectra);
    }

    /** A copy with another value of {@link #settings()}. */
    public Observation withSettings(FitSettings value) {
        return new Observation(measurement, selection, value, matchLevel, fit, channels, overSpectra);
    }

    /** A copy with another value of {@link #matchLevel()}. */
    public Observation withMatchLevel(boolean value) {
        return new Observation(measurement, selection, settings, value, fit, channels, overSpectra);
    }

    @Internal
    public Observation withOverSpectra(boolean value) {
        return new Observation(measurement, selection, settings, matchLevel, fit, channels, value);
    }

    /** Changes one channel. The band, the masks and the settings stay. */
    @Internal
    public Observation withChannel(String name, UnaryOperator<MeasuredChannel> change) {
        List<MeasuredChannel> changed = channels.stream()
                .map(channel -> channel.name().equals(name) ? change.apply(channel) : channel)
                .toList();
        return new Observation(firstUsed(changed), selection, settings, matchLevel, fit, changed, overSpectra);
    }

    @Internal
    public Observation withFit(@Nullable Fit value) {
        return new Observation(measurement, selection, settings, matchLevel, value, channels, overSpectra);
    }

    /** Gives a fit that has its values by position their names, and this setup as its basis. */
    Observation completedIn(Setup setup) {
        if (fit == null || fit.basis() != null) {
            return this;
        }
        FitBasis basis = FitBasis.of(this, setup);
        return withFit(Fit.of(fit.start(), PositionalValues.named(fit.state(), fit.start(), basis), basis));
    }

    FitMark markIn(Setup setup) {
        return fit == null
                ? FitMark.EARLIER
                : fit.madeWith().differences(FitBasis.of(this, setup)).isEmpty()
                        ? FitMark.CURRENT
                        : FitMark.OUT_OF_DATE;
    }

    private static Measurement firstUsed(List<MeasuredChannel> channels) {
        return channels.stream()
                .filter(MeasuredChannel::used)
                .findFirst()
                .orElseThrow(() -> new BadInputException("At least one channel must be in use."))
                .measurement();
    }
}
