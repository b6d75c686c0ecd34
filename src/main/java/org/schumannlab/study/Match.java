package org.schumannlab.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.JointState;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.fit.StudyFit;

/**
 * A study's measurement beside its model: the fitted one, or else the exact spectrum of the study as it stands. The
 * sample, the model, the fit and the pins are those of the first channel.
 *
 * @param fit null unless the study's profile is the result of a fit that is up to date
 * @param pinned the exact spectrum of each pinned profile
 * @param channels all that are in use
 * @param joint what the study's fit found, even if it is out of date; null if there is none
 */
public record Match(
        Study study,
        Sample sample,
        Curve model,
        @Nullable FitResult fit,
        List<Pinned<Curve>> pinned,
        @Internal List<Channel> channels,
        @Internal @Nullable JointResult joint) {
    @Internal
    public Match {}

    /** The match of one channel. */
    public Match(Study study, Sample sample, Curve model, @Nullable FitResult fit, List<Pinned<Curve>> pinned) {
        this(
                study,
                sample,
                model,
                fit,
                pinned,
                List.of(new Channel(sample.measurement().name(), sample, model, pinned, null)),
                null);
    }

    /**
     * A model's power, in the measurement's unit, at each row of the measurement, NaN outside the band.
     *
     * @param factor by which it was multiplied to match the measured level
     */
    public record Curve(List<Double> powers, double factor) {
        /** The powers as an array, in the measurement's unit. */
        public double[] toArray() {
            return powers.stream().mapToDouble(power -> power).toArray();
        }
    }

    /**
     * One channel beside its model.
     *
     * @param fitted null if no fit has seen this measurement; the model is then the exact spectrum
     */
    @Internal
    public record Channel(
            String name,
            Sample sample,
            Curve model,
            List<Pinned<Curve>> pinned,
            JointResult.@Nullable Channel fitted) {}

    /** Puts a result together with the uniform study that it is of. */
    @Internal
    public static Match of(Study study, ModelledChannels found) {
        Channel first = found.channels().get(0);
        JointResult joint = found.joint();
        return new Match(
                study,
                first.sample(),
                first.model(),
                joint != null && study.isFitted() ? joint.ofChannel(0) : null,
                first.pinned(),
                found.channels(),
                joint);
    }

    /**
     * Fits a profile to all channels in use, from the study's start, so a repeated fit gives the
     * same result. A day–night study becomes the uniform cavity of its chosen side.
     *
     * @param improved takes the study at each better state on the way
     */
    public static Study fit(Study whole, Analyses analyses, Progress progress, Consumer<Study> improved) {
        Study study = whole.uniformSide();
        NamedProfile start = StudyFit.start(study);
        FitBasis basis = FitBasis.of(study.observed(), study.setup());
        JointInversion inversion = basis.inversion(start, analyses);
        Function<JointState, Study> at = state -> study.withProfile(inversion.profile(state))
                .withObservation(study.observed().withFit(Observation.Fit.of(start, state, basis)));
        double share = basis.channels().size() == 1 ? 1 : 0.5;
        JointState joint = inversion.solve(progress.part(0, share), state -> improved.accept(at.apply(state)));
        return at.apply(inversion.withChannelsAlone(joint, progress.part(share, 1)));
    }

    /** Whether the fit's curves are kept from before a change to what it rests on. */
    @Internal
    public boolean isOutOfDate() {
        return joint != null && fit == null;
    }

    /** A sentence that says why the fit is out of date, or nothing if it is not. */
    @Internal
    public String whyOutOfDate() {
        Observation.Fit saved = study.observed().fit();
        return saved == null || !isOutOfDate()
                ? ""
                : "The fit is out of date: it was made before a change of "
                        + String.join(
                                " and ", saved.madeWith().differences(FitBasis.of(study.observed(), study.setup())))
                        + ".";
    }

    /** What must stand beside the fit's numbers: that it is out of date, or else its warnings. May be empty. */
    @Internal
    public String caveat() {
        return joint == null || isOutOfDate() || joint.warnings().isEmpty()
                ? whyOutOfDate()
                : "Warning: " + String.join(" ", joint.warnings());
    }
}
