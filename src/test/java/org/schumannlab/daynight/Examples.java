package org.schumannlab.daynight;

import java.util.List;
import java.util.Random;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** The cavities, lightning and measures of error that the solver's tests share. */
public final class Examples {
    static final Cavity DAY = new Cavity(Reference.profile("earth-day"));
    static final Cavity NIGHT = new Cavity(Reference.profile("earth-night"));
    static final DayNightCavity EARTH = earth(98, 8);
    static final Place SUN = new Place(0, 0);
    static final List<Component> COMPONENTS = List.of(Component.E, Component.B_NS, Component.B_EW);

    private Examples() {}

    static DayNightCavity earth(double angleDeg, double widthDeg) {
        return new DayNightCavity(DAY, NIGHT, new Terminator(angleDeg, widthDeg));
    }

    public static Lightning storms(Place station, List<Source> regions) {
        return new Lightning(0, 200, 0, Sources.NONE.withStation(station).withRegions(regions));
    }

    public static Lightning tropics(double radiusKm) {
        return storms(
                Sources.NONE.station(),
                Sources.TROPICAL_EXAMPLE.stream()
                        .map(source -> source.withRadiusKm(radiusKm))
                        .toList());
    }

    public static Place anywhere(Random random) {
        return new Place(Math.toDegrees(Math.asin(2 * random.nextDouble() - 1)), 360 * random.nextDouble() - 180);
    }

    static Spectrum exact(DayNightCavity cavity, double[] hz, Place sun, Lightning lightning) {
        return cavity.spectrum(hz, sun, lightning, Integration.STANDARD, Progress.NONE);
    }

    static StationField field(DayNightCavity cavity, double hz, Place sun, Place station, Place stroke) {
        return cavity.field(new double[] {hz}, sun, station, stroke, 1e5, Progress.NONE)
                .get(0);
    }

    /** The larger of the relative errors of E and of the whole H. */
    public static double error(StationField field, StationField truth) {
        double magnetic = Math.hypot(
                        field.north().subtract(truth.north()).abs(),
                        field.east().subtract(truth.east()).abs())
                / Math.hypot(truth.north().abs(), truth.east().abs());
        return Math.max(Reference.error(field.electric(), truth.electric()), magnetic);
    }

    /** The largest relative error of any component at any frequency. */
    public static double error(Spectrum spectrum, Spectrum truth) {
        double largest = 0;
        for (Component component : COMPONENTS) {
            double[] values = spectrum.power(component);
            double[] expected = truth.powerLike(component);
            for (int i = 0; i < values.length; i++) {
                largest = Math.max(largest, Reference.error(values[i], expected[i]));
            }
        }
        return largest;
    }
}
