package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.recording.RecordedExample;

class AdjustmentsTest {
    private static final FigureId E = FigureId.SPECTRUM_E;
    private static final Study STUDY = Study.of(Samples.load("earth-mean"));
    private static final Analyses ANALYSES = new Analyses();

    @ParameterizedTest
    @EnumSource(Units.class)
    void aZoomAddsComputedPointsOnTheScaleOfTheWholeBand(Units units) {
        Study study = STUDY.withDisplay(STUDY.display().withUnits(units)).withBand(new Band(4, 50, 2));
        Series whole = own(study);
        Series zoomed = own(zoomed(study, 13, 15));
        assertThat(widestStep(zoomed, 13, 15, false)).isLessThanOrEqualTo(2.0 / 300);
        assertThat(at(zoomed, 14)).isCloseTo(at(whole, 14), withinPercentage(1e-7));
        Series direct = own(STUDY.withBand(new Band(14, 14.25, 0.25)));
        assertThat(at(zoomed, 14.25) / at(zoomed, 14)).isCloseTo(direct.y(1) / direct.y(0), withinPercentage(1e-7));
    }

    @Test
    void aLogarithmicAxisGetsFrequenciesAtItsLowEnd() {
        Study study = Adjustments.change(
                STUDY.withBand(new Band(1, 1000, 2)),
                E,
                chart -> chart.withX(chart.x().withLog(true)));
        Series curve = own(study);
        assertThat(widestStep(curve, 1, 1000, true)).isLessThanOrEqualTo(Math.log(1000) / 300);
        assertThat(IntStream.range(0, curve.size()).mapToDouble(curve::x).toArray())
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(1)
                .endsWith(1000);
    }

    @Test
    void aRandomRunKeepsItsValuesAndItsErrorBand() {
        Study study = STUDY.withBand(new Band(4, 50, 2))
                .withIntegration(
                        Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(200));
        Series zoomed = own(zoomed(study, 13, 15));
        assertThat(at(zoomed, 14)).isCloseTo(at(own(study), 14), withinPercentage(1e-7));
        assertThat(IntStream.range(0, zoomed.size()))
                .allMatch(i -> zoomed.low(i) < zoomed.y(i) && zoomed.y(i) < zoomed.high(i));
    }

    @Test
    void aZoomIntoTheRunsRefinesAllButTheRandomOnes() {
        Study study = STUDY.withBand(new Band(4, 50, 2))
                .withComparison(new Comparison(
                        List.of(Integration.STANDARD
                                .withMethod(Method.MONTE_CARLO)
                                .withTrials(200)),
                        null));
        Figure figure = build(
                FigureId.RUNS_H,
                Adjustments.change(
                        study,
                        FigureId.RUNS_E,
                        chart -> chart.withX(chart.x().withLimits(new AxisSettings.Limits(13, 15, "Hz")))));
        assertThat(figure.series())
                .extracting(Series::key, series -> series.size() > 300)
                .containsExactlyInAnyOrder(tuple("envelope", true), tuple("reference", true), tuple("run/1", false));
    }

    @Test
    void aZoomBeyondTheBandOrVeryDeepStaysSmall() {
        assertThat(own(zoomed(STUDY, 60, 70)).size()).isEqualTo(461);
        assertThat(own(zoomed(STUDY, -1e200, 1e200)).size()).isEqualTo(461);
        assertThat(own(zoomed(STUDY, 8, 8 + 1e-8)).size()).isBetween(462, 1100);
    }

    @Test
    void limitsHoldOnlyInTheirUnit() {
        Study study = Adjustments.change(
                STUDY, E, chart -> chart.withY(chart.y().withLimits(new AxisSettings.Limits(0.1, 0.5, "mV²/m²/Hz"))));
        assertThat(build(E, study).y().range()).isEqualTo(new Range(0.1, 0.5));
        assertThat(build(E, study.withDisplay(study.display().withUnits(Units.SI)))
                        .y()
                        .range())
                .isNull();
    }

    @Test
    void aNameOutlastsAnEditAndARenamingButNotAnotherProfile() {
        Study study =
                Adjustments.change(STUDY, E, chart -> chart.withCurve("profile", curve -> curve.withName("Mine")));
        assertThat(own(study.withProfile(study.profile().withName("Other"))).name())
                .isEqualTo("Mine");
        assertThat(own(study.edited(Samples.load("earth-day").profile())).name())
                .isEqualTo("Mine");
        assertThat(own(study.withProfile(Samples.load("earth-day"))).name())
                .isEqualTo(Samples.load("earth-day").name());
    }

    @Test
    void theChoicesForARunFollowItAndGoWithIt() {
        Integration first = Integration.STANDARD.withMethod(Method.SIMPSON);
        Integration second = Integration.STANDARD.withMethod(Method.MONTE_CARLO);
        Study study = STUDY.withComparison(new Comparison(List.of(first, second), null))
                .withChart(
                        "accuracy-e",
                        chart -> chart.withCurve("run/1", curve -> curve.withHidden(true))
                                .withCurve("run/2", curve -> curve.withName("Mine")));
        assertThat(study.withComparison(study.comparison().withNewStrokes()).charts())
                .isEqualTo(study.charts());
        assertThat(study.withComparison(new Comparison(List.of(second), null))
                        .chart("accuracy-e")
                        .curves())
                .isEqualTo(Map.of("run/1", CurveSettings.NONE.withName("Mine")));
        assertThat(study.withComparison(new Comparison(List.of(second.withTrials(7)), null))
                        .charts())
                .isEmpty();
    }

    @Test
    void aNewPinInheritsNothing() {
        Study study = Adjustments.change(
                STUDY.pin(Samples.load("earth-day")),
                E,
                chart -> chart.withCurve("pin-0", curve -> curve.withHidden(true)));
        assertThat(build(E, study).series()).hasSize(1);
        assertThat(build(E, study.unpin(study.pins().get(0)).pin(Samples.load("earth-night")))
                        .series())
                .hasSize(2);
    }

    @Test
    void aLogarithmicAxisSaysWhatItLeavesOutAndAMapHasNone() {
        Study study = Adjustments.change(
                STUDY, FigureId.NU_ERROR, chart -> chart.withY(chart.y().withLog(true)));
        assertThat(build(FigureId.NU_ERROR, study).note()).contains("zero or below");
        assertThat(Adjustments.canBeLog(build(FigureId.MAP, STUDY), true)).isFalse();
    }

    @Test
    void aClockIsNotOfferedAsLogarithmic() {
        AxisSpec hours = AxisSpec.linear("Time", "h").withRange(1, 24);
        assertThat(Adjustments.offersLog(Figure.of("day", "", hours, hours), true))
                .isTrue();
        assertThat(Adjustments.offersLog(Figure.of("day", "", hours.asClock(), hours), true))
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"PROFILE", "SENSITIVITY", "SPECTRUM_E", "SPECTRUM_H", "NU", "STROKE_E", "ACCURACY_E"})
    void keysDoNotDependOnTheNamesOfProfiles(FigureId id) {
        Study base = STUDY.withBand(new Band(6, 10, 2));
        Study one = base.pin(Samples.load("earth-day"));
        Study other = base.pin(Samples.load("earth-day").withName("A"))
                .withProfile(base.profile().withName("A"));
        assertThat(build(id, other).series().stream().map(Series::key).toList())
                .isEqualTo(build(id, one).series().stream().map(Series::key).toList());
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"FIT_.*", "CONVERGENCE_.*", "RECORDING_TRACE"})
    void aFigureCanBeDrawnWithBothAxesLogarithmicAndWithEveryCurveHidden(FigureId id) {
        Study base = STUDY.withBand(new Band(6, 10, 0.5))
                .withComparison(new Comparison(List.of(Integration.STANDARD), null));
        if (id.tab() == FigureTab.RECORDING) {
            base = base.withRecording(RecordedExample.twoDays().withView(view -> view.withModel(false)));
        } else if (!id.appliesTo(base)) {
            base = base.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                    .withDay(day -> day.withStepMinutes(720));
            base = id.appliesTo(base) ? base : Example.MAGNETISED.study();
        }
        Study study = Adjustments.change(
                base,
                id,
                chart -> chart.withX(chart.x().withLog(true)).withY(chart.y().withLog(true)));
        Figure log = build(id, study);
        for (Series series : log.series()) {
            study = Adjustments.change(
                    study, id, chart -> chart.withCurve(series.key(), curve -> curve.withHidden(true)));
        }
        Figure empty = build(id, study);
        assertThat(empty.series()).isEmpty();
        byte[] svg = FigureExport.bytes(
                FigureFormat.SVG, List.of(log, empty), ExportOptions.DEFAULT, Map.of(), Progress.NONE);
        assertThat(new String(svg, StandardCharsets.UTF_8).replaceAll("base64,[^\"')]*", ""))
                .contains("<text")
                .doesNotContain("NaN", "Infinity");
    }

    private static Study zoomed(Study study, double fromHz, double toHz) {
        return Adjustments.change(
                study, E, chart -> chart.withX(chart.x().withLimits(new AxisSettings.Limits(fromHz, toHz, "Hz"))));
    }

    private static Figure build(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }

    private static Series own(Study study) {
        return build(E, study).series().stream()
                .filter(series -> series.key().equals("profile"))
                .findFirst()
                .orElseThrow();
    }

    private static double at(Series series, double hz) {
        return series.y(IntStream.range(0, series.size())
                .filter(i -> series.x(i) == hz)
                .findFirst()
                .orElseThrow());
    }

    private static double widestStep(Series series, double fromHz, double toHz, boolean log) {
        return IntStream.range(1, series.size())
                .filter(i -> series.x(i) > fromHz && series.x(i - 1) < toHz)
                .mapToDouble(i -> log ? Math.log(series.x(i) / series.x(i - 1)) : series.x(i) - series.x(i - 1))
                .max()
                .orElseThrow();
    }
}
