package org.schumannlab.fit.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;

class TracksTest {
    private static final double RADIUS_KM = Cavity.EARTH_RADIUS_KM;

    /** The spectrum of E from one point source at this angle from the station. */
    private static Sample sample(double degrees) {
        double[] hz = IntStream.rangeClosed(64, 237).mapToDouble(i -> i / 10.0).toArray();
        Sources storm = Sources.NONE
                .withStation(new Place(0, 0))
                .withRegions(List.of(new Source(new Place(0, degrees), 1e5, 1000)));
        double[] powers = Integration.STANDARD
                .spectrum(
                        new Cavity(Reference.profile("earth-mean")).modes(hz, Progress.NONE),
                        new Lightning(0, 200, 0, storm),
                        Progress.NONE)
                .power(Component.E);
        Measurement measurement = new Measurement("E", Component.E, hz, powers, new double[0]);
        return new Sample(measurement, Selection.standard(measurement).withMaskLines(false));
    }

    @Test
    void whereAllModesShowTheValuesAreThoseOfPeaks() {
        Sample sample = sample(165);
        List<Peaks.Peak> peaks = Peaks.of(sample, 3, RADIUS_KM).peaks();
        List<Tracks.Point> points = Tracks.analyse(Instant.EPOCH, "E", sample, 3, RADIUS_KM);
        for (int i = 0; i < 3; i++) {
            assertThat(points.get(i).peak().frequencyHz().value())
                    .isCloseTo(peaks.get(i).frequencyHz().value(), within(1e-5));
            assertThat(points.get(i).peak().q().value())
                    .isCloseTo(peaks.get(i).q().value(), within(1e-4));
            assertThat(points.get(i).peak().q().sd()).isCloseTo(peaks.get(i).q().sd(), within(1e-5));
        }
    }

    @Test
    void aModeAtItsNodeIsEmptyAndTheOthersKeepTheirValues() {
        // P₃(cos θ) is zero at 39°.
        Sample sample = sample(39);
        assertThatThrownBy(() -> Peaks.of(sample, 3, RADIUS_KM)).isInstanceOf(ComputationException.class);
        List<Tracks.Point> points = Tracks.analyse(Instant.EPOCH, "E", sample, 3, RADIUS_KM);
        assertThat(points)
                .extracting(Tracks.Point::status)
                .containsExactly(Tracks.OK, Tracks.OK, "The spectrum shows no peak of mode 3, near 20.3 Hz.");
        assertThat(points.get(0).peak().frequencyHz().value()).isCloseTo(7.7, within(0.3));
        assertThat(points.get(2).peak()).isNull();
    }

    @Test
    void atNoDistanceDoesAModeGetValuesThatAreNoResonance() {
        int found = 0;
        for (int degrees = 20; degrees < 180; degrees += 3) {
            Sample sample = sample(degrees);
            for (Tracks.Point point : Tracks.analyse(Instant.EPOCH, "E", sample, 3, RADIUS_KM)) {
                if (point.peak() != null) {
                    found++;
                    double hz = point.peak().frequencyHz().value();
                    double[] power = sample.usedPowers();
                    assertThat(point.peak().q().value())
                            .as("%s at %s°", point, degrees)
                            .isBetween(1.5, 15.0);
                    assertThat(IntStream.range(1, power.length - 1)
                                    .filter(i -> power[i] > Math.max(power[i - 1], power[i + 1]))
                                    .mapToObj(i -> Math.abs(sample.usedHz()[i] - hz)))
                            .as("%s at %s°", point, degrees)
                            .anyMatch(distance -> distance < 1.02);
                }
            }
        }
        assertThat(found).isGreaterThan(100);
    }
}
