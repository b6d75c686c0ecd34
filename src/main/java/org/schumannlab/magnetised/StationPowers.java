package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.daynight.LightningNodes;
import org.schumannlab.daynight.StationField;

/**
 * Sums the lightning's powers at a station. They are those of E, of the coils N and E, and of the mixtures (N + E)/√2 and
 * (N + iE)/√2. The last two give the cross-spectrum, and are positive like the others, so that all five are interpolated and
 * checked alike. The fields are those of {@link Green#field}.
 */
final class StationPowers {

    private static final int COUNT = 5;

    /** A coil's error is measured against its own power, or against this share of both coils' if that is larger. */
    private static final double FLOOR = 1e-4;

    /** The degree is tested at the frequencies nearest to these shares of the highest one. */
    private static final double[] TESTED = {0, 0.16, 0.35, 0.6, 0.8, 1};

    private final Frequencies frequencies;
    private final Green.Anchor station;
    private final List<Green.Other> strokes;
    private final double[] intensities;
    private final Progress progress;

    StationPowers(Frequencies frequencies, Green.Anchor station, List<LightningNodes.Node> nodes, Progress progress) {
        this.frequencies = frequencies;
        this.station = station;
        this.progress = progress;
        strokes = nodes.stream().map(node -> station.other(node.seen())).toList();
        intensities = nodes.stream().mapToDouble(LightningNodes.Node::intensity).toArray();
    }

    /** The five powers at each frequency, from the lowest degree that will do. */
    Resolution.Checked<double[][]> checked() {
        int[] tested =
                Arrays.stream(TESTED).mapToInt(frequencies::nearest).distinct().toArray();
        Resolution.Checked<List<double[]>> test = Resolution.raise(
                frequencies.largestNu(),
                resolution -> Arrays.stream(tested)
                        .parallel()
                        .mapToObj(i -> at(i, resolution))
                        .toList(),
                (coarse, fine) -> IntStream.range(0, tested.length)
                        .mapToDouble(i -> difference(coarse.get(i), fine.get(i)))
                        .max()
                        .orElseThrow());
        IntFunction<double[]> solve = i -> {
            int known = Arrays.binarySearch(tested, i);
            return known >= 0 ? test.value().get(known) : at(i, test.resolution());
        };
        return new Resolution.Checked<>(
                test.resolution(),
                new PowerSweep(frequencies, solve, progress)
                        .refined(StationPowers::difference)
                        .powers(),
                test.error());
    }

    double[][] draft() {
        return new PowerSweep(frequencies, i -> at(i, Resolution.draft(frequencies.largestNu())), progress).powers();
    }

    /** The sum of N·conj(E), from the five powers. */
    static Complex cross(double[] powers) {
        double mean = (powers[1] + powers[2]) / 2;
        return new Complex(powers[3] - mean, powers[4] - mean);
    }

    private double[] at(int frequency, Resolution resolution) {

        Green green = Green.atStation(resolution, frequencies.medium(frequency), station, progress);
        double[] sums = new double[COUNT];
        for (int i = 0; i < intensities.length; i++) {
            StationField field = green.field(strokes.get(i));
            Complex n = field.north();
            Complex e = field.east();
            sums[0] += intensities[i]
                    * square(field.electric().getReal(), field.electric().getImaginary());
            sums[1] += intensities[i] * square(n.getReal(), n.getImaginary());
            sums[2] += intensities[i] * square(e.getReal(), e.getImaginary());
            sums[3] += intensities[i] * square(n.getReal() + e.getReal(), n.getImaginary() + e.getImaginary()) / 2;
            sums[4] += intensities[i] * square(n.getReal() - e.getImaginary(), n.getImaginary() + e.getReal()) / 2;
        }
        return sums;
    }

    private static double square(double re, double im) {
        return re * re + im * im;
    }

    private static double difference(double[] coarse, double[] fine) {
        return IntStream.range(0, COUNT)
                .mapToDouble(k -> Math.abs(coarse[k] - fine[k])
                        / Math.max(fine[k], Double.MIN_NORMAL + (k == 0 ? 0 : FLOOR * (fine[1] + fine[2]))))
                .max()
                .orElseThrow();
    }
}
