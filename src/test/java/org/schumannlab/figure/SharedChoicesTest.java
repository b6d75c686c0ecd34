package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

class SharedChoicesTest {
    private static final FigureId E = FigureId.SPECTRUM_E;
    private static final Study STUDY = Study.of(Samples.load("earth-mean")).withBand(new Band(4, 50, 1));
    private static final Study PINNED = STUDY.pin(Samples.load("earth-day"));
    private static final Analyses ANALYSES = new Analyses();

    @Test
    void aLookHoldsInEveryFigureAndHidingInOne() {
        Study study = Adjustments.change(
                PINNED,
                E,
                chart -> chart.withCurve(
                        "pin-0",
                        curve -> new CurveSettings(true, "Noon", CurveSettings.Colour.SKY, CurveSettings.Line.DOTTED)));
        assertThat(build(E, study).series()).hasSize(1);
        for (FigureId id :
                List.of(FigureId.PROFILE, FigureId.SENSITIVITY, FigureId.SPECTRUM_H, FigureId.NU, FigureId.EXCLUSION)) {
            assertThat(build(id, study).series())
                    .filteredOn(series -> series.key().startsWith("pin-0"))
                    .as(id.key())
                    .isNotEmpty()
                    .allMatch(series -> series.name().startsWith("Noon")
                            && series.style().ink() == Ink.SKY
                            && series.style().dash() == Dash.DOTTED);
        }
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }

    @Test
    void aNewPinDiffersInColourAndInName() {
        Study study = Adjustments.change(
                        STUDY,
                        E,
                        chart -> chart.withCurve("profile", curve -> curve.withColour(CurveSettings.Colour.ORANGE)))
                .pin(STUDY.profile());
        assertThat(build(E, study).series())
                .extracting(series -> series.style().ink())
                .containsExactly(Ink.GREEN, Ink.ORANGE);
        assertThat(build(E, study).series())
                .extracting(Series::name)
                .containsExactly("Earth, mean (pinned)", "Earth, mean");
    }

    @Test
    void aPinIsNoModelsError() {
        for (FigureId id : List.of(FigureId.NU_ERROR, FigureId.MODEL_ERROR_E, FigureId.MODEL_ERROR_H)) {
            assertThat(build(id, PINNED).series())
                    .extracting(Series::key)
                    .contains("model/knee")
                    .doesNotContain("pin-0");
        }
    }

    @Test
    void aResetZoomReturnsToTheTypedLimits() {
        Study study = Adjustments.change(STUDY, E, chart -> chart.withX(new AxisSettings(null, hz(5, 30), hz(7, 9))));
        assertThat(build(E, StudyJson.parse(StudyJson.toText(study))).x().range())
                .isEqualTo(new Range(7, 9));
        assertThat(build(E, study.withEachChart(ChartSettings::withoutZoom)).x().range())
                .isEqualTo(new Range(5, 30));
    }

    @Test
    void limitsThatHoldNoDataSaySo() {
        assertThat(build(E, zoomed(6, 10)).note()).isEmpty();
        assertThat(build(E, zoomed(6, 10).withBand(new Band(20, 50, 1))).note()).isEqualTo(Adjustments.NO_DATA);
    }

    @Test
    void anAutomaticYAxisFitsWhatIsInView() {
        assertThat(Ranges.y(build(E, zoomed(30, 50))).max())
                .isLessThan(0.7 * Ranges.y(build(E, STUDY)).max());
    }

    private static Study zoomed(double from, double to) {
        return Adjustments.change(STUDY, E, chart -> chart.withX(chart.x().withZoom(hz(from, to))));
    }

    private static AxisSettings.Limits hz(double from, double to) {
        return new AxisSettings.Limits(from, to, "Hz");
    }

    private static Figure build(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }
}
