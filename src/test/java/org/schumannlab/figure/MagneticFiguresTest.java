package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.MagneticChoices;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.day.MappedStroke;
import org.schumannlab.study.spectra.LiveSpectra;

class MagneticFiguresTest {

    private static final Analyses ANALYSES = new Analyses();
    private static final Study STUDY = Example.MAGNETISED.study();

    /** This dipole's upward field is −50 000 nT at the North Pole. */
    private static final Dipole AXIAL = new Dipole(-25_000, 0, 0);

    @Test
    void theCircularityIsThatOfTheCoilsWhateverTheUnits() {
        Spectrum spectrum =
                LiveSpectra.RESULT.get(STUDY, ANALYSES, Progress.NONE).current();
        double expected = 2
                * spectrum.cross().get(1).getImaginary()
                / (spectrum.power(Component.B_NS)[1] + spectrum.power(Component.B_EW)[1]);
        Study other = STUDY.withDisplay(STUDY.display().withUnits(Units.SI).withLogScale(true));
        Figure figure = build(FigureId.CIRCULARITY, other);
        assertThat(Math.abs(expected)).isGreaterThan(0.05);
        assertThat(figure.series().get(0).y(1)).isCloseTo(expected, within(1e-12));
        assertThat(figure.y().log()).isFalse();
    }

    @Test
    void aMethodThatTakesOneSideShowsNoCircularityAndSaysWhy() {
        Figure figure = build(FigureId.CIRCULARITY, STUDY.withIntegration(Example.RANDOM));
        assertThat(figure.series()).isEmpty();
        assertThat(figure.note()).contains("uniform cavity", "take the quadrature");
    }

    /** The values are those of reference/magnetised-heights.csv. */
    @Test
    void theHeightsAtThePolesAreTheReferences() {
        Study study = STUDY.withDipole(AXIAL).withMagnetic(old -> old.withHeightsHz(7.8));
        assertThat(atNorthPole(build(FigureId.LATITUDE_HEIGHT, study)))
                .containsExactly(new double[] {100.2565, 96.3639, 125.2417, 88.84305}, within(0.01));
        assertThat(atNorthPole(build(FigureId.LATITUDE_LOSS, study)))
                .containsExactly(new double[] {-0.240549, -11.13998, -0.146667, -34.27433}, within(0.01));
        assertThat(build(FigureId.LATITUDE_HEIGHT, study).series())
                .extracting(Series::name)
                .containsExactly("h_{+}, day", "h_{−}, day", "h_{+}, night", "h_{−}, night");
    }

    @Test
    void theHeightsHaveNoCornerThatComesFromTheirSpacing() {
        for (Series curve : build(FigureId.LATITUDE_LOSS, STUDY).series()) {
            for (int i = 1; i < curve.size(); i++) {
                assertThat(curve.y(i)).isCloseTo(curve.y(i - 1), within(0.6));
            }
        }
    }

    @Test
    void aFrequencyBeyondTheCavitysIsRefused() {
        Study study = STUDY.withMagnetic(old -> old.withHeightsHz(200)).withStroke(old -> old.withFrequencyHz(200));
        for (FigureId id : List.of(FigureId.LATITUDE_HEIGHT, FigureId.STROKE_EAST_WEST)) {
            assertThatThrownBy(() -> build(id, study))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("120");
        }
    }

    @Test
    void bothMapsHaveTheDipolesEquatorIfThereIsAField() {
        for (FigureId id : List.of(FigureId.MAP, FigureId.STROKE_MAP)) {
            Series equator = build(id, STUDY).series().stream()
                    .filter(series -> series.name().equals("Dipole’s equator"))
                    .findFirst()
                    .orElseThrow();
            assertThat(IntStream.range(0, equator.size())
                            .filter(i -> !Double.isNaN(equator.x(i)))
                            .mapToObj(i -> Dipole.EARTH_2025.latitudeDeg(new Place(equator.y(i), equator.x(i)))))
                    .hasSizeGreaterThan(100)
                    .allMatch(latitude -> Math.abs(latitude) < 0.01);
        }
        for (Study without : List.of(Example.DAY_NIGHT.study(), STUDY.withDipole(new Dipole(0, 0, 0)))) {
            assertThat(build(FigureId.MAP, without).series())
                    .noneMatch(series -> series.name().startsWith("Dipole"));
        }
    }

    /** The stroke is at midnight and the dipole is axial, so the mirror image of this cavity is the one with the reversed dipole. */
    @Test
    void atNightTheWaveIsStrongerToTheEastAndTheReversedDipoleMirrorsIt() {
        Study study = STUDY.withDipole(AXIAL)
                .withDayNight(old -> old.withPlacedSun(new Place(0, 0)))
                .withStroke(old -> new MappedStroke(new Place(0, 180), 20));
        Figure figure = build(FigureId.STROKE_EAST_WEST, study);
        List<Series> curves = figure.series();
        assertThat(curves)
                .extracting(Series::name)
                .containsExactly("East, dipole reversed", "West, dipole reversed", "East", "West");
        for (int i = 0; i < curves.get(0).size(); i++) {
            assertThat(curves.get(3).y(i)).isCloseTo(curves.get(0).y(i), within(1e-4));
            assertThat(curves.get(2).y(i)).isCloseTo(curves.get(1).y(i), within(1e-4));
        }
        // The map's cells are 2° wide. These are at 1° N, and 41° east and west of the stroke.
        HeatMap globe = build(FigureId.STROKE_MAP, study).heatMap();
        int at = 2 * (41 - 9);
        assertThat(curves.get(2).y(at))
                .isCloseTo(globe.valueAt(-139, 1), within(1e-3))
                .isGreaterThan(1.5 * curves.get(3).y(at));
        assertThat(curves.get(3).y(at)).isCloseTo(globe.valueAt(139, 1), within(1e-3));
        assertThat(figure.note())
                .containsPattern("east over west: 1\\.\\d+ dB; with the dipole reversed, −1\\.\\d+ dB");
    }

    @Test
    void aMaximumOffTheLineTowardsNoonIsNotOneOfAPair() {
        assertThat(build(FigureId.STROKE_TO_NOON, STUDY).note())
                .contains("The maximum is off this line")
                .doesNotContain("two maxima");
    }

    @Test
    void theFiguresOfADipoleNeedOneAndTheirChoicesAreSaved() {
        assertThat(List.of(FigureId.LATITUDE_HEIGHT, FigureId.LATITUDE_LOSS, FigureId.STROKE_EAST_WEST))
                .noneMatch(id -> id.appliesTo(Example.DAY_NIGHT.study()));
        Study chosen = STUDY.withMagnetic(old -> new MagneticChoices(true, 20));
        assertThat(StudyJson.parse(StudyJson.toText(chosen)).display()).isEqualTo(chosen.display());
    }

    private static double[] atNorthPole(Figure figure) {
        return figure.series().stream()
                .mapToDouble(curve -> curve.y(curve.size() - 1))
                .toArray();
    }

    private static Figure build(FigureId id, Study study) {
        return id.build(study, ANALYSES, Progress.NONE);
    }
}
