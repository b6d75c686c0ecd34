package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least-squares problem at one level of noise. Its blocks of rows are each channel's misfits, and then for each set of
 * rings a prior that draws them towards uniform lightning. Its linear terms are the sets' intensities, and then each
 * channel's background.
 */
final class Objective {
    /** The widths that the prior on each ring's intensity can take, as shares of the total. */
    static final List<Double> RING_PRIORS = List.of(0.3, 0.1, 0.03, 0.01, 0.003, 0.001);

    /** A background is a sum of terms 1/f^exponent. Mixed, these come close to any steady fall up to 1/f⁸. */
    private static final List<Integer> EXPONENTS = List.of(0, 1, 2, 4, 8);

    private static final int PLAIN_TERMS = 2;

    final InverseProblem problem;
    final JointState state;
    final BlockVector target;

    private final int[] sizes;
    private final double[][] weights;
    private final List<BlockVector> backgrounds = new ArrayList<>();

    /** Takes the noise, the backgrounds' kinds and the rings' prior from the state. */
    Objective(InverseProblem problem, JointState state) {
        this.problem = problem;
        this.state = state;
        sizes = IntStream.range(0, problem.size() + problem.coupling.sets())
                .map(block -> block < problem.size() ? problem.bins(block).size() : problem.basis.count())
                .toArray();
        weights = new double[problem.size()][];
        target = zeros();
        for (int c = 0; c < problem.size(); c++) {
            weights[c] = problem.noises.get(c).weights(state.channels().get(c).noise());
            addPowers(target, c, 1, problem.bins(c).powers);
            backgrounds.addAll(backgroundColumns(c, exponents(c)));
        }
    }

    BlockVector zeros() {
        return new BlockVector(sizes);
    }

    /** Adds powers at a channel's bins to a column, divided by the noise. */
    BlockVector addPowers(BlockVector column, int channel, double factor, double[] powers) {
        return column.add(channel, 1, weighted(channel, factor, powers.clone()));
    }

    /** Multiplies powers at a channel's bins by factor/noise, in place. */
    private double[] weighted(int channel, double factor, double[] powers) {
        BlockVector.multiply(powers, factor, weights[channel]);
        return powers;
    }

    /** Returns the exponents of the terms in a channel's background. */
    List<Integer> exponents(int channel) {
        return !problem.background
                ? List.of()
                : state.channels().get(channel).steepBackground() ? EXPONENTS : EXPONENTS.subList(0, PLAIN_TERMS);
    }

    /** The columns that a steep background would add to this channel. */
    List<BlockVector> steepColumns(int channel) {
        return backgroundColumns(channel, EXPONENTS.subList(PLAIN_TERMS, EXPONENTS.size()));
    }

    private List<BlockVector> backgroundColumns(int channel, List<Integer> exponents) {
        return exponents.stream()
                .map(exponent -> addPowers(
                        zeros(),
                        channel,
                        1,
                        Arrays.stream(problem.bins(channel).frequenciesHz)
                                .map(hz -> Math.pow(hz, -exponent))
                                .toArray()))
                .toList();
    }

    /** One new column for each linear term. */
    List<BlockVector> columns(ForwardModel forward) {

        List<BlockVector> columns = new ArrayList<>();
        for (int set = 0; set < problem.coupling.sets(); set++) {
            for (int term = 0; term < problem.basis.count(); term++) {
                BlockVector column = zeros();
                for (int c = 0; c < problem.size(); c++) {
                    double factor = problem.coupling.weight(c, set) * problem.gain(c, forward.values);
                    if (factor > 0) {
                        column.set(
                                c,
                                weighted(
                                        c,
                                        factor,
                                        problem.atBins(c, forward.spectra.get(c)[term])));
                    }
                }
                columns.add(column.add(
                        problem.size() + set,
                        1 / (state.ringPrior() * problem.level(set)),
                        problem.basis.unevenness[term]));
            }
        }
        backgrounds.forEach(column -> columns.add(column.times(1)));
        return columns;
    }

    /** The lightning that a channel sees, before its gain, from the coefficients of all linear terms. */
    double[] intensities(int channel, double[] coefficients) {
        double[] intensities = new double[problem.basis.count()];
        for (int set = 0; set < problem.coupling.sets(); set++) {
            for (int k = 0; k < intensities.length; k++) {
                intensities[k] += problem.coupling.weight(channel, set) * coefficients[set * intensities.length + k];
            }
        }
        return intensities;
    }

    /** A channel's background, from the coefficients of all linear terms. */
    List<JointResult.Background> background(int channel, double[] coefficients) {
        int first = problem.coupling.sets() * problem.basis.count()
                + IntStream.range(0, channel).map(c -> exponents(c).size()).sum();
        List<Integer> exponents = exponents(channel);
        return IntStream.range(0, exponents.size())
                .mapToObj(k -> new JointResult.Background(exponents.get(k), coefficients[first + k]))
                .toList();
    }
}
