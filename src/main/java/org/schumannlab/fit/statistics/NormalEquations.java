package org.schumannlab.fit.statistics;

import org.apache.commons.math3.linear.SingularMatrixException;
import org.schumannlab.Internal;

/** The sums JᵀJ, Jᵀr and rᵀr of a least-squares problem with the misfits r and their derivatives J. */
@Internal
public final class NormalEquations {
    /** A column depends on the earlier ones if less than this share of its squared norm is its own. */
    private static final double LEAST_OWN_SHARE = 1e-14;

    private final int size;

    /** The inner products of the columns of J, with r as a last column. */
    private final double[][] products;

    private final double[] sums = new double[4];

    public NormalEquations(int parameters) {
        size = parameters;
        products = new double[size + 1][];
        for (int k = 0; k <= size; k++) {
            products[k] = new double[size + 1];
        }
    }

    /** Adds so many rows, given as the columns of J and then r. */
    public void add(double[][] columns, int rows) {
        for (int k = 0; k <= size; k++) {
            addProducts(k, columns, rows);
        }
    }

    /** Four sums in one loop do not wait for each other, and so take little longer than one. */
    private void addProducts(int k, double[][] columns, int rows) {
        for (int other = 0; other <= k; other += 4) {
            fourProducts(columns, k, other, rows);
            for (int i = other; i <= Math.min(k, other + 3); i++) {
                products[k][i] += sums[i - other];
                products[i][k] = products[k][i];
            }
        }
    }

    private void fourProducts(double[][] columns, int k, int first, int rows) {
        double[] own = columns[k];
        double[] a = columns[first];
        double[] b = columns[Math.min(k, first + 1)];
        double[] c = columns[Math.min(k, first + 2)];
        double[] d = columns[Math.min(k, first + 3)];
        double withA = 0;
        double withB = 0;
        double withC = 0;
        double withD = 0;
        for (int i = 0; i < rows; i++) {
            withA += own[i] * a[i];
            withB += own[i] * b[i];
            withC += own[i] * c[i];
            withD += own[i] * d[i];
        }
        sums[0] = withA;
        sums[1] = withB;
        sums[2] = withC;
        sums[3] = withD;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Makes a parameter's column zero, so that no step moves it. */
    public void hold(int parameter) {
        for (int k = 0; k <= size; k++) {
            products[k][parameter] = 0;
            products[parameter][k] = 0;
        }
    }

    public double squares() {
        return products[size][size];
    }

    public double gradient(int parameter) {
        return products[size][parameter];
    }

    public double columnNorm(int parameter) {
        return Math.sqrt(products[parameter][parameter]);
    }

    /** |Js|² for a step s. */
    double squaredChange(double[] step) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += step[k] * dot(products[k], step, size);
        }
        return Math.max(0, sum);
    }

    /**
     * (JᵀJ)⁻¹. A parameter that is held or has no effect gets zeros.
     *
     * @throws SingularMatrixException if another parameter's column depends on the rest
     */
    public double[][] inverse() {
        Factor factor = factor(0, new double[size]);
        double[][] inverse = new double[size][];
        for (int k = 0; k < size; k++) {
            if (factor.reciprocals[k] == 0 && products[k][k] != 0) {
                throw new SingularMatrixException();
            }
            double[] unit = new double[size];
            unit[k] = 1;
            inverse[k] = factor.solve(unit);
        }
        return inverse;
    }

    /** Factorises A = JᵀJ + λD², given λ and the diagonal of D. */
    Factor factor(double damping, double[] scales) {
        Factor factor = new Factor();
        for (int k = 0; k < size; k++) {
            factor.addRow(k, products[k][k] + damping * scales[k] * scales[k]);
        }
        return factor;
    }

    /** Cholesky's A = LLᵀ. The parameter of a dependent column is left out, and gets no step. */
    final class Factor {
        private final double[][] lower = new double[size][];

        /** The reciprocals of the diagonal of L, and zero for a dependent column. */
        private final double[] reciprocals = new double[size];

        private boolean singular;

        private void addRow(int k, double diagonal) {
            lower[k] = forward(products[k], k);
            double own = diagonal - dot(lower[k], lower[k], k);
            if (own > LEAST_OWN_SHARE * diagonal) {
                reciprocals[k] = 1 / Math.sqrt(own);
            } else {
                singular = true;
            }
        }

        /** The first entries of L⁻¹v. */
        private double[] forward(double[] vector, int count) {
            double[] solved = new double[count];
            for (int k = 0; k < count; k++) {
                solved[k] = (vector[k] - dot(lower[k], solved, k)) * reciprocals[k];
            }
            return solved;
        }

        boolean isSingular() {
            return singular;
        }

        /** A⁻¹Jᵀr. */
        double[] solution() {
            return solve(products[size]);
        }

        private double[] solve(double[] vector) {
            double[] solved = forward(vector, size);
            for (int k = size - 1; k >= 0; k--) {
                solved[k] *= reciprocals[k];
                for (int i = 0; i < k; i++) {
                    solved[i] -= lower[k][i] * solved[k];
                }
            }
            return solved;
        }

        /** vᵀA⁻¹v. */
        double inverseForm(double[] vector) {
            double[] solved = forward(vector, size);
            return dot(solved, solved, size);
        }
    }
}
