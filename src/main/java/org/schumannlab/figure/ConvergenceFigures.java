package org.schumannlab.figure;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.CapEffect;
import org.schumannlab.study.Convergence;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;

/** Error against effort for every method, and the powers against the exclusion radius. */
final class ConvergenceFigures {
    private ConvergenceFigures() {}

    static Figure convergence(Convergence convergence, FigureId id, Component component) {
        Study study = convergence.study();
        Figure figure = Figure.of(
                id.key(),
                "Convergence of " + Words.power(component, study.display().units()),
                AxisSpec.log("Effort N: trials, steps or terms"),
                AxisSpec.log(Words.power(component, study.display().units()) + " against "
                        + Method.EXACT.label(study.lightning()).toLowerCase(Locale.ROOT) + " (relative rms)"));
        for (Pinned<Map<Method, List<Convergence.Step>>> pinned : convergence.pinned()) {
            for (var runs : pinned.result().entrySet()) {
                figure = figure.with(line(
                                pinned.pin().profile().name() + " · "
                                        + runs.getKey().label(),
                                runs.getValue(),
                                component,
                                Styles.of(pinned.pin()))
                        .withKey(CurveSettings.keyOf(pinned.pin()) + "/"
                                + runs.getKey().key()));
            }
        }
        for (var runs : convergence.runs().entrySet()) {
            Method method = runs.getKey();
            if (runs.getValue().get(0).rmsErrors().containsKey(component)) {
                Series line = line(
                                method.label() + RunNames.cap(method),
                                runs.getValue(),
                                component,
                                Styles.withMarks(method))
                        .withKey(key(study, method));
                figure = method == Method.MONTE_CARLO_ANGLE
                        ? figure.with(line)
                        : withGuide(figure.with(line), line, method);
            }
        }
        return figure.withHint(
                component != Component.E
                        ? ""
                        : "Against the " + Method.EXACT.label(study.lightning()).toLowerCase(Locale.ROOT)
                                + " result at " + Convergence.FREQUENCIES + " frequencies."
                                + (convergence.runs().containsKey(Method.ZONAL)
                                        ? " The zonal series is held against the whole sphere."
                                        : ""));
    }

    /** A method's line is also that of its most accurate run, so the two share the user's choices. */
    private static String key(Study study, Method method) {
        List<Integration> runs = study.comparison().runs();
        return IntStream.range(0, runs.size())
                .filter(i -> runs.get(i).method() == method && RunStyles.leads(runs, i))
                .mapToObj(CurveSettings::keyOfRun)
                .findFirst()
                .orElse("method/" + method.key());
    }

    private static Series line(String name, List<Convergence.Step> steps, Component component, SeriesStyle style) {
        return Curves.of(
                name,
                steps,
                Convergence.Step::effort,
                step -> step.rmsErrors().getOrDefault(component, Double.NaN),
                style);
    }

    /** The slope that theory gives, beside the second half of the curve. */
    private static Figure withGuide(Figure figure, Series line, Method method) {
        double power = method == Method.SIMPSON ? -4 : method == Method.ZONAL ? -2 : -0.5;
        int last = line.size() - 1;
        double[] x = {line.x(last / 2), line.x(last)};
        double end = line.y(last) * (method == Method.SIMPSON ? 0.05 : 8);
        double[] y = {end * Math.pow(x[0] / x[1], power), end};
        String text = method == Method.SIMPSON ? "N^{−4}" : method == Method.ZONAL ? "N^{−2}" : "N^{−1/2}";
        return figure.with(Series.of(
                        "", x, y, SeriesStyle.line(Ink.MUTED, Dash.DASHED).withWidth(1)))
                .with(Label.at(x[1], y[1], text)
                        .withInk(Ink.MUTED)
                        .withSide(method == Method.SIMPSON ? Label.Side.LEFT : Label.Side.RIGHT));
    }

    static Figure exclusion(Study study, Progress progress) {
        double presentKm = study.setup().storms().exclusionKm();
        Figure figure = Figure.of(
                        FigureId.EXCLUSION.key(),
                        "Power against the exclusion radius",
                        AxisSpec.log("Exclusion radius (km)"),
                        AxisSpec.linear(Words.against("Power", "that at " + Numbers.plain(presentKm) + " km")))
                .with(Marker.atX(presentKm), Marker.atY(0).withDash(Dash.SOLID))
                .withHint(
                        study.lightning().uniformIntensity() > 0
                                ? "Towards zero radius the electric power levels off at the zonal series' value. The magnetic power of uniform lightning grows without bound."
                                : "");
        CapEffect effect = CapEffect.of(study, study.profile().profile(), progress);
        if (effect.holdsNothing()) {
            return figure.withY(figure.y().withRange(-1, 1))
                    .with(Curves.of("", effect.radiiKm(), km -> km, km -> 0, Styles.CURRENT))
                    .withNote("The cap holds nothing: there is no lightning within "
                            + Words.count(Math.round(Collections.max(effect.radiiKm()))) + " km of the station.");
        }
        List<Component> components = List.of(Component.E, study.magnetic());
        for (Pinned<CapEffect> pinned :
                Pinned.each(study, progress, (profile, part) -> CapEffect.of(study, profile, part), warning -> {})) {
            for (Component component : components) {
                figure = figure.with(change(
                                study,
                                pinned.pin().profile().name() + " · ",
                                pinned.result(),
                                component,
                                0,
                                Styles.of(pinned.pin()).withWidth(component == Component.E ? 1.5 : 0.8))
                        .withKey(CurveSettings.keyOf(pinned.pin()) + capKey(component, 0)));
            }
        }

        for (Component component : components) {
            for (int i = 0; i < effect.present().size(); i++) {
                figure = figure.with(change(
                                study,
                                "",
                                effect,
                                component,
                                i,
                                component == Component.E
                                        ? SeriesStyle.line(Ink.BLUE, i == 0 ? Dash.SOLID : Dash.LONG_SHORT)
                                        : SeriesStyle.line(
                                                Ink.FOREGROUND, i == 0 ? Dash.SHORT_DASH : Dash.DASH_DASH_DOT))
                        .withKey(CurveSettings.PROFILE + capKey(component, i)));
            }
        }
        return figure;
    }

    private static String capKey(Component component, int frequency) {
        return (component == Component.E ? "/cap-e-" : "/cap-h-") + (frequency + 1);
    }

    private static Series change(
            Study study, String prefix, CapEffect effect, Component component, int frequency, SeriesStyle style) {
        String name = prefix + Words.power(component, study.display().units()) + ", "
                + Numbers.plain(effect.present().frequenciesHz()[frequency]) + " Hz";

        return Series.of(
                name,
                effect.radiiKm().stream().mapToDouble(km -> km).toArray(),
                effect.spectra().stream()
                        .mapToDouble(spectrum -> 100 * spectrum.deviationFrom(effect.present(), component)[frequency])
                        .toArray(),
                style);
    }
}
