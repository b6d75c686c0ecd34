package org.schumannlab.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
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

/**
 * Where in the profile a resonance lives.
 *
 * @param mode the wave at the resonance's real frequency, which gives the electric and magnetic heights
 * @param band the statistical uncertainty of a fitted profile; empty for any other
 * @param totalBand the same with the total errors
 */
public record Sounding(
        Sensitivity sensitivity,
        Mode mode,
        List<Pinned<Sensitivity>> pinned,
        List<FitResult.Level> band,
        @Internal List<FitResult.Level> totalBand) {
    @Internal
    public Sounding {}

    /** A sounding whose errors are all statistical. */
    public Sounding(Sensitivity sensitivity, Mode mode, List<Pinned<Sensitivity>> pinned, List<FitResult.Level> band) {
        this(sensitivity, mode, pinned, band, band);
    }

    /** Of a day–night study, this takes the {@link Study#uniformSide chosen side}. */
    public static Sounding of(Study whole, Analyses analyses, Progress progress) {
        Study study = whole.uniformSide();
        int n = study.display().sensitivityMode();
        BiFunction<Profile, Progress, Sensitivity> kernels = (profile, part) -> {
            part.checkCancelled();
            Cavity cavity = new Cavity(profile, study.setup().radiusKm());
            return Sensitivity.of(cavity, cavity.resonance(n));
        };
        Sensitivity sensitivity = kernels.apply(study.profile().profile(), progress);
        Mode mode = study.cavity()
                .mode(Propagation.FREQUENCY.clamp(sensitivity.resonance().frequencyHz()));
        JointResult fit = study.hasFit() ? analyses.match(study, progress).joint() : null;
        List<JointResult.Level> levels = fit == null ? List.of() : fit.band();
        return new Sounding(
                sensitivity,
                mode,
                Pinned.each(study, progress, kernels, warning -> {}),
                band(levels, TotalEstimate::statistical),
                band(levels, TotalEstimate::total));
    }

    private static List<FitResult.Level> band(List<JointResult.Level> levels, Function<TotalEstimate, Estimate> error) {
        return levels.stream()
                .map(level -> new FitResult.Level(level.altitudeKm(), error.apply(level.lgSigma())))
                .toList();
    }
}
