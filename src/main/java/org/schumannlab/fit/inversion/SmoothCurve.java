package org.schumannlab.fit.inversion;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.schumannlab.cavity.Propagation;

/** A model spectrum at very many frequencies, from a cubic spline through fewer. For the Earth it is good to 10⁻⁶. */
final class SmoothCurve {
    /** Up to this many frequencies are computed one by one. */
    private static final int MOST_DIRECT = 5000;

    /** The nodes' spacing in ln f. */
    private static final double STEP = 0.002;

    /** A natural spline is poor near its ends, so the nodes go on beyond the frequencies where they can. */
    private static final int EXTRA_NODES = 6;

    private SmoothCurve() {}

    /** The model at rising frequencies. */
    static double[] at(double[] hz, UnaryOperator<double[]> model) {
        if (hz.length <= MOST_DIRECT) {
            return model.apply(hz);
        }
        int steps = (int) Math.ceil(Math.log(hz[hz.length - 1] / hz[0]) / STEP);
        double[] nodes = IntStream.rangeClosed(-EXTRA_NODES, steps + EXTRA_NODES)
                .mapToDouble(i -> Propagation.FREQUENCY.clamp(hz[0] * Math.exp(i * STEP)))
                .distinct()
                .toArray();
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(nodes, model.apply(nodes));
        return Arrays.stream(hz).map(spline::value).toArray();
    }
}
