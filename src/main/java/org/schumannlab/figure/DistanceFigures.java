package org.schumannlab.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** One point source's power against frequency and distance. The dark bands are the nodes of the modes. */
final class DistanceFigures {
    private static final int FREQUENCIES = 230;
    private static final int DISTANCES = 160;

    /** Of the source, in C²km²/s. */
    private static final double INTENSITY = 1e5;

    /** The colours span this ratio, below the power that only the nearest and brightest cells exceed. */
    private static final double CONTRAST = 100;

    private DistanceFigures() {}

    static Figure of(Study study, FigureId id, Progress progress) {
        boolean electric = id == FigureId.DISTANCE_E;
        Band band = study.setup().band();
        Range frequencies = band.stopHz() > band.startHz()
                ? new Range(band.startHz(), band.stopHz())
                : new Range(0.99 * band.startHz(), 1.01 * band.stopHz());
        double farKm = Math.PI * study.setup().radiusKm();
        double[] distancesKm = IntStream.range(0, DISTANCES)
                .mapToDouble(i -> farKm * (i + 0.5) / DISTANCES)
                .toArray();
        List<Mode> modes = study.cavity().modes(band.centresHz(FREQUENCIES), progress);
        double[][] power = new double[DISTANCES][FREQUENCIES];
        for (int column = 0; column < FREQUENCIES; column++) {
            progress.checkCancelled();
            Mode mode = modes.get(column);
            List<StrokeField> fields = StrokeField.along(mode, distancesKm, Math.sqrt(1e6 * INTENSITY));
            for (int row = 0; row < DISTANCES; row++) {
                double amplitude = electric
                        ? 1e3 * fields.get(row).electric().abs()
                        : 1e12 * Constants.MU_0 * fields.get(row).magnetic().abs();
                power[row][column] = amplitude * amplitude * study.lightning().decayFactor(mode.frequencyHz());
            }
        }
        double[] sorted =
                Arrays.stream(power).flatMapToDouble(Arrays::stream).sorted().toArray();
        Component component = electric ? Component.E : Component.B;
        Units units = study.display().units();
        double factor = units.factor(sorted, component);
        Arrays.setAll(power, row -> Curves.scaled(power[row], factor));
        double top = factor * sorted[sorted.length * (electric ? 98 : 93) / 100];
        Range distances = new Range(0, farKm / 1e3);
        AxisSpec colours = AxisSpec.log(Words.powerWithUnit(component, units)).withRange(top / CONTRAST, top);
        return Figure.of(
                        id.key(),
                        (electric ? "Electric" : "Magnetic") + " power of a point source of "
                                + Words.count(Math.round(INTENSITY)) + " C²km²/s",
                        Words.FREQUENCY.withRange(frequencies),
                        AxisSpec.linear("Distance from the source (Mm)").withRange(distances))
                .withHeatMap(HeatMap.of(colours, frequencies, distances, power));
    }
}
