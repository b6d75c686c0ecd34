package org.schumannlab.figure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.fit.MeasuredChannel;

class ChannelFiguresTest {
    private static final Measurement EXAMPLE = Samples.syntheticSpectrum();

    private static MeasuredChannel channel(String name, Component component, double factor, boolean calibrated) {
        return new MeasuredChannel(
                name,
                new Measurement(
                        "station, " + name,
                        component,
                        EXAMPLE.frequenciesHz(),
                        Curves.scaled(EXAMPLE.powers(), factor),
                        new double[0]),
                calibrated);
    }

    private static Figure peaks(Observation observation) {
        return FigureId.FIT_PEAKS.build(
                Study.of(Samples.load("earth-mean")).withObservation(observation), new Analyses(), Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(Units.class)
    void coilsInOneUnitShareOneFactor(Units units) {
        for (boolean calibrated : List.of(true, false)) {
            List<ChannelLook> looks = ChannelLook.of(
                    List.of(
                            channel("E", Component.E, 1000, true),
                            channel("NS", Component.B_NS, 1, calibrated),
                            channel("EW", Component.B_EW, 15, calibrated)),
                    units);
            assertThat(looks.get(2).factor()).isEqualTo(looks.get(1).factor());
        }
    }

    @Test
    void uncalibratedCoilsThatAreFarApartAreBroughtTogether() {
        List<ChannelLook> looks = ChannelLook.of(
                List.of(channel("NS", Component.B_NS, 1, false), channel("EW", Component.B_EW, 1e-6, false)),
                Units.OBSERVATORY);
        assertThat(looks).extracting(ChannelLook::factor).containsExactly(1.0, 1e6);
    }

    private static double background(double hz) {
        return 0.2 - 0.003 * hz;
    }

    private static double lorentzian(double hz, int mode) {
        return 1.0 / mode / (1 + Math.pow(10 * (hz / (1.7 + 6.2 * mode) - 1), 2));
    }

    private static double power(double hz) {
        return background(hz) + lorentzian(hz, 1) + lorentzian(hz, 2);
    }

    @Test
    void theCurvesAreThoseThatMadeTheDataAndTheMasksAreShown() {
        double[] hz = IntStream.range(50, 175).mapToDouble(i -> i / 10.0).toArray();
        Observation plain = Observation.of(new Measurement(
                "two peaks",
                Component.B,
                hz,
                Arrays.stream(hz).map(ChannelFiguresTest::power).toArray(),
                new double[0]));
        Figure figure = peaks(plain.withSelection(plain.selection().masking(new Interval(10, 11))));
        assertThat(figure.series())
                .extracting(Series::name)
                .containsExactly("Left out", "two peaks", "Background", "Each Lorentzian", "Sum");
        assertThat(figure.markers()).anyMatch(marker -> marker.from() == 10 && marker.to() == 11);
        Series each = figure.series().get(3);
        Series sum = figure.series().get(4);
        assertThat(sum.x(sum.size() - 1)).isCloseTo(17.4, within(1e-9));
        for (int i = 0; i < sum.size(); i++) {
            double f = sum.x(i);
            assertThat(sum.y(i)).isCloseTo(power(f), within(1e-6));
            assertThat(figure.series().get(2).y(i)).isCloseTo(background(f), within(1e-6));
            assertThat(each.y(i)).isCloseTo(lorentzian(f, 1), within(1e-6));
            assertThat(each.y(sum.size() + 1 + i)).isCloseTo(lorentzian(f, 2), within(1e-6));
        }
    }

    @Test
    void theLegendSaysWhenTheBackgroundLeavesTheChart() {
        assertThat(peaks(Observation.of(EXAMPLE)).series())
                .extracting(Series::name)
                .contains("Background (goes below 0)");
    }

    @Test
    void aSpectrumWithNoPeaksIsDrawnWithTheReason() {
        Observation plain = Observation.of(EXAMPLE);
        Figure figure = peaks(plain.withSelection(plain.selection().withBand(new Interval(9, 12))));
        assertThat(figure.series())
                .extracting(Series::name)
                .contains(EXAMPLE.name())
                .doesNotContain("Sum");
        assertThat(figure.note()).contains("holds 0 of the 1 modes");
    }
}
