package org.schumannlab.daynight;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/**
 * The day side or the night side at one frequency. The solution of order m that is regular at χ = 0 is exp(ms)·Fₘ, with
 * Fₘ = F(−ν, ν + 1; m + 1; x) and x = sin²(χ/2). Whole orders follow from (DLMF 15.5.18)
 *
 * <pre>(1 − x) Fₘ₋₁ = (1 − 2x) Fₘ + x (1 − λ/(m(m + 1))) Fₘ₊₁</pre>
 *
 * which is stable downwards for x ≤ ½ and upwards otherwise. The relative error is about 1e-11. Immutable.
 */
final class UniformSide {
    private static final double ROUNDING = 1e-16;

    final Heights heights;
    final Complex lambda;
    final Legendre legendre;

    private final double lambdaRe;
    private final double lambdaIm;
    private final Complex sine;

    /** From this order on, the power series for x ≤ ½ loses at most four digits. */
    private final int safeOrder;

    UniformSide(Mode mode) {
        heights = heights(mode);
        lambda = mode.eigenvalue();
        lambdaRe = lambda.getReal();
        lambdaIm = lambda.getImaginary();
        legendre = new Legendre(mode.nu());
        sine = mode.nu().multiply(Math.PI).sin();
        safeOrder = (int) (lambda.abs() / 8);
    }

    static Heights heights(Mode mode) {
        return new Heights(
                mode.heightMetres().divide(1e3), mode.magneticHeightMetres().divide(1e3));
    }

    /** Writes the first orders of the regular solution and of dy/ds. */
    void regular(double s, Orders orders, int count, Waves out) {
        double x = 1 / (1 + Math.exp(-2 * s));
        double rest = 1 / (1 + Math.exp(2 * s));
        int whole = Math.min(count, orders.whole);
        if (s <= 0) {
            downwards(x, rest, whole, out);
        } else {
            upwards(s, x, rest, whole, out);
        }
        for (int j = whole; j < count; j++) {
            series(orders.m[j], x, rest, out, j);
        }
    }

    private void downwards(double x, double rest, int count, Waves out) {
        int top = Math.max(count - 1, safeOrder);
        series(top + 1, x, rest, out, 0);
        double aboveRe = out.re[0];
        double aboveIm = out.im[0];
        series(top, x, rest, out, 0);
        double re = out.re[0];
        double im = out.im[0];
        for (int m = top; m >= 0; m--) {
            double share = 1.0 / (m + 1);
            double factorRe = x * (m - lambdaRe * share);
            double factorIm = -x * lambdaIm * share;
            double feedRe = factorRe * aboveRe - factorIm * aboveIm;
            double feedIm = factorRe * aboveIm + factorIm * aboveRe;
            double own = m * (rest - x);
            if (m < count) {
                out.re[m] = re;
                out.im[m] = im;
                out.slopeRe[m] = own * re + 2 * feedRe;
                out.slopeIm[m] = own * im + 2 * feedIm;
            }
            double scale = 1 / (Math.max(1, m) * rest);
            aboveRe = re;
            aboveIm = im;
            re = (own * re + feedRe) * scale;
            im = (own * im + feedIm) * scale;
        }
    }

    /** Runs the recurrence upwards, starting from F₀ = P_ν(cos χ) = sin πν · G(π − χ). */
    private void upwards(double s, double x, double rest, int count, Waves out) {
        Legendre.Value start = legendre.at(2 * Math.atan(Math.exp(-s)));
        Complex value = start.g().multiply(sine);
        Complex feed = start.slope().multiply(sine).multiply(-Math.sqrt(x * rest));
        double re = value.getReal();
        double im = value.getImaginary();
        double feedRe = feed.getReal();
        double feedIm = feed.getImaginary();
        for (int m = 0; m < count; m++) {
            double own = m * (rest - x);
            out.re[m] = re;
            out.im[m] = im;
            out.slopeRe[m] = own * re + 2 * feedRe;
            out.slopeIm[m] = own * im + 2 * feedIm;
            // The variable "feed" holds the term x (m − λ/(m + 1)) Fₘ₊₁.
            double factorRe = m * (m + 1.0) - lambdaRe;
            double scale = (m + 1) / (x * (factorRe * factorRe + lambdaIm * lambdaIm));
            double nextRe = (feedRe * factorRe - feedIm * lambdaIm) * scale;
            double nextIm = (feedIm * factorRe + feedRe * lambdaIm) * scale;
            feedRe = (m + 1) * (rest * re - (rest - x) * nextRe);
            feedIm = (m + 1) * (rest * im - (rest - x) * nextIm);
            re = nextRe;
            im = nextIm;
        }
    }

    private void series(double m, double x, double rest, Waves out, int j) {
        double termRe = 1;
        double termIm = 0;
        double sumRe = 1;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = 1; Math.abs(termRe) + Math.abs(termIm) > ROUNDING; k++) {
            double scale = x / (k * (k + m));
            double ratioRe = ((k - 1.0) * k - lambdaRe) * scale;
            double ratioIm = -lambdaIm * scale;
            double next = termRe * ratioRe - termIm * ratioIm;
            termIm = termRe * ratioIm + termIm * ratioRe;
            termRe = next;
            sumRe += termRe;
            sumIm += termIm;
            slopeRe += k * termRe;
            slopeIm += k * termIm;
        }
        out.re[j] = sumRe;
        out.im[j] = sumIm;
        out.slopeRe[j] = m * sumRe + 2 * rest * slopeRe;
        out.slopeIm[j] = m * sumIm + 2 * rest * slopeIm;
    }
}
