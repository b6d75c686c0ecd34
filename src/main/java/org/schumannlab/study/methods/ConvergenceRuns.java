package org.schumannlab.study.methods;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Convergence;
import org.schumannlab.study.Convergence.Step;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Result;
import org.schumannlab.study.Run;

/**
 * Each method's error at rising effort.
 *
 * @param runs for each method that applies
 * @param pinned the first of those methods for each pinned profile
 */
@Internal
public record ConvergenceRuns(Map<Method, List<Step>> runs, List<Pinned<Map<Method, List<Step>>>> pinned) {
    public static final Result<ConvergenceRuns> RESULT = Result.of(
                    "the convergence",
                    study -> new Inputs(
                            CavityKinds.uniform(study),
                            study.setup().band(),
                            study.lightning(),
                            study.comparison().lastSeed(),
                            study.pins()))
            .inUniformCavity();

    private record Inputs(OneProfile cavity, Band band, Lightning storms, long seed, List<Pin> pins)
            implements Computation<ConvergenceRuns> {
        @Override
        public ConvergenceRuns compute(Memory memory, Progress progress, Consumer<ConvergenceRuns> partial) {
            List<Method> methods = Stream.of(Method.SIMPSON, Method.ZONAL, Method.MONTE_CARLO, Method.MONTE_CARLO_ANGLE)
                    .filter(method -> method.objection(storms).isEmpty())
                    .toList();
            return new ConvergenceRuns(
                    runs(cavity.profile(), methods, progress),
                    Pinned.each(
                            pins,
                            progress.part(1, 1),
                            (profile, part) -> runs(profile, methods.subList(0, 1), part),
                            warning -> {}));
        }

        @Override
        public int cost(ConvergenceRuns result) {
            return Convergence.FREQUENCIES;
        }

        private Map<Method, List<Step>> runs(Profile profile, List<Method> methods, Progress progress) {
            List<Mode> modes = new Cavity(profile, cavity.radiusKm())
                    .modes(band.centresHz(Convergence.FREQUENCIES), progress.part(0, 0));
            Map<Method, List<Step>> runs = new EnumMap<>(Method.class);
            for (Method method : methods) {
                // The zonal series has no cap, so its limit is the exact form with next to none.
                Lightning lightning =
                        method == Method.ZONAL ? storms.withExclusionKm(Lightning.EXCLUSION.min()) : storms;
                Progress silent =
                        progress.part((double) runs.size() / methods.size(), (double) runs.size() / methods.size());
                Spectrum exact = Integration.STANDARD.spectrum(modes, lightning, silent);
                runs.put(
                        method,
                        IntStream.rangeClosed(0, 8)
                                .mapToObj(rung -> {
                                    Integration integration =
                                            ladder(method, rung).withSeed(seed + rung);
                                    Run run = new Run(integration, integration.spectrum(modes, lightning, silent), 0);
                                    Map<Component, Double> errors = new EnumMap<>(Component.class);
                                    exact.components()
                                            .forEach(component -> run.deviationFrom(exact, component)
                                                    .ifPresent(deviation -> errors.put(component, deviation.rms())));
                                    return new Step(run.spectrum().effort(), Map.copyOf(errors));
                                })
                                .toList());
            }
            return Collections.unmodifiableMap(runs);
        }
    }

    private static Integration ladder(Method method, int rung) {
        return Integration.STANDARD
                .withMethod(method)
                .withSteps(16 << rung)
                .withTolerance(Math.pow(10, -1 - rung))
                .withTrials(Math.round(Math.pow(10, 1.5 + rung / 2.0)));
    }
}
