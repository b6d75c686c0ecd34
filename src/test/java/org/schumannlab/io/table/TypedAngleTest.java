package org.schumannlab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.noise.Place;

class TypedAngleTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"47.6 N|47.6", "47,6s|-47.6", "S 33°30′|-33.5", "-12.25|-12.25", "1e1|10", "0 S|0"})
    void aLatitudeIsANumberOrHasItsHemisphere(String text, double degrees) {
        assertThat(Double.valueOf(WrittenAngle.latitude(text))).isEqualTo(Double.valueOf(degrees));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3.32 N|E or W", "-3.32 W|both a minus sign", "far W|far W"})
    void aDoubtfulLongitudeIsRefused(String text, String cause) {
        assertThatThrownBy(() -> WrittenAngle.longitude(text)).hasMessageContaining(cause);
    }

    @Test
    void aFlagTakesHemispheresToo() {
        assertThat(Arguments.place("--station", "47.6N, 3.32 W")).isEqualTo(new Place(47.6, -3.32));
    }
}
