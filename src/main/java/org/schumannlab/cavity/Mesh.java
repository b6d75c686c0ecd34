package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The coarsest steps for one radial problem. No step crosses a knot, and each is short against the scale height and
 * the local wavelength. The mesh ends where the wave has died out, which keeps the stiff region out of the problem.
 */
final class Mesh {
    /** The depth of a step's upper Gauss point, as a share of the step. The lower one is as far from the bottom. */
    static final double UPPER = 0.5 - Math.sqrt(3) / 6;

    /** What lies above this depth changes the result by exp(−2 · 13) = 5e-12 or less. */
    private static final double DEPTH_NEPERS = 13;

    /** The largest relative error of w/u at the top, times its damping on the way down. It changes λ by a tenth of that or less. */
    private static final double START_ERROR = 2e-10;

    /** The longest step in the search for a root, as a share of the altitude plus 100 km. */
    private static final double ROOT_STEP = 0.1;

    private static final double SCALE_HEIGHTS_PER_STEP = 0.9;
    private static final double RADIANS_PER_STEP = 0.7;

    private static final int FIELDS = 5;

    /**
     * Each step has five numbers here, from the lowest step up: the altitude of its top, its length, σ at its top, and
     * the ratios of σ at its upper and lower Gauss points to σ at its top.
     */
    private double[] steps = new double[FIELDS * 160];

    private int size;
    private final double radiusMetres;
    private final Map<Integer, Steps> cut = new HashMap<>();

    /**
     * Lays steps from the ground up to where the wave has died out.
     *
     * @param lambda a guess of the eigenvalue
     * @param relativeStep the longest step, as a share of the altitude plus 100 km
     */
    Mesh(Layers layers, Radial radial, Complex lambda, double relativeStep) {
        this(layers, radial, lambda, relativeStep, 1, false);
    }

    /** The steps for finding an eigenvalue, at this frequency and up to a multiple of it. They end as low as they can. */
    static Mesh forRoots(Layers layers, Radial radial, Complex lambda, double multiple) {
        return new Mesh(layers, radial, lambda, ROOT_STEP, multiple, true);
    }

    private Mesh(
            Layers layers, Radial radial, Complex lambda, double relativeStep, double multiple, boolean endsEarly) {
        radiusMetres = radial.radiusMetres;
        Complex perSigma = radial.kSquaredPerSigma;
        double depth = 0;
        for (int i = 0; i < layers.sigma.length && depth < DEPTH_NEPERS; i++) {
            double rate = layers.rate[i];
            double sigma = layers.sigma[i];
            double left = layers.thickness[i];
            while (left > 0 && depth < DEPTH_NEPERS) {
                double z = layers.bottom[i] + layers.thickness[i] - left;
                double r = radial.radiusMetres + z;
                // The wave varies locally as exp(±γz), with γ² = λ/r² − k²ε.
                double re = lambda.getReal() / (r * r) - radial.kSquared.getReal() - sigma * perSigma.getReal();
                double im = lambda.getImaginary() / (r * r)
                        - radial.kSquared.getImaginary()
                        - sigma * perSigma.getImaginary();
                double modulus = Math.sqrt(re * re + im * im);
                // Above the last knot only 1/r² changes, so the start w/u = −γ/ε errs by a mere λ/(2r³γ³).
                if (endsEarly
                        && size > 0
                        && i == layers.sigma.length - 1
                        && lambda.abs() * Math.sqrt(multiple) * Math.exp(-2 * depth)
                                < 2 * START_ERROR * Math.pow(r * r * modulus, 1.5)) {
                    return;
                }
                // In a conductor the depth grows as √f, so the higher frequencies die out first. In air γ grows as f.
                double alive = Math.min(multiple, DEPTH_NEPERS * DEPTH_NEPERS / (depth * depth));
                double highest = Math.max(alive * modulus, alive * alive * Math.abs(re));
                double perMetre = Math.max(
                        Math.max(Math.abs(rate) / SCALE_HEIGHTS_PER_STEP, Math.sqrt(highest) / RADIANS_PER_STEP),
                        1 / (relativeStep * (z + 1e5)));
                double step = left / Math.ceil(left * perMetre);
                left -= step;
                boolean whole = step == layers.thickness[i];
                double growth = whole ? layers.growth[i] : Math.exp(rate * step);
                sigma *= growth;
                depth += step * Math.sqrt(Math.max(0, modulus + re) / 2 * Math.min(1, growth));
                double upper = whole ? layers.upperShare[i] : Math.exp(-UPPER * rate * step);
                add(z + step, step, sigma, upper, 1 / (growth * upper));
            }
        }
    }

    Steps steps(int parts) {
        return cut.computeIfAbsent(parts, count -> new Steps(this, count, radiusMetres));
    }

    int size() {
        return size;
    }

    double top(int step) {
        return steps[FIELDS * step];
    }

    double length(int step) {
        return steps[FIELDS * step + 1];
    }

    double sigmaAtTop(int step) {
        return steps[FIELDS * step + 2];
    }

    double upperShare(int step) {
        return steps[FIELDS * step + 3];
    }

    double lowerShare(int step) {
        return steps[FIELDS * step + 4];
    }

    private void add(double top, double length, double sigma, double upperShare, double lowerShare) {
        int at = FIELDS * size++;
        if (at == steps.length) {
            steps = Arrays.copyOf(steps, 2 * at);
        }
        steps[at] = top;
        steps[at + 1] = length;
        steps[at + 2] = sigma;
        steps[at + 3] = upperShare;
        steps[at + 4] = lowerShare;
    }
}
