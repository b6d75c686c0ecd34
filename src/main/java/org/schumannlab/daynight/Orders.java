package org.schumannlab.daynight;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The orders m at which the Fourier series about the Sun's axis is sampled, and their weights.
 *
 * <p>A stroke at the angle θ from the station needs orders up to about 50/θ. Well above |ν| a term is a smooth function
 * of m, and with the {@link #taper} it turns by only a few cycles while m doubles. By Poisson's summation formula the sum
 * over whole m then equals the trapezoid rule in any smooth variable j. Here m = j at first, and later m grows
 * exponentially with j. So a stroke at one metre costs about 500 terms.
 */
final class Orders {
    /** Up to this order, whole orders are cheaper, because a recurrence gives them. */
    private static final int PLAIN = 200;

    /**
     * The change from m = j to exponential growth has the width BEND in j, and lies LEAD terms after the last whole
     * order.
     */
    private static final double BEND = 2;

    private static final double LEAD = 28;

    final double[] m;

    /** The weight of each order: εₘ/2π times dm/dj, where ε₀ = 1 and all other εₘ = 2. */
    final double[] weight;

    /** The number of orders at the start that are 0, 1, 2, … */
    final int whole;

    private final Truncation truncation;

    /**
     * The rule for the order at which the series ends.
     *
     * @param degree the largest |ν|
     * @param sharpness β; the error is about exp(−0.8β) of the largest terms
     */
    record Truncation(double degree, double sharpness) {
        /** Terms up to this order may be resonant, and count in full. */
        double flat() {
            return degree + 4;
        }

        /** The highest order for a place at the azimuth φ whose s = ln tan(χ/2) is at least {@code gap} from the station's. */
        double end(double phi, double gap) {
            return flat() + sharpness * (decays(phi, gap) ? 0.85 / gap : 2.4 / Math.abs(phi));
        }

        /** Whether the factor exp(−m·gap) ends the series sooner than a taper can. */
        boolean decays(double phi, double gap) {
            return 2.4 * gap > 0.85 * Math.abs(phi);
        }
    }

    Orders(Truncation truncation, double highest) {
        this.truncation = truncation;
        double degree = truncation.degree;
        // Above |λ|/4, the power series of a single order loses at most four digits.
        double needed = Math.max(2 * truncation.sharpness + degree, degree * (degree + 1) / 4);
        whole = 1 + (int) (highest <= PLAIN ? highest : Math.min(highest, needed));
        double growth = 1.1 * truncation.sharpness;
        DoubleStream.Builder orders = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int j = 0; ; j++) {
            double order = j;
            double stride = 1;
            if (j >= whole) {
                double rise = Math.exp((j - whole - LEAD) / BEND);
                double past = BEND * Math.log1p(rise) / growth;
                order += growth * (Math.expm1(past) - past);
                stride += Math.expm1(past) * rise / (1 + rise);
            }
            if (order > highest) {
                break;
            }
            orders.add(order);
            weights.add(stride * (j == 0 ? 0.5 : 1) / Math.PI);
        }
        m = orders.build().toArray();
        weight = weights.build().toArray();
    }

    /** The factor exp(−m·distance) for each of the first {@code count} orders. */
    double[] decay(double distance, int count) {
        double[] factors = new double[count];
        for (int j = 0; j < count; j++) {
            factors[j] = Math.exp(-m[j] * distance);
        }
        return factors;
    }

    /** The factors that end the series for a place, as in {@link Truncation#end}. There is one for each term. */
    double[] taper(double phi, double gap) {
        double end = truncation.end(phi, gap);
        int found = Arrays.binarySearch(m, end);
        double[] factors = new double[found >= 0 ? found + 1 : -found - 1];
        if (truncation.decays(phi, gap)) {
            Arrays.fill(factors, 1);
            return factors;
        }
        Taper taper = Taper.of(truncation.sharpness);
        Arrays.setAll(factors, j -> taper.at((end - m[j]) / (end - truncation.flat())));
        return factors;
    }
}
