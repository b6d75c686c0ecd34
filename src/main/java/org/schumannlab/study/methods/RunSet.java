package org.schumannlab.study.methods;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Run;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.SpectrumRun;

/**
 * Runs beside their references, at the same frequencies.
 *
 * @param exact for the method of each run, the exact result that it tends to
 * @param runs those that have begun, in the study's order; the last may be unfinished
 * @param pinned for each pinned profile, its first run and its references
 */
@Internal
public record RunSet(
        Map<Component, Run> references, Map<Method, Run> exact, List<Run> runs, List<Pinned<RunSet>> pinned) {
    /**
     * The runs to make. Each is remembered by itself.
     *
     * @param setup gives the band and the lightning
     */
    public record Inputs(
            CavityModel cavity,
            Setup setup,
            Map<Component, Integration> references,
            List<Integration> runs,
            List<Pin> pins) {
        /** Takes the study's runs that apply to it. */
        public static Inputs of(Study study) {
            Map<Component, Integration> references = new EnumMap<>(Component.class);
            study.components().forEach(component -> references.put(component, reference(study, component)));
            return new Inputs(
                    CavityKinds.model(study),
                    study.setupAtTime().withIntegration(Integration.STANDARD),
                    references,
                    study.comparison().runs().stream()
                            .filter(run ->
                                    MethodRules.objection(study, run.method()).isEmpty())
                            .toList(),
                    study.pins());
        }

        /** The random runs or the others. The pins stay only if the first of all runs is of that kind. */
        Inputs only(boolean random) {
            boolean hasFirst = !runs.isEmpty() && runs.get(0).method().isRandom() == random;
            return new Inputs(
                    cavity,
                    setup,
                    references,
                    runs.stream()
                            .filter(run -> run.method().isRandom() == random)
                            .toList(),
                    hasFirst ? pins : List.of());
        }

        Inputs referencesAlone() {
            return new Inputs(cavity, setup, references, List.of(), List.of());
        }

        /** Computes the references and then each run, and hands over the set so far now and then. */
        public RunSet compute(Memory memory, Progress progress, Consumer<RunSet> partial) {
            double share = pins.isEmpty() ? 1 : 0.9;
            RunSet own = withoutPins(memory, progress.part(0, share), partial);
            List<Integration> first = runs.stream().limit(1).toList();
            return new RunSet(
                    own.references,
                    own.exact,
                    own.runs,
                    Pinned.each(
                            pins,
                            progress.part(share, 1),
                            (profile, part) -> new Inputs(
                                            new OneProfile(profile, setup.radiusKm()),
                                            setup,
                                            references,
                                            first,
                                            List.of())
                                    .withoutPins(memory, part, ignored -> {}),
                            warning -> {}));
        }

        /** Computes the set over several bands that follow each other, in place of the setup's own. */
        RunSet over(List<Band> bands, Memory memory, Progress progress, Consumer<RunSet> partial) {
            double count = bands.size();
            RunSet done = in(bands.get(0)).compute(memory, progress.part(0, 1 / count), partial);
            for (int i = 1; i < bands.size(); i++) {
                RunSet below = done;
                done = below.followedBy(in(bands.get(i))
                        .compute(
                                memory,
                                progress.part(i / count, (i + 1) / count),
                                soFar -> partial.accept(below.followedBy(soFar))));
            }
            return done;
        }

        private Inputs in(Band band) {
            return new Inputs(cavity, setup.withBand(band), references, runs, pins);
        }

        private RunSet withoutPins(Memory memory, Progress progress, Consumer<RunSet> partial) {
            Map<Component, Run> against = new EnumMap<>(Component.class);
            references.forEach((component, reference) -> against.put(
                    component,
                    memory.get(new SpectrumRun(cavity, setup.withIntegration(reference)), progress.part(0, 0.05))));
            Map<Method, Run> exact = new EnumMap<>(Method.class);
            runs.forEach(run -> exact.put(run.method(), memory.get(exact(run.method()), progress.part(0.05, 0.05))));
            List<Run> finished = new ArrayList<>();
            Function<Stream<Run>, RunSet> soFar = more -> new RunSet(
                    Map.copyOf(against),
                    Map.copyOf(exact),
                    Stream.concat(finished.stream(), more).toList(),
                    List.of());
            double total = runs.stream().mapToDouble(Inputs::cost).sum();
            double done = 0;
            for (Integration integration : runs) {
                finished.add(memory.get(
                        new SpectrumRun(cavity, setup.withIntegration(integration)),
                        progress.part(0.05, 1).part(done / total, (done + cost(integration)) / total),
                        run -> partial.accept(soFar.apply(Stream.of(run)))));
                done += cost(integration);
            }
            return soFar.apply(Stream.empty());
        }

        private SpectrumRun exact(Method method) {
            Setup exact = setup.withIntegration(Integration.STANDARD);
            // The zonal series has no cap, so its limit is the exact form with next to none.
            return new SpectrumRun(
                    cavity,
                    method == Method.ZONAL
                            ? exact.withStorms(setup.storms().withExclusionKm(Lightning.EXCLUSION.min()))
                            : exact);
        }

        /** The chosen reference, or the paper's. The zonal series gives no H, so Simpson's rule stands in there; with sources or day and night, the quadrature does. */
        private static Integration reference(Study study, Component component) {
            Integration chosen = study.comparison().reference();
            Integration reference = chosen == null ? Integration.STANDARD.withMethod(Method.ZONAL) : chosen;
            if (MethodRules.objection(study, reference.method()).isPresent()) {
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

    public Run reference(Component component) {
        return requireNonNull(references.get(component));
    }

    /** The method must be that of one of the runs. */
    public Run exact(Method method) {
        return requireNonNull(exact.get(method));
    }

    /** Adds the results at higher frequencies. A pin stays only if both parts have it. */
    private RunSet followedBy(RunSet higher) {
        Map<Component, Run> allReferences = new EnumMap<>(references);
        allReferences.replaceAll((component, run) -> run.followedBy(higher.reference(component)));
        Map<Method, Run> allExact = new HashMap<>(exact);
        allExact.replaceAll((method, run) -> run.followedBy(higher.exact(method)));
        List<Run> allRuns = new ArrayList<>(runs);
        for (int i = 0; i < higher.runs.size(); i++) {
            allRuns.set(i, runs.get(i).followedBy(higher.runs.get(i)));
        }
        List<Pinned<RunSet>> allPinned = pinned.stream()
                .flatMap(low -> higher.pinned.stream()
                        .filter(high -> high.pin().equals(low.pin()))
                        .map(high -> new Pinned<>(low.pin(), low.result().followedBy(high.result()))))
                .toList();
        return new RunSet(Map.copyOf(allReferences), Map.copyOf(allExact), List.copyOf(allRuns), allPinned);
    }
}
