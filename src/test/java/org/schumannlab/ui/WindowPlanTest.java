package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.ui.settings.Setting;

/** A hidden setting that changed a chart would do so unseen. */
class WindowPlanTest {
    private static final Study STUDY = Study.of(Samples.load("earth-mean"))
            .withBand(new Band(6, 10, 2))
            .withObservation(Observation.of(Samples.syntheticSpectrum()));

    private final Analyses analyses = new Analyses();

    @ParameterizedTest
    @EnumSource(FigureId.class)
    void noHiddenSettingChangesTheCurves(FigureId id) {
        double[] usual = values(id, STUDY);
        for (Setting setting : Setting.values()) {
            if (!WindowPlan.settings(id).contains(setting)) {
                assertThat(values(id, changed(setting))).as(setting.name()).containsExactly(usual, within(1e-7));
            }
        }
    }

    private double[] values(FigureId id, Study study) {
        return !id.appliesTo(study)
                ? new double[0]
                : id.compute(study, analyses, Progress.NONE).series().stream()
                        .flatMapToDouble(
                                series -> IntStream.range(0, series.size()).mapToDouble(series::y))
                        .filter(Double::isFinite)
                        .toArray();
    }

    private static Study changed(Setting setting) {
        Storms storms = STUDY.setup().storms();
        return switch (setting) {
            case BAND -> STUDY.withBand(new Band(7, 11, 2));
            case STEP -> STUDY.withBand(new Band(6, 10, 1));
            case LIGHTNING -> STUDY.withStorms(storms.withExclusionKm(900));
            case RATE -> STUDY.withStorms(storms.withRatePerSecond(30));
            case MOMENT -> STUDY.withStorms(storms.withMoment(3e4));
            case DECAY -> STUDY.withStorms(storms.withDecayMs(9));
            case METHOD -> STUDY.withIntegration(Integration.STANDARD.withMethod(Method.SIMPSON));
            case TERMINATOR, TIME, DAY_STEP, DAY_MODES, STROKE, STATION, TRACKS -> STUDY;
            case UNITS -> STUDY.withDisplay(STUDY.display().withUnits(Units.SI));
            case LOG_SCALE -> STUDY.withDisplay(STUDY.display().withLogScale(true));
        };
    }
}
