package org.schumannlab.globe;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.daynight.StationField;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;

/** A cavity that is the same everywhere, so that its spectra and fields follow from its modes. */
@Internal
public interface UniformModel extends CavityModel {
    List<Mode> modes(double[] frequenciesHz, Memory memory, Progress progress);

    @Override
    default CavityModel under(Place sun) {
        return this;
    }

    @Override
    default UniformModel mean() {
        return this;
    }

    @Override
    default Spectra at(double[] frequenciesHz, Memory memory, Progress progress) {
        List<Mode> modes = modes(frequenciesHz, memory, progress);
        return new Spectra() {
            @Override
            public Spectrum spectrum(int from, int to, Integration run, Lightning lightning, Progress part) {
                return run.spectrum(modes.subList(from, to), lightning, part);
            }

            @Override
            public Spectrum expected(Integration run, Lightning lightning, Progress part) {
                return run.expected(modes, lightning, part);
            }
        };
    }

    /** H_φ points along r̂ × θ̂, where θ̂ leads away from the stroke. That is east for a stroke in the north. */
    @Override
    default Warned<List<StationField>> field(
            double[] hz, Place station, Place stroke, double moment, Memory memory, Progress progress) {
        double bearing = station.bearingTo(stroke);
        return Warned.not(modes(hz, memory, progress).stream()
                .map(mode -> StrokeField.of(mode, station.angleTo(stroke) * radiusKm(), moment))
                .map(field -> new StationField(
                        field.electric(),
                        field.magnetic().multiply(-Math.sin(bearing)),
                        field.magnetic().multiply(Math.cos(bearing))))
                .toList());
    }

    @Override
    default Warned<double[]> electricField(
            double hz, Place stroke, double moment, List<Place> places, Memory memory, Progress progress) {
        double[] distancesKm = places.stream()
                .mapToDouble(place -> stroke.angleTo(place) * radiusKm())
                .toArray();
        return Warned.not(
                StrokeField.along(modes(new double[] {hz}, memory, progress).get(0), distancesKm, moment).stream()
                        .mapToDouble(field -> field.electric().abs())
                        .toArray());
    }
}
