package org.schumannlab.figure.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.study.ModelComparison;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.spectra.ModelWaves;

/** One quantity against frequency, for the full-wave solution, each approximate model and each pin. */
public final class PropagationFigures {
    public static final FigurePlan<ModelWaves> NU = plan(
            "nu",
            "Propagation constant",
            View.WAVE,
            plot -> plot.ofModes(
                    "Propagation constant",
                    AxisSpec.linear("Re ν"),
                    mode -> mode.nu().getReal()));
    public static final FigurePlan<ModelWaves> NU_ERROR =
            plan("nu-error", "Error of the models in Re ν", View.WAVE, Plot::nuError);
    public static final FigurePlan<ModelWaves> ATTENUATION = plan(
            "attenuation",
            "Attenuation",
            View.WAVE,
            plot -> plot.ofModes("Attenuation", AxisSpec.linear("α", "dB/Mm"), Mode::attenuationDbPerMm));
    public static final FigurePlan<ModelWaves> SLOWNESS = plan(
            "slowness",
            "Inverse phase velocity",
            View.WAVE,
            plot -> plot.ofModes("Inverse phase velocity", AxisSpec.linear("c / phase velocity"), Mode::slowness));
    public static final FigurePlan<ModelWaves> ELECTRIC_HEIGHT = plan(
            "electric-height-re",
            "Electric height, real",
            View.HEIGHTS,
            plot -> plot.ofHeights(
                    "Electric height", "Re h_{e}", mode -> mode.heightMetres().getReal()));
    public static final FigurePlan<ModelWaves> ELECTRIC_LOSS = plan(
            "electric-height-im",
            "Electric height, imaginary",
            View.HEIGHTS,
            plot -> plot.ofHeights(
                    "Electric height, imaginary part",
                    "Im h_{e}",
                    mode -> mode.heightMetres().getImaginary()));
    public static final FigurePlan<ModelWaves> MAGNETIC_HEIGHT = plan(
            "magnetic-height-re",
            "Magnetic height, real",
            View.HEIGHTS,
            plot -> plot.ofHeights(
                    "Magnetic height",
                    "Re h_{m}",
                    mode -> mode.magneticHeightMetres().getReal()));
    public static final FigurePlan<ModelWaves> MAGNETIC_LOSS = plan(
            "magnetic-height-im",
            "Magnetic height, imaginary",
            View.HEIGHTS,
            plot -> plot.ofHeights(
                    "Magnetic height, imaginary part",
                    "Im h_{m}",
                    mode -> mode.magneticHeightMetres().getImaginary()));
    public static final FigurePlan<ModelWaves> ERROR_E = plan(
                    "model-error-e",
                    "Error in the spectra, electric",
                    View.MODEL_ERROR,
                    plot -> plot.spectrumError(Component.E))
            .withSettings(Setting.LIGHTNING);
    public static final FigurePlan<ModelWaves> ERROR_H = plan(
                    "model-error-h",
                    "Error in the spectra, magnetic",
                    View.MODEL_ERROR,
                    plot -> plot.spectrumError(plot.study.magnetic()))
            .withSettings(Setting.LIGHTNING)
            .sharingXWith(ERROR_E);
    public static final FigurePlan<ModelWaves> STROKE_E = plan(
                    "stroke-e",
                    "One stroke, electric",
                    View.ONE_STROKE,
                    plot -> plot.ofStroke(Component.E, StrokeField::electric))
            .withSettings(Setting.MOMENT, Setting.DECAY, Setting.UNITS);
    public static final FigurePlan<ModelWaves> STROKE_H = plan(
                    "stroke-h",
                    "One stroke, magnetic",
                    View.ONE_STROKE,
                    plot -> plot.ofStroke(Component.B, StrokeField::magnetic))
            .withSettings(Setting.MOMENT, Setting.DECAY, Setting.UNITS)
            .sharingXWith(STROKE_E);

    private PropagationFigures() {}

    private static FigurePlan<ModelWaves> plan(String key, String label, View view, Function<Plot, Figure> draw) {
        return new FigurePlan<>(
                        key, label, view, ModelWaves.RESULT, (study, waves) -> draw.apply(new Plot(study, waves)))
                .withSettings(Setting.BAND, Setting.STEP)
                .refinedBy(ModelWaves.RESULT);
    }

    private record Plot(Study study, ModelWaves comparison) {
        Figure nuError() {
            List<Mode> exact = comparison.fullWave().modes();
            return deviation(
                    "Re ν",
                    waves -> IntStream.range(0, exact.size())
                            .mapToDouble(i -> waves.modes().get(i).nu().getReal()
                                            / exact.get(i).nu().getReal()
                                    - 1)
                            .toArray());
        }

        Figure ofModes(String title, AxisSpec axis, ToDoubleFunction<Mode> quantity) {
            return draw(
                    title,
                    axis,
                    comparison.pinned(),
                    model -> true,
                    waves -> waves.modes().stream().mapToDouble(quantity).toArray());
        }

        Figure ofStroke(Component component, Function<StrokeField, Complex> field) {
            double km = StrokeField.distanceLimit(study.setup().radiusKm())
                    .clamp(study.display().distanceKm());
            String where = " at " + Numbers.rounded(km, 6) + " km";
            ToDoubleFunction<Mode> amplitude = mode ->
                    field.apply(study.setup().storms().strokeField(mode, km)).abs();
            Units units = study.display().units();
            boolean electric = component == Component.E;
            double factor = switch (units) {
                case OBSERVATORY -> electric ? 1e3 : 1e12 * Constants.MU_0;
                case SI -> 1;
                case RELATIVE ->
                    1
                            / Math.max(
                                    Double.MIN_NORMAL,
                                    comparison.fullWave().modes().stream()
                                            .mapToDouble(amplitude)
                                            .max()
                                            .orElseThrow());
            };
            String unit = switch (units) {
                case OBSERVATORY -> electric ? "mV·s/m" : "pT·s";
                case SI -> electric ? "V·s/m" : "A·s/m";
                case RELATIVE -> "relative";
            };
            return ofModes(
                    (electric ? "Electric" : "Magnetic") + " field of one stroke" + where,
                    AxisSpec.linear("|" + QuantityNames.symbol(component, units) + "|" + where, unit),
                    mode -> factor * amplitude.applyAsDouble(mode));
        }

        /** The empirical model has no heights of its own. */
        Figure ofHeights(String title, String quantity, ToDoubleFunction<Mode> metres) {
            return draw(
                    title,
                    AxisSpec.linear(quantity, "km"),
                    comparison.pinned(),
                    model -> model != Model.EMPIRICAL,
                    waves -> waves.modes().stream()
                            .mapToDouble(mode -> metres.applyAsDouble(mode) / 1e3)
                            .toArray());
        }

        Figure spectrumError(Component component) {
            return deviation(
                    QuantityNames.power(component, study.display().units()),
                    waves ->
                            waves.spectrum().deviationFrom(comparison.fullWave().spectrum(), component));
        }

        /** A pin is another profile and no model, so the models' errors leave it out. */
        Figure deviation(String quantity, Function<ModelComparison.Waves, double[]> relative) {
            return draw(
                    "Error of the models in " + quantity,
                    QuantityNames.against(quantity, "the full wave"),
                    List.of(),
                    model -> true,
                    waves -> Curves.scaled(relative.apply(waves), 100));
        }

        private Figure draw(
                String title,
                AxisSpec axis,
                List<Pinned<ModelComparison.Waves>> pins,
                Predicate<Model> shown,
                Function<ModelComparison.Waves, double[]> values) {

            double[] frequencies = comparison.fullWave().spectrum().frequenciesHz();
            List<Series> lines = new ArrayList<>();

            pins.forEach(pinned -> lines.add(Curves.of(
                            pinned.pin().profile().name() + ", full wave",
                            frequencies,
                            values.apply(pinned.result()),
                            Styles.of(pinned.pin()))
                    .withKey(CurveSettings.keyOf(pinned.pin()))));
            comparison.models().forEach((model, waves) -> {
                if (shown.test(model)) {
                    lines.add(Curves.of(model.label(), frequencies, values.apply(waves), Styles.of(model))
                            .withKey(CurveSettings.keyOf(model)));
                }
            });
            lines.add(Curves.of(
                            study.profile().name() + ", full wave",
                            frequencies,
                            values.apply(comparison.fullWave()),
                            Styles.CURRENT)
                    .withKey(CurveSettings.PROFILE));
            return Figure.of(title, QuantityNames.bandAxis(study), axis)
                    .withSeries(lines)
                    .withNote(String.join(" ", comparison.warnings()));
        }
    }
}
