package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Propagation;

/**
 * The observatories' analysis: power = a + bf + Σ Aₙ/(1 + (2Qₙ(f/fₙ − 1))²), fitted by least squares. Rows are weighted by
 * their uncertainties if there are any, and otherwise not at all. The standard errors come from the residuals row by row
 * (the sandwich estimate), so they hold when the noise grows with the power.
 */
public record Peaks(List<Peak> peaks) {
    public static final Limit MODE_COUNT = new Limit("number of modes", 1, 10, "");

    private static final int TERMS = 3;

    /** One Lorentzian. Its level is its height above the background, in the measurement's unit. */
    public record Peak(int mode, Estimate frequencyHz, Estimate q, Estimate level) {}

    /** From 6.35 Hz to the trough after the last mode, on the Earth: 23.75 Hz for three modes. */
    public static Interval usualBand(int modes, double radiusKm) {
        double scale = Cavity.EARTH_RADIUS_KM / radiusKm;
        return new Interval(
                Propagation.FREQUENCY.clamp(6.35 * scale),
                Propagation.FREQUENCY.clamp((5 + 6.25 * MODE_COUNT.check(modes)) * scale));
    }

    /** The numbers of the modes that lie among the sample's used rows, ten at most. */
    public static List<Integer> modesIn(Sample sample, double radiusKm) {
        double[] hz = sample.frequenciesHz;
        return IntStream.rangeClosed(1, 100)
                .filter(n -> hz.length > 0 && usualHz(n, radiusKm) > hz[0] && usualHz(n, radiusKm) < hz[hz.length - 1])
                .limit((long) MODE_COUNT.max())
                .boxed()
                .toList();
    }

    /**
     * Fits the lowest modes in the sample's band.
     *
     * @throws ComputationException if the spectrum does not show that many peaks
     */
    public static Peaks of(Sample sample, int count, double radiusKm) {
        return of(sample, sample.powers, count, radiusKm);
    }

    /** The same analysis of other powers, such as a model's, at the sample's used rows. */
    public static Peaks of(Sample sample, double[] powers, int count, double radiusKm) {
        sample.requireRows(2 * (2 + TERMS * (int) MODE_COUNT.check(count)));
        List<Integer> modes = modesIn(sample, radiusKm);
        if (modes.size() < count) {
            throw new BadInputException(
                    "The band holds " + modes.size() + " of the " + count + " modes asked for. " + sample.describe());
        }
        double unit = Robust.median(Arrays.stream(powers));
        double[] hz = sample.frequenciesHz;
        double[] y = Arrays.stream(powers).map(power -> power / unit).toArray();
        double typical = sample.errors.length == 0 ? 1 : Robust.median(Arrays.stream(sample.errors));
        double[] weights = IntStream.range(0, y.length)
                .mapToDouble(i -> sample.errors.length == 0 ? 1 : typical / sample.errors[i])
                .toArray();
        double floor = Arrays.stream(y).min().orElseThrow() / 2;
        double[] start = DoubleStream.concat(
                        DoubleStream.of(floor, 0), modes.stream().limit(count).flatMapToDouble(n -> {
                            double f = usualHz(n, radiusKm);
                            return DoubleStream.of(
                                    f,
                                    4 + 0.7 * n,
                                    y[Math.min(y.length - 1, Math.abs(Arrays.binarySearch(hz, f) + 1))] - floor);
                        }))
                .toArray();
        try {
            LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(point -> curve(point.toArray(), hz, weights))
                            .target(IntStream.range(0, y.length)
                                    .mapToDouble(i -> y[i] * weights[i])
                                    .toArray())
                            .maxEvaluations(2000)
                            .maxIterations(500)
                            .build());
            double[] p = best.getPoint().toArray();
            double[] sd = standardErrors(best);
            return new Peaks(IntStream.range(0, count)
                    .mapToObj(k -> {
                        int at = 2 + TERMS * k;
                        Peak peak = new Peak(
                                modes.get(k),
                                new Estimate(p[at], sd[at]),
                                new Estimate(Math.abs(p[at + 1]), sd[at + 1]),
                                new Estimate(unit * p[at + 2], unit * sd[at + 2]));
                        // A Lorentzian that is insignificant, or has strayed to another mode's place, is not this mode.
                        if (!(p[at + 2] > 2 * sd[at + 2]
                                && Math.abs(p[at] - start[at]) < 0.4 * usualHz(1, radiusKm)
                                && peak.q.value() > 1)) {
                            throw new ComputationException("The spectrum shows no peak of mode " + peak.mode + ", near "
                                    + Numbers.rounded(start[at], 3) + " Hz. Try fewer modes or another band.");
                        }
                        return peak;
                    })
                    .toList());
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            throw new ComputationException(
                    "The fit of " + count + " Lorentzians did not converge. Try fewer modes or another band.");
        }
    }

    private static double usualHz(int mode, double radiusKm) {
        return (7.8 + 6.25 * (mode - 1)) * Cavity.EARTH_RADIUS_KM / radiusKm;
    }

    /** The weighted curve and its derivatives. The parameters are a, b, and then f, Q and A of each mode. */
    private static Pair<RealVector, RealMatrix> curve(double[] p, double[] hz, double[] weights) {
        double[] values = new double[hz.length];
        double[][] slopes = new double[hz.length][p.length];
        for (int i = 0; i < hz.length; i++) {
            double w = weights[i];
            values[i] = w * (p[0] + p[1] * hz[i]);
            slopes[i][0] = w;
            slopes[i][1] = w * hz[i];
            for (int at = 2; at < p.length; at += TERMS) {
                double detuning = 2 * (hz[i] / p[at] - 1);
                double x = p[at + 1] * detuning;
                double shape = 1 / (1 + x * x);
                double perX = -2 * x * shape * shape * p[at + 2] * w;
                values[i] += w * p[at + 2] * shape;
                slopes[i][at] = -perX * 2 * p[at + 1] * hz[i] / (p[at] * p[at]);
                slopes[i][at + 1] = perX * detuning;
                slopes[i][at + 2] = w * shape;
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    private static double[] standardErrors(LeastSquaresOptimizer.Optimum best) {
        RealMatrix influence = best.getJacobian().multiply(best.getCovariances(1e-14));
        RealVector residuals = best.getResiduals();
        double freedom =
                (double) residuals.getDimension() / (residuals.getDimension() - influence.getColumnDimension());
        return IntStream.range(0, influence.getColumnDimension())
                .mapToDouble(k -> Math.sqrt(freedom)
                        * influence.getColumnVector(k).ebeMultiply(residuals).getNorm())
                .toArray();
    }
}
