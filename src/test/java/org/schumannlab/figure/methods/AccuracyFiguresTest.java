package org.schumannlab.figure.methods;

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
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Study;

class AccuracyFiguresTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study STUDY = Study.of(Samples.load("earth-mean"));

    private static List<Series> series(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE).series();
    }

    @ParameterizedTest
    @EnumSource(names = {"ACCURACY_E", "ACCURACY_H"})
    void randomRunsAreSparseAndTheEnvelopeIsSmoothAndHoldsThem(FigureId id) {
        List<Series> series = series(id, STUDY);
        assertThat(series).extracting(Series::size).containsExactly(461, 47, 47, 47, 47, 461);
        Series envelope = series.get(0);
        assertThat(envelope.isRanged()).isTrue();
        for (int i = 1; i < 460; i++) {
            assertThat(envelope.high(i)).isCloseTo((envelope.high(i - 1) + envelope.high(i + 1)) / 2, within(0.05));
        }
        long inside = series.subList(1, 4).stream()
                .mapToLong(run -> IntStream.range(0, 47)
                        .filter(i -> run.y(i) > envelope.low(10 * i) && run.y(i) < envelope.high(10 * i))
                        .count())
                .sum();
        assertThat(inside / 141.0).isBetween(0.9, 0.995);
    }

    @Test
    void aWideBandIsSampledLogarithmicallyAtItsOwnFrequencies() {
        Study study = STUDY.withBand(new Band(1, 1000, 0.5))
                .pin(Samples.load("earth-day"))
                .withComparison(STUDY.comparison()
                        .withRuns(List.of(Integration.STANDARD
                                .withMethod(Method.MONTE_CARLO)
                                .withTrials(100))));
        List<Series> series = series(FigureId.ACCURACY_H, study);
        Series run = series.get(2);
        double[] hz = IntStream.range(0, run.size()).mapToDouble(run::x).toArray();
        assertThat(hz)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(1)
                .endsWith(1000)
                .hasSizeBetween(40, 65);
        assertThat(Arrays.stream(hz).filter(at -> at > 6 && at < 30).count()).isGreaterThan(9);
        assertThat(series.get(1).size()).isEqualTo(hz.length);
        Series alone = series(FigureId.ACCURACY_H, study.withBand(new Band(hz[20], hz[20], 1)))
                .get(2);
        assertThat(run.y(20)).isCloseTo(alone.y(0), within(1e-3));
    }

    @Test
    void theAxisSaysThatTheZonalReferenceHasNoCap() {
        assertThat(FigureId.ACCURACY_E.build(STUDY, ANALYSES, Progress.NONE).y().label())
                .contains("no excluded cap");
    }

    @Test
    void anExportKeepsTheNoteOnTheCap() {
        assertThat(FigureId.ACCURACY_E.build(STUDY, ANALYSES, Progress.NONE).footer(false))
                .contains("includes the 200 km cap");
    }

    @Test
    void anEnvelopeThatReachesZeroPowerLeavesTheAxisToTheRuns() {
        Study study = STUDY.withBand(new Band(6, 10, 2))
                .withStorms(STUDY.setup().storms().withExclusionKm(1));
        Series envelope = series(FigureId.ACCURACY_H, study).get(0);
        assertThat(envelope.low(0)).isEqualTo(-100);
        assertThat(envelope.isRanged()).isFalse();
    }

    @Test
    void allFrequenciesAddPointsAndMoveNone() {
        Study all = STUDY.withComparison(STUDY.comparison().withAllFrequencies(true));
        Series dense = series(FigureId.ACCURACY_H, all).get(1);
        Series sparse = series(FigureId.ACCURACY_H, STUDY).get(1);
        for (int i = 0; i < sparse.size(); i++) {
            assertThat(sparse.y(i)).isCloseTo(dense.y(10 * i), within(1e-6));
        }
        assertThat(StudyJson.parse(StudyJson.toText(all))).isEqualTo(all);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void twelveRunsAndSixPinsAllDifferInNameAndStyle(Method method) {
        List<Integration> runs = IntStream.range(0, 12)
                .mapToObj(i -> Integration.STANDARD.withMethod(method).withSeed(i))
                .toList();
        Study study = STUDY.withComparison(STUDY.comparison().withRuns(runs));
        assertThat(IntStream.range(0, 12).mapToObj(i -> RunNames.brief(study, i)))
                .doesNotHaveDuplicates();
        for (int points : new int[] {47, 461}) {
            List<SeriesStyle> styles = IntStream.range(0, 12)
                    .mapToObj(i -> RunStyles.line(runs, i, points))
                    .toList();
            assertThat(styles).doesNotHaveDuplicates();
            for (int slot = 0; slot < Pin.SLOTS; slot++) {
                SeriesStyle pin = Styles.of(new Pin(STUDY.profile(), slot));
                assertThat(styles).noneMatch(style -> style.ink() == pin.ink() && style.dash() == pin.dash());
                assertThat(Styles.of(method).dash()).isNotEqualTo(pin.dash());
            }
        }
    }
}
