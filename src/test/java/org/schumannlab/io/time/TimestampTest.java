package org.schumannlab.io.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.BadInputException;

class TimestampTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-29T23:30:00Z",
                "2024-02-29T23:30",
                " 2024-02-29 23:30 UTC ",
                "2024-02-29t23:30:00,000z",
                "20240229T233000Z",
                "2024–02–29T23:30Z",
                "2024-03-01T05:00+05:30",
                "2024-02-29T20:00-0330",
                "2024-03-01T00:30+01"
            })
    void oneTimeHasManyForms(String text) {
        assertThat(Timestamp.instant(text)).isEqualTo(Instant.parse("2024-02-29T23:30:00Z"));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-01 12-05, 2025-03-01T17:00:00Z",
        "2025-03-01T12-05, 2025-03-01T17:00:00Z",
        "20250301  09-14, 2025-03-01T23:00:00Z",
        "2025-03-01T09-13, 2025-03-01T22:00:00Z"
    })
    void aDashAfterTheHourBeginsAnOffsetInAFlag(String text, Instant time) {
        assertThat(Timestamp.instant(text)).isEqualTo(time);
    }

    @Test
    void datesAndTimesOfDayAreReadAlone() {
        assertThat(Timestamp.date("2025-03-01")).isEqualTo(LocalDate.of(2025, 3, 1));
        assertThat(Timestamp.timeOfDay("7:05:09.25")).isEqualTo(LocalTime.of(7, 5, 9, 250_000_000));
        assertThatThrownBy(() -> Timestamp.date("01/03/2025")).hasMessageContaining("year, month and day");
        assertThatThrownBy(() -> Timestamp.timeOfDay("14.5")).hasMessageContaining("not a time of day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-02-29T12:00Z      | day in 2025-02 must be from 1 to 28
            2025-13-01T12:00Z      | month
            2025-03-01T24:00Z      | hour
            2025-03-01T12:60Z      | minute
            2025-03-01T12:00:61Z   | second
            2025-03-01T12:00+25:00 | offset
            2025-03-01 12-30       | offset
            2025-03-01T12.5Z       | not a time of day
            2025-03-01T12:00 IST   | not a date and time
            2025-03-01             | needs a time of day
            0025-03-01T12:00Z      | from 1800 to 2200
            noon                   | not a date and time
            """)
    void aRefusalNamesTheWrongPart(String text, String reason) {
        assertThatThrownBy(() -> Timestamp.instant(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
