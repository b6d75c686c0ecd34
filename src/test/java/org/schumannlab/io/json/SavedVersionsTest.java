package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.Reference;
import org.schumannlab.cavity.Model;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.FitResult;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Selection;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Display;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Side;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.MappedStroke;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.recording.Recorded;

/** A file of each released format version. Never edit or regenerate one: add the next beside it. */
class SavedVersionsTest {
    @Test
    void aStudyOfVersionOneOpensWhole() throws IOException {
        Study study = StudyJson.parse(text("version-1.schumann"));
        assertThat(study.charts()).isEmpty();
        assertThat(study.profile().name()).isEqualTo("Knee model (fitted)");
        assertThat(study.profile().parametric().family()).isEqualTo(Family.KNEE);
        assertThat(study.pins())
                .containsExactly(new Pin(
                        new NamedProfile("Ночь", "Three knots.", Reference.knots(0, -14, 60, -9.3, 120, -1)), 2));
        Sources sources = new Sources(
                new Place(-33.9, 18.4),
                List.of(new Source(new Place(10, 10), 1e5, 1000)),
                new FlashMap(
                        "Patch", new FlashMap.Axis(-5, 10, 2), new FlashMap.Axis(100, 10, 2), new double[] {1, 2, 0, 4
                        }),
                5e4);
        assertThat(study.setup())
                .isEqualTo(new Setup(
                        new Band(5, 30, 0.5),
                        6370,
                        new Storms(20, 8e4, 150, 0.5, true, sources),
                        new Integration(Method.MONTE_CARLO, 200, 1e-6, 5000, 7, true)));
        assertThat(study.display()).isEqualTo(new Display(Units.SI, true, 2, 3000, List.of(Model.KNEE, Model.NIGHT)));
        assertThat(study.comparison())
                .isEqualTo(new Comparison(
                        List.of(Integration.STANDARD.withMethod(Method.MONTE_CARLO)), Integration.STANDARD));

        Observation observation = study.observed();
        assertThat(observation.selection())
                .isEqualTo(new Selection(
                        new Interval(6, 28), List.of(new Interval(10, 11)), false, List.of(new Interval(16, 17))));
        assertThat(observation.settings())
                .isEqualTo(new FitSettings(true, true, false, Map.of("slope", new Freedom(false, -1, 1, 0.5))));
        assertThat(observation.matchLevel()).isFalse();
        assertThat(observation.overSpectra()).as("as that release drew it").isTrue();
        assertThat(observation.measurement().powers()).hasSize(51).contains(Double.NaN);
        assertThat(observation.measurement().errors()).hasSize(51);
        FitResult fit = new Analyses().match(study, Progress.NONE).fit();
        assertThat(fit.outcome()).isEqualTo(FitState.Outcome.CONVERGED);
        assertThat(fit.medianMisfit()).isLessThan(0.03);
    }

    @Test
    void thePositionalValuesOfVersionOneGetTheirNames() throws IOException {
        Study study = StudyJson.parse(text("version-1.schumann"));
        assertThat(study.isFitted()).isTrue();
        assertThat(StudyFit.start(study).name()).isEqualTo("Knee model");
        assertThat(study.observed().fit().named().values())
                .containsEntry("knee_height_km", 48.52805700710728)
                .containsEntry("magnetic_height_km", 82.75764782054009)
                .containsEntry("slope", 0.0);
        String saved = StudyJson.toText(study);
        assertThat(saved).contains("\"key\": \"knee_height_km\"");
        assertThat(StudyJson.parse(saved)).isEqualTo(study);
        assertThatThrownBy(() -> StudyJson.parse(saved.replace("offset_40_km", "offset_41_km")))
                .hasMessageContaining("no value for offset_40_km");
    }

    @Test
    void aStudyOfVersionTwoOpensWhole() throws IOException {
        Study saved = StudyJson.parse(text("version-2.schumann"));
        assertThat(saved.profile().profile())
                .isEqualTo(Profile.of(new double[] {0, 55, 120}, new double[] {-14, -9, -2}));
        assertThat(saved.dayNight())
                .isEqualTo(new DayNight(
                        new NamedProfile(
                                "Ночная сторона", "", Profile.of(new double[] {0, 55, 120}, new double[] {-14, -10, -2
                                })),
                        new Terminator(95, 6.5),
                        Instant.parse("2024-12-21T05:30:00Z"),
                        new Place(-20, 100),
                        Side.NIGHT,
                        true));
        assertThat(StudyJson.parse(StudyJson.toText(saved))).isEqualTo(saved);
        assertThat(saved.display().day()).isEqualTo(new DayChoices(20, 4, 2, DayChoices.Beside.MEAN));
        assertThat(saved.display().stroke()).isEqualTo(new MappedStroke(new Place(-5, 25), 14));
        Recorded recorded = saved.recorded();
        assertThat(recorded.request().paths()).containsExactly(Path.of("..", "data", "march"));
        assertThat(recorded.request().settings()).hasSize(6);
        assertThat(recorded.welch().calibration("NS").at(6)).isEqualTo(0.01);
        assertThat(recorded.tracking().masks()).containsExactly(new Interval(9.5, 10.5));
        assertThat(recorded.spectra().all().slices().get(0).powers()).startsWith(0.125, 0.5, 1);
        assertThat(recorded.fits().isComplete()).isFalse();
        assertThat(recorded.fits().fits().get(0).waves().get(0).nuRe().totalSd())
                .isEqualTo(0.014);
        assertThat(recorded.synthetic().radiusKm()).isEqualTo(6400);
        assertThat(recorded.synthetic().storms().sources().station()).isEqualTo(new Place(37, -3.3));
        assertThat(saved.comparison().eastWest()).isTrue();
        // Its uniform cavity, with the fit, is that of version 1.
        Study study = saved.asUniform();
        assertThat(new Study(
                        study.profile(),
                        study.pins(),
                        study.setup(),
                        study.display().withDay(DayChoices.STANDARD).withStroke(MappedStroke.STANDARD),
                        study.comparison().withEastWest(false),
                        study.observation()))
                .isEqualTo(StudyJson.parse(text("version-1.schumann")));
        assertThat(study.charts())
                .isEqualTo(Map.of(
                        "spectrum-e",
                        new ChartSettings(
                                new AxisSettings(true, new AxisSettings.Limits(6, 10.5, "Hz")),
                                new AxisSettings(false, null),
                                Map.of(
                                        "pin-2",
                                        CurveSettings.NONE.withHidden(true),
                                        "profile",
                                        new CurveSettings(
                                                false,
                                                "Модель h_{e}",
                                                CurveSettings.Colour.BLACK,
                                                CurveSettings.Line.DASH_DOT)))));
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
        assertThat(FigureId.SPECTRUM_E
                        .build(study, new Analyses(), Progress.NONE)
                        .series())
                .extracting(Series::name)
                .contains("Модель h_{e}")
                .doesNotContain("Ночь");
    }

    @Test
    void version3HasTheChartsTextsAndLooksAndTheRecordingsPlace() throws IOException {
        Study study = StudyJson.parse(text("version-3.schumann"));
        Study older = StudyJson.parse(text("version-2.schumann"));
        assertThat(study.chart("spectrum-e"))
                .isEqualTo(older.chart("spectrum-e")
                        .withTitle("First mode")
                        .withGrid(false)
                        .withY(older.chart("spectrum-e").y().withLabel("S_{E}"))
                        .withCurve(
                                "profile",
                                curve -> curve.withWidth(CurveSettings.Width.VERY_THICK)
                                        .withSymbol(CurveSettings.Symbol.RING)));
        assertThat(study.recorded().place()).isEqualTo(new Place(37.03, -3.32));
        assertThat(study.observed().overSpectra()).isFalse();
        assertThat(older.recorded().place()).isNull();
        assertThat(older.observed().overSpectra()).isTrue();
        assertThat(StudyJson.parse(StudyJson.toText(study))).isEqualTo(study);
    }

    @ParameterizedTest
    @CsvSource({
        "10.5, 5, from 6 to 5",
        "black, pink, one of blue",
        "hidden, hiden, is unknown",
        "pin-2, profile, repeats"
    })
    void aFaultInTheChartsIsNamed(String right, String wrong, String cause) throws IOException {
        String text = text("version-2.schumann");
        int start = text.indexOf("\"charts\"");
        assertThatThrownBy(() -> StudyJson.parse(
                        text.substring(0, start) + text.substring(start).replace(right, wrong)))
                .hasMessageContainingAll("charts[0]", cause);
    }

    private String text(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/org/schumannlab/io/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
