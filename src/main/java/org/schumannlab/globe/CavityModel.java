package org.schumannlab.globe;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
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

    /** The uniform cavity whose two heights are this one's means over the globe. */
    UniformModel mean();

    Spectra at(double[] frequenciesHz, Memory memory, Progress progress);

    /** The lines into which the resonance n is split. */
    List<Resonance> lines(int n, Memory memory);

    /** The field at the station of an impulse with this moment in A·m·s, for each frequency. */
    List<StationField> field(double[] hz, Place station, Place stroke, double moment, Memory memory, Progress progress);

    /** |E| of that impulse at each of the places, in V·s/m. */
    double[] electricField(
            double hz, Place stroke, double moment, List<Place> places, Memory memory, Progress progress);

    default Spectrum spectrum(
            double[] hz, Integration integration, Lightning lightning, Memory memory, Progress progress) {
        return at(hz, memory, progress.part(0, 0)).spectrum(0, hz.length, integration, lightning, progress);
    }
}
