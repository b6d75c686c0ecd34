package org.schumannlab.io.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeScaleTest {
    /** The numbers for the old epochs are those of cftime's date2num. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seconds since 2025-3-1 12:0:0              | ''                  | 21600
            seconds since 2025-03-01 00:00:00 0:00     | ''                  | 64800
            s since 2025-3-1 11:59:59.5 -6:00          | standard            | 0.5
            hours since 2025-03-01T12:00-05            | ''                  | 1
            minutes since 2025-3-1 17                  | ''                  | 60
            nanoseconds since 2025-03-01 17:00:00 UTC  | proleptic_gregorian | 3.6e12
            days since 1858-11-17                      | gregorian           | 60735.75
            days since 1-1-1 0:0:0                     | ''                  | 739312.75
            days since 0001-01-01                      | proleptic_gregorian | 739310.75
            days since 2025-02-16                      | julian              | 0.75
            time (Days since 2025)                     | ''                  | 59.75
            """)
    void aUnitSinceAnEpochGivesTheTime(String units, String calendar, double value) {
        assertThat(Objects.requireNonNull(TimeScale.since(units, calendar)).at(value))
                .isEqualTo(Instant.parse("2025-03-01T18:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource({"ticks since 2025-03-01, ''", "days since 2025-03-01, 360_day", "days since 2025-03-01 12:00 IST, ''"})
    void whatCannotBePlacedIsRefusedWithItsWords(String units, String calendar) {
        assertThatThrownBy(() -> TimeScale.since(units, calendar)).hasMessageContaining("2025-03-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Время (мс)        | 1e-3
            t, мкс            | 1e-6
            t_µs              | 1e-6
            Zeit [min]        | 60
            millis            | 1e-3
            time (UTC+2)      | 1
            time_utc_ms       | 1e-3
            ms since start    | 1e-3
            elapsed time in h | 3600
            t since start (ms)| 1e-3
            t (ms) since boot | 1e-3
            time since start  | 1
            """)
    void aHeadingGivesTheUnit(String heading, double seconds) {
        assertThat(TimeScale.isTimeName(heading)).isTrue();
        assertThat(TimeScale.of(heading, 0).unitSeconds()).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time since 2025-03-01 (h)          | 18
            time since 2025-03-01              | 64800
            hours since 1 Mar 2025             | 18
            t [h since 2025-03-01 02:00 UTC+2] | 18
            h since 2025-03-01 (UTC)           | 18
            MJD                                | 60735.75
            JD                                 | 2460736.25
            gps_time                           | 1424887218
            GPS seconds since 1980-01-06       | 1424887218
            """)
    void aHeadingGivesTheEpoch(String heading, double value) {
        assertThat(TimeScale.of(heading, value).at(value)).isEqualTo(Instant.parse("2025-03-01T18:00:00Z"));
    }

    @Test
    void anEpochThatIsNotUnderstoodIsReportedAndNotGuessed() {
        TimeScale scale = TimeScale.of("seconds since Jan 6th 1980", 1.4e9);
        assertThat(scale.epoch()).isNull();
        assertThat(scale.note()).contains("Jan 6th 1980");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NS", "T (K)", "H", "temperature", "gps_lat", "", "sector"})
    void otherHeadingsAreNoTimes(String heading) {
        assertThat(TimeScale.isTimeName(heading)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "630720013, 2000-01-01T00:00:00Z",
        "1126259462, 2015-09-14T09:50:45Z",
        "1399960818, 2024-05-17T06:00:00Z"
    })
    void gpsTimeLosesTheLeapSecondsOfItsDay(double seconds, Instant utc) {
        assertThat(TimeScale.of("gps_seconds", seconds).at(seconds)).isEqualTo(utc);
    }
}
