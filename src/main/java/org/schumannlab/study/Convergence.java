package org.schumannlab.study;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/**
 * How each method's error falls as it works harder.
 *
 * @param runs for each method that applies, by rising effort
 * @param pinned the first of those methods for each pinned profile
 */
public record Convergence(Study study, Map<Method, List<Step>> runs, List<Pinned<Map<Method, List<Step>>>> pinned) {
    /** The error is the rms over this many frequencies, spread evenly over the band. */
    public static final int FREQUENCIES = 12;

    /** One run: its strokes, nodes or terms at each frequency, and its relative errors. */
    public record Step(double effort, Map<Component, Double> rmsErrors) {}

    static Convergence of(Study study, Progress progress) {
        List<Method> methods = Stream.of(Method.SIMPSON, Method.ZONAL, Method.MONTE_CARLO, Method.MONTE_CARLO_ANGLE)
                .filter(method -> method.objection(study.lightning()).isEmpty())
                .toList();
        return new Convergence(
                study,
                runs(study, study.profile().profile(), methods, progress),
                Pinned.each(
                        study,
                        progress.part(1, 1),
                        (profile, part) -> runs(study, profile, methods.subList(0, 1), part),
                        warning -> {}));
    }

    private static Map<Method, List<Step>> runs(Study study, Profile profile, List<Method> methods, Progress progress) {
        List<Mode> modes = new Cavity(profile, study.setup().radiusKm())
                .modes(study.setup().band().centresHz(FREQUENCIES), progress.part(0, 0));
        long seed = study.comparison().lastSeed();
        Map<Method, List<Step>> runs = new EnumMap<>(Method.class);
        for (Method method : methods) {
            // The zonal series has no cap, so its limit is the exact form with next to none.
            Lightning lightning = method == Method.ZONAL
                    ? study.lightning().withExclusionKm(Lightning.EXCLUSION.min())
                    : study.lightning();
            Progress silent =
                    progress.part((double) runs.size() / methods.size(), (double) runs.size() / methods.size());
            Spectrum exact = Integration.STANDARD.spectrum(modes, lightning, silent);
            runs.put(
                    method,
                    IntStream.rangeClosed(0, 8)
                            .mapToObj(rung -> {
                                Integration integration = ladder(method, rung).withSeed(seed + rung);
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

    private static Integration ladder(Method method, int rung) {
        return Integration.STANDARD
                .withMethod(method)
                .withSteps(16 << rung)
                .withTolerance(Math.pow(10, -1 - rung))
                .withTrials(Math.round(Math.pow(10, 1.5 + rung / 2.0)));
    }
}
