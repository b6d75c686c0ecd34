package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Rings;

/**
 * The basis spectra Sₖ of the model Σ cₖSₖ, with cₖ ≥ 0: first those of the lightning, then those of the background.
 */
final class SpectralBasis {
    private static final int RINGS = 32;

    /** The source spectrum is (f/this)^slope. */
    static final double PIVOT_HZ = 10;

    private final Lightning lightning;
    private final Component component;
    private final FitSettings settings;

    /** Of the rings; empty if the given lightning is used. */
    final double[] edgesKm;

    SpectralBasis(Lightning lightning, double radiusKm, Component component, FitSettings settings) {
        this.lightning = lightning;
        this.component = component;
        this.settings = settings;
        double nearKm = Lightning.exclusionLimit(radiusKm).check(lightning.exclusionKm());
        edgesKm = IntStream.range(0, settings.rings() ? RINGS + 1 : 0)
                .mapToDouble(i -> nearKm + (Math.PI * radiusKm - nearKm) * i / RINGS)
                .toArray();
    }

    int lightningCount() {
        return settings.rings() ? RINGS : 1;
    }

    int count() {
        return lightningCount() + (settings.background() ? 2 : 0);
    }

    /** Each ring's share of uniform lightning; a single 1 if the given lightning is used. */
    double[] shares() {
        return settings.rings() ? Rings.shares(edgesKm) : new double[] {1};
    }

    /** Each term at each mode's frequency. */
    double[][] at(List<Mode> modes, double slope, Progress progress) {
        progress.checkCancelled();
        double[][] terms = Arrays.copyOf(
                settings.rings()
                        ? Rings.powers(modes, edgesKm, component)
                        : new double[][] {
                            Integration.STANDARD
                                    .spectrum(modes, lightning, progress)
                                    .powerLike(component)
                        },
                count());
        double[] hz = modes.stream().mapToDouble(Mode::frequencyHz).toArray();
        for (int i = 0; i < hz.length; i++) {
            double source = Math.pow(hz[i] / PIVOT_HZ, slope) * (settings.rings() ? lightning.decayFactor(hz[i]) : 1);
            for (int k = 0; k < lightningCount(); k++) {
                terms[k][i] *= source;
            }
        }
        if (settings.background()) {
            terms[count() - 2] = Arrays.stream(hz).map(f -> 1).toArray();
            terms[count() - 1] = Arrays.stream(hz).map(f -> 1 / f).toArray();
        }
        return terms;
    }

    /** The sum of the first so many terms. */
    static double[] sum(double[][] terms, double[] coefficients, int count) {
        double[] sum = new double[terms[0].length];
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficients[k] * terms[k][i];
            }
        }
        return sum;
    }
}
