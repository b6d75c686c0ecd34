package org.schumannlab.figure.methods;

import java.util.Collections;
import java.util.List;
import org.schumannlab.Numbers;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.study.CapEffect;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.methods.CapEffects;

/** The powers against the exclusion radius. */
public final class CapFigure {
    public static final FigurePlan<CapEffects> PLAN = new FigurePlan<>(
                    "exclusion", "Excluded cap", View.EXCLUSION, CapEffects.RESULT, CapFigure::draw)
            .withSettings(Setting.BAND, Setting.LIGHTNING);

    private CapFigure() {}

    private static Figure draw(Study study, CapEffects effects) {
        double presentKm = study.setup().storms().exclusionKm();
        Figure figure = Figure.of(
                        "Power against the exclusion radius",
                        AxisSpec.log("Exclusion radius", "km"),
                        QuantityNames.against("Power", "that at " + Numbers.plain(presentKm) + " km"))
                .with(Marker.atX(presentKm), Marker.atY(0).withDash(Dash.SOLID))
                .withHint(
                        study.lightning().uniformIntensity() > 0
                                ? "Towards zero radius the electric power levels off at the zonal series' value. The magnetic power of uniform lightning grows without bound."
                                : "");
        CapEffect effect = effects.own();
        if (effect.holdsNothing()) {
            return figure.withY(figure.y().withRange(-1, 1))
                    .with(Curves.of("", effect.radiiKm(), km -> km, km -> 0, Styles.CURRENT))
                    .withNote("The cap holds nothing: there is no lightning within "
                            + NumberText.count(Math.round(Collections.max(effect.radiiKm()))) + " km of the station.");
        }
        List<Component> components = List.of(Component.E, study.magnetic());
        for (Pinned<CapEffect> pinned : effects.pinned()) {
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
        String name = prefix + QuantityNames.power(component, study.display().units()) + ", "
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
