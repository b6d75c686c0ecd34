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
    /** The errors of the fit that the study has in use, or null. */
    public static @Nullable FitErrors of(Study study) {
        Observation.Fit fit = StudyFit.of(study);
        return fit == null ? null : new FitErrors(fit);
    }

    /** The result, or null if the fit did not give this profile, as in a study file that was edited by hand. */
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
