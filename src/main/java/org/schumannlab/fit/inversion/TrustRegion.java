package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The steps of Levenberg–Marquardt by Moré's rules (1978), as in MINPACK, but from the normal equations. The priors keep
 * these well conditioned. Commons Math has the same rules, in one method that is slow to compile and works on all rows.
 */
final class TrustRegion {
    private static final double FIRST_RADIUS = 100;

    /** A step may miss the radius by this share. */
    private static final double SLACK = 0.1;

    private static final int MOST_DAMPINGS = 10;

    /** Lengths are measured with these factors on the coordinates: the largest norm that each column has had. */
    private final double[] scales;

    private double[][] curvature = {};
    private double[] gradient = {};

    /** The coordinates whose columns are not zero. The others do not move. */
    private int[] moving = {};

    private double radius = FIRST_RADIUS;
    private double damping;
    private boolean hasMoved;

    TrustRegion(int size) {
        scales = new double[size];
    }

    /** Takes JᵀJ and Jᵀr of the point from which the next steps start. */
    void centre(double[][] curvature, double[] gradient) {
        this.curvature = curvature;
        this.gradient = gradient;
        moving = IntStream.range(0, scales.length)
                .filter(k -> curvature[k][k] > 0)
                .toArray();
        Arrays.setAll(
                scales,
                k -> Math.max(scales[k] == 0 && curvature[k][k] == 0 ? 1 : scales[k], Math.sqrt(curvature[k][k])));
    }

    double radius() {
        return radius;
    }

    double length(double[] step) {
        double[] scaled = times(scales, step);
        return Math.sqrt(BlockVector.dot(scaled, scaled));
    }

    /** The step of Gauss and Newton if it lies in the region, or else a damped one that ends near its edge. */
    double[] step() {
        SymmetricSolver solver = solver(0);
        double[] step = step(solver);
        double excess = length(step) - radius;
        if (excess <= SLACK * radius) {
            damping = 0;
            return step;
        }
        double[] scaled = new double[scales.length];
        Arrays.setAll(scaled, k -> gradient[k] / scales[k]);
        double steepness = Math.sqrt(BlockVector.dot(scaled, scaled));
        double least = moving.length == scales.length ? correction(solver, step) : 0;
        double most = steepness / radius;
        damping = Math.min(most, Math.max(damping, least));
        if (damping == 0) {
            damping = steepness / length(step);
        }
        for (int round = 0; round < MOST_DAMPINGS; round++) {
            if (damping == 0) {
                damping = most / 1000;
            }
            solver = solver(damping);
            step = step(solver);
            double before = excess;
            excess = length(step) - radius;
            if (Math.abs(excess) <= SLACK * radius || (least == 0 && excess <= before && before < 0)) {
                break;
            }
            if (excess > 0) {
                least = Math.max(least, damping);
            } else {
                most = Math.min(most, damping);
            }
            damping = Math.max(least, damping + correction(solver, step));
        }
        return step;
    }

    /**
     * How χ² fell in a step, as shares of χ² before it.
     *
     * @param actual −1 if χ² rose a hundredfold or more
     * @param predicted by the linearised problem
     */
    record Fall(double actual, double predicted) {
        double ratio() {
            return predicted == 0 ? 0 : actual / predicted;
        }

        boolean isAccepted() {
            return ratio() >= 1e-4;
        }
    }

    /** Widens or narrows the region by what the latest step did to χ². */
    Fall judge(double[] step, double squaresBefore, double squares) {
        double length = length(step);
        if (!hasMoved) {
            radius = Math.min(radius, length);
        }
        double linear = 0;
        for (int k = 0; k < step.length; k++) {
            linear += step[k] * BlockVector.dot(curvature[k], step) / squaresBefore;
        }
        double damped = damping * length * length / squaresBefore;
        boolean wild = !(squares < 100 * squaresBefore);
        Fall fall = new Fall(wild ? -1 : 1 - squares / squaresBefore, linear + 2 * damped);
        if (fall.ratio() <= 0.25) {
            double slope = linear + damped;
            double factor = wild ? 0.1 : fall.actual < 0 ? Math.max(0.1, slope / (2 * slope - fall.actual)) : 0.5;
            radius = factor * Math.min(radius, 10 * length);
            damping /= factor;
        } else if (damping == 0 || fall.ratio() >= 0.75) {
            radius = 2 * length;
            damping /= 2;
        }
        hasMoved |= fall.isAccepted();
        return fall;
    }

    private SymmetricSolver solver(double added) {
        double[][] damped = new double[scales.length][];
        for (int k = 0; k < damped.length; k++) {
            damped[k] = curvature[k].clone();
            damped[k][k] += added * scales[k] * scales[k];
        }
        return new SymmetricSolver(damped, moving);
    }

    private double[] step(SymmetricSolver solver) {
        double[] solution = solver.solve(ofMoving(gradient));
        double[] step = new double[scales.length];
        for (int k = 0; k < moving.length; k++) {
            step[moving[k]] = -solution[k];
        }
        return step;
    }

    /** Newton's correction of the damping, for the equation 1/length = 1/radius. */
    private double correction(SymmetricSolver solver, double[] step) {
        double length = length(step);
        double[] pull = ofMoving(times(scales, times(scales, step)));
        return (length - radius) / radius * length * length / BlockVector.dot(pull, solver.solve(pull));
    }

    private double[] ofMoving(double[] all) {
        return Arrays.stream(moving).mapToDouble(k -> all[k]).toArray();
    }

    private static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, k -> a[k] * b[k]);
        return product;
    }
}
