package org.schumannlab.cli.option;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Limit;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set the lightning and the method. */
@HelpTopic(Heading.METHOD)
public final class SpectrumOptions {
    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "exact (default; a quadrature for sources), zonal (E only), simpson, monte-carlo (over area) or monte-carlo-angle.")
    private @Nullable String method;

    @Option(names = "--steps", paramLabel = "N", description = "Simpson's steps, an even number (default 400).")
    private @Nullable Double steps;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The relative error of the zonal series (default 1e-5).")
    private @Nullable Double tolerance;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Monte Carlo strokes at each frequency (default 10000).")
    private @Nullable Double trials;

    @Option(names = "--seed", paramLabel = "N", description = "Monte Carlo's seed (default 1).")
    private @Nullable Long seed;

    @Option(names = "--same-strokes", description = "Use one set of Monte Carlo strokes at all frequencies.")
    private @Nullable Boolean sameStrokes;

    @HelpTopic(Heading.LIGHTNING)
    @Option(
            names = "--exclusion-km",
            paramLabel = "KM",
            description = "Leave out strokes nearer than this (default 200).")
    private @Nullable Double exclusionKm;

    @HelpTopic(Heading.LIGHTNING)
    @Option(
            names = "--rate",
            paramLabel = "L",
            description =
                    "Uniform strokes per second over the globe (default 100). With it, storm regions are added to uniform lightning.")
    private @Nullable Double rate;

    @Mixin
    private StrokeOptions stroke = new StrokeOptions();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    /** The spectrum's columns. A station has two coils, even under uniform lightning. */
    public List<Component> columns(Study study) {
        return sources.hasStation() ? List.of(Component.E, Component.B_NS, Component.B_EW) : study.components();
    }

    /** Refuses a station that nobody chose, or a method that the cavity does not allow. */
    public void checkCavity(Study study, Study opened) {
        if (study.kind().isUniform()) {
            return;
        }
        sources.station().require(opened, CavityOptions.needs(study));
        Method chosen = study.setup().integration().method();
        if (!study.kind().allows(chosen)) {
            throw CavityOptions.needsUniform(
                    study,
                    "The method " + chosen.key(),
                    Stream.of(Method.values())
                            .filter(study.kind()::allows)
                            .map(Method::key)
                            .collect(Collectors.joining(" or ", "--method ", "")));
        }
    }

    public Study apply(Study study, Messages messages) {
        Storms storms = stroke.apply(sources.apply(study.setup().storms(), messages));
        storms = Arguments.apply(
                storms,
                "--rate",
                rate,
                (value, perSecond) -> value.withRatePerSecond(perSecond).withUniform(true));
        if (stroke.hasMoment() && !storms.uniform()) {
            messages.warn("--moment applies to uniform lightning, and there is none. Add it with --rate.");
        }
        Limit exclusion = Lightning.exclusionLimit(study.setup().radiusKm());
        storms = Arguments.apply(
                storms, "--exclusion-km", exclusionKm, (value, km) -> value.withExclusionKm(exclusion.check(km)));
        Integration integration = integration(study.setup().integration());
        Method chosen = integration.method();
        if ((steps != null && chosen != Method.SIMPSON)
                || (tolerance != null && chosen != Method.ZONAL)
                || ((trials != null || seed != null || sameStrokes != null) && !chosen.isRandom())) {
            messages.warn("The method is " + chosen.key()
                    + ", so the flags of other methods have no effect. Choose one with --method.");
        }
        return study.withSetup(new Setup(study.setup().band(), study.setup().radiusKm(), storms, integration));
    }

    private Integration integration(Integration start) {
        Integration result = method == null
                ? start
                : start.withMethod(Arguments.choice(
                        "--method",
                        method.equals("quadrature") ? Method.EXACT.key() : method,
                        Method.values(),
                        Method::key));
        result = Arguments.apply(
                result, "--steps", steps, (value, n) -> value.withSteps((int) Integration.STEPS.checkWhole(n)));
        result = Arguments.apply(result, "--tolerance", tolerance, Integration::withTolerance);
        result = Arguments.apply(
                result, "--trials", trials, (value, n) -> value.withTrials(Integration.TRIALS.checkWhole(n)));
        result = Arguments.apply(result, "--seed", seed, Integration::withSeed);
        return Arguments.apply(result, "--same-strokes", sameStrokes, Integration::withSameStrokes);
    }
}
