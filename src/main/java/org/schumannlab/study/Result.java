package org.schumannlab.study;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;

/**
 * Declares one result of a study: how its inputs are taken from the study, when it applies, and which cavity it is computed
 * in. Its key in the memory, when its work restarts and when it is out of date all follow from the inputs.
 *
 * @param name as it reads after "Computing"
 * @param take is given the {@link #subject}
 * @param needsUniform whether the result is that of one side alone, if the study's cavity is not uniform
 * @param followsTime whether one side alone has the storms of the study's time, and not their daily means
 */
@Internal
public record Result<R>(
        String name,
        Function<Study, Computation<R>> take,
        Predicate<Study> applies,
        Predicate<Study> needsUniform,
        boolean followsTime) {
    /** A result of any study, in that study's own cavity. */
    public static <R> Result<R> of(String name, Function<Study, Computation<R>> take) {
        return new Result<>(name, take, study -> true, study -> false, false);
    }

    public Result<R> onlyIf(Predicate<Study> condition) {
        return new Result<>(name, take, condition, needsUniform, followsTime);
    }

    /** This result of the chosen side, under the storms' daily means. */
    public Result<R> inUniformCavity() {
        return new Result<>(name, take, applies, study -> true, false);
    }

    /** This result of the chosen side under the storms of the study's time, in a study for which the condition holds. */
    public Result<R> inUniformCavityIf(Predicate<Study> condition) {
        return new Result<>(name, take, applies, condition, true);
    }

    /** Whether the study has what the result is made from. */
    public boolean appliesTo(Study study) {
        return applies.test(study);
    }

    /** Whether the study's cavity is not uniform, and the result is that of one side as a uniform cavity. */
    public boolean takesSide(Study study) {
        return !study.kind().isUniform() && needsUniform.test(study);
    }

    /** The study that the result is of: its chosen side if it {@link #takesSide takes one}, or else itself. */
    public Study subject(Study study) {
        if (!takesSide(study)) {
            return study;
        }
        return followsTime ? study.uniformSide().withSetup(study.setupAtTime()) : study.uniformSide();
    }

    public Computation<R> inputs(Study study) {
        return take.apply(subject(study));
    }

    public R get(Study study, Memory memory, Progress progress) {
        return memory.get(inputs(study), progress);
    }

    /** The inputs of what has no slow part, and is drawn from the study alone. */
    public record None() implements Computation<None> {
        @Override
        public None compute(Memory memory, Progress progress, Consumer<None> partial) {
            return this;
        }

        @Override
        public int cost(None result) {
            return 0;
        }
    }
}
