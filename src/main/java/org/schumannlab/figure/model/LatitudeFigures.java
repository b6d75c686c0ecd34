package org.schumannlab.figure.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LatitudeHeights;

/** The magnetic heights of the two circular polarisations against magnetic latitude, by day and by night. */
public final class LatitudeFigures {

    public static final FigurePlan<LatitudeHeights> REAL =
            plan("latitude-height-re", "Heights by latitude, real", "Re", Complex::getReal);

    public static final FigurePlan<LatitudeHeights> IMAGINARY = plan(
                    "latitude-height-im", "Heights by latitude, imaginary", "Im", Complex::getImaginary)
            .sharingXWith(REAL);

    private LatitudeFigures() {}

    /** The tab's legend hides a profile where every figure of the tab hides it, so these two take their hidden curves from another. */
    private static FigurePlan<LatitudeHeights> plan(
            String key, String label, String symbol, ToDoubleFunction<Complex> part) {
        return new FigurePlan<>(
                        key,
                        label,
                        View.LATITUDE,
                        LatitudeHeights.RESULT,
                        (study, heights) -> draw(study, heights, symbol, part))
                .withSettings(Setting.DIPOLE)
                .sharingLegendWith(PropagationFigures.MAGNETIC_HEIGHT)
                .withCaption((study, figure) -> "At " + hertz(study) + ". " + CavityNames.profilesAndField(study));
    }

    private static Figure draw(Study study, LatitudeHeights heights, String symbol, ToDoubleFunction<Complex> part) {
        Figure figure = Figure.of(
                "Magnetic heights at " + hertz(study) + (symbol.equals("Im") ? ", imaginary part" : ""),
                AxisSpec.linear("Magnetic latitude", "°").withRange(-90, 90).withTickStep(30),
                AxisSpec.linear(symbol + " h_{±}", "km"));
        for (Side side : Side.values()) {
            // The width tells the sides apart in black and white, and the dashes the polarisations.
            SeriesStyle style = side == Side.DAY
                    ? SeriesStyle.line(Ink.BLUE).withWidth(1)
                    : SeriesStyle.line(Ink.FOREGROUND).withWidth(2.25);
            figure = figure.with(
                    curve("h_{+}, " + side.key(), heights.plusKm(side), part, style),
                    curve("h_{−}, " + side.key(), heights.minusKm(side), part, style.withDash(Dash.DASHED)));
        }
        return figure;
    }

    private static Series curve(String name, List<Complex> km, ToDoubleFunction<Complex> part, SeriesStyle style) {
        return Curves.of(
                name,
                LatitudeHeights.latitudesDeg(),
                km.stream().mapToDouble(part).toArray(),
                style);
    }

    private static String hertz(Study study) {
        return NumberText.number(study.display().magnetic().heightsHz(), 6) + " Hz";
    }
}
