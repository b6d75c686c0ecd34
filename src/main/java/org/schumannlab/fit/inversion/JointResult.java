package org.schumannlab.fit.inversion;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.profile.NamedProfile;

/**
 * All that a joint fit has found. Errors are standard errors.
 *
 * @param channels in the inversion's order
 * @param variables with their statistical errors
 * @param band lg σ at every kilometre
 * @param agreement null unless the channels were also fitted alone
 * @param warnings sentences about all that makes the result doubtful, a disagreement of the channels included
 * @param notes sentences about what the fit did that casts no doubt, such as moving a start inside its bounds
 */
@Internal
public record JointResult(
        NamedProfile profile,
        FitState.Outcome outcome,
        List<Channel> channels,
        List<FitResult.Fitted> variables,
        List<Wave> waves,
        List<Level> band,
        @Nullable Agreement agreement,
        List<String> warnings,
        List<String> notes) {

    /**
     * What belongs to one channel.
     *
     * @param model the fitted power at each row of the measurement; NaN more than two octaves outside the band
     * @param medianMisfit of |model/measured − 1| over the used rows
     * @param rings the lightning as this channel sees it; empty if the given lightning was used
     * @param level the rings' total in C²km²/s at 10 Hz, or the factor on the given lightning
     * @param background empty if none was fitted
     * @param gain the factor on the lightning's power; null if the channel is calibrated, or its level holds the gain
     */
    public record Channel(
            String name,
            List<Double> model,
            double medianMisfit,
            List<FitResult.Ring> rings,
            double level,
            List<Background> background,
            @Nullable Estimate gain) {}

    /** One term of a background: coefficient/f^exponent, with f in Hz. The exponents 0 and 1 come first. */
    public record Background(int exponent, double coefficient) {}

    /** ν and the real parts of the heights at one frequency. */
    public record Wave(
            double frequencyHz,
            TotalEstimate nuRe,
            TotalEstimate nuIm,
            TotalEstimate electricHeightKm,
            TotalEstimate magneticHeightKm) {}

    /** The conductivity at one altitude. */
    public record Level(double altitudeKm, TotalEstimate lgSigma) {}

    /** One channel's result in the form of a single fit, with the statistical errors. Its background is a and b only. */
    public FitResult ofChannel(int index) {
        Channel channel = channels.get(index);
        return new FitResult(
                profile,
                outcome,
                channel.model(),
                channel.medianMisfit(),
                variables,
                channel.rings(),
                channel.level(),
                channel.background().stream()
                        .limit(2)
                        .map(Background::coefficient)
                        .toList(),
                waves.stream()
                        .map(wave -> new FitResult.Wave(
                                wave.frequencyHz(),
                                wave.nuRe().statistical(),
                                wave.nuIm().statistical(),
                                wave.electricHeightKm().statistical(),
                                wave.magneticHeightKm().statistical()))
                        .toList(),
                band.stream()
                        .map(level -> new FitResult.Level(
                                level.altitudeKm(), level.lgSigma().statistical()))
                        .toList(),
                warnings);
    }

    /** The first warning that leaves no value to rely on: the model does not match, or it is only a background. */
    public Optional<String> fatalWarning() {
        return warnings.stream()
                .filter(warning ->
                        warning.contains(FitWarnings.NO_MATCH) || warning.contains(FitWarnings.ONLY_BACKGROUND))
                .findFirst();
    }
}
