package org.schumannlab.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.ModelComparison;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** One quantity against frequency, for the full-wave solution, each approximate model and each pin. */
final class PropagationFigures {
    /** These show the models' errors. A pin is another profile and no model, so they leave it out. */
    private static final Set<FigureId> DEVIATIONS =
            Set.of(FigureId.NU_ERROR, FigureId.MODEL_ERROR_E, FigureId.MODEL_ERROR_H);

    private PropagationFigures() {}

    static Figure of(ModelComparison comparison, FigureId id) {
        Study study = comparison.study();
        double km = StrokeField.distanceLimit(study.setup().radiusKm())
                .clamp(study.display().distanceKm());
        Function<Mode, StrokeField> stroke = mode -> study.setup().storms().strokeField(mode, km);
        String where = " at " + Numbers.rounded(km, 6) + " km";
        Plot plot = new Plot(comparison, id);
        return switch (id) {
            case NU ->
                plot.ofModes("Propagation constant", "Re ν", mode -> mode.nu().getReal());
            case NU_ERROR ->
                plot.deviation(
                        "Re ν",
                        waves -> IntStream.range(0, waves.modes().size())
                                .mapToDouble(i -> waves.modes().get(i).nu().getReal()
                                                / comparison
                                                        .fullWave()
                                                        .modes()
                                                        .get(i)
                                                        .nu()
                                                        .getReal()
                                        - 1)
                                .toArray());
            case ATTENUATION -> plot.ofModes("Attenuation", "α (dB/Mm)", Mode::attenuationDbPerMm);
            case SLOWNESS -> plot.ofModes("Inverse phase velocity", "c / phase velocity", Mode::slowness);
            case ELECTRIC_HEIGHT ->
                plot.ofHeights(
                        "Electric height",
                        "Re h_{e} (km)",
                        mode -> mode.heightMetres().getReal());
            case ELECTRIC_LOSS ->
                plot.ofHeights(
                        "Electric height, imaginary part",
                        "Im h_{e} (km)",
                        mode -> mode.heightMetres().getImaginary());
            case MAGNETIC_HEIGHT ->
                plot.ofHeights(
                        "Magnetic height",
                        "Re h_{m} (km)",
                        mode -> mode.magneticHeightMetres().getReal());
            case MAGNETIC_LOSS ->
                plot.ofHeights(
                        "Magnetic height, imaginary part",
                        "Im h_{m} (km)",
                        mode -> mode.magneticHeightMetres().getImaginary());
            case MODEL_ERROR_E -> plot.spectrumError(Component.E);
            case MODEL_ERROR_H -> plot.spectrumError(study.magnetic());
            case STROKE_E ->
                plot.ofStroke(
                        Component.E,
                        where,
                        mode -> stroke.apply(mode).electric().abs());
            case STROKE_H ->
                plot.ofStroke(
                        Component.B,
                        where,
                        mode -> stroke.apply(mode).magnetic().abs());
            default -> throw new IllegalArgumentException(id.key());
        };
    }

    private record Plot(ModelComparison comparison, FigureId id) {

        Figure ofModes(String title, String axis, ToDoubleFunction<Mode> quantity) {
            return draw(
                    title,
                    axis,
                    model -> true,
                    waves -> waves.modes().stream().mapToDouble(quantity).toArray());
        }

        /** @param amplitude in V·s/m or A·s/m */
        Figure ofStroke(Component component, String where, ToDoubleFunction<Mode> amplitude) {
            Units units = comparison.study().display().units();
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
                    "|" + Words.symbol(component, units) + "|" + where + " (" + unit + ")",
                    mode -> factor * amplitude.applyAsDouble(mode));
        }

        /** The empirical model has no heights of its own. */
        Figure ofHeights(String title, String axis, ToDoubleFunction<Mode> metres) {
            return draw(
                    title,
                    axis,
                    model -> model != Model.EMPIRICAL,
                    waves -> waves.modes().stream()
                            .mapToDouble(mode -> metres.applyAsDouble(mode) / 1e3)
                            .toArray());
        }

        Figure spectrumError(Component component) {
            return deviation(
                    Words.power(component, comparison.study().display().units()),
                    waves ->
                            waves.spectrum().deviationFrom(comparison.fullWave().spectrum(), component));
        }

        Figure deviation(String quantity, Function<ModelComparison.Waves, double[]> relative) {
            return draw(
                    "Error of the models in " + quantity,
                    Words.against(quantity, "the full wave"),
                    model -> true,
                    waves -> Curves.scaled(relative.apply(waves), 100));
        }

        private Figure draw(
                String title, String axis, Predicate<Model> shown, Function<ModelComparison.Waves, double[]> values) {
            Study study = comparison.study();
            double[] frequencies = comparison.fullWave().spectrum().frequenciesHz();
            List<Series> lines = new ArrayList<>();
            List<Pinned<ModelComparison.Waves>> pins = DEVIATIONS.contains(id) ? List.of() : comparison.pinned();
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
            return Figure.of(id.key(), title, SpectrumFigures.frequency(study), AxisSpec.linear(axis))
                    .withSeries(lines)
                    .withNote(String.join(" ", comparison.warnings()));
        }
    }
}
