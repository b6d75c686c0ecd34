package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.ModeSensitivity;
import org.schumannlab.profile.Profile;

/**
 * The cavity and the basis spectra at one set of values, and their derivatives. None of this depends on the noise or the
 * priors, so passes share it. It is not thread-safe.
 *
 * <p>A spectrum depends on the profile only through ν and |N⁰|. So two differences, in Re ν and Im ν, serve all
 * variables by the chain rule. The changes of ν and N⁰ come from the sensitivity kernel at a few frequencies, and a
 * polynomial in ln f through these. The derivatives are good to about 10⁻³.
 */
final class ForwardModel {
    /** A finite difference steps by this share of a variable's range, or by this much in ν. */
    private static final double STEP = 1e-4;

    private static final double NU_STEP = 1e-5;

    private final InverseProblem problem;
    final double[] values;
    final Profile table;
    final Cavity cavity;
    final List<Mode> modes;

    /** Each channel has a spectrum for each term, at the problem's frequencies and without the gain. */
    final List<double[][]> spectra;

    /** This stops every evaluation once the work is cancelled, and reports nothing. */
    final Progress cancellation;

    private final List<List<double[][]>> shifted = new ArrayList<>();
    private final List<ModeSensitivity> kernels = new ArrayList<>();
    private final Map<Integer, double[][]> modeSlopes = new HashMap<>();
    private final int[] nodes;
    private double[][] interpolation = {};

    ForwardModel(InverseProblem problem, double[] values, Progress progress) {
        this.problem = problem;
        this.values = values.clone();
        cancellation = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        table = problem.unknowns.table(values);
        cavity = new Cavity(table, problem.radiusKm);
        modes = cavity.modes(problem.frequenciesHz, cancellation);
        spectra = problem.basis.at(modes, slope(), problem.components, cancellation);
        nodes = nodes(problem.frequenciesHz);
    }

    double slope() {
        return values[problem.unknowns.slope()];
    }

    /** The derivatives by Re ν and by Im ν of a channel's power under these intensities, at the problem's frequencies. */
    double[][] byNu(int channel, double[] intensities) {
        if (shifted.isEmpty()) {
            shifted.addAll(Stream.of(new Complex(NU_STEP, 0), new Complex(0, -NU_STEP))
                    .parallel()
                    .map(this::spectraWithNuMoved)
                    .toList());
        }
        double[] power = SpectralBasis.sum(spectra.get(channel), intensities);
        double[] re = SpectralBasis.sum(shifted.get(0).get(channel), intensities);
        double[] im = SpectralBasis.sum(shifted.get(1).get(channel), intensities);
        Arrays.setAll(re, i -> (re[i] - power[i]) / NU_STEP);
        Arrays.setAll(im, i -> (power[i] - im[i]) / NU_STEP);
        return new double[][] {re, im};
    }

    private List<double[][]> spectraWithNuMoved(Complex step) {
        return problem.basis.at(
                modes.stream()
                        .map(mode -> new Mode(
                                mode.frequencyHz(), mode.nu().add(step), mode.heightMetres(), mode.radiusMetres()))
                        .toList(),
                slope(),
                problem.components,
                cancellation);
    }

    /** The derivatives of Re ν, Im ν and ln |N⁰| by a variable of the profile, at the problem's frequencies. */
    double[][] modeSlopes(int variable) {
        return modeSlopes.computeIfAbsent(variable, this::findModeSlopes);
    }

    private double[][] findModeSlopes(int variable) {
        if (kernels.isEmpty()) {
            Arrays.stream(nodes).forEach(node -> kernels.add(new ModeSensitivity(cavity, modes.get(node))));
            interpolation = lagrangeWeights(problem.frequenciesHz, nodes);
        }
        cancellation.checkCancelled();
        DoubleUnaryOperator profileSlope = profileSlope(variable);
        double[][] slopes = new double[3][modes.size()];
        for (int j = 0; j < nodes.length; j++) {
            ModeSensitivity.Change change = kernels.get(j).change(profileSlope);
            // δν/f is interpolated, since it varies less with the frequency than δν does.
            Complex perHz = change.nu().divide(problem.frequenciesHz[nodes[j]]);
            for (int i = 0; i < modes.size(); i++) {
                double weight = interpolation[j][i];
                slopes[0][i] += weight * problem.frequenciesHz[i] * perHz.getReal();
                slopes[1][i] += weight * problem.frequenciesHz[i] * perHz.getImaginary();
                slopes[2][i] += weight * change.electricHeight().getReal();
            }
        }
        return slopes;
    }

    /** The derivative of lg σ by a variable, against the altitude in km. */
    DoubleUnaryOperator profileSlope(int variable) {
        Limit limit = problem.unknowns.all.get(variable).limit();
        double size = STEP * (limit.max() - limit.min());
        double step = values[variable] + size <= limit.max() ? size : -size;
        double[] moved = values.clone();
        moved[variable] += step;
        Profile other = problem.unknowns.table(moved);
        return km -> (other.lgSigmaAt(km) - table.lgSigmaAt(km)) / step;
    }

    /** The places of the frequencies that are nearest to Chebyshev's points in ln f. */
    private static int[] nodes(double[] hz) {
        double span = Math.log(hz[hz.length - 1] / hz[0]);
        int steps = 2 + (int) Math.ceil(1.5 * span);
        return IntStream.rangeClosed(0, steps)
                .map(j -> {
                    double wanted = hz[0] * Math.exp(span * (1 - Math.cos(Math.PI * j / steps)) / 2);
                    int found = Arrays.binarySearch(hz, wanted);
                    int above = Math.max(1, Math.min(hz.length - 1, found >= 0 ? found : -found - 1));
                    return wanted - hz[above - 1] < hz[above] - wanted ? above - 1 : above;
                })
                .distinct()
                .toArray();
    }

    /** Returns the weights of Lagrange's interpolation, as [node][frequency]. */
    private static double[][] lagrangeWeights(double[] hz, int[] nodes) {
        double[] x = Arrays.stream(hz).map(Math::log).toArray();
        double[][] weights = new double[nodes.length][hz.length];
        for (int j = 0; j < nodes.length; j++) {
            Arrays.fill(weights[j], 1);
            for (int other : nodes) {
                for (int i = 0; other != nodes[j] && i < hz.length; i++) {
                    weights[j][i] *= (x[i] - x[other]) / (x[nodes[j]] - x[other]);
                }
            }
        }
        return weights;
    }
}
