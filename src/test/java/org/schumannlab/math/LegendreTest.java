package org.schumannlab.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.schumannlab.Reference.error;

import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.BadInputException;
import org.schumannlab.Reference;

class LegendreTest {
    static List<Reference.Row> table() {
        return Reference.rows("legendre");
    }

    @ParameterizedTest
    @MethodSource("table")
    void matchesTheReference(Reference.Row row) {
        Legendre.Value value = new Legendre(row.complex("nu_re", "nu_im")).at(row.get("theta"));
        assertThat(error(value.g(), row.complex("g_re", "g_im"))).isLessThan(1e-9);
        assertThat(error(value.slope(), row.complex("dg_re", "dg_im"))).isLessThan(1e-9);
    }

    @Provide
    Arbitrary<Complex> degrees() {
        return Combinators.combine(
                        Arbitraries.doubles().between(-1, 2.5).ofScale(6),
                        Arbitraries.doubles().between(0.002, 0.5).ofScale(6))
                .as((lg, loss) -> new Complex(1, -loss).multiply(Math.pow(10, lg)));
    }

    @Provide
    Arbitrary<Double> angles() {
        return Arbitraries.doubles().between(0.01, 3.13).ofScale(6);
    }

    @Property(seed = "1")
    void hasNoJumpWhereTheSeriesMeet(@ForAll("degrees") Complex nu) {
        Legendre legendre = new Legendre(nu);
        for (double seam : new double[] {legendre.handOver(), Math.PI - legendre.handOver()}) {
            Legendre.Value below = legendre.at(seam - 1e-14);
            Legendre.Value above = legendre.at(seam + 1e-14);
            assertThat(error(below.g(), above.g())).isLessThan(1e-9);
            assertThat(error(below.slope(), above.slope())).isLessThan(1e-9);
        }
    }

    /** (ν + 1)G(ν + 1) + νG(ν − 1) = (2ν + 1) cos θ G(ν). */
    @Property(seed = "2")
    void obeysTheRecurrenceInTheDegree(@ForAll("degrees") Complex nu, @ForAll("angles") double theta) {
        Complex up = nu.add(1).multiply(new Legendre(nu.add(1)).at(theta).g());
        Complex down = nu.multiply(new Legendre(nu.subtract(1)).at(theta).g());
        Complex middle = nu.multiply(2)
                .add(1)
                .multiply(Math.cos(theta))
                .multiply(new Legendre(nu).at(theta).g());
        assertThat(up.add(down).subtract(middle).abs()).isLessThan(1e-9 * (up.abs() + down.abs()));
    }

    @Property(seed = "3")
    void isSymmetricUnderConjugation(@ForAll("degrees") Complex nu, @ForAll("angles") double theta) {
        Legendre.Value value = new Legendre(nu).at(theta);
        Legendre.Value mirrored = new Legendre(nu.conjugate()).at(theta);
        assertThat(mirrored.g()).isEqualTo(value.g().conjugate());
        assertThat(mirrored.slope()).isEqualTo(value.slope().conjugate());
    }

    /** G″ + cot θ G′ + λG = 0, with both derivatives checked by five-point differences. */
    @Property(seed = "4")
    void solvesLegendresEquation(@ForAll("degrees") Complex nu, @ForAll("angles") double theta) {
        Legendre legendre = new Legendre(nu);
        double h = 0.01 / (nu.abs() + 1 / Math.sin(theta));
        Legendre.Value value = legendre.at(theta);
        Complex second = derivative(x -> legendre.at(x).slope(), theta, h);
        Complex friction = value.slope().divide(Math.tan(theta));
        Complex spring = nu.multiply(nu.add(1)).multiply(value.g());
        assertThat(second.add(friction).add(spring).abs()).isLessThan(1e-6 * (friction.abs() + spring.abs()));
        assertThat(derivative(x -> legendre.at(x).g(), theta, h)
                        .subtract(value.slope())
                        .abs())
                .isLessThan(1e-6 * (value.slope().abs() + nu.abs() * value.g().abs()));
    }

    private static Complex derivative(DoubleFunction<Complex> f, double x, double h) {
        return f.apply(x + h)
                .subtract(f.apply(x - h))
                .multiply(8)
                .subtract(f.apply(x + 2 * h).subtract(f.apply(x - 2 * h)))
                .divide(12 * h);
    }

    @Test
    void doesNotOverflowUnderHeavyLoss() {
        Legendre legendre = new Legendre(new Complex(2000, -400));
        assertThat(legendre.at(0.5).power()).isBetween(1e-185, 1e-170);
        assertThat(legendre.at(Math.PI).power()).isZero();
    }

    @Test
    void refusesAPoleAndAnAngleOutOfRange() {
        assertThatThrownBy(() -> new Legendre(new Complex(3))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> new Legendre(new Complex(1, -1)).at(0)).isInstanceOf(BadInputException.class);
    }
}
