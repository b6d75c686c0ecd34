package org.schumannlab.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Inversion;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Integration;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/**
 * A study's measurement beside its model: the fitted one, or else the exact spectrum of the study as it stands.
 *
 * @param fit null unless the study's profile is the result of a fit
 * @param pinned the exact spectrum of each pinned profile
 */
public record Match(
        Study study, Sample sample, Curve model, @Nullable FitResult fit, List<Pinned<Curve>> pinned) {

    /**
     * A model's power at each row of the measurement, NaN outside the band.
     *
     * @param factor by which it was multiplied to match the measured level
     */
    public record Curve(List<Double> powers, double factor) {
        public double[] toArray() {
            return powers.stream().mapToDouble(power -> power).toArray();
        }
    }

    static Match of(Study study, Sample sample, Progress progress) {
        Observation.Fit saved = study.observed().fit();
        FitResult fit =
                saved == null ? null : inversion(study, sample, saved.start()).result(saved.state(), progress);
        // A study file may have been edited by hand since.
        if (fit != null
                && Edits.largestDifference(
                                fit.profile().profile(), study.profile().profile())
                        > 1e-9) {
            fit = null;
        }
        BiFunction<Profile, Progress, Curve> exact = (profile, part) -> exact(study, profile, sample, part);
        return new Match(
                study,
                sample,
                fit == null ? exact.apply(study.profile().profile(), progress) : new Curve(fit.model(), 1),
                fit,
                Pinned.each(study, progress, exact, warning -> {}));
    }

    /**
     * Fits the study's profile to its measurement. A day–night study becomes the uniform cavity of its chosen side.
     *
     * @param improved takes the study at each better state on the way
     */
    public static Study fit(Study whole, Analyses analyses, Progress progress, Consumer<Study> improved) {
        Study study = whole.uniformSide();
        Inversion inversion = inversion(study, analyses.sample(study.observed()), study.profile());
        Function<FitState, Study> at = state -> study.withProfile(inversion.profile(state))
                .withObservation(study.observed().withFit(new Observation.Fit(study.profile(), state)));
        return at.apply(inversion.solve(progress, state -> improved.accept(at.apply(state))));
    }

    private static Inversion inversion(Study study, Sample sample, NamedProfile start) {
        return new Inversion(
                sample,
                start,
                study.setup().radiusKm(),
                study.lightning(),
                study.observed().settings());
    }

    private static Curve exact(Study study, Profile profile, Sample sample, Progress progress) {
        double[] powers = sample.onRows(
                sample.selection().band(),
                hz -> Integration.STANDARD
                        .spectrum(
                                new Cavity(profile, study.setup().radiusKm()).modes(hz, progress),
                                study.lightning(),
                                progress)
                        .powerLike(sample.measurement().component()));
        double factor = study.observed().matchLevel() ? sample.levelOver(powers) : 1;
        return new Curve(Arrays.stream(powers).mapToObj(power -> factor * power).toList(), factor);
    }
}
