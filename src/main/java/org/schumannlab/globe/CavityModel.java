package org.schumannlab.globe;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.StationField;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;

/** A cavity with all its settings, under the Sun of one time. It is a value, and so can be an input of a computation. */
@Internal
public interface CavityModel {
    /** A cavity that is ready for a list of frequencies. */
    interface Spectra {
        /** The spectrum at the frequencies with these indices; {@code to} is excluded. */
        Spectrum spectrum(int from, int to, Integration integration, Lightning lightning, Progress progress);

        /** The mean and the true standard deviation of a Monte Carlo run, at all the frequencies. */
        Spectrum expected(Integration integration, Lightning lightning, Progress progress);
    }

    double radiusKm();

    /** The same cavity with the Sun over this place. */
    CavityModel under(Place sun);

    /** The same cavity with quicker spectra that err by a few per cent; empty if it is quick enough to follow a drag itself. */
    default Optional<CavityModel> draft() {
        return Optional.empty();
    }

    /** Whether its full results are too slow to follow a drag. */
    default boolean isSlow() {
        return draft().isPresent();
    }

    /** The uniform cavity whose two heights are this one's means over the globe. */
    UniformModel mean();

    Spectra at(double[] frequenciesHz, Memory memory, Progress progress);

    /** The lines into which the resonance n is split. */
    List<Resonance> lines(int n, Memory memory, Progress progress);

    /** The field at the station of an impulse with this moment in A·m·s, for each frequency. */
    Warned<List<StationField>> field(
            double[] hz, Place station, Place stroke, double moment, Memory memory, Progress progress);

    /** |E| of that impulse at each of the places, in V·s/m. */
    Warned<double[]> electricField(
            double hz, Place stroke, double moment, List<Place> places, Memory memory, Progress progress);

    default Spectrum spectrum(
            double[] hz, Integration integration, Lightning lightning, Memory memory, Progress progress) {
        return at(hz, memory, progress.part(0, 0)).spectrum(0, hz.length, integration, lightning, progress);
    }
}
