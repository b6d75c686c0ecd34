package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Rings;

/**
 * The powers of {@link Rings} at many rising frequencies from fewer. The resonances come from the factor 1/|1 −
 * exp(−2iπν)|². Without it a ring's power is smooth, and is taken from a polynomial through six frequencies. The error is
 * below 10⁻⁴ of the ring's power at the resonances nearby.
 */
final class RingTable {
    private static final int STENCIL = 6;

    /** The widest step between nodes, in ka and in ln f. It does not depend on ν, so the result is smooth in ν. */
    private static final double KA_STEP = 0.045;

    private static final double LOG_STEP = 0.08;

    private RingTable() {}

    static double[][] powers(List<Mode> modes, double[] edgesKm, Component component) {
        double[] hz = modes.stream().mapToDouble(Mode::frequencyHz).toArray();
        double kaStepHz =
                KA_STEP * Constants.SPEED_OF_LIGHT / (2 * Math.PI * modes.get(0).radiusMetres());
        double[] steps =
                Arrays.stream(hz).map(f -> Math.min(kaStepHz, LOG_STEP * f)).toArray();
        int[] nodes = nodes(hz, steps);
        // For each row, the first node of its stencil, or −1 if it is computed: at a node, and beside a gap.
        int[] firsts = new int[hz.length];
        Arrays.setAll(firsts, i -> {
            int found = Arrays.binarySearch(nodes, i);
            int first = Math.min(nodes.length - STENCIL, Math.max(0, -found - 1 - STENCIL / 2));
            return found >= 0 || first < 0 || hz[nodes[first + STENCIL - 1]] - hz[nodes[first]] > STENCIL * steps[i]
                    ? -1
                    : first;
        });
        int[] computed =
                IntStream.range(0, hz.length).filter(i -> firsts[i] < 0).toArray();
        double[][] known =
                Rings.powers(Arrays.stream(computed).mapToObj(modes::get).toList(), edgesKm, component);
        double[][] powers = new double[known.length][hz.length];
        for (int ring = 0; ring < known.length; ring++) {
            for (int k = 0; k < computed.length; k++) {
                powers[ring][computed[k]] = known[ring][k];
            }
        }
        double[] denominators =
                modes.stream().mapToDouble(RingTable::denominator).toArray();
        for (int i = 0; i < hz.length; i++) {
            for (int j = firsts[i]; firsts[i] >= 0 && j < firsts[i] + STENCIL; j++) {
                double weight = denominators[nodes[j]] / denominators[i];
                for (int k = firsts[i]; k < firsts[i] + STENCIL; k++) {
                    weight *= k == j ? 1 : (hz[i] - hz[nodes[k]]) / (hz[nodes[j]] - hz[nodes[k]]);
                }
                for (double[] ring : powers) {
                    ring[i] += weight * ring[nodes[j]];
                }
            }
        }
        return powers;
    }

    private static int[] nodes(double[] hz, double[] steps) {
        IntStream.Builder nodes = IntStream.builder();
        int last = 0;
        for (int i = 0; i < hz.length; i++) {
            if (i == 0 || i == hz.length - 1 || hz[i + 1] - hz[last] > steps[i]) {
                nodes.add(i);
                last = i;
            }
        }
        return nodes.build().toArray();
    }

    /** |1 − exp(−2iπν)|². */
    private static double denominator(Mode mode) {
        double lost = -Math.expm1(2 * Math.PI * mode.nu().getImaginary());
        double sin = Math.sin(Math.PI * mode.nu().getReal());
        return lost * lost + 4 * (1 - lost) * sin * sin;
    }
}
