package org.schumannlab.fit.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
    private final RingTable electric;
    private final RingTable magnetic;

    /** These are the distances of the rings' edges. There are none if the given lightning is used. */
    final double[] edgesKm;

    /** Each ring's share of uniform lightning; a single 1 if the given lightning is used. */
    final double[] shares;

    /** The element [term][ring] is how far that ring is from uniform lightning, if only this term has an intensity, of 1. */
    final double[][] unevenness;

    SpectralBasis(Lightning lightning, double radiusKm, boolean rings) {
        this.lightning = lightning;
        this.rings = rings;
        double nearKm = Lightning.exclusionLimit(radiusKm).check(lightning.exclusionKm());
        edgesKm = IntStream.range(0, rings ? RINGS + 1 : 0)
                .mapToDouble(i -> nearKm + (Math.PI * radiusKm - nearKm) * i / RINGS)
                .toArray();
        shares = rings ? Rings.shares(edgesKm) : new double[] {1};
        double total = Arrays.stream(shares).sum();
        unevenness = new double[shares.length][shares.length];
        for (int term = 0; term < shares.length; term++) {
            BlockVector.add(unevenness[term], -1 / total, shares, 0, shares.length);
            unevenness[term][term] += 1;
        }
        electric = new RingTable(edgesKm, radiusKm, Component.E);
        magnetic = new RingTable(edgesKm, radiusKm, Component.B);
    }

    boolean hasRings() {
        return rings;
    }

    int count() {
        return shares.length;
    }

    /** Returns the power of each term at each mode's frequency, for each component. Components with equal terms share the arrays. */
    List<double[][]> at(List<Mode> modes, double slope, List<Component> components, Progress progress) {
        progress.checkCancelled();
        double[] source = source(modes, slope);
        if (!rings) {
            Spectrum spectrum = Integration.STANDARD.spectrum(modes, lightning, progress);
            return components.stream()
                    .map(component -> times(new double[][] {spectrum.powerLike(component)}, source))
                    .toList();
        }
        Map<RingTable, double[][]> known = new HashMap<>();
        List<double[][]> terms = new ArrayList<>();
        for (Component component : components) {
            terms.add(known.computeIfAbsent(table(component), table -> table.powers(modes, source)));
        }
        return terms;
    }

    /** The derivatives by Re ν and by Im ν of the rings' summed power, from differences over the step. */
    double[][] byNu(List<Mode> modes, double slope, Component component, double[] intensities, double step) {
        return table(component).byNu(modes, source(modes, slope), intensities, step);
    }

    private RingTable table(Component component) {
        return component == Component.E ? electric : magnetic;
    }

    private double[] source(List<Mode> modes, double slope) {
        double[] source = new double[modes.size()];
        for (int i = 0; i < source.length; i++) {
            double hz = modes.get(i).frequencyHz();
            source[i] = Math.pow(hz / PIVOT_HZ, slope) * (rings ? lightning.decayFactor(hz) : 1);
        }
        return source;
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
            BlockVector.add(sum, coefficients[k], terms[k], 0, sum.length);
        }
        return sum;
    }
}
