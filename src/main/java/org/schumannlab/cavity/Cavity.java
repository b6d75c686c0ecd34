package org.schumannlab.cavity;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.profile.Profile;

/** The cavity between a perfectly conducting planet and a profile, solved in full (Galuk, eq. 3). Immutable. */
public final class Cavity implements Propagation {
    /** The Earth's mean radius in km. */
    public static final double EARTH_RADIUS_KM = 6371;
    /** The allowed range of the planet's radius, in km. */
    public static final Limit RADIUS = new Limit("planet's radius", 100, 100_000, "km");

    private final Profile profile;
    private final double radiusMetres;
    private final Layers layers;

    /** Makes a cavity with the Earth's radius. */
    public Cavity(Profile profile) {
        this(profile, EARTH_RADIUS_KM);
    }

    /** A cavity on a planet with the given radius in km. */
    public Cavity(Profile profile, double radiusKm) {
        this.profile = profile;
        radiusMetres = 1e3 * RADIUS.check(radiusKm);
        layers = new Layers(profile);
    }

    /** The conductivity of the air. */
    public Profile profile() {
        return profile;
    }

    /** The planet's radius in km. */
    public double radiusKm() {
        return radiusMetres / 1e3;
    }

    @Override
    public List<Mode> modes(double[] frequenciesHz, Progress progress) {
        return ModeTable.solve(layers, radiusMetres, frequenciesHz, false, progress);
    }

    /** The modes with λ and N⁰ good to 2·10⁻⁶, which is enough for a fit. In a narrow band they take fewer solutions than {@link #modes}. */
    @Internal
    public List<Mode> quickModes(double[] frequenciesHz, Progress progress) {
        return ModeTable.solve(layers, radiusMetres, frequenciesHz, true, progress);
    }

    @Override
    public Resonance resonance(int n) {
        ModeTracker tracker = tracker();
        return ResonanceSearch.find(
                n, radiusMetres, tracker::roughEigenvalue, f -> tracker.at(f).lambda());
    }

    /** h_e = N⁰ and h_m = λN⁰/(ka)² against a complex frequency in Hz. The function is for one thread. */
    @Internal
    public Function<Complex, Heights> complexHeights() {
        ModeTracker tracker = tracker();
        return f -> {
            Root root = tracker.at(f);
            Complex electricKm = root.heightMetres().divide(1e3);
            return new Heights(
                    electricKm,
                    electricKm.multiply(root.lambda()).divide(new Radial(f, radiusMetres).idealEigenvalue()));
        };
    }

    ModeTracker tracker() {
        return new ModeTracker(layers, radiusMetres);
    }

    Layers layers() {
        return layers;
    }

    double radiusMetres() {
        return radiusMetres;
    }
}
