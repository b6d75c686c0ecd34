package org.schumannlab.study.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Side;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;

class StrokeMapTest {
    /** The stroke is on a sharp terminator at 90°, and noon is east of its antipode. */
    private static Study study(double hz) {
        Study study = Study.of(Samples.load("earth-mean"))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withDayNight(old -> old.withTerminator(new Terminator(90, 0)).withPlacedSun(new Place(0, 0)));
        return study.withDisplay(study.display().withStroke(new MappedStroke(new Place(0, 90), hz)));
    }

    /** The distances come from an independent solution of the same model, and are rounded to 10 km. */
    @ParameterizedTest
    @CsvSource({"8, 260", "20, 230"})
    void theMaximumMovesTowardsNoon(double hz, double km) {
        StrokeMap map = StrokeMap.RESULT.get(study(hz), new Analyses(), Progress.NONE);
        assertThat(map.maximum().orElseThrow().eastKm()).isCloseTo(km, within(5.0));
        assertThat(map.maximum().orElseThrow().northKm()).isCloseTo(0, within(0.5));
        StrokeMap.Line line = map.line();
        assertThat(peakKm(line.km(), line.field())).isCloseTo(km, within(15.0));
        assertThat(peakKm(line.km(), line.uniform())).isZero();
    }

    @Test
    void equalProfilesGiveTheUniformFieldInEveryCell() {
        Study placed = study(8).withProfile(Side.NIGHT, Samples.load("earth-day"));
        Place stroke = new Place(30, 50);
        Study study = placed.withDisplay(placed.display().withStroke(new MappedStroke(stroke, 8)))
                .withStorms(Storms.STANDARD.withMoment(3e4).withDecayMs(10));
        StrokeMap map = StrokeMap.RESULT.get(study, new Analyses(), Progress.NONE);
        assertThat(map.maximum().orElseThrow().distanceKm()).isLessThan(1);
        Mode mode = study.cavity().mode(8);
        double[][] globe = map.globe();
        for (int row = 0; row < 90; row += 7) {
            for (int column = 0; column < 180; column += 11) {
                double km = Cavity.EARTH_RADIUS_KM * stroke.angleTo(new Place(2 * row - 89, 2 * column - 179));
                assertThat(globe[row][column])
                        .isCloseTo(
                                study.setup()
                                        .storms()
                                        .strokeField(mode, km)
                                        .electric()
                                        .abs(),
                                withinPercentage(1e-3));
            }
        }
    }

    private static double peakKm(double[] km, double[] field) {
        return km[
                IntStream.range(0, km.length)
                        .reduce((best, i) -> field[i] > field[best] ? i : best)
                        .orElseThrow()];
    }
}
