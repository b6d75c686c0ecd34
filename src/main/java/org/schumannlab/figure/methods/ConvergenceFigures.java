package org.schumannlab.figure.methods;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Label;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Convergence;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.methods.ConvergenceRuns;
import org.schumannlab.study.methods.MethodRules;

/** Error against effort for every method. */
public final class ConvergenceFigures {
    public static final FigurePlan<ConvergenceRuns> ELECTRIC =
            plan("convergence-e", "Convergence, electric", study -> Component.E);
    public static final FigurePlan<ConvergenceRuns> MAGNETIC = plan(
                    "convergence-h", "Convergence, magnetic", MethodRules::comparedMagnetic)
            .sharingXWith(ELECTRIC);

    private ConvergenceFigures() {}

    private static FigurePlan<ConvergenceRuns> plan(String key, String label, Function<Study, Component> component) {
        return new FigurePlan<>(
                        key,
                        label,
                        View.CONVERGENCE,
                        ConvergenceRuns.RESULT,
                        (study, runs) -> draw(study, runs, component.apply(study)))
                .withSettings(Setting.BAND, Setting.LIGHTNING);
    }

    private static Figure draw(Study study, ConvergenceRuns convergence, Component component) {
        Figure figure = Figure.of(
                "Convergence of "
                        + QuantityNames.power(component, study.display().units()),
                AxisSpec.log("Effort N: trials, steps or terms"),
                AxisSpec.log(
                        QuantityNames.power(component, study.display().units()) + " against "
                                + Method.EXACT.label(study.lightning()).toLowerCase(Locale.ROOT),
                        "relative rms"));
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
}
