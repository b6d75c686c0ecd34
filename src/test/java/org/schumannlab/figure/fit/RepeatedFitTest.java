package org.schumannlab.figure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Variable;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.noise.Component;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.StudyFit;

/** A study keeps its fit's start, and says when the fit is out of date. */
@Tag("slow")
class RepeatedFitTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study START = Study.of(Samples.load(Samples.ids().get(0)))
            .withObservation(Observation.ofChannels(
                    List.of(coil("NS", Component.B_NS, 0, 1), coil("EW", Component.B_EW, 1, 1000))));
    private static final Study FITTED = fit(START);

    @Test
    void aRepeatedFitGivesTheSameStudyAlsoAfterSaving() {
        assertThat(FITTED.isFitted()).isTrue();
        Study reopened = StudyJson.parse(StudyJson.toText(FITTED));
        assertThat(reopened).isEqualTo(FITTED);
        assertThat(fit(reopened)).isEqualTo(FITTED);
    }

    @Test
    void theResultBecomesTheStartOnlyWhenAsked() {
        assertThat(StudyFit.start(FITTED)).isEqualTo(START.profile());
        Study restarted = StudyFit.withResultAsStart(FITTED);
        assertThat(StudyFit.start(restarted).profile())
                .isEqualTo(FITTED.profile().profile());
        assertThat(restarted.profile().name()).endsWith("(earlier fit)");
        assertThat(fit(restarted).profile().name()).isEqualTo(FITTED.profile().name());
    }

    static Stream<UnaryOperator<Study>> changes() {
        return Stream.of(
                study -> study.withObservation(study.observed()
                        .withSelection(study.observed().selection().masking(new Interval(10, 11)))),
                study -> study.withObservation(study.observed()
                        .withSettings(study.observed().settings().withRings(false))),
                study -> study.withObservation(study.observed().withChannel("NS", old -> old.withUsed(false))),
                study -> study.withStorms(study.setup().storms().withExclusionKm(500)));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeKeepsTheCurvesAndMarksThemEverywhere(UnaryOperator<Study> change) {
        Study changed = change.apply(FITTED);
        assertThat(changed.isFitted()).isFalse();
        assertThat(StudyFit.start(changed)).isEqualTo(START.profile());
        assertThat(StudyJson.parse(StudyJson.toText(changed))).isEqualTo(changed);
        Match match = ANALYSES.match(changed, Progress.NONE);
        assertThat(match.fit()).isNull();
        assertThat(match.channels().get(match.channels().size() - 1).model())
                .isEqualTo(
                        ANALYSES.match(FITTED, Progress.NONE).channels().get(1).model());
        assertThatThrownBy(() -> JointReport.text(match)).hasMessageContaining("Fit again");
        for (FigureId id :
                List.of(FigureId.FIT_SPECTRUM, FigureId.FIT_RESIDUALS, FigureId.FIT_DISTANCES, FigureId.PROFILE)) {
            Figure figure = id.build(changed, ANALYSES, Progress.NONE);
            assertThat(figure.series().stream().map(Series::name).toList() + figure.note())
                    .as(id.key())
                    .contains("out of date")
                    .doesNotContain("fitted");
        }
        assertThat(changed.withSetup(FITTED.setup()).withObservation(FITTED.observed()))
                .isEqualTo(FITTED);
    }

    @Test
    void aNewMeasurementKeepsTheStartAndGetsNoOldCurve() {
        Study other = FITTED.withObservation(Observation.of(Samples.syntheticSpectrum()));
        assertThat(StudyFit.start(other)).isEqualTo(START.profile());
        assertThat(ANALYSES.match(other, Progress.NONE).channels().get(0).fitted())
                .isNull();
        assertThat(StudyJson.parse(StudyJson.toText(other))).isEqualTo(other);
    }

    @Test
    void theReportHasEveryChannelAndTheStart() {
        Match match = ANALYSES.match(FITTED, Progress.NONE);
        assertThat(JointReport.text(match))
                .contains("total error", "at the start", "NS alone", "EW alone", "C²km²/s", "uncalibrated units");
        assertThat(JointReport.curves(match).toString())
                .startsWith("frequency_hz,measured,model,used,channel")
                .hasLineCount(351);
    }

    @Test
    void aStartOutsideItsBoundsIsSaid() {
        Study knee = Study.of(NamedProfile.of(Family.KNEE.standard()));
        Observation one = Observation.of(START.observed().measurement());
        Variable height = one.settings().variables(knee.profile()).get(0);
        Study fitted = fit(knee.withObservation(
                one.withSettings(one.settings().with(height.withFreedom(new Freedom(true, 45, 52, 5))))));
        assertThat(JointReport.text(ANALYSES.match(fitted, Progress.NONE))).contains("start 55, moved to 52");
    }

    @Test
    void exportedFiguresCarryTheWarnings() {
        Observation one = Observation.of(START.observed().measurement());
        Variable slope = one.settings().variables(START.profile()).stream()
                .filter(variable -> variable.key().equals("slope"))
                .findFirst()
                .orElseThrow();
        Study fitted = fit(START.withObservation(
                one.withSettings(one.settings().with(slope.withFreedom(new Freedom(true, 1, 2, 1))))));
        for (FigureId id : List.of(FigureId.FIT_SPECTRUM, FigureId.FIT_RESIDUALS, FigureId.FIT_DISTANCES)) {
            assertThat(id.build(fitted, ANALYSES, Progress.NONE).note()).contains("Warning: ", "at its bound");
        }
    }

    private static Study fit(Study study) {
        return Match.fit(study, ANALYSES, Progress.NONE, better -> {});
    }

    /** Every second row of the synthetic example. */
    private static MeasuredChannel coil(String name, Component component, int first, double gain) {
        Measurement all = Samples.syntheticSpectrum();
        double[] hz = new double[all.size() / 2];
        double[] powers = new double[hz.length];
        for (int i = 0; i < hz.length; i++) {
            hz[i] = all.frequenciesHz()[first + 2 * i];
            powers[i] = gain * all.powers()[first + 2 * i];
        }
        return new MeasuredChannel(name, new Measurement(name, component, hz, powers, new double[0]), gain == 1);
    }
}
