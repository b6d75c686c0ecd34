package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.schumannlab.daynight.Examples.DAY;
import static org.schumannlab.daynight.Examples.anywhere;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;

/** What must hold for any Sun, station, storms and terminator. The cases are random, from fixed seeds. */
class DayNightPropertiesTest {
    private static Terminator terminator(Random random) {
        double angle = 5 + 170 * random.nextDouble();
        double widest = 2 * Math.min(angle - 1, 179 - angle);
        return new Terminator(angle, random.nextInt(4) == 0 ? 0 : widest * Math.pow(random.nextDouble(), 3));
    }

    private static DayNightCavity earth(Random random) {
        return new DayNightCavity(DAY, Examples.NIGHT, terminator(random));
    }

    /** From 1 to 120 Hz. */
    private static double frequency(Random random) {
        return Math.pow(120, Math.sqrt(random.nextDouble()));
    }

    /** From 2 m to the antipode. */
    private static Place near(Place station, Random random) {
        return station.towards(Math.PI * Math.pow(1e-7, Math.pow(random.nextDouble(), 3)), 7 * random.nextDouble());
    }

    private static Lightning lightning(Place station, Random random, boolean points) {
        List<Source> regions = IntStream.range(0, 3)
                .mapToObj(i -> new Source(
                        i == 0 ? anywhere(random) : near(station, random),
                        1e5 * random.nextDouble(),
                        points ? 0 : 20 * Math.pow(1000, random.nextDouble())))
                .toList();
        return new Lightning(
                !points && random.nextInt(3) == 0 ? 1e5 : 0,
                Math.pow(2000, random.nextDouble()),
                random.nextDouble(),
                Sources.NONE.withStation(station).withRegions(regions));
    }

    @Test
    void equalProfilesGiveTheUniformField() {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            double hz = frequency(random);
            Place station = anywhere(random);
            Place stroke = near(station, random);
            StrokeField uniform = StrokeField.of(
                    DAY.modes(new double[] {hz}, Progress.NONE).get(0), station.angleTo(stroke) * DAY.radiusKm(), 1e5);
            double bearing = station.bearingTo(stroke);
            StationField truth = new StationField(
                    uniform.electric(),
                    uniform.magnetic().multiply(-Math.sin(bearing)),
                    uniform.magnetic().multiply(Math.cos(bearing)));
            DayNightCavity cavity = new DayNightCavity(DAY, DAY, terminator(random));
            assertThat(Examples.error(Examples.field(cavity, hz, anywhere(random), station, stroke), truth))
                    .as("case %d", i)
                    .isLessThan(1e-6);
        }
    }

    @Test
    void equalProfilesGiveTheUniformSpectra() {
        Random random = new Random(2);
        for (int i = 0; i < 40; i++) {
            boolean points = i % 2 == 0;
            double[] hz = i < 8 ? Reference.band() : new double[] {frequency(random)};
            Lightning lightning = lightning(anywhere(random), random, points);
            Spectrum uniform = Integration.STANDARD.spectrum(DAY.modes(hz, Progress.NONE), lightning, Progress.NONE);
            DayNightCavity cavity = new DayNightCavity(DAY, DAY, terminator(random));
            assertThat(Examples.error(Examples.exact(cavity, hz, anywhere(random), lightning), uniform))
                    .as("case %d", i)
                    .isLessThan(points ? 1e-6 : 1e-4);
        }
    }

    @Test
    void strokeAndStationCanBeExchangedInE() {
        Random random = new Random(3);
        for (int i = 0; i < 100; i++) {
            DayNightCavity cavity = earth(random);
            double hz = frequency(random);
            Place sun = anywhere(random);
            Place one = anywhere(random);
            Place other = near(one, random);
            assertThat(Reference.error(
                            Examples.field(cavity, hz, sun, one, other).electric(),
                            Examples.field(cavity, hz, sun, other, one).electric()))
                    .as("case %d", i)
                    .isLessThan(1e-6);
        }
    }

    /** North turns against the storms, so only the sum of the two coils stays. */
    @Test
    void turningSunStationAndStormsTogetherChangesNothing() {
        Random random = new Random(4);
        for (int i = 0; i < 30; i++) {
            DayNightCavity cavity = earth(random);
            double[] hz = {frequency(random)};
            Place sun = anywhere(random);
            Lightning lightning = lightning(anywhere(random), random, i % 2 == 0);
            UnaryOperator<Place> turn = turn(random);
            Sources sources = lightning.sources();
            Sources turned = sources.withStation(turn.apply(sources.station()))
                    .withRegions(sources.regions().stream()
                            .map(source -> source.withPlace(turn.apply(source.place())))
                            .toList());
            Spectrum before = Examples.exact(cavity, hz, sun, lightning);
            Spectrum after = Examples.exact(
                    cavity,
                    hz,
                    turn.apply(sun),
                    new Lightning(lightning.uniformIntensity(), lightning.exclusionKm(), lightning.decayMs(), turned));
            for (Component component : List.of(Component.E, Component.B)) {
                assertThat(Reference.error(after.powerLike(component)[0], before.powerLike(component)[0]))
                        .as("case %d", i)
                        .isLessThan(i % 2 == 0 ? 1e-6 : 1e-4);
            }
        }
    }

    private static UnaryOperator<Place> turn(Random random) {
        Rotation rotation =
                new Rotation(vector(anywhere(random)), 7 * random.nextDouble(), RotationConvention.VECTOR_OPERATOR);
        return place -> {
            Vector3D turned = rotation.applyTo(vector(place));
            return new Place(Math.toDegrees(turned.getDelta()), Math.toDegrees(turned.getAlpha()));
        };
    }

    private static Vector3D vector(Place place) {
        return new Vector3D(Math.toRadians(place.longitudeDeg()), Math.toRadians(place.latitudeDeg()));
    }
}
