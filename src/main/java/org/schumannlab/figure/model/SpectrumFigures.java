package org.schumannlab.figure.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.MeasuredRows;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.spectra.LiveSpectra;

/** The power spectra (Galuk's Figs. 2 and 3). */
public final class SpectrumFigures {
    public static final FigurePlan<LiveSpectra> ELECTRIC = plan("spectrum-e", "Vertical electric field", true);
    public static final FigurePlan<LiveSpectra> MAGNETIC =
            plan("spectrum-h", "Horizontal magnetic field", false).sharingXWith(ELECTRIC);

    /** A uniform cavity is left out, since each of its strokes gives a linear polarisation. The lightning's strength cancels. */
    public static final FigurePlan<LiveSpectra> CIRCULARITY = new FigurePlan<>(
                    "circularity", "Circularity", View.CIRCULARITY, LiveSpectra.RESULT, SpectrumFigures::circularity)
            .onlyIf(study -> study.kind().hasStation())
            .withSettings(
                    Setting.BAND,
                    Setting.STEP,
                    Setting.LIGHTNING,
                    Setting.METHOD,
                    Setting.TERMINATOR,
                    Setting.DIPOLE,
                    Setting.TIME)
            .sharingXWith(ELECTRIC)
            .refinedBy(LiveSpectra.RESULT)
            .withWarnings(LiveSpectra::warnings)
            .withCaption((study, figure) ->
                    ELECTRIC.caption(study, figure) + " Negative is anticlockwise, seen from above.");

    public static final String ZONAL_HAS_NO_H =
            "The zonal series gives E alone: it sums over the whole sphere, and there the magnetic power of the nearest strokes diverges.";

    /** The axis reaches at least this far, so that a nearly linear polarisation looks like one. */
    private static final double LEAST_CIRCULARITY = 0.05;

    private SpectrumFigures() {}

    private static FigurePlan<LiveSpectra> plan(String key, String title, boolean electric) {
        return new FigurePlan<>(
                        key,
                        title,
                        View.SPECTRA,
                        LiveSpectra.RESULT,
                        (study, spectra) -> spectrum(study, spectra, title, electric))
                .withSettings(
                        Setting.BAND,
                        Setting.STEP,
                        Setting.LIGHTNING,
                        Setting.RATE,
                        Setting.MOMENT,
                        Setting.DECAY,
                        Setting.METHOD,
                        Setting.UNITS,
                        Setting.LOG_SCALE,
                        Setting.TERMINATOR,
                        Setting.DIPOLE,
                        Setting.TIME)
                .refinedBy(LiveSpectra.RESULT)
                .withWarnings(LiveSpectra::warnings)
                .withCaption((study, figure) -> CavityNames.withSides(CavityNames.station(study), study));
    }

    /** At a station the magnetic figure holds both coils. */
    private static Figure spectrum(Study study, LiveSpectra spectra, String title, boolean electric) {
        Units units = study.display().units();
        List<Component> components = study.components().stream()
                .filter(component -> (component == Component.E) == electric)
                .toList();
        Component first = components.get(0);
        AxisSpec power = QuantityNames.sharedPowerAxis(first, units)
                .withZero()
                .withLog(study.display().logScale());
        Figure figure = Figure.of(title, QuantityNames.bandAxis(study), power);
        Spectrum current = spectra.current();
        if (!current.has(first)) {
            return figure.withNote(ZONAL_HAS_NO_H);
        }
        double factor = components.stream()
                .mapToDouble(component -> units.factor(current, component))
                .min()
                .orElseThrow();
        List<Sample> alike = spectra.channels().stream()
                .filter(sample -> study.observed().overSpectra())
                .filter(sample -> (sample.measurement().component() == Component.E) == (first == Component.E))
                .toList();
        for (int c = 0; c < alike.size(); c++) {
            double matched = study.observed().matchLevel() ? 1 / levelOver(alike.get(c), current) : 1;
            Series[] rows = MeasuredRows.of(alike.get(c), MeasuredRows.times(matched), matched * factor);
            if (c > 0) {
                rows[0] = rows.length > 1 ? rows[0].withName("") : rows[0];
                rows[rows.length - 1] = rows[rows.length - 1].withStyle(Styles.SECOND_MEASURED);
            }
            figure = figure.with(rows);
        }
        for (Pinned<Spectrum> pinned : spectra.pinned()) {
            // Under uniform lightning, a pin's two coils are equal and have one curve.
            for (Component component : pinned.result().has(first) ? components : List.of(Component.B)) {
                SeriesStyle style = Styles.of(pinned.pin());
                figure = figure.with(line(
                                CavityNames.of(pinned.pin(), study) + coil(study, component),
                                pinned.result(),
                                component,
                                factor,
                                component == Component.B_EW ? style.withWidth(0.8) : style)
                        .withKey(CurveSettings.keyOf(pinned.pin()) + coilKey(component)));
            }
        }
        for (Component component : components) {
            figure = figure.with(
                    own(study, current, component, factor).withKey(CurveSettings.PROFILE + coilKey(component)));
        }
        boolean silent = Arrays.stream(current.power(Component.E)).allMatch(value -> value == 0);
        return figure.withNote(silent ? "There is no lightning outside the exclusion radius." : "");
    }

    private static Figure circularity(Study study, LiveSpectra spectra) {
        Figure figure = Figure.of(
                "Circularity of the magnetic field",
                QuantityNames.bandAxis(study),
                AxisSpec.linear("Model’s circularity").withZero());
        Spectrum spectrum = spectra.current();
        if (study.kind().isUniform()) {
            return figure.withNote("Its circularity is zero. For that of the whole cavity, take the quadrature.");
        }
        if (!spectrum.hasCross()) {
            return figure.withNote("This method gives no cross-spectrum of the coils. Take the quadrature.");
        }
        Integration integration = study.setup().integration();

        double[] values = spectrum.circularity();
        boolean small = Arrays.stream(values).allMatch(value -> Math.abs(value) < LEAST_CIRCULARITY);
        return figure.withY(small ? figure.y().withRange(-LEAST_CIRCULARITY, LEAST_CIRCULARITY) : figure.y())
                .with(Marker.atY(0).withDash(Dash.SOLID))
                .with(Curves.of(
                                CavityNames.own(study)
                                        + (integration.method() == Method.EXACT
                                                ? ""
                                                : " · " + RunNames.withEffort(integration, study)),
                                spectrum.frequenciesHz(),
                                values,
                                Styles.CURRENT)
                        .withKey(CurveSettings.PROFILE + "/circularity"));
    }

    /** The spectrum is interpolated to the measured frequencies, which is ample for a median. */
    private static double levelOver(Sample measured, Spectrum spectrum) {
        if (spectrum.size() < 2) {
            return 1;
        }
        double[] hz = spectrum.frequenciesHz();
        PolynomialSplineFunction power = new LinearInterpolator()
                .interpolate(hz, spectrum.powerLike(measured.measurement().component()));
        return measured.levelOver(measured.onRows(
                new Interval(hz[0], hz[hz.length - 1]),
                at -> Arrays.stream(at).map(power::value).toArray()));
    }

    private static Series own(Study study, Spectrum spectrum, Component component, double factor) {
        Integration integration = study.setup().integration();
        String name = CavityNames.own(study)
                + coil(study, component)
                + (integration.method() == Method.EXACT ? "" : " · " + RunNames.withEffort(integration, study));
        SeriesStyle style = component == Component.B_EW ? Styles.SECOND_COIL : Styles.CURRENT;
        if (!integration.method().isRandom()) {
            return line(name, spectrum, component, factor, style);
        }
        double[] values = Curves.scaled(spectrum.power(component), factor);
        double[] errors = Curves.scaled(spectrum.standardError(component), factor);
        return line(name + ", ±2σ", spectrum, component, factor, style.withWidth(1.25))
                .withBand(Curves.offset(values, errors, -2), Curves.offset(values, errors, 2));
    }

    private static String coilKey(Component component) {
        return component == Component.B_EW ? "/ew" : component == Component.B_NS ? "/ns" : "";
    }

    private static String coil(Study study, Component component) {
        return component == Component.E || component == Component.B
                ? ""
                : ", " + QuantityNames.letter(component, study.display().units());
    }

    private static Series line(String name, Spectrum spectrum, Component component, double factor, SeriesStyle style) {
        return Curves.of(name, spectrum.frequenciesHz(), Curves.scaled(spectrum.power(component), factor), style);
    }
}
