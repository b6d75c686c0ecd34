package org.schumannlab.study.spectra;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.fit.FitErrors;

/**
 * How a resonance responds to each altitude of the profile that is edited.
 *
 * @param mode the wave at the resonance's real frequency, which gives the electric and magnetic heights
 * @param band the statistical uncertainty of a fitted profile; empty for any other
 * @param totalBand the same with the total errors
 */
@Internal
public record ProfileSensitivity(
        Sensitivity sensitivity,
        Mode mode,
        List<Pinned<Sensitivity>> pinned,
        List<FitResult.Level> band,
        List<FitResult.Level> totalBand) {
    public static final Result<ProfileSensitivity> RESULT = Result.of(
            "the sensitivity",
            study -> new Inputs(
                    study.chosenProfile().profile(),
                    study.setup().radiusKm(),
                    study.display().sensitivityMode(),
                    study.pins(),
                    FitErrors.of(study)));

    /** This result is empty for a profile that forms no cavity, which can still be drawn. */
    public static final Result<Optional<ProfileSensitivity>> IF_ANY =
            Result.of("the sensitivity", study -> new IfAny(RESULT.inputs(study)));

    private record IfAny(Computation<ProfileSensitivity> inputs) implements Computation<Optional<ProfileSensitivity>> {
        @Override
        public Optional<ProfileSensitivity> compute(
                Memory memory, Progress progress, Consumer<Optional<ProfileSensitivity>> partial) {
            try {
                return Optional.of(memory.get(inputs, progress));
            } catch (ComputationException e) {
                return Optional.empty();
            }
        }

        @Override
        public int cost(Optional<ProfileSensitivity> result) {
            return result.map(inputs::cost).orElse(0);
        }
    }

    private record Inputs(
            Profile own,
            double radiusKm,
            int n,
            List<Pin> pins,
            @Nullable FitErrors fit) implements Computation<ProfileSensitivity> {
        @Override
        public ProfileSensitivity compute(Memory memory, Progress progress, Consumer<ProfileSensitivity> partial) {
            BiFunction<Profile, Progress, Sensitivity> kernels = (profile, part) -> {
                part.checkCancelled();
                Cavity cavity = new Cavity(profile, radiusKm);
                return Sensitivity.of(cavity, cavity.resonance(n));
            };
            Sensitivity sensitivity = kernels.apply(own, progress);
            Mode mode = new Cavity(own, radiusKm)
                    .mode(Propagation.FREQUENCY.clamp(sensitivity.resonance().frequencyHz()));
            JointResult fitted = fit == null ? null : fit.resultFor(own, memory, progress);
            List<JointResult.Level> levels = fitted == null ? List.of() : fitted.band();
            return new ProfileSensitivity(
                    sensitivity,
                    mode,
                    Pinned.each(pins, progress, kernels, warning -> {}),
                    levels(levels, TotalEstimate::statistical),
                    levels(levels, TotalEstimate::total));
        }

        @Override
        public int cost(ProfileSensitivity result) {
            return (1 + pins.size()) * result.sensitivity.points().size();
        }
    }

    private static List<FitResult.Level> levels(
            List<JointResult.Level> levels, Function<TotalEstimate, Estimate> error) {
        return levels.stream()
                .map(level -> new FitResult.Level(level.altitudeKm(), error.apply(level.lgSigma())))
                .toList();
    }
}
