package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Sun;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.model.ProfileFigures;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.globe.TwoSides;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Result;
import org.schumannlab.study.Run;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.methods.CapEffects;
import org.schumannlab.study.methods.ConvergenceRuns;
import org.schumannlab.study.methods.MethodRules;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.study.spectra.DistancePowers;
import org.schumannlab.study.spectra.ModelWaves;
import org.schumannlab.study.spectra.ProfileSensitivity;
import org.schumannlab.study.spectra.ProfileTop;

/** The figures of a day–night study show the cavity that they name. */
class DayNightFiguresTest {
    private static final NamedProfile DAY = Samples.load("earth-day");
    private static final NamedProfile NIGHT = Samples.load("earth-night");
    private static final Instant TIME = Instant.parse("2025-06-01T18:30:00Z");
    private static final Integration RANDOM =
            Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(2000);
    private static final Integration SIMPSON = Integration.STANDARD.withMethod(Method.SIMPSON);
    private static final Study UNIFORM = Study.of(Samples.load("earth-mean"))
            .withBand(new Band(8, 20, 6))
            .withComparison(new Comparison(List.of(SIMPSON, RANDOM), null));
    private static final Study STUDY = UNIFORM.asDayNight(DAY, NIGHT)
            .withDayNight(old -> old.withTime(TIME).withSide(Side.NIGHT));
    private static final Sources STORM =
            Sources.NONE.withRegions(List.of(new Source(new Place(0, -80), 1e5, 0, new DailyCycle(0.5, 16))));
    private static final Analyses ANALYSES = new Analyses();

    private static Figure build(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }

    private static double[] values(Series series) {
        return IntStream.range(0, series.size()).mapToDouble(series::y).toArray();
    }

    @Test
    void theSpectraAreThoseOfTheCavityAndTheStormsAtThatTime() {
        Study study = STUDY.withSources(STORM).pin(DAY);
        double[] hz = {8, 14, 20};
        Spectrum expected = new DayNightCavity(
                        new Cavity(DAY.profile()), new Cavity(NIGHT.profile()), Terminator.STANDARD)
                .spectrum(hz, Sun.at(TIME), study.lightning().at(TIME), Integration.STANDARD, Progress.NONE);
        Spectrum pinned = Integration.STANDARD.spectrum(
                new Cavity(DAY.profile()).modes(hz, Progress.NONE),
                study.lightning().at(TIME),
                Progress.NONE);
        Figure figure = build(FigureId.SPECTRUM_E, study);
        assertThat(figure.series())
                .extracting(Series::name)
                .containsExactly(
                        ProfileCurves.name(study.pins().get(0), study) + " (uniform)",
                        "Day and night, 2025-06-01 18:30 UTC");
        assertThat(values(figure.series().get(0))).isEqualTo(pinned.power(Component.E));
        assertThat(values(figure.series().get(1))).isEqualTo(expected.power(Component.E));
        assertThat(figure.note()).contains(DAY.name(), NIGHT.name(), "98°, 8° wide");
    }

    @Test
    void uniformLightningGivesTwoCoilsAndAPinOneCurve() {
        Study study = STUDY.pin(NIGHT).withDayNight(old -> old.withPlacedSun(new Place(-10, 20)));
        String name = "Day and night, Sun over 10.0° S 20.0° E";
        assertThat(build(FigureId.SPECTRUM_H, study).series())
                .extracting(Series::name)
                .containsExactly(NIGHT.name() + " (uniform)", name + ", NS", name + ", EW");
        assertThat(CavityNames.own(study.withSources(STORM)))
                .isEqualTo("Day and night, 2025-06-01 18:30 UTC, Sun moved to 10.0° S 20.0° E");
    }

    @Test
    void aZoomAddsPointsOfTheSameCavity() {
        Study study = STUDY.withSources(STORM);
        Study zoomed = Adjustments.change(
                study,
                FigureId.SPECTRUM_E,
                chart -> chart.withX(new AxisSettings(false, new AxisSettings.Limits(13, 15, "Hz"))));
        Series fine = build(FigureId.SPECTRUM_E, zoomed).series().get(0);
        int at = IntStream.range(0, fine.size())
                .filter(i -> fine.x(i) == 14.75)
                .findFirst()
                .orElseThrow();
        double direct = ANALYSES.run(study.withBand(new Band(14.75, 14.75, 1)), Progress.NONE)
                .spectrum()
                .power(Component.E)[0];
        assertThat(fine.y(at) / direct).isBetween(1 - 1e-6, 1 + 1e-6);
    }

    @ParameterizedTest
    @EnumSource(FigureId.class)
    void aFigureOfOneSideIsThatOfItsUniformCavityAndSaysSo(FigureId id) {
        Observation measured = Observation.of(Samples.syntheticSpectrum());
        Study study =
                STUDY.withIntegration(SIMPSON).withObservation(measured).withDayNight(old -> old.withRunsOnSide(true));
        if (!id.plan().result().takesSide(study)) {
            assertThat(id.appliesTo(study)
                            && List.of(FigureTab.METHODS, FigureTab.PROPAGATION, FigureTab.FIT)
                                    .contains(id.tab()))
                    .as("a figure of the whole cavity in a tab of uniform ones")
                    .isFalse();
            return;
        }
        Figure figure = build(id, study);
        Figure uniform = id.build(
                UNIFORM.withProfile(NIGHT).withIntegration(SIMPSON).withObservation(measured), ANALYSES, Progress.NONE);
        assertThat(figure.note()).startsWith("Night side alone, as a uniform cavity.");
        assertThat(figure.series().stream().map(DayNightFiguresTest::values))
                .containsExactlyElementsOf(uniform.series().stream()
                        .map(DayNightFiguresTest::values)
                        .toList());
        if (uniform.heatMap() != null) {
            assertThat(figure.heatMap().value(9, 9)).isEqualTo(uniform.heatMap().value(9, 9));
        }
    }

    @Test
    void anExportedSensitivityIsThatOfTheChosenSide() {
        Figure figure = build(FigureId.SENSITIVITY, STUDY);
        assertThat(figure.note()).startsWith("Night side alone");
        assertThat(figure.series().get(0).x(50))
                .isEqualTo(build(FigureId.SENSITIVITY, UNIFORM.withProfile(NIGHT))
                        .series()
                        .get(0)
                        .x(50));
    }

    @Test
    void monteCarloIsComparedWithTheQuadratureAndSimpsonIsLeftOut() {
        RunComparison comparison = RunComparison.RESULT.get(STUDY, ANALYSES, Progress.NONE);
        assertThat(MethodRules.objection(STUDY, Method.SIMPSON)).contains("needs a uniform cavity");
        assertThat(comparison.result(SIMPSON)).isEmpty();
        Run random = comparison.result(RANDOM).orElseThrow();
        Spectrum quadrature = comparison.random().reference(Component.E).spectrum();
        assertThat(quadrature.power(Component.E))
                .isEqualTo(ANALYSES.run(STUDY, Progress.NONE).spectrum().power(Component.E));
        assertThat(random.deviationFrom(quadrature, Component.E).orElseThrow().largest())
                .isBetween(1e-5, 0.2);
        Figure figure = build(FigureId.ACCURACY_H, STUDY.pin(NIGHT));
        assertThat(figure.y().label()).contains("B_{NS}", "against the quadrature");
        assertThat(figure.note()).startsWith("Day and night, 2025-06-01 18:30 UTC.");
        assertThat(figure.series()).anyMatch(series -> series.name().startsWith(NIGHT.name() + " (uniform)"));
    }

    @Test
    void aRandomRunInPartsIsTheRunInOnePiece() {
        Study study = STUDY.withSources(STORM.withRegions(Sources.TROPICAL_EXAMPLE))
                .withBand(new Band(6, 10, 0.1))
                .withIntegration(RANDOM.withTrials(100));
        double[] whole = solver(study)
                .spectrum(
                        study.setup().band().frequenciesHz(),
                        study.sun(),
                        study.lightning().at(TIME),
                        study.setup().integration(),
                        Progress.NONE)
                .power(Component.E);
        double[] parts = ANALYSES.run(study, Progress.NONE).spectrum().power(Component.E);
        for (int i = 0; i < whole.length; i++) {
            assertThat(parts[i] / whole[i]).isBetween(1 - 1e-6, 1 + 1e-6);
        }
    }

    @Test
    void movingTheTimeKeepsAllThatDoesNotDependOnIt() {
        Study later = STUDY.withDayNight(old -> old.withTime(TIME.plusSeconds(600)));
        assertThat(solver(later)).isSameAs(solver(STUDY));
        for (Result<?> result : List.of(
                ModelWaves.RESULT,
                CapEffects.RESULT,
                DistancePowers.RESULT,
                ConvergenceRuns.RESULT,
                ModelledChannels.RESULT,
                ProfileSensitivity.RESULT,
                ProfileTop.RESULT)) {
            Observation measured = Observation.of(Samples.syntheticSpectrum());
            assertThat(result.inputs(later.withObservation(measured)))
                    .as(result.name())
                    .isEqualTo(result.inputs(STUDY.withObservation(measured)));
        }
        Study first = STUDY.withSources(STORM);
        assertThat(ANALYSES.resonances(later.withSources(STORM), Progress.NONE)
                        .get(1)
                        .lines())
                .hasSize(3)
                .isSameAs(ANALYSES.resonances(first, Progress.NONE).get(1).lines());
    }

    @Test
    void oneSideHasTheStormsOfTheStudysTime() {
        Study study = STUDY.withSources(STORM).withDayNight(old -> old.withRunsOnSide(true));
        Study uniform = UNIFORM.withProfile(NIGHT).withSources(STORM.at(TIME));
        for (FigureId id : List.of(FigureId.RUNS_H, FigureId.RUNS_E)) {
            Figure figure = build(id, study);
            assertThat(values(figure.series().get(0)))
                    .isEqualTo(values(build(id, uniform).series().get(0)));
            assertThat(figure.note()).contains("storms are those of 2025-06-01 18:30 UTC");
        }
        assertThat(build(FigureId.MODEL_ERROR_E, study).note()).contains("daily mean");
    }

    @Test
    void theSensitivityOnScreenNamesItsCavityAndExportedSpectraTheirStation() {
        assertThat(ProfileFigures.sensitivity(STUDY, null).note()).isEqualTo("Night side alone, as a uniform cavity.");
        Study study = STUDY.withSources(STORM.withStation(new Place(-78, 16.7)));
        for (FigureId id : List.of(FigureId.SPECTRUM_H, FigureId.ACCURACY_E)) {
            assertThat(build(id, study).note()).contains("Station at 78.0° S 16.7° E.");
        }
    }

    @Test
    void theRunsAreComparedInTheChosenCoil() {
        Study study = STUDY.withSources(STORM).withComparison(new Comparison(List.of(), null).withEastWest(true));
        Figure figure = build(FigureId.RUNS_H, study);
        assertThat(figure.y().label()).contains("B_{EW}");
        assertThat(values(figure.series().get(0)))
                .isEqualTo(ANALYSES.run(study, Progress.NONE).spectrum().power(Component.B_EW));
        assertThat(build(FigureId.CONVERGENCE_H, study).series()).isNotEmpty();
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }

    private static DayNightCavity solver(Study study) {
        return ANALYSES.get(
                new TwoSides(
                        study.profile().profile(),
                        study.profile(Side.NIGHT).profile(),
                        study.setup().radiusKm(),
                        study.dayAndNight().terminator()),
                Progress.NONE);
    }
}
