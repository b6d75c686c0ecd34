package org.schumannlab.study.fit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

/** Works out the curves, the wave and the errors of a fit from its last state. */
@Internal
public record FitErrors(Observation.Fit fit) implements Computation<JointResult> {
    /** Null if the study has no fit in use. */
    public static @Nullable FitErrors of(Study study) {
        Observation.Fit fit = StudyFit.of(study);
        return fit == null ? null : new FitErrors(fit);
    }

    /** Null if the fit did not give this profile, as in a study file that was edited by hand. */
    public @Nullable JointResult resultFor(Profile profile, Memory memory, Progress progress) {
        JointResult result = memory.get(this, progress);
        return Edits.largestDifference(result.profile().profile(), profile) > 1e-9 ? null : result;
    }

    @Override
    public JointResult compute(Memory memory, Progress progress, Consumer<JointResult> partial) {
        return fit.madeWith().inversion(fit.start(), memory).result(fit.named(), progress);
    }

    @Override
    public int cost(JointResult result) {
        return result.channels().size() * result.channels().get(0).model().size();
    }
}
