package org.schumannlab.figure.model;

import java.util.Arrays;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.spectra.DistancePowers;

/** One point source's power against frequency and distance. The dark bands are the nodes of the modes. */
public final class DistanceFigures {
    public static final FigurePlan<DistancePowers> ELECTRIC =
            plan("distance-e", "Distance and frequency, electric", true);
    public static final FigurePlan<DistancePowers> MAGNETIC =
            plan("distance-h", "Distance and frequency, magnetic", false).sharingXWith(ELECTRIC);

    /** The colours span this ratio, below the power that only the nearest and brightest cells exceed. */
    private static final double CONTRAST = 100;

    private DistanceFigures() {}

    private static FigurePlan<DistancePowers> plan(String key, String label, boolean electric) {
        return new FigurePlan<>(
                        key,
                        label,
                        View.DISTANCE,
                        DistancePowers.RESULT,
                        (study, powers) -> draw(study, powers, electric))
                .withSettings(Setting.BAND, Setting.DECAY, Setting.UNITS);
    }

    private static Figure draw(Study study, DistancePowers powers, boolean electric) {
        Band band = study.setup().band();
        Range frequencies = band.stopHz() > band.startHz()
                ? new Range(band.startHz(), band.stopHz())
                : new Range(0.99 * band.startHz(), 1.01 * band.stopHz());
        double farKm = Math.PI * study.setup().radiusKm();
        double[][] power = (electric ? powers.electric() : powers.magnetic()).clone();
        double[] sorted =
                Arrays.stream(power).flatMapToDouble(Arrays::stream).sorted().toArray();
        Component component = electric ? Component.E : Component.B;
        Units units = study.display().units();
        double factor = units.factor(sorted, component);
        Arrays.setAll(power, row -> Curves.scaled(power[row], factor));
        double top = factor * sorted[sorted.length * (electric ? 98 : 93) / 100];
        Range distances = new Range(0, farKm / 1e3);
        AxisSpec colours =
                QuantityNames.powerAxis(component, units).withLog(true).withRange(top / CONTRAST, top);
        return Figure.of(
                        (electric ? "Electric" : "Magnetic") + " power of a point source of "
                                + NumberText.count(Math.round(DistancePowers.INTENSITY)) + " C²km²/s",
                        QuantityNames.FREQUENCY.withRange(frequencies),
                        AxisSpec.linear("Distance from the source", "Mm").withRange(distances))
                .withHeatMap(HeatMap.of(colours, frequencies, distances, power));
    }
}
