package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
 * <p>A spectrum depends on the profile only through ν and |N⁰|. So its derivatives by Re ν and Im ν serve all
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
        modes = cavity.quickModes(problem.frequenciesHz, cancellation);
        spectra = problem.basis.at(modes, slope(), problem.components, cancellation);
    }

    double slope() {
        return values[problem.unknowns.slope()];
    }

    /** The derivatives by Re ν and by Im ν of a channel's power under these intensities, at the problem's frequencies. */
    double[][] byNu(int channel, double[] intensities) {
        if (problem.basis.hasRings()) {
            return problem.basis.byNu(modes, slope(), problem.components.get(channel), intensities, NU_STEP);
        }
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
        int[] nodes = problem.kernelNodes.places;
        if (kernels.isEmpty()) {
            Arrays.stream(nodes).forEach(node -> kernels.add(new ModeSensitivity(cavity, modes.get(node))));
        }
        cancellation.checkCancelled();
        Function<ModeSensitivity, ModeSensitivity.Change> changeOf = change(variable);
        double[][] slopes = new double[3][modes.size()];
        for (int j = 0; j < nodes.length; j++) {
            ModeSensitivity.Change change = changeOf.apply(kernels.get(j));
            // δν/f is interpolated, since it varies less with the frequency than δν does.
            Complex perHz = change.nu().divide(problem.frequenciesHz[nodes[j]]);
            double[] weights = problem.kernelNodes.weights[j];
            BlockVector.add(slopes[0], perHz.getReal(), weights, 0, weights.length);
            BlockVector.add(slopes[1], perHz.getImaginary(), weights, 0, weights.length);
            BlockVector.add(slopes[2], change.electricHeight().getReal(), weights, 0, weights.length);
        }
        BlockVector.multiply(slopes[0], 1, problem.frequenciesHz);
        BlockVector.multiply(slopes[1], 1, problem.frequenciesHz);
        return slopes;
    }

    /** The derivatives by a variable of the mode whose kernel is given. */
    Function<ModeSensitivity, ModeSensitivity.Change> change(int variable) {
        if (problem.unknowns.isParameter(variable)) {
            DoubleUnaryOperator slope = profileSlope(variable);
            return kernel -> kernel.change(slope);
        }
        double[] slopes = problem.unknowns.knotSlopes(variable, values, table);
        return kernel -> kernel.change(slopes);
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
}
