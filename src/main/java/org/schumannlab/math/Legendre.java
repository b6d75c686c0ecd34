package org.schumannlab.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.BadInputException;

/**
 * The angular factor of a point source's field, G(θ) = P_ν(−cos θ)/sin πν, for one complex degree ν.
 *
 * <p>Three series share the range of θ, as in Galuk's section 4. The power series about the source and about the
 * antipode have their rounding error multiplied by exp((|ν| + |Im ν|)θ) through cancellation. The asymptotic series
 * between them has the relative error exp(−2|ν|θ). The choice changes at the angle where the two errors are equal.
 * Instances are immutable.
 */
public final class Legendre {
    private static final double ROUNDING = 1e-16;
    private static final int MAX_TERMS = 200;
    private static final double[] RECIPROCALS =
            IntStream.rangeClosed(0, MAX_TERMS).mapToDouble(n -> 1.0 / n).toArray();

    /** The degree, brought to Re ν ≥ −½ and Im ν ≤ 0 by the symmetries of G. */
    private final Complex nu;

    private final boolean mirrored;
    private final double lambdaRe;
    private final double lambdaIm;
    private final double handOver;

    /** The constant ψ(−ν) + ψ(ν + 1) − 2ψ(1) in the first term of the series about the source. */
    private final Complex sourceConstant;

    private final Complex cosecant;
    private final Complex waveAmplitude;

    /**
     * Prepares the constants of the three series for one degree.
     *
     * @param degree ν, finite and not an integer
     */
    public Legendre(Complex degree) {
        Complex right = degree.getReal() < -0.5 ? degree.negate().subtract(1) : degree;
        mirrored = right.getImaginary() > 0;
        nu = mirrored ? right.conjugate() : right;
        double re = nu.getReal();
        double im = nu.getImaginary();
        double nearest = Math.rint(re);
        if (!Double.isFinite(re + im) || (re == nearest && im == 0)) {
            throw new BadInputException("The degree ν must be finite and not an integer, but it is " + degree + ".");
        }
        lambdaRe = re * (re + 1) - im * im;
        lambdaIm = im * (2 * re + 1);
        handOver = Math.min(Math.PI / 2, 37.4 / (3 * Math.sqrt((re + 0.5) * (re + 0.5) + im * im) - im));

        // With q = exp(−iπν), |q| ≤ 1: 1/sin πν = 2iq/(1 − q²) and cot πν = 2i/(1 − q²) − i. Neither can overflow.
        double sin = Math.sin(Math.PI * (re - nearest));
        double cos = Math.cos(Math.PI * (re - nearest));
        double size = Math.exp(Math.PI * im);
        // expm1 is slow, and needed only for a nearly real degree.
        double lost = im < -0.05 ? 1 - size * size : -Math.expm1(2 * Math.PI * im);
        double denominatorRe = 2 * size * size * sin * sin + lost;
        double denominatorIm = 2 * size * size * sin * cos;
        Complex pole = Complex.I.divide(new Complex(denominatorRe, denominatorIm));
        double scale = (long) nearest % 2 == 0 ? 2 * size : -2 * size;
        cosecant = pole.multiply(new Complex(scale * cos, -scale * sin));
        Complex digamma = Gamma.digamma(new Complex(re + 1, im));
        sourceConstant = new Complex(
                2 * (digamma.getReal() + Gamma.EULER + Math.PI * pole.getReal()),
                2 * digamma.getImaginary() + Math.PI * (2 * pole.getImaginary() - 1));
        waveAmplitude = handOver < Math.PI / 2
                ? pole.multiply(Gamma.halfStepRatio(nu.add(1))).multiply(Math.sqrt(2 / Math.PI))
                : Complex.NaN;
    }

    /** G and G′ = dG/dθ at one angle. */
    public record Value(double re, double im, double slopeRe, double slopeIm) {
        /** G, a pure number. */
        public Complex g() {
            return new Complex(re, im);
        }

        /** G′ = dG/dθ, per radian. */
        public Complex slope() {
            return new Complex(slopeRe, slopeIm);
        }

        /** The squared modulus |G|², to which the electric power is proportional. */
        public double power() {
            return re * re + im * im;
        }

        /** The squared modulus |G′|², to which the magnetic power is proportional. */
        public double slopePower() {
            return slopeRe * slopeRe + slopeIm * slopeIm;
        }
    }

    /**
     * G and G′ at one angle.
     *
     * @param theta angle from the source in radians, above 0 and at most π
     */
    public Value at(double theta) {
        if (!(theta > 0 && theta <= Math.PI)) {
            throw new BadInputException("The angle must be above 0 and at most π, not " + theta + ".");
        }
        Value value = theta <= handOver
                ? nearSource(theta)
                : Math.PI - theta <= handOver ? nearAntipode(theta) : farFromBoth(theta);
        return mirrored ? new Value(value.re, -value.im, value.slopeRe, -value.slopeIm) : value;
    }

    /** The angle from either pole at which the asymptotic series takes over. */
    double handOver() {
        return handOver;
    }

    /**
     * The reflection G = cot πν · P_ν(cos θ) − (2/π) Q_ν(cos θ) as one series in t = sin²(θ/2) (DLMF 15.8.10): πG = Σ bₙ
     * with bₙ = aₙ [ln t + ψ(n − ν) + ψ(n + ν + 1) − 2ψ(n + 1)], where aₙ are the terms of P_ν(cos θ).
     */
    private Value nearSource(double theta) {
        double half = Math.sin(theta / 2);
        double t = half * half;
        double aRe = 1;
        double aIm = 0;
        double bRe = 2 * Math.log(half) + sourceConstant.getReal();
        double bIm = sourceConstant.getImaginary();
        double sumRe = bRe;
        double sumIm = bIm;
        double slopeRe = 1;
        double slopeIm = 0;
        for (int n = 1; n < MAX_TERMS; n++) {
            double scale = t * RECIPROCALS[n] * RECIPROCALS[n];
            double ratioRe = ((n - 1) * n - lambdaRe) * scale;
            double ratioIm = -lambdaIm * scale;
            double feedRe = (2 * n - 1) * scale - 2 * ratioRe * RECIPROCALS[n];
            double feedIm = -2 * ratioIm * RECIPROCALS[n];
            double next = bRe * ratioRe - bIm * ratioIm + (aRe * feedRe - aIm * feedIm);
            bIm = bRe * ratioIm + bIm * ratioRe + (aRe * feedIm + aIm * feedRe);
            bRe = next;
            next = aRe * ratioRe - aIm * ratioIm;
            aIm = aRe * ratioIm + aIm * ratioRe;
            aRe = next;
            sumRe += bRe;
            sumIm += bIm;
            slopeRe += n * bRe + aRe;
            slopeIm += n * bIm + aIm;
            if (n * (norm(aRe, aIm) + norm(bRe, bIm)) <= ROUNDING * norm(slopeRe, slopeIm)) {
                break;
            }
        }
        double chain = Math.sqrt(1 - t) / (half * Math.PI);
        return new Value(sumRe / Math.PI, sumIm / Math.PI, slopeRe * chain, slopeIm * chain);
    }

    /** P_ν(−cos θ) = F(−ν, ν + 1; 1; t) with t = cos²(θ/2) (DLMF 14.3.1). */
    private Value nearAntipode(double theta) {
        double half = Math.cos(theta / 2);
        double t = half * half;
        double aRe = 1;
        double aIm = 0;
        double sumRe = 1;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int n = 1; n < MAX_TERMS; n++) {
            double scale = t * RECIPROCALS[n] * RECIPROCALS[n];
            double ratioRe = ((n - 1) * n - lambdaRe) * scale;
            double ratioIm = -lambdaIm * scale;
            double next = aRe * ratioRe - aIm * ratioIm;
            aIm = aRe * ratioIm + aIm * ratioRe;
            aRe = next;
            sumRe += aRe;
            sumIm += aIm;
            slopeRe += n * aRe;
            slopeIm += n * aIm;
            if (n * norm(aRe, aIm) <= ROUNDING * norm(slopeRe, slopeIm)) {
                break;
            }
        }
        double chain = -Math.sqrt(1 - t) / half;
        double re = cosecant.getReal();
        double im = cosecant.getImaginary();
        return new Value(
                re * sumRe - im * sumIm,
                re * sumIm + im * sumRe,
                chain * (re * slopeRe - im * slopeIm),
                chain * (re * slopeIm + im * slopeRe));
    }

    /** The asymptotic series: the wave that comes directly, plus the one that comes round the globe. */
    private Value farFromBoth(double theta) {
        double sin = Math.sin(theta);
        double cot = Math.cos(theta) / sin;
        Value direct = wave(1, theta, Math.PI / 4, sin, cot);
        Value round = wave(-1, 2 * Math.PI - theta, 3 * Math.PI / 4, sin, cot);
        return new Value(
                direct.re + round.re,
                direct.im + round.im,
                direct.slopeRe + round.slopeRe,
                direct.slopeIm + round.slopeIm);
    }

    /**
     * One of the two waves: exp(i·phase − i(ν + ½)·path) · F(½, ½; ν + 3/2; ½ ± (i/2) cot θ)/√sin θ, cut off at its
     * smallest term.
     */
    private Value wave(int sign, double path, double phase, double sin, double cot) {
        double muRe = nu.getReal() + 0.5;
        double muIm = nu.getImaginary();
        double size = Math.exp(muIm * path) / Math.sqrt(sin);
        double turnRe = size * Math.cos(phase - muRe * path);
        double turnIm = size * Math.sin(phase - muRe * path);
        double termRe = waveAmplitude.getReal() * turnRe - waveAmplitude.getImaginary() * turnIm;
        double termIm = waveAmplitude.getReal() * turnIm + waveAmplitude.getImaginary() * turnRe;
        double negligible = ROUNDING * norm(termRe, termIm);
        double zIm = sign * cot / 2;
        double sumRe = 0;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int n = 0; n < MAX_TERMS && norm(termRe, termIm) > negligible; n++) {
            double rateRe = sign * muIm - (n + 0.5) * cot;
            double rateIm = -sign * (muRe + n);
            sumRe += termRe;
            sumIm += termIm;
            slopeRe += termRe * rateRe - termIm * rateIm;
            slopeIm += termRe * rateIm + termIm * rateRe;
            double c = muRe + n + 1;
            double scale = (n + 0.5) * (n + 0.5) * RECIPROCALS[n + 1] / (c * c + muIm * muIm);
            double ratioRe = scale * (0.5 * c + zIm * muIm);
            double ratioIm = scale * (zIm * c - 0.5 * muIm);
            if (ratioRe * ratioRe + ratioIm * ratioIm >= 1) {
                break;
            }
            double next = termRe * ratioRe - termIm * ratioIm;
            termIm = termRe * ratioIm + termIm * ratioRe;
            termRe = next;
        }
        return new Value(sumRe, sumIm, slopeRe, slopeIm);
    }

    private static double norm(double re, double im) {
        return Math.abs(re) + Math.abs(im);
    }
}
