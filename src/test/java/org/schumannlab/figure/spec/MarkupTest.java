package org.schumannlab.figure.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void splitsTextIntoRuns() {
        assertThat(Markup.parse("|E_{r}|^{2}"))
                .containsExactly(
                        new Markup.Run("|E", Markup.Level.BASE), new Markup.Run("r", Markup.Level.SUB),
                        new Markup.Run("|", Markup.Level.BASE), new Markup.Run("2", Markup.Level.SUPER));
    }

    @Test
    void givesPlainText() {
        assertThat(Markup.plain("B_{NS} (10^{−12} T), M^{−1/2}")).isEqualTo("BNS (10⁻¹² T), M^(−1/2)");
    }

    @Test
    void leavesOtherUnderscoresAndBracesAlone() {
        assertThat(Markup.plain("my_file^2 {a} x_{")).isEqualTo("my_file^2 {a} x_{");
    }

    @Test
    void writesNumbersWithRealSigns() {
        assertThat(Markup.number(-1.2345e-12, 3)).isEqualTo("−1.23×10^{−12}");
        assertThat(Markup.number(7.8, 5)).isEqualTo("7.8");
    }
}
