package org.schumannlab.cavity;

import java.util.List;
import org.schumannlab.Limit;
import org.schumannlab.Progress;
import org.schumannlab.profile.Profile;

/** The cavity between a perfectly conducting planet and a profile, solved in full (Galuk, eq. 3). Immutable. */
public final class Cavity implements Propagation {
    public static final double EARTH_RADIUS_KM = 6371;
    public static final Limit RADIUS = new Limit("planet's radius", 100, 100_000, "km");

    private final Profile profile;
    private final double radiusMetres;
    private final Layers layers;

    /** A cavity on the Earth. */
    public Cavity(Profile profile) {
        this(profile, EARTH_RADIUS_KM);
    }

    public Cavity(Profile profile, double radiusKm) {
        this.profile = profile;
        radiusMetres = 1e3 * RADIUS.check(radiusKm);
        layers = new Layers(profile);
    }

    public Profile profile() {
        return profile;
    }

    public double radiusKm() {
        return radiusMetres / 1e3;
    }

    @Override
    public List<Mode> modes(double[] frequenciesHz, Progress progress) {
        return ModeTable.solve(layers, radiusMetres, frequenciesHz, progress);
    }

    @Override
    public Resonance resonance(int n) {
        ModeTracker tracker = tracker();
        return ResonanceSearch.find(
                n, radiusMetres, tracker::roughEigenvalue, f -> tracker.at(f).lambda());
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
