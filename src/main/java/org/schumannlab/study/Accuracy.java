package org.schumannlab.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.schumannlab.Progress;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;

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
        Study study = Inputs.RUNS.subject(whole);
        List<Integration> wanted = study.comparison().runs().stream()
                .filter(run -> study.objection(run.method()).isEmpty())
                .toList();
        double share = study.pins().isEmpty() ? 1 : 0.9;
        Accuracy own = of(study, StudyCavity.of(study), wanted, analyses, progress.part(0, share), partial);
        List<Pinned<Accuracy>> pinned = Pinned.each(
                study,
                progress.part(share, 1),
                (profile, part) -> of(
                        study,
                        Analyses.uniform(profile, study.setup()),
                        wanted.stream().limit(1).toList(),
                        analyses,
                        part,
                        ignored -> {}),
                warning -> {});
        return new Accuracy(study, own.references, own.runs, pinned);
    }

    private static Accuracy of(
            Study study,
            StudyCavity cavity,
            List<Integration> wanted,
            Analyses analyses,
            Progress progress,
            Consumer<Accuracy> partial) {
        Setup setup = study.setupAtTime();
        Map<Component, Run> references = new EnumMap<>(Component.class);
        for (Component component : study.components()) {
            references.put(
                    component,
                    analyses.run(
                            cavity,
                            setup.withIntegration(reference(study, component)),
                            progress.part(0, 0.05),
                            run -> {}));
        }
        List<Run> runs = new ArrayList<>();
        Function<Stream<Run>, Accuracy> soFar = more -> new Accuracy(
                study,
                Map.copyOf(references),
                Stream.concat(runs.stream(), more).toList(),
                List.of());
        double total = wanted.stream().mapToDouble(Accuracy::cost).sum();
        double done = 0;
        for (Integration integration : wanted) {
            Progress part = progress.part(0.05, 1).part(done / total, (done + cost(integration)) / total);
            runs.add(analyses.run(
                    cavity,
                    setup.withIntegration(integration),
                    part,
                    run -> partial.accept(soFar.apply(Stream.of(run)))));
            done += cost(integration);
        }
        return soFar.apply(Stream.empty());
    }

    /** As {@link #of}, over several bands that follow each other, in place of the study's own. */
    static Accuracy over(
            List<Band> bands, Study study, Analyses analyses, Progress progress, Consumer<Accuracy> partial) {
        double count = bands.size();
        Accuracy done = of(study.withBand(bands.get(0)), analyses, progress.part(0, 1 / count), partial);
        for (int i = 1; i < bands.size(); i++) {
            Accuracy below = done;
            done = below.followedBy(of(
                    study.withBand(bands.get(i)),
                    analyses,
                    progress.part(i / count, (i + 1) / count),
                    soFar -> partial.accept(below.followedBy(soFar))));
        }
        return done;
    }

    /** Adds the results at higher frequencies. A pin stays only if both parts have it. */
    private Accuracy followedBy(Accuracy higher) {
        Map<Component, Run> allReferences = new EnumMap<>(references);
        allReferences.replaceAll((component, run) -> run.followedBy(higher.reference(component)));
        List<Run> allRuns = new ArrayList<>(runs);
        for (int i = 0; i < higher.runs.size(); i++) {
            allRuns.set(i, runs.get(i).followedBy(higher.runs.get(i)));
        }
        List<Pinned<Accuracy>> allPinned = pinned.stream()
                .flatMap(low -> higher.pinned.stream()
                        .filter(high -> high.pin().equals(low.pin()))
                        .map(high -> new Pinned<>(low.pin(), low.result().followedBy(high.result()))))
                .toList();
        return new Accuracy(study, Map.copyOf(allReferences), List.copyOf(allRuns), allPinned);
    }

    public Run reference(Component component) {
        return requireNonNull(references.get(component));
    }

    /** The chosen reference, or the paper's. The zonal series gives no H, so Simpson's rule stands in there; with sources or day and night, the quadrature does. */
    private static Integration reference(Study study, Component component) {
        Integration chosen = study.comparison().reference();
        Integration reference = chosen == null ? Integration.STANDARD.withMethod(Method.ZONAL) : chosen;
        if (study.objection(reference.method()).isPresent()) {
            return Integration.STANDARD;
        }
        return reference.method() == Method.ZONAL && component != Component.E
                ? reference.withMethod(Method.SIMPSON)
                : reference;
    }

    /** A rough cost in tabulated strokes, to make the progress even. */
    private static double cost(Integration integration) {
        return switch (integration.method()) {
            case EXACT -> 100;
            case ZONAL -> 1 / Math.sqrt(integration.tolerance());
            case SIMPSON -> 15.0 * integration.steps();
            case MONTE_CARLO, MONTE_CARLO_ANGLE -> 5000.0 + (double) integration.trials();
        };
    }
}
