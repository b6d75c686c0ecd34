package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;

/**
 * The least-squares problem at one level of noise. Its rows are the data's misfits, a prior that draws the rings
 * towards uniform lightning, and the priors of the variables. The terms enter linearly, so at every point their
 * coefficients are solved for (variable projection, with Kaufman's derivative).
 */
final class Objective {
    /** The widths that the prior on each ring's intensity can take, as shares of the total. */
    static final List<Double> RING_PRIORS = List.of(0.3, 0.1, 0.03, 0.01, 0.003, 0.001);

    /** A narrower prior must make the data this much likelier, in −2 ln of the evidence, to be chosen. */
    private static final double PREFERENCE = 1;

    /** Keeps the normal equations positive definite, relative to their unit diagonal. */
    private static final double RIDGE = 1e-12;

    /** Finite differences, as a share of a variable's range and in ν. */
    private static final double STEP = 1e-4;

    private static final double NU_STEP = 1e-5;

    private final Bins bins;
    private final Unknowns unknowns;
    private final SpectralBasis terms;
    private final double radiusKm;
    private final double[] sds;
    private final double level;
    private final double ringPrior;

    /** Stops every evaluation once the work is cancelled, and reports nothing. */
    final Progress cancellation;

    /**
     * Sets the problem up.
     *
     * @param sds the noise of each bin
     * @param level the rough total of the lightning terms' coefficients
     */
    Objective(
            Bins bins,
            Unknowns unknowns,
            SpectralBasis terms,
            double radiusKm,
            double[] sds,
            double level,
            double ringPrior,
            Progress progress) {
        cancellation = cancellationOf(progress);
        this.ringPrior = ringPrior;
        this.bins = bins;
        this.unknowns = unknowns;
        this.terms = terms;
        this.radiusKm = radiusKm;
        this.sds = sds.clone();
        this.level = level;
    }

    /** The problem at one set of values, with the best coefficients there. */
    final class Point {
        final double[] values;
        final List<Mode> modes;
        final double[] coefficients;
        final double[] model;

        /** The model without its background. */
        final double[] lightning;

        /** By term: its rows, scaled to unit length. */
        private final RealMatrix design;

        private final double[] lengths;

        Point(double[] values) {
            this.values = values.clone();
            modes = modesAt(values);
            double[][] spectra = terms.at(modes, values[unknowns.slope()], cancellation);
            double[][] columns = IntStream.range(0, terms.count())
                    .mapToObj(k -> column(spectra[k], k))
                    .toArray(double[][]::new);
            lengths = Arrays.stream(columns)
                    .mapToDouble(column -> Math.max(Double.MIN_NORMAL, new ArrayRealVector(column, false).getNorm()))
                    .toArray();
            design = new Array2DRowRealMatrix(
                    IntStream.range(0, lengths.length)
                            .mapToObj(k -> Arrays.stream(columns[k])
                                    .map(value -> value / lengths[k])
                                    .toArray())
                            .toArray(double[][]::new),
                    false);
            double[] scaled = NonNegative.solve(
                    gram(design), design.operate(new ArrayRealVector(column(bins.powers, -1), false)));
            coefficients = IntStream.range(0, lengths.length)
                    .mapToDouble(k -> scaled[k] / lengths[k])
                    .toArray();
            model = SpectralBasis.sum(spectra, coefficients, terms.count());
            lightning = SpectralBasis.sum(spectra, coefficients, terms.lightningCount());
        }

        /**
         * (model − data)/noise for each bin, then the rows of the rings' prior, then those of the given variables'
         * priors.
         */
        RealVector residuals(int[] variables) {
            RealVector linear = design.preMultiply(
                            new ArrayRealVector(coefficients).ebeMultiply(new ArrayRealVector(lengths)))
                    .subtract(new ArrayRealVector(column(bins.powers, -1), false));
            return linear.append(new ArrayRealVector(
                    Arrays.stream(variables)
                            .mapToDouble(j -> (values[j] - unknowns.all.get(j).start()) / priorSd(j))
                            .toArray(),
                    false));
        }

        /**
         * The derivatives of {@link #residuals} by the variables, including the change of the best coefficients that
         * are not zero.
         */
        RealMatrix jacobian(int[] variables) {
            RealMatrix slopes = slopes(variables);
            int[] following = IntStream.range(0, terms.count())
                    .filter(k -> coefficients[k] > 0)
                    .toArray();
            if (following.length > 0) {
                RealMatrix part = new Array2DRowRealMatrix(
                        Arrays.stream(following).mapToObj(design::getRow).toArray(double[][]::new), false);
                slopes = slopes.subtract(part.transpose()
                        .multiply(new LUDecomposition(gram(part), 0).getSolver().solve(part.multiply(slopes))));
            }
            return withPriors(slopes, variables);
        }

        /**
         * The width of the rings' prior under which the data are likeliest, by the evidence of the problem linearised
         * here. The prior is thus wide if the data show uneven lightning, and narrow if the rings would only fit noise.
         */
        double likeliestRingPrior(int[] variables) {
            RealMatrix slopes = new Array2DRowRealMatrix(design.getColumnDimension(), variables.length + terms.count());
            slopes.setSubMatrix(design.transpose().getData(), 0, variables.length);
            if (variables.length > 0) {
                slopes.setSubMatrix(slopes(variables).getData(), 0, 0);
            }
            double likeliest = ringPrior;
            double lowest = Double.POSITIVE_INFINITY;
            for (double prior : RING_PRIORS) {
                RealMatrix jacobian = withPriors(slopes, variables);
                RealVector residuals = residuals(variables);
                for (int row = sds.length; row < slopes.getRowDimension(); row++) {
                    jacobian.setRowVector(row, jacobian.getRowVector(row).mapMultiply(ringPrior / prior));
                    residuals.setEntry(row, residuals.getEntry(row) * ringPrior / prior);
                }
                LUDecomposition curvature = new LUDecomposition(gram(jacobian.transpose()), 0);
                RealVector gradient = jacobian.preMultiply(residuals);
                double cost = residuals.dotProduct(residuals)
                        - gradient.dotProduct(curvature.getSolver().solve(gradient))
                        + 2 * (terms.lightningCount() - 1) * Math.log(prior)
                        + IntStream.range(0, jacobian.getColumnDimension())
                                .mapToDouble(
                                        k -> Math.log(Math.abs(curvature.getU().getEntry(k, k))))
                                .sum();
                if (cost < lowest - PREFERENCE) {
                    lowest = cost;
                    likeliest = prior;
                }
            }
            return likeliest;
        }

        /** Adds the priors' rows below a matrix whose first columns are the variables'. */
        private RealMatrix withPriors(RealMatrix slopes, int[] variables) {
            RealMatrix jacobian =
                    new Array2DRowRealMatrix(slopes.getRowDimension() + variables.length, slopes.getColumnDimension());
            jacobian.setSubMatrix(slopes.getData(), 0, 0);
            for (int j = 0; j < variables.length; j++) {
                jacobian.setEntry(slopes.getRowDimension() + j, j, 1 / priorSd(variables[j]));
            }
            return jacobian;
        }

        /**
         * The spectrum depends on the profile only through ν and |N⁰|. So two finite differences, in Re ν and Im ν,
         * serve all variables by the chain rule.
         */
        private RealMatrix slopes(int[] variables) {
            double[] power = lightning;
            List<double[]> shifted = Stream.of(new Complex(NU_STEP, 0), new Complex(0, -NU_STEP))
                    .parallel()
                    .map(step -> SpectralBasis.sum(
                            terms.at(
                                    modes.stream()
                                            .map(mode -> new Mode(
                                                    mode.frequencyHz(),
                                                    mode.nu().add(step),
                                                    mode.heightMetres(),
                                                    mode.radiusMetres()))
                                            .toList(),
                                    values[unknowns.slope()],
                                    cancellation),
                            coefficients,
                            terms.lightningCount()))
                    .toList();
            double[][] columns = Arrays.stream(variables)
                    .parallel()
                    .mapToObj(j -> {
                        double[] slope = new double[power.length];
                        if (j == unknowns.slope()) {
                            Arrays.setAll(
                                    slope, i -> power[i] * Math.log(bins.frequenciesHz[i] / SpectralBasis.PIVOT_HZ));
                        } else {
                            double[] moved = nudged(values, j);
                            List<Mode> other = modesAt(moved);
                            Arrays.setAll(slope, i -> {
                                Complex change = other.get(i)
                                        .nu()
                                        .subtract(modes.get(i).nu())
                                        .divide(NU_STEP);
                                double byHeight = -2
                                        * power[i]
                                        * Math.log(other.get(i).heightMetres().abs()
                                                / modes.get(i).heightMetres().abs());
                                return ((shifted.get(0)[i] - power[i]) * change.getReal()
                                                - (shifted.get(1)[i] - power[i]) * change.getImaginary()
                                                + byHeight)
                                        / (moved[j] - values[j]);
                            });
                        }
                        return column(slope, -1);
                    })
                    .toArray(double[][]::new);
            return new Array2DRowRealMatrix(columns, false).transpose();
        }
    }

    /** The values with one moved a little, and away from its limit. */
    double[] nudged(double[] values, int index) {
        Limit limit = unknowns.all.get(index).limit();
        double step = STEP * (limit.max() - limit.min());
        double[] moved = values.clone();
        moved[index] += values[index] + step <= limit.max() ? step : -step;
        return moved;
    }

    private List<Mode> modesAt(double[] values) {
        return new Cavity(unknowns.table(values), radiusKm).modes(bins.frequenciesHz, cancellation);
    }

    private double priorSd(int index) {
        return unknowns.all.get(index).freedom().priorSd();
    }

    /**
     * One column of the linear problem: a spectrum divided by the noise, followed by this term's entries in the rows of
     * the rings' prior.
     */
    private double[] column(double[] spectrum, int term) {
        double[] shares = terms.shares();
        double total = Arrays.stream(shares).sum();
        double[] column = new double[spectrum.length + shares.length];
        for (int i = 0; i < spectrum.length; i++) {
            column[i] = spectrum[i] / sds[i];
        }
        for (int ring = 0; ring < shares.length && term >= 0 && term < shares.length; ring++) {
            column[spectrum.length + ring] = ((ring == term ? 1 : 0) - shares[ring] / total) / (ringPrior * level);
        }
        return column;
    }

    private static Progress cancellationOf(Progress progress) {
        return new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private static RealMatrix gram(RealMatrix rows) {
        return rows.multiply(rows.transpose())
                .add(MatrixUtils.createRealIdentityMatrix(rows.getRowDimension())
                        .scalarMultiply(RIDGE));
    }
}
