package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;
import org.schumannlab.math.Chebyshev;

/**
 * Modes at many frequencies from few solutions. λ/f² and N⁰ are smooth in ln f, so they are interpolated on Chebyshev
 * panels; a panel whose error estimate is too large is split, and one with few frequencies is solved directly.
 */
final class ModeTable {
    private static final double TOLERANCE = 1e-9;

    /** The largest ratio of frequencies over which one panel usually meets the tolerance. */
    private static final double WIDEST_PANEL = 20;

    private final ModeTracker tracker;
    private final double radiusMetres;
    private final Progress progress;
    private final double[] rising;
    private final Mode[] modes;

    private ModeTable(Layers layers, double radiusMetres, double[] rising, Progress progress) {
        this.tracker = new ModeTracker(layers, radiusMetres);
        this.radiusMetres = radiusMetres;
        this.progress = progress;
        this.rising = rising;
        this.modes = new Mode[rising.length];
    }

    static List<Mode> solve(Layers layers, double radiusMetres, double[] frequenciesHz, Progress progress) {
        double[] rising = frequenciesHz.clone();
        Arrays.sort(rising);
        for (double frequency : rising) {
            layers.requireWall(Propagation.FREQUENCY.check(frequency));
        }
        ModeTable table = new ModeTable(layers, radiusMetres, rising, progress);
        table.fill(0, rising.length);
        return Arrays.equals(rising, frequenciesHz)
                ? List.of(table.modes)
                : Arrays.stream(frequenciesHz)
                        .mapToObj(f -> table.modes[Arrays.binarySearch(rising, f)])
                        .toList();
    }

    private void fill(int from, int to) {
        if (to - from <= Chebyshev.SIZE) {
            for (int i = from; i < to; i++) {
                Root root = rootAt(rising[i]);
                modes[i] = Mode.ofEigenvalue(rising[i], root.lambda(), root.heightMetres(), radiusMetres);
            }
        } else if (rising[to - 1] > WIDEST_PANEL * rising[from] || !interpolate(from, to)) {
            double middle = Math.sqrt(rising[from] * rising[to - 1]);
            int split = from + 1;
            while (split < to - 1 && rising[split] < middle) {
                split++;
            }
            fill(from, split);
            fill(split, to);
        }
        progress.report((double) to / Math.max(1, rising.length));
    }

    private boolean interpolate(int from, int to) {
        double low = Math.log(rising[from]);
        double high = Math.max(Math.log(rising[to - 1]), low + 1e-9);
        double[] nodes = IntStream.range(0, Chebyshev.SIZE)
                .mapToDouble(j -> Math.exp(Chebyshev.node(low, high, j)))
                .toArray();
        Root[] roots = NodeRoots.of(tracker.along(nodes, progress));
        if (roots == null || Arrays.stream(roots).anyMatch(root -> root.lambda().getImaginary() >= 0)) {
            return false;
        }
        Complex[] reduced = new Complex[Chebyshev.SIZE];
        Complex[] heights = new Complex[Chebyshev.SIZE];
        for (int j = 0; j < Chebyshev.SIZE; j++) {
            reduced[j] = roots[j].lambda().divide(nodes[j] * nodes[j]);
            heights[j] = roots[j].heightMetres();
        }
        Chebyshev lambda = new Chebyshev(low, high, reduced);
        Chebyshev height = new Chebyshev(low, high, heights);
        if (lambda.error() > TOLERANCE || height.error() > TOLERANCE) {
            return false;
        }
        for (int i = from; i < to; i++) {
            double f = rising[i];
            double x = Math.log(f);
            modes[i] = Mode.ofEigenvalue(f, lambda.at(x).multiply(f * f), height.at(x), radiusMetres);
        }
        return true;
    }

    private Root rootAt(double frequencyHz) {
        progress.checkCancelled();
        return tracker.at(new Complex(frequencyHz));
    }
}
