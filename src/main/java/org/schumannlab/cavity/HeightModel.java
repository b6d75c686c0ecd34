package org.schumannlab.cavity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;

/** Propagation from two complex heights: λ = (ka)² h_m/h_e, and h_e takes the place of N⁰. */
record HeightModel(String name, Function<Complex, Heights> heights, double radiusMetres) implements Propagation {

    @Override
    public List<Mode> modes(double[] frequenciesHz, Progress progress) {
        return Arrays.stream(frequenciesHz)
                .mapToObj(hz -> {
                    progress.checkCancelled();
                    Complex f = new Complex(FREQUENCY.check(hz));
                    Heights at = heights.apply(f);
                    Complex lambda = eigenvalue(f, at);
                    if (!(at.electricKm().getReal() > 0
                            && at.magneticKm().getReal() > at.electricKm().getReal()
                            && lambda.getImaginary() < 0)) {
                        throw new ComputationException("The model “" + name + "” does not hold at " + Numbers.plain(hz)
                                + " Hz: its heights are unphysical there.");
                    }
                    return Mode.ofEigenvalue(hz, lambda, at.electricKm().multiply(1e3), radiusMetres);
                })
                .toList();
    }

    @Override
    public Resonance resonance(int n) {
        Resonance found;
        try {
            found = ResonanceSearch.find(n, radiusMetres, f -> eigenvalue(f, heights.apply(f)));
        } catch (ComputationException e) {
            throw new ComputationException(
                    "The model “" + name + "” has no resonance " + n + " below 1000 Hz, or its heights jump there.");
        }
        // This call throws if the model does not hold at the root.
        mode(FREQUENCY.clamp(found.frequencyHz()));
        return found;
    }

    private Complex eigenvalue(Complex f, Heights at) {
        Complex ka = f.multiply(Radial.WAVENUMBER_PER_HZ * radiusMetres);
        return ka.multiply(ka).multiply(at.magneticKm()).divide(at.electricKm());
    }
}
