package org.schumannlab.io.unit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource({
        "log10_psd, DECIMAL, false",
        "LG σ, DECIMAL, false",
        "log_e B, NATURAL, false",
        "ln P log10, NATURAL, false",
        "lg P ln, DECIMAL, false",
        "log P, NONE, true",
        "catalog, NONE, false"
    })
    void theFirstLogarithmWithABaseCounts(String text, Logarithm logarithm, boolean open) {
        assertThat(new Wording(text).logarithm()).isEqualTo(logarithm);
        assertThat(new Wording(text).hasOpenBase()).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({
        "values x 1000, 1000, true",
        "(2.5 × 10^-3 km), 0.0025, false",
        "in 1e4 C2, 1e4, false",
        "0.01 km, 0.01, false",
        "of 2019, 1, false"
    })
    void aRoundNumberIsAFactor(String text, double value, boolean signed) {
        assertThat(UnitText.Factor.in(text).value()).isEqualTo(value);
        assertThat(UnitText.Factor.in(text).signed()).isEqualTo(signed);
    }
}
