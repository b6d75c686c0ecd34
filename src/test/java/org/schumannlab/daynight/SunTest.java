package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.Reference;
import org.schumannlab.noise.Place;

class SunTest {
    private static Place place(Reference.Row row) {
        return new Place(row.get("latitude_deg"), row.get("longitude_deg"));
    }

    /**
     * The two programs forecast the slowing of the Earth's rotation differently: 273 s against 445 s in 2200. In that
     * difference the Sun moves 0.002° along its path.
     */
    @Test
    void thePlaceIsThatOfAnotherEphemeris() {
        assertThat(Reference.rows("sun")).hasSizeGreaterThan(30).allSatisfy(row -> {
            Instant time = Instant.parse(row.cells().get("time_utc"));
            assertThat(Math.toDegrees(Sun.at(time).angleTo(place(row))))
                    .isLessThan(time.isBefore(Instant.parse("2050-01-01T00:00:00Z")) ? 0.0005 : 0.003);
        });
    }

    @Test
    void sunriseAndSunsetAreThoseOfAnotherEphemeris() {
        assertThat(Reference.rows("sunrise")).isNotEmpty().allSatisfy(row -> {
            List<Sun.Crossing> found =
                    Sun.crossings(place(row), LocalDate.parse(row.cells().get("date")));
            assertThat(found).hasSize(2).isSortedAccordingTo((a, b) -> a.time().compareTo(b.time()));
            for (Sun.Crossing crossing : found) {
                Instant expected = Instant.parse(row.cells().get(crossing.rising() ? "sunrise_utc" : "sunset_utc"));
                assertThat(Duration.between(crossing.time(), expected).abs()).isLessThan(Duration.ofSeconds(5));
            }
        });
    }

    @Test
    void aPolarDayOrNightHasNeither() {
        assertThat(Sun.crossings(new Place(77, 15.5), LocalDate.of(2025, 6, 21)))
                .isEmpty();
        assertThat(Sun.crossings(new Place(-90, 0), LocalDate.of(2200, 12, 31))).isEmpty();
        assertThat(Sun.crossings(new Place(77, 15.5), LocalDate.of(2025, 12, 21)))
                .isEmpty();
    }

    @Test
    void aYearOutOfRangeIsRefused() {
        assertThatThrownBy(() -> Sun.at(Instant.MAX)).hasMessageContaining("1800 to 2200");
    }
}
