package org.schumannlab.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.schumannlab.Progress;
import org.schumannlab.noise.Component;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.study.methods.RunSet;

/**
 * A study's runs beside their references: Galuk's Figs. 4 and 5.
 *
 * @param runs those that have begun, in the study's order; the last may be unfinished
 * @param pinned for each pinned profile, its first run and its references
 */
public record Accuracy(Study study, Map<Component, Run> references, List<Run> runs, List<Pinned<Accuracy>> pinned) {
    /**
     * Computes the references and then each run.
     *
     * @param partial takes the comparison so far, now and then, while the runs proceed
     */
    public static Accuracy of(Study whole, Analyses analyses, Progress progress, Consumer<Accuracy> partial) {
        Study study = RunComparison.RESULT.subject(whole);
        return of(
                study, RunSet.Inputs.of(study).compute(analyses, progress, soFar -> partial.accept(of(study, soFar))));
    }

    private static Accuracy of(Study study, RunSet set) {
        return new Accuracy(
                study,
                set.references(),
                set.runs(),
                set.pinned().stream()
                        .map(pin -> new Pinned<>(pin.pin(), of(study, pin.result())))
                        .toList());
    }

    /** The run that the others are held against in this component. */
    public Run reference(Component component) {
        return requireNonNull(references.get(component));
    }
}
