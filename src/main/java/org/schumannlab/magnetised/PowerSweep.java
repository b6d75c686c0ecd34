package org.schumannlab.magnetised;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.schumannlab.Progress;

/**
 * Powers at many frequencies from solutions at some, with ln(power) as a polynomial in ln f through six of them. The solutions start about a
 * resonance's half width apart. A rational function needs about twice as many, since each resonance has 2n + 1 poles.
 */
final class PowerSweep {

    private static final int POINTS = 6;

    /** The first solutions are this many times |Im ν| apart in ν, but never more than a third of the way to the next resonance. */
    private static final double SPACING = 0.75;

    private static final double WIDEST = 1.0 / 3;

    /** A gap is halved again if its middle was missed by more than this. One halving cuts the error to about a thirtieth. */
    private static final double ALLOWED_MISS = 0.03;

    private final double[] x;
    private final IntFunction<double[]> solve;
    private final Progress progress;
    private final double[][] values;
    private int[] solved = {};

    /** Takes the powers for the index of a frequency, on any thread. */
    PowerSweep(Frequencies frequencies, IntFunction<double[]> solve, Progress progress) {
        this.solve = solve;
        this.progress = progress;
        x = Arrays.stream(frequencies.hz()).map(Math::log).toArray();
        values = new double[x.length][];
        IntStream.Builder first = IntStream.builder().add(0);
        int last = 0;
        for (int i = 1; i < x.length; i++) {
            if (x.length <= 2 * POINTS
                    || i == x.length - 1
                    || frequencies.nu(i + 1) - frequencies.nu(last) > step(frequencies, i)) {
                first.add(i);
                last = i;
            }
        }
        add(first.build().toArray(), progress.part(0, 0.5));
    }

    /** Below the first resonance the powers are smoother, on the scale of ν itself. */
    private static double step(Frequencies frequencies, int index) {
        double nu = frequencies.nu(index);
        return Math.min(WIDEST, Math.max(SPACING * frequencies.leastLoss(index), Math.min(nu, 1 - nu) / 4));
    }

    /** Halves the gaps until the powers are right to about 1e-3, by this measure of a relative difference. */
    PowerSweep refined(ToDoubleBiFunction<double[], double[]> difference) {
        int[] middles = middles(gap -> true);
        for (double done = 0.5; middles.length > 0; done = (1 + done) / 2) {
            Map<Integer, double[]> expected =
                    Arrays.stream(middles).boxed().collect(Collectors.toMap(i -> i, this::at));
            add(middles, progress.part(done, (1 + done) / 2));
            IntPredicate missed = i -> expected.containsKey(i)
                    && !(difference.applyAsDouble(expected.get(i), values[i])
                            <= (solved.length < 2 * POINTS ? 0 : ALLOWED_MISS));
            middles = middles(gap -> missed.test(solved[gap]) || missed.test(solved[gap + 1]));
        }
        return this;
    }

    double[][] powers() {
        progress.report(1);
        return IntStream.range(0, x.length).mapToObj(this::at).toArray(double[][]::new);
    }

    private int[] middles(IntPredicate chosen) {
        return IntStream.range(0, solved.length - 1)
                .filter(gap -> solved[gap + 1] - solved[gap] > 1 && chosen.test(gap))
                .map(gap -> (solved[gap] + solved[gap + 1]) / 2)
                .toArray();
    }

    private void add(int[] indices, Progress part) {
        AtomicInteger done = new AtomicInteger();
        Arrays.stream(indices).parallel().forEach(i -> {
            values[i] = solve.apply(i);
            part.report((double) done.incrementAndGet() / indices.length);
        });
        solved = IntStream.concat(Arrays.stream(solved), Arrays.stream(indices))
                .sorted()
                .toArray();
    }

    private double[] at(int index) {
        int found = Arrays.binarySearch(solved, index);
        if (found >= 0) {
            return values[index];
        }
        int from = Math.max(0, Math.min(solved.length - POINTS, -found - 1 - POINTS / 2));
        int[] near = Arrays.copyOfRange(solved, from, Math.min(solved.length, from + POINTS));
        double[] nodes = Arrays.stream(near).mapToDouble(i -> x[i]).toArray();
        double[] powers = new double[values[near[0]].length];
        Arrays.setAll(powers, k -> {
            double[] known = Arrays.stream(near).mapToDouble(i -> values[i][k]).toArray();
            return Arrays.stream(known).allMatch(power -> power > 0)
                    ? Math.exp(PolynomialFunctionLagrangeForm.evaluate(
                            nodes, Arrays.stream(known).map(Math::log).toArray(), x[index]))
                    : PolynomialFunctionLagrangeForm.evaluate(nodes, known, x[index]);
        });
        return powers;
    }
}
