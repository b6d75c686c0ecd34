package org.schumannlab.daynight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Resonance;

class SplitLinesTest {
    private static final Cavity DAY = new Cavity(Reference.profile("earth-day"));
    private static final Cavity NIGHT = new Cavity(Reference.profile("earth-night"));

    @Test
    void theLinesAreThoseOfTheReference() {
        List<Reference.Row> rows = Reference.rows("day-night-lines");
        assertThat(rows).hasSize(9);
        for (Reference.Row row : rows) {
            Resonance line = SplitLines.of(DAY, NIGHT, Terminator.STANDARD, (int) row.get("mode"))
                    .get((int) row.get("order"));
            assertThat(Reference.error(line.frequencyHz(), row.get("frequency_hz")))
                    .isLessThan(1e-8);
            assertThat(Reference.error(line.q(), row.get("q"))).isLessThan(1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "4, 0", "17, 8"})
    void equalProfilesGiveTheUniformResonance(int mode, double width) {
        Complex uniform = DAY.resonance(mode).complexFrequencyHz();
        assertThat(SplitLines.of(DAY, DAY, new Terminator(98, width), mode))
                .hasSize(mode + 1)
                .allSatisfy(line -> assertThat(Reference.error(line.complexFrequencyHz(), uniform))
                        .isLessThan(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"1, 98, 0", "3, 90, 0", "2, 90, 178", "2, 1, 0", "5, 150, 20", "17, 98, 0", "17, 98, 8"})
    void finiteVolumesHaveTheSameEigenvalues(int mode, double angle, double width) {
        Terminator terminator = new Terminator(angle, width);
        List<Resonance> lines = SplitLines.of(DAY, NIGHT, terminator, mode);
        for (int order : new int[] {0, (mode + 1) / 2, mode}) {
            Complex f = lines.get(order).complexFrequencyHz();
            Complex coarse = factor(f, terminator, order, 3600);
            Complex fine = factor(f, terminator, order, 7200);
            assertThat(fine.multiply(4).subtract(coarse).divide(3).subtract(1).abs())
                    .isLessThan(1e-7);
        }
    }

    /** A line that jumped to another resonance would leave a gap of zero or of two spacings. */
    @ParameterizedTest
    @CsvSource({"0", "8"})
    void eachOrderHasOneLineForEachResonanceUpTo100Hz(double width) {
        Terminator terminator = new Terminator(98, width);
        List<Resonance> below = SplitLines.of(DAY, NIGHT, terminator, 1);
        for (int mode = 2; mode <= 17; mode++) {
            List<Resonance> lines = SplitLines.of(DAY, NIGHT, terminator, mode);
            for (int order = 0; order < mode; order++) {
                assertThat(lines.get(order).frequencyHz() - below.get(order).frequencyHz())
                        .isBetween(5.0, 7.5);
            }
            below = lines;
        }
        assertThat(below.get(0).frequencyHz()).isGreaterThan(100);
    }

    @Test
    void twoPlanetsAreRefused() {
        assertThatThrownBy(() -> SplitLines.of(DAY, new Cavity(NIGHT.profile(), 3000), Terminator.STANDARD, 1))
                .hasMessageContaining("same planet's radius");
    }

    /** The factor on (ka)² that makes the equation on equal cells singular. At a true line it tends to 1. */
    private static Complex factor(Complex f, Terminator terminator, int order, int cells) {
        Heights day = DAY.complexHeights().apply(f);
        Heights night = NIGHT.complexHeights().apply(f);
        double step = Math.PI / cells;
        Function<Integer, Heights> inCell = i -> day.towards(night, terminator.nightShare((i + 0.5) * step));
        Function<Complex, Complex> fluxAtMidnight = factor -> {
            Complex y = Complex.ONE;
            Complex flux = Complex.ZERO;
            for (int i = 0; ; i++) {
                Heights here = inCell.apply(i);
                double sine = Math.sin((i + 0.5) * step);
                Complex term = here.eigenvalue(f, DAY.radiusKm())
                        .multiply(factor)
                        .multiply(-sine)
                        .add(order * (double) order / sine);
                flux = flux.add(term.multiply(y).divide(here.magneticKm()).multiply(step));
                if (i == cells - 1) {
                    return flux;
                }
                Complex between =
                        here.magneticKm().add(inCell.apply(i + 1).magneticKm()).divide(2);
                y = y.add(flux.multiply(between).multiply(step / Math.sin((i + 1) * step)));
            }
        };
        Complex below = fluxAtMidnight.apply(new Complex(1 - 1e-5));
        Complex above = fluxAtMidnight.apply(new Complex(1 + 1e-5));
        return below.add(above).divide(below.subtract(above)).multiply(1e-5).add(1);
    }
}
