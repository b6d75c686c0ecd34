package org.schumannlab.figure.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Spectrogram;

class TimeFiguresTest {
    private static final LocalDate SOLSTICE = LocalDate.of(2025, 6, 21);
    private static final TimeAxis GREENWICH = new TimeAxis(SOLSTICE, 1, new Place(51.48, 0));

    @Test
    void theNightsEndAtSunriseAndBeginAtSunset() {
        assertThat(GREENWICH.sunLines()).extracting(Marker::label).containsExactly("Sunrise 03:43", "Sunset 20:21");
        double sunrise = GREENWICH.sunLines().get(0).from();
        double sunset = GREENWICH.sunLines().get(1).from();
        assertThat(GREENWICH.nights()).containsExactly(Marker.betweenX(0, sunrise), Marker.betweenX(sunset, 24));
    }

    @Test
    void aNightMayLieInTheMiddleOfTheDayInUtc() {
        TimeAxis pacific = new TimeAxis(SOLSTICE, 1, new Place(0, 180));
        assertThat(pacific.sunLines().get(0).label()).startsWith("Sunset");
        assertThat(pacific.nights())
                .containsExactly(Marker.betweenX(
                        pacific.sunLines().get(0).from(),
                        pacific.sunLines().get(1).from()));
    }

    @Test
    void polarDayAndNightAreNamed() {
        TimeAxis north = new TimeAxis(SOLSTICE, 1, new Place(78, 16));
        assertThat(north.sunLines()).extracting(Marker::label).containsExactly("Polar day: no sunset");
        assertThat(north.nights()).isEmpty();
        TimeAxis south = new TimeAxis(SOLSTICE, 1, new Place(-78, 16));
        assertThat(south.sunLines()).extracting(Marker::label).containsExactly("Polar night: no sunrise");
        assertThat(south.nights()).containsExactly(Marker.betweenX(0, 24));
    }

    @Test
    void eachCellIsCentredOnItsTimeAndAGapStaysEmpty() {
        Instant first = Instant.parse("2025-06-21T06:15:00Z");
        Spectrogram spectra = new Spectrogram(
                new double[] {7, 8},
                Duration.ofMinutes(30),
                List.of(
                        new Spectrogram.Slice(first, "NS", new double[] {1, 2}),
                        new Spectrogram.Slice(first, "EW", new double[] {8, 9}),
                        new Spectrogram.Slice(first.plusSeconds(3600), "NS", new double[] {3, 4})));
        HeatMap map = TimeFigures.colourMap("", GREENWICH, spectra, "NS", AxisSpec.linear("Power"), 10)
                .heatMap();
        assertThat(map.x()).isEqualTo(new Range(6, 7.5));
        assertThat(map.y()).isEqualTo(new Range(6.5, 8.5));
        assertThat(map.valueAt(6.25, 8)).isEqualTo(20);
        assertThat(map.valueAt(6.75, 8)).isNaN();
        assertThat(map.valueAt(7.25, 7)).isEqualTo(30);
    }
}
