package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Numbers;

/**
 * The mean distance D = ΣIₖdₖ/ΣIₖ of a fit's rings, with the errors of the linearised posterior over the rings, the
 * backgrounds and the profile. A ring at zero is held there, which makes the statistical error too small: in 200 synthetic fits of three storms, the rms miss was 1.35 errors. The model's part is the response to
 * the {@link ModelError} of ν.
 */
final class MeanDistance {
    private static final int SHARE_DIGITS = 4;

    private final TrialSolution point;
    private final InverseProblem problem;

    /** These are the indices of the linear terms that are not zero. They come first among the unknowns. */
    private final int[] following;

    /** The misfits' derivatives by all unknowns, each divided by its entry in {@link #lengths}. */
    private final List<BlockVector> columns = new ArrayList<>();

    private final double[] lengths;
    private final SymmetricSolver information;

    private MeanDistance(TrialSolution point) {
        this.point = point;
        problem = point.objective.problem;
        int[] uncertain = problem.unknowns.uncertain();
        List<BlockVector> linear = point.objective.columns(point.forward);
        following = point.following();
        List<BlockVector> all =
                new ArrayList<>(Arrays.stream(following).mapToObj(linear::get).toList());
        int terms = following.length;
        all.addAll(point.slopes(uncertain));
        lengths = new double[all.size()];
        double[] priors = new double[all.size()];
        for (int k = 0; k < lengths.length; k++) {
            priors[k] = k < terms
                    ? 0
                    : Math.pow(problem.unknowns.all.get(uncertain[k - terms]).priorSd(), -2);
            lengths[k] = Math.max(Double.MIN_NORMAL, Math.sqrt(all.get(k).dot(all.get(k)) + priors[k]));
            columns.add(all.get(k).times(1 / lengths[k]));
        }
        double[][] gram = BlockVector.gram(columns, TrialSolution.RIDGE);
        for (int k = terms; k < lengths.length; k++) {
            gram[k][k] += priors[k] / lengths[k] / lengths[k];
        }
        information = new SymmetricSolver(gram);
    }

    /** Gives the distances for each channel that sees any lightning. The fit must be one with rings. */
    static List<SourceDistances> of(TrialSolution point) {
        MeanDistance mean = new MeanDistance(point);
        return IntStream.range(0, mean.problem.size())
                .filter(c -> Arrays.stream(point.intensities(c)).sum() > 0)
                .mapToObj(mean::of)
                .toList();
    }

    private SourceDistances of(int channel) {
        double[] edgesKm = problem.basis.edgesKm;
        double[] intensities = point.intensities(channel);
        double total = Arrays.stream(intensities).sum();
        double meanKm = moment(intensities, 0) / total;
        double[] gradient = new double[lengths.length];
        for (int k = 0; k < following.length; k++) {
            double[] unit = new double[point.design.size()];
            unit[following[k]] = 1 / lengths[k];
            gradient[k] = moment(point.objective.intensities(channel, unit), meanKm) / total;
        }
        double[] weights = information.solve(gradient);
        double sd = Math.sqrt(Math.max(0, BlockVector.dot(weights, gradient)));
        ModelError error = ModelError.of(problem);
        double modelSd = Math.hypot(
                BlockVector.dot(weights, point.changeWithNu(error.reShare(), 0).dots(columns)),
                BlockVector.dot(weights, point.changeWithNu(0, error.imShare()).dots(columns)));
        return new SourceDistances(
                problem.channels.get(channel).name(),
                new TotalEstimate(meanKm, sd, Math.hypot(sd, modelSd)),
                edgesKm[0],
                edgesKm[edgesKm.length - 1],
                Arrays.stream(intensities)
                        .mapToObj(intensity -> Numbers.round(intensity / total, SHARE_DIGITS))
                        .toList());
    }

    /** ΣIₖ(dₖ − origin), with dₖ the middle of a ring. */
    private double moment(double[] intensities, double originKm) {
        double[] edgesKm = problem.basis.edgesKm;
        return IntStream.range(0, intensities.length)
                .mapToDouble(k -> intensities[k] * ((edgesKm[k] + edgesKm[k + 1]) / 2 - originKm))
                .sum();
    }
}
