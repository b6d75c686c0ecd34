package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

/** A hidden setting that changed a chart would do so unseen. */
@Tag("slow")
class FigureSettingsTest {
    private static final Analyses ANALYSES = new Analyses();

    @ParameterizedTest
    @EnumSource(FigureId.class)
    void noHiddenSettingChangesTheCurves(FigureId id) {
        for (Example example : Example.having(id)) {
            Study study = example.study();
            double[] usual = values(id, study);
            assertThat(usual).as("the values in " + example).isNotEmpty();
            Set<Setting> shown = id.plan().settings(study);
            for (Setting setting : Setting.values()) {
                if (!shown.contains(setting)) {
                    assertThat(values(id, changed(study, setting)))
                            .as(setting + " in " + example)
                            .containsExactly(usual, within(1e-7));
                }
            }
        }
    }

    private static double[] values(FigureId id, Study study) {
        Figure figure = id.compute(study, ANALYSES, Progress.NONE);
        HeatMap map = figure.heatMap();
        DoubleStream cells = map == null
                ? DoubleStream.empty()
                : IntStream.range(0, map.rows() * map.columns())
                        .filter(i -> i % 7 == 0)
                        .mapToDouble(i -> map.value(i / map.columns(), i % map.columns()));
        return DoubleStream.concat(
                        cells,
                        figure.series().stream()
                                .flatMapToDouble(series ->
                                        IntStream.range(0, series.size()).mapToDouble(series::y)))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Study changed(Study study, Setting setting) {
        Storms storms = study.setup().storms();
        Band band = study.setup().band();
        return switch (setting) {
            case BAND -> study.withBand(new Band(band.startHz() + 1, band.stopHz() + 1, band.stepHz()));
            case STEP -> study.withBand(band.withStepHz(band.stepHz() / 2));
            case LIGHTNING -> study.withStorms(storms.withExclusionKm(900));
            case RATE -> study.withStorms(storms.withRatePerSecond(30));
            case MOMENT -> study.withStorms(storms.withMoment(3e4));
            case DECAY -> study.withStorms(storms.withDecayMs(9));
            case METHOD -> study.withIntegration(Example.RANDOM);
            case TERMINATOR ->
                study.kind().hasTwoSides()
                        ? StudyChanges.OF_TWO_SIDES.get("dayNight.terminator").apply(study)
                        : study;
            case DIPOLE -> study.withDipole(new Dipole(20_000, 5000, 0));
            case TIME ->
                study.kind().hasTime()
                        ? StudyChanges.OF_TWO_SIDES.get("dayNight.time").apply(study)
                        : study;
            case DAY_STEP -> study.withDay(day -> day.withStepMinutes(1000));
            case DAY_MODES -> study.withDay(day -> day.withModes(4));
            case STROKE -> study.withStroke(stroke -> stroke.withFrequencyHz(14));
            case STATION -> study.withSources(study.sources().withStation(new Place(-20, 100)));
            case TRACKS ->
                study.recording() == null
                        ? study
                        : StudyChanges.OF_A_RECORDING.get("recording.tracking").apply(study);
            case UNITS -> study.withDisplay(study.display().withUnits(Units.SI));
            case LOG_SCALE -> study.withDisplay(study.display().withLogScale(true));
        };
    }
}
