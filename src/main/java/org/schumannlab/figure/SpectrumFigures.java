package org.schumannlab.figure;

import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Band;
import org.schumannlab.study.Overview;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** The power spectra (Galuk's Figs. 2 and 3). */
public final class SpectrumFigures {
    public static final String ZONAL_HAS_NO_H =
            "The zonal series gives E alone: it sums over the whole sphere, and there the magnetic power of the nearest strokes diverges.";

    private SpectrumFigures() {}

    public static Figure spectrum(Overview overview, FigureId id, Component component) {
        Study study = overview.study();
        Units units = study.display().units();
        AxisSpec power = AxisSpec.linear(Words.powerWithUnit(component, units))
                .withZero()
                .withLog(study.display().logScale());
        Figure figure = Figure.of(id.key(), title(component), frequency(study), power);
        Spectrum current = overview.current().spectrum();
        if (!current.has(component)) {
            return figure.withNote(ZONAL_HAS_NO_H);
        }
        double factor = units.factor(current, component);
        for (Pinned<Overview.Solution> pinned : overview.pinned()) {
            figure = figure.with(line(
                    pinned.pin().profile().name(),
                    pinned.result().spectrum(),
                    component,
                    factor,
                    Styles.of(pinned.pin())));
        }
        Integration integration = study.setup().integration();
        String name =
                study.profile().name() + (integration.method() == Method.EXACT ? "" : " · " + Words.run(integration));
        if (!integration.method().isRandom()) {
            return figure.with(line(name, current, component, factor, Styles.CURRENT));
        }
        double[] values = Curves.scaled(current.power(component), factor);
        double[] errors = Curves.scaled(current.standardError(component), factor);
        return figure.with(line(name + ", ±2σ", current, component, factor, Styles.CURRENT.withWidth(1.25))
                .withBand(Curves.offset(values, errors, -2), Curves.offset(values, errors, 2)));
    }

    /** The whole band, even while a run has covered only a part of it. */
    static AxisSpec frequency(Study study) {
        Band band = study.setup().band();
        return band.stopHz() > band.startHz()
                ? Words.FREQUENCY.withRange(band.startHz(), band.stopHz())
                : Words.FREQUENCY;
    }

    private static String title(Component component) {
        return switch (component) {
            case E -> "Vertical electric field";
            case B -> "Horizontal magnetic field";
            case B_NS -> "Magnetic field, north–south coil";
            case B_EW -> "Magnetic field, east–west coil";
        };
    }

    private static Series line(String name, Spectrum spectrum, Component component, double factor, SeriesStyle style) {
        return Series.of(
                name,
                spectrum.frequenciesHz(),
                Curves.scaled(spectrum.power(component), factor),
                Curves.visible(style, spectrum.size()));
    }
}
