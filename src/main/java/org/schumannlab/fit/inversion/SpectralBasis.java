package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Rings;
import org.schumannlab.noise.Spectrum;

/** The lightning's basis spectra Sₖ of the model Σ cₖSₖ, with cₖ ≥ 0: the rings, or the given lightning as one term. */
final class SpectralBasis {
    private static final int RINGS = 32;

    /** The source spectrum is (f/f₀)^slope, with this frequency as f₀. */
    static final double PIVOT_HZ = 10;

    private final Lightning lightning;
    private final boolean rings;

    /** These are the distances of the rings' edges. There are none if the given lightning is used. */
    final double[] edgesKm;

    /** Each ring's share of uniform lightning; a single 1 if the given lightning is used. */
    final double[] shares;

    SpectralBasis(Lightning lightning, double radiusKm, boolean rings) {
        this.lightning = lightning;
        this.rings = rings;
        double nearKm = Lightning.exclusionLimit(radiusKm).check(lightning.exclusionKm());
        edgesKm = IntStream.range(0, rings ? RINGS + 1 : 0)
                .mapToDouble(i -> nearKm + (Math.PI * radiusKm - nearKm) * i / RINGS)
                .toArray();
        shares = rings ? Rings.shares(edgesKm) : new double[] {1};
    }

    int count() {
        return shares.length;
    }

    /** Returns the power of each term at each mode's frequency, for each component. Components with equal terms share the arrays. */
    List<double[][]> at(List<Mode> modes, double slope, List<Component> components, Progress progress) {
        progress.checkCancelled();
        double[] source = modes.stream()
                .mapToDouble(Mode::frequencyHz)
                .map(hz -> Math.pow(hz / PIVOT_HZ, slope) * (rings ? lightning.decayFactor(hz) : 1))
                .toArray();
        if (!rings) {
            Spectrum spectrum = Integration.STANDARD.spectrum(modes, lightning, progress);
            return components.stream()
                    .map(component -> times(new double[][] {spectrum.powerLike(component)}, source))
                    .toList();
        }
        Map<Component, double[][]> known = new EnumMap<>(Component.class);
        List<double[][]> terms = new ArrayList<>();
        for (Component component : components) {
            terms.add(known.computeIfAbsent(
                    component == Component.E ? Component.E : Component.B,
                    field -> times(RingTable.powers(modes, edgesKm, field), source)));
        }
        return terms;
    }

    private static double[][] times(double[][] terms, double[] source) {
        for (double[] term : terms) {
            Arrays.setAll(term, i -> term[i] * source[i]);
        }
        return terms;
    }

    static double[] sum(double[][] terms, double[] coefficients) {
        double[] sum = new double[terms[0].length];
        for (int k = 0; k < terms.length; k++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficients[k] * terms[k][i];
            }
        }
        return sum;
    }
}
