package org.schumannlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @ParameterizedTest
    @CsvSource({
        "2.5,1,3",
        "-0.125,2,-0.13",
        "1.005,3,1.01",
        "0.99999999,7,1",
        "0,3,0",
        "123456,2,120000",
        "1.25e-30,2,1.3e-30"
    })
    void aWrittenHalfIsRoundedAwayFromZero(double value, int digits, double rounded) {
        assertThat(Numbers.round(value, digits)).isEqualTo(rounded);
    }

    @Test
    void roundingIsThatOfTheDecimalDigits() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            BigDecimal written = BigDecimal.valueOf(random.nextInt() >> random.nextInt(30), random.nextInt(40) - 10);
            int digits = 1 + random.nextInt(12);
            assertThat(Numbers.round(written.doubleValue(), digits))
                    .isEqualTo(BigDecimal.valueOf(written.doubleValue())
                            .round(new MathContext(digits))
                            .doubleValue());
        }
    }
}
