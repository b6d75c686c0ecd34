package org.schumannlab.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
    @ParameterizedTest
    @CsvSource({"190,-170", "-190,170", "360,0", "180,180", "-180,-180", "-0.0,0"})
    void aLongitudeIsBroughtIntoRange(double given, double kept) {
        assertThat(Double.valueOf(new Place(0, given).longitudeDeg())).isEqualTo(Double.valueOf(kept));
    }

    @Test
    void aNegativeZeroMakesNoOtherValue() {
        assertThat(new Source(new Place(-0.0, -0.0), -0.0, -0.0, new DailyCycle(-0.0, -0.0)))
                .isEqualTo(new Source(new Place(0, 0), 0, 0, new DailyCycle(0, 0)));
    }

    @ParameterizedTest
    @CsvSource({"0,0,0,90,90,90", "0,0,30,0,30,0", "0,170,0,-170,20,90", "0,0,45,-90,90,-45", "45,10,0,100,90,90"})
    void angleAndBearingLeadFromOnePlaceToTheOther(
            double latitude,
            double longitude,
            double toLatitude,
            double toLongitude,
            double angleDeg,
            double bearingDeg) {
        Place from = new Place(latitude, longitude);
        Place to = new Place(toLatitude, toLongitude);
        assertThat(Math.toDegrees(from.angleTo(to))).isCloseTo(angleDeg, within(1e-12));
        assertThat(Math.toDegrees(from.bearingTo(to))).isCloseTo(bearingDeg, within(1e-12));
        assertThat(from.towards(Math.toRadians(angleDeg), Math.toRadians(bearingDeg))
                        .angleTo(to))
                .isLessThan(1e-14);
    }
}
