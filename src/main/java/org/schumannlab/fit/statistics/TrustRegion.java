package org.schumannlab.fit.statistics;

import org.schumannlab.Internal;

/**
 * The steps of the Levenberg–Marquardt method, by Moré's rules (1978) as MINPACK and Commons Math have them.
 * It works on {@link NormalEquations} in short methods: Java takes longer to compile Commons Math's optimiser than a day's fits take.
 *
 * <p>A step s solves (JᵀJ + λD²)s = −Jᵀr. D holds the largest norm that each column of J has had, and λ keeps |Ds| within a radius.
 */
@Internal
public final class TrustRegion {

    private static final double FIRST_RADIUS = 100;
    private static final int MOST_DAMPINGS = 11;

    private final double[] scales;
    private NormalEquations equations;
    private double radius;
    private double damping;
    private boolean moved;

    /**
     * How the sum of squares fell in a step, as shares of the sum before it.
     *
     * @param actual −1 if it rose a hundredfold or more
     * @param predicted by the linearised problem
     */
    public record Fall(double actual, double predicted) {
        double ratio() {
            return predicted == 0 ? 0 : actual / predicted;
        }

        public boolean isAccepted() {
            return ratio() >= 1e-4;
        }

        public boolean isBelow(double tolerance) {
            return Math.abs(actual) <= tolerance && predicted <= tolerance && ratio() <= 2;
        }
    }

    /** Starts at a point, with the equations there. */
    public TrustRegion(double[] start, NormalEquations equations) {
        this.equations = equations;
        scales = new double[start.length];
        for (int k = 0; k < scales.length; k++) {
            scales[k] = equations.columnNorm(k) == 0 ? 1 : equations.columnNorm(k);
        }
        double size = scaledNorm(start);
        radius = FIRST_RADIUS * (size == 0 ? 1 : size);
    }

    /** Takes the equations of the point from which the next steps start. Returns false if no way leads down from there. */
    public boolean centre(NormalEquations there) {
        equations = there;
        boolean slopes = false;
        for (int k = 0; k < scales.length; k++) {
            double norm = there.columnNorm(k);
            slopes |= Math.abs(there.gradient(k)) > 1e-10 * norm * Math.sqrt(there.squares());
            scales[k] = Math.max(scales[k], norm);
        }
        return slopes;
    }

    /** Whether the region is smaller than a share of this vector's length. */
    public boolean isWithin(double share, double[] vector) {
        return radius <= share * scaledNorm(vector);
    }

    /** Widens or narrows the region by the sum of squares that a step has led to. */
    public Fall judge(double[] back, double squares) {
        double length = scaledNorm(back);
        radius = moved ? radius : Math.min(radius, length);
        double before = equations.squares();
        boolean farWorse = !(squares < 100 * before);
        double linear = equations.squaredChange(back) / before;
        double damped = damping * length * length / before;
        Fall fall = new Fall(farWorse ? -1 : 1 - squares / before, linear + 2 * damped);
        if (fall.ratio() <= 0.25) {
            double slope = linear + damped;
            double shrink = farWorse ? 0.1 : fall.actual < 0 ? Math.max(0.1, slope / (2 * slope - fall.actual)) : 0.5;
            radius = shrink * Math.min(radius, 10 * length);
            damping /= shrink;
        } else if (damping == 0 || fall.ratio() >= 0.75) {
            radius = 2 * length;
            damping /= 2;
        }
        moved |= fall.isAccepted();
        return fall;
    }

    /** Returns −s. Newton's method finds a λ for which |Ds| is within a tenth of the radius, unless λ = 0 gives a shorter step. */
    public double[] stepBack() {
        NormalEquations.Factor factor = equations.factor(0, scales);
        double[] back = factor.solution();
        double length = scaledNorm(back);
        if (length <= 1.1 * radius) {
            damping = 0;
            return back;
        }
        double least = factor.isSingular() ? 0 : correction(factor, back);
        double slope = scaledGradient();
        double most = slope / radius;
        damping = Math.min(most, Math.max(damping, least));
        damping = damping == 0 ? slope / length : damping;
        for (int round = 0; round < MOST_DAMPINGS; round++) {
            damping = damping == 0 ? most / 1000 : damping;
            factor = equations.factor(damping, scales);
            back = factor.solution();
            double earlier = length;
            length = scaledNorm(back);
            if (Math.abs(length - radius) <= 0.1 * radius || (least == 0 && length <= earlier && earlier < radius)) {
                break;
            }
            if (length > radius) {
                least = Math.max(least, damping);
            } else {
                most = Math.min(most, damping);
            }
            damping = Math.max(least, damping + correction(factor, back));
        }
        return back;
    }

    /** Newton's change of λ for the equation 1/|Ds| = 1/radius. */
    private double correction(NormalEquations.Factor factor, double[] back) {
        double length = scaledNorm(back);
        double[] direction = new double[back.length];
        for (int k = 0; k < back.length; k++) {
            direction[k] = scales[k] * scales[k] * back[k] / length;
        }
        return (length - radius) / (radius * factor.inverseForm(direction));
    }

    private double scaledGradient() {
        double sum = 0;
        for (int k = 0; k < scales.length; k++) {
            double scaled = equations.gradient(k) / scales[k];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    private double scaledNorm(double[] vector) {
        double sum = 0;
        for (int k = 0; k < scales.length; k++) {
            sum += scales[k] * vector[k] * scales[k] * vector[k];
        }
        return Math.sqrt(sum);
    }
}
