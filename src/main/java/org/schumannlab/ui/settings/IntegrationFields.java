package org.schumannlab.ui.settings;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.schumannlab.Limit;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.MethodRules;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Form;

/** The parameters of a method as rows of a form. Only the chosen method's rows are on show. */
public final class IntegrationFields {
    public static final String SAME_STROKES_HELP =
            "Draw the random lightning once and use it at every frequency, in place of a new draw at each. The curve is then smooth but no more accurate: all its points share one error.";

    private static final String METHOD_HELP =
            "How the strokes' power is summed over the globe. The exact form is instant and has no error of its own; the others are the paper's methods.";

    private static final Limit SEED = new Limit("seed", -1e15, 1e15, "");

    private IntegrationFields() {}

    /** The list of methods, in which those that cannot sum the lightning are disabled. */
    public static Choice<Method> methods(String id, Supplier<Study> study, Consumer<Method> picked) {
        Choice<Method> choice = new Choice<>(
                id,
                "Method",
                METHOD_HELP,
                List.of(Method.values()),
                method -> MethodRules.label(study.get(), method),
                picked);
        choice.setObjections(method -> method.objection(study.get().lightning()));
        return choice;
    }

    /**
     * Adds the rows to the form.
     *
     * @param prefix put before the fields' ids
     */
    public static <S> void addTo(
            Form<S> form, String prefix, Function<S, Integration> read, BiFunction<S, Integration, S> write) {
        addTo(form, prefix, read, write, state -> true);
    }

    static <S> void addTo(
            Form<S> form,
            String prefix,
            Function<S, Integration> read,
            BiFunction<S, Integration, S> write,
            Predicate<S> shown) {
        Predicate<S> random = shown.and(state -> read.apply(state).method().isRandom());
        form.number(
                        prefix + "steps",
                        "Steps",
                        "Equal steps in angle from the edge of the excluded cap to the antipode; an even number. The error falls as the fourth power of the step.",
                        state -> read.apply(state).steps(),
                        (state, n) ->
                                write.apply(state, read.apply(state).withSteps((int) Integration.STEPS.checkWhole(n))))
                .onlyIf(shown.and(state -> read.apply(state).method() == Method.SIMPSON));
        form.number(
                        prefix + "tolerance",
                        "Tolerance",
                        "The series stops when a bound on all its remaining terms is below this share of the sum.",
                        state -> read.apply(state).tolerance(),
                        (state, value) -> write.apply(state, read.apply(state).withTolerance(value)))
                .onlyIf(shown.and(state -> read.apply(state).method() == Method.ZONAL));
        form.number(
                        prefix + "trials",
                        "Trials",
                        "Random strokes at each frequency. The error falls as one over their square root.",
                        state -> (double) read.apply(state).trials(),
                        (state, n) ->
                                write.apply(state, read.apply(state).withTrials(Integration.TRIALS.checkWhole(n))))
                .onlyIf(random);
        form.number(
                        prefix + "seed",
                        "Seed",
                        "The same seed gives the same strokes, on any computer.",
                        state -> (double) read.apply(state).seed(),
                        (state, n) -> write.apply(state, read.apply(state).withSeed(SEED.checkWhole(n))))
                .onlyIf(random);
        form.check(
                        prefix + "same-strokes",
                        "Smooth curve (one draw)",
                        SAME_STROKES_HELP,
                        state -> read.apply(state).sameStrokes(),
                        (state, same) -> write.apply(state, read.apply(state).withSameStrokes(same)))
                .onlyIf(random);
    }
}
