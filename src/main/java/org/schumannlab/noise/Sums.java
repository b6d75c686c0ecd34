package org.schumannlab.noise;

/**
 * Intensity-weighted sums over all strokes, in C²km²/s; α is a stroke's bearing.
 *
 * @param electric the sum of |G|²
 * @param northSouth the sum of sin²α |G′|²
 * @param eastWest the sum of cos²α |G′|²
 * @param cross the sum of −sin α cos α |G′|²
 * @param effort how many strokes, nodes or terms were summed
 */
record Sums(Estimate electric, Estimate northSouth, Estimate eastWest, double cross, long effort) {

    /** A value and its standard error, which is zero unless the method is random. */
    record Estimate(double value, double error) {
        static Estimate exactly(double value) {
            return new Estimate(value, 0);
        }
    }

    /** The sums for uniform lightning, from I_E = ∫ sin θ |G|² dθ and I_H = ∫ sin θ |G′|² dθ (Galuk, eq. 7). */
    static Sums uniform(double intensity, double electricIntegral, double magneticIntegral, long effort) {
        Estimate magnetic = Estimate.exactly(intensity * magneticIntegral / 4);
        return new Sums(Estimate.exactly(intensity * electricIntegral / 2), magnetic, magnetic, 0, effort);
    }
}
