package org.schumannlab.cavity;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Progress;

/**
 * The empirical model of Ishaq and Jones (1977): λ = (kaS)², S = c/v − 5.49iα/f, c/v = 1.64 − 0.1759 ln f + 0.01791
 * ln²f, α = 0.063 f^0.64. The model gives no height, so the full-wave N⁰ is used.
 */
record EmpiricalModel(Cavity cavity) implements Propagation {

    @Override
    public List<Mode> modes(double[] frequenciesHz, Progress progress) {
        return cavity.modes(frequenciesHz, progress).stream()
                .map(full -> Mode.ofEigenvalue(
                        full.frequencyHz(),
                        eigenvalue(new Complex(full.frequencyHz())),
                        full.heightMetres(),
                        full.radiusMetres()))
                .toList();
    }

    @Override
    public Resonance resonance(int n) {
        return ResonanceSearch.find(n, cavity.radiusMetres(), this::eigenvalue);
    }

    private Complex eigenvalue(Complex f) {
        Complex ln = f.log();
        Complex slowness = ln.multiply(0.01791).subtract(0.1759).multiply(ln).add(1.64);
        Complex loss = f.pow(0.64).multiply(new Complex(0, 5.49 * 0.063)).divide(f);
        Complex root = slowness.subtract(loss).multiply(f).multiply(Radial.WAVENUMBER_PER_HZ * cavity.radiusMetres());
        return root.multiply(root);
    }
}
