package org.schumannlab.fit;

import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointInversion;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/**
 * The inverse problem: the profile, lightning, source slope and background a + b/f that best explain one measured
 * spectrum. Its errors are the statistical ones. The method and its limits are in docs/fitting.md. Immutable.
 */
public final class Inversion {
    private final JointInversion joint;

    /**
     * Sets the problem up.
     *
     * @param lightning gives the exclusion radius and the decay time, and the sources too unless rings are fitted
     * @throws ComputationException if the starting profile forms no cavity
     */
    public Inversion(Sample sample, NamedProfile start, double radiusKm, Lightning lightning, FitSettings settings) {
        joint = new JointInversion(
                List.of(new FitChannel(sample.measurement().name(), sample, true)),
                start,
                radiusKm,
                lightning,
                settings);
    }

    /**
     * Runs the fit.
     *
     * @param improved takes each better state on the way, marked as stopped
     */
    public FitState solve(Progress progress, Consumer<FitState> improved) {
        return joint.solvePositional(progress, improved);
    }

    /** The profile at a state of this inversion. */
    public NamedProfile profile(FitState state) {
        return joint.profile(joint.named(state));
    }

    /** The curves, the errors and the warnings at a state of this inversion. */
    public FitResult result(FitState state) {
        return result(state, Progress.NONE);
    }

    /** As {@link #result(FitState)}, but it can be cancelled. It reports no progress. */
    public FitResult result(FitState state, Progress progress) {
        return joint.result(joint.named(state), progress).ofChannel(0);
    }
}
