package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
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

    /** A quick panel has this bound on its error estimate. The true error is about ten times less. */
    private static final double QUICK_TOLERANCE = 2e-6;

    /** A quick panel has only every second node, so it spans at most this ratio of frequencies. Wider ones are solved in full. */
    private static final double WIDEST_QUICK_PANEL = 5;

    private final boolean quick;
    private final ModeTracker tracker;
    private final double radiusMetres;
    private final Progress progress;
    private final double[] rising;
    private final Mode[] modes;

    private ModeTable(Layers layers, double radiusMetres, double[] rising, boolean quick, Progress progress) {
        this.quick = quick;
        this.tracker = new ModeTracker(layers, radiusMetres);
        this.radiusMetres = radiusMetres;
        this.progress = progress;
        this.rising = rising;
        this.modes = new Mode[rising.length];
    }

    static List<Mode> solve(
            Layers layers, double radiusMetres, double[] frequenciesHz, boolean quick, Progress progress) {
        double[] rising = frequenciesHz.clone();
        Arrays.sort(rising);
        for (double frequency : rising) {
            layers.requireWall(Propagation.FREQUENCY.check(frequency));
        }
        ModeTable table = new ModeTable(layers, radiusMetres, rising, quick, progress);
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
        } else if (rising[to - 1] > WIDEST_PANEL * rising[from]
                || !((quick && rising[to - 1] <= WIDEST_QUICK_PANEL * rising[from] && interpolate(from, to, true))
                        || interpolate(from, to, false))) {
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

    private boolean interpolate(int from, int to, boolean quickly) {
        double low = Math.log(rising[from]);
        double high = Math.max(Math.log(rising[to - 1]), low + 1e-9);
        int stride = quickly ? 2 : 1;
        double[] nodes = new double[(Chebyshev.SIZE - 1) / stride + 1];
        Arrays.setAll(nodes, j -> Math.exp(Chebyshev.node(low, high, stride * j)));
        List<EigenSolver> solvers = tracker.along(nodes, progress);
        Root[] roots = quickly ? NodeRoots.quickly(solvers) : NodeRoots.of(solvers);
        if (roots == null || Arrays.stream(roots).anyMatch(root -> root.lambda().getImaginary() >= 0)) {
            return false;
        }
        Complex[] reduced = new Complex[nodes.length];
        Complex[] heights = new Complex[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            reduced[j] = roots[j].lambda().divide(nodes[j] * nodes[j]);
            heights[j] = roots[j].heightMetres();
        }
        Chebyshev lambda = new Chebyshev(low, high, reduced);
        Chebyshev height = new Chebyshev(low, high, heights);
        double tolerance = quickly ? QUICK_TOLERANCE : TOLERANCE;
        if (lambda.error() > tolerance || height.error() > tolerance) {
            return false;
        }
        setModes(from, to, lambda, height);
        return true;
    }

    private void setModes(int from, int to, Chebyshev reduced, Chebyshev height) {
        for (int i = from; i < to; i++) {
            double f = rising[i];
            double x = Math.log(f);
            modes[i] = Mode.ofEigenvalue(f, reduced.at(x).multiply(f * f), height.at(x), radiusMetres);
        }
    }

    private Root rootAt(double frequencyHz) {
        progress.checkCancelled();
        return tracker.at(new Complex(frequencyHz));
    }
}
