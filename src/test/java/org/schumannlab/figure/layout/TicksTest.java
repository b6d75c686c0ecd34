package org.schumannlab.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;

class TicksTest {
    private static Ticks ticks(AxisSpec axis, double min, double max, double pixels) {
        return Ticks.of(axis, new Scale(new Range(min, max), axis.log(), 0, pixels), 50, TicksTest::room);
    }

    private static double room(String label) {
        return 7.0 * Markup.plain(label).length() + 8;
    }

    @Test
    void usesRoundNumbersAndRealMinusSigns() {
        assertThat(ticks(AxisSpec.linear(""), -1, 1, 300).labels()).containsExactly("−1.0", "−0.5", "0", "0.5", "1.0");
    }

    @Test
    void movesACommonPowerIntoTheUnit() {
        AxisSpec axis = AxisSpec.linear("Power", "A²/(m² Hz)");
        assertThat(ticks(axis, 0, 6e-14, 200).labels()).containsExactly("0", "2", "4", "6");
        assertThat(Ticks.title(axis, new Range(0, 6e-14))).isEqualTo("Power (10^{−14} A²/(m² Hz))");
        assertThat(Ticks.title(AxisSpec.linear("Error"), new Range(0, 2e-6))).isEqualTo("Error (×10^{−6})");
    }

    @Test
    void hoursReadAsAClock() {
        AxisSpec axis = AxisSpec.linear("Time").asClock().withRange(0, 24);
        assertThat(ticks(axis, 0, 24, 250).labels()).containsExactly("00:00", "06:00", "12:00", "18:00", "24:00");
        assertThat(ticks(axis, 4.8, 6.2, 200).labels()).containsExactly("05:00", "05:30", "06:00");
        assertThat(ticks(axis, 6, 6 + 1 / 3600.0, 250).labels())
                .containsExactly("06:00:00.000", "06:00:00.500", "06:00:01.000");
        assertThat(ticks(axis, 6, 6 + 1e-4 / 3600, 300).labels())
                .containsExactly("06:00:00.000000", "06:00:00.000050", "06:00:00.000100");
        assertThat(Ticks.readOut(axis, new Range(0, 24), 6.5, 5)).isEqualTo("06:30:00");
        assertThat(Ticks.readOut(axis, new Range(6, 6.01), 6 + 1.25 / 3600, 5)).isEqualTo("06:00:01.250");
    }

    @Test
    void aClockAboveAnotherHasItsTicksAndNoLabels() {
        AxisSpec axis = AxisSpec.linear("Time").asClock();
        Ticks upper = ticks(axis.withQuantity(""), -4, 20, 250);
        assertThat(upper.values()).isEqualTo(ticks(axis, -4, 20, 250).values()).containsExactly(0.0, 6.0, 12.0, 18.0);
        assertThat(upper.labels()).containsOnly("");
    }

    @Test
    void labelsDecades() {
        assertThat(ticks(AxisSpec.log(""), 1e-14, 1e-11, 300).labels())
                .containsExactly("10^{−14}", "10^{−13}", "10^{−12}", "10^{−11}");
        assertThat(ticks(AxisSpec.log(""), 4, 50, 300).labels()).containsExactly("5", "10", "20", "50");
    }

    @Test
    void keepsAFixedStep() {
        assertThat(ticks(AxisSpec.linear("").withTickStep(60), -180, 180, 900).labels())
                .containsExactly("−180", "−120", "−60", "0", "60", "120", "180");
    }

    @Test
    void labelsTellTheTruthAndNeverOverlap() {
        Random random = new Random(7);
        for (int trial = 0; trial < 3000; trial++) {
            AxisSpec axis = AxisSpec.linear("").withLog(random.nextBoolean());
            double min = Math.pow(10, random.nextDouble(-20, 20));
            double max = min * (1 + Math.pow(10, random.nextDouble(-6, 8)));
            double pixels = random.nextDouble(200, 1500);
            Scale scale = new Scale(new Range(min, max), axis.log(), 0, pixels);
            Ticks ticks = ticks(axis, min, max, pixels);
            String title = Ticks.title(axis, scale.range());
            double factor = title.isEmpty() ? 1 : read(title.substring(2, title.length() - 1));
            assertThat(ticks.values()).isNotEmpty();
            double edge = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < ticks.values().size(); i++) {
                String label = ticks.labels().get(i);
                double pixel = scale.pixel(ticks.values().get(i));
                assertThat(scale.pixel(read(label) * factor)).isCloseTo(pixel, within(0.01));
                assertThat(pixel).isBetween(-0.5, pixels + 0.5);
                assertThat(pixel - room(label) / 2).isGreaterThanOrEqualTo(edge);
                edge = pixel + room(label) / 2;
            }
        }
    }

    private static double read(String label) {
        return Double.parseDouble(label.replace('−', '-')
                .replace("×10^{", "e")
                .replace("10^{", "1e")
                .replace("}", ""));
    }
}
