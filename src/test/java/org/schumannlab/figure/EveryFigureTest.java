package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.drawing.Typeface;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.PageDefaults;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.figure.surface.RenderDriver;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Convergence;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

@Tag("slow")
class EveryFigureTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study UNIFORM =
            Study.of(Samples.load("earth-day")).pin(Samples.load("earth-night")).withBand(new Band(4, 50, 2));
    private static final Study FULL = Match.fit(
            UNIFORM.withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE))
                    .withObservation(Observation.of(Samples.syntheticSpectrum())),
            ANALYSES,
            Progress.NONE,
            better -> {});

    private static final Study DAY_NIGHT = FULL.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
            .withDay(day -> day.withStepMinutes(360));

    /** The maps, the peaks, the fitted distances and the errors of the models do not compare profiles. */
    private static final Set<FigureId> WITHOUT_PINS = Set.of(
            FigureId.MAP,
            FigureId.DISTANCE_E,
            FigureId.DISTANCE_H,
            FigureId.FIT_PEAKS,
            FigureId.FIT_RESIDUALS,
            FigureId.FIT_DISTANCES,
            FigureId.NU_ERROR,
            FigureId.MODEL_ERROR_E,
            FigureId.MODEL_ERROR_H);

    @ParameterizedTest
    @EnumSource(FigureId.class)
    void showsThePinsAndFitsOneJournalColumn(FigureId id) throws IOException {
        List<Study> studies = Stream.of(UNIFORM, FULL).filter(id::appliesTo).toList();
        boolean comparesProfiles = !studies.isEmpty() && !WITHOUT_PINS.contains(id);
        if (studies.isEmpty()) {
            studies = List.of(
                    id.appliesTo(DAY_NIGHT)
                            ? DAY_NIGHT
                            : Example.having(id).get(0).study().withPins(UNIFORM.pins()));
        }
        for (Study study : studies) {
            Figure figure = id.build(study, ANALYSES, Progress.NONE);
            assertThat(figure.id()).isEqualTo(id.key());
            assertThat(figure.heatMap() != null || figure.series().stream().anyMatch(line -> line.size() > 0))
                    .as("it shows data")
                    .isTrue();
            assertThat(figure.series().stream().anyMatch(line -> line.name().startsWith("Earth, night")))
                    .isEqualTo(comparesProfiles && !figure.note().contains("holds nothing"));
            assertAlikeInEveryFormat(figure);
        }
    }

    private static void assertAlikeInEveryFormat(Figure figure) throws IOException {
        // A plot's size is rounded to the PNG's pixels, which moves the dashes along a long curve.
        List<Figure> one = List.of(figure.withSeries(figure.series().stream()
                .map(series -> series.withStyle(series.style().withDash(Dash.SOLID)))
                .toList()));
        ExportOptions options = PageDefaults.fit(ExportOptions.DEFAULT.withWidthMm(ExportOptions.ONE_COLUMN_MM), 1);
        BufferedImage png = RenderDriver.pixels(FigureFormat.PNG, one, options);
        for (FigureFormat format : List.of(FigureFormat.PDF, FigureFormat.SVG)) {
            assertThat(RenderDriver.differences(png, RenderDriver.pixels(format, one, options)))
                    .as("%s of %s", format, figure.id())
                    .isLessThan(RenderDriver.FEW);
        }
        String svg = new String(RenderDriver.export(FigureFormat.SVG, one, options), StandardCharsets.UTF_8);
        assertThat(svg.codePoints()
                        .filter(character -> character != '\n' && !Typeface.REGULAR.has(character))
                        .mapToObj(Character::toString))
                .as("characters that the font lacks")
                .isEmpty();
    }

    @Test
    void eachMethodConvergesAtItsTheoreticalRate() {
        Map<Method, List<Convergence.Step>> runs =
                ANALYSES.convergence(UNIFORM, Progress.NONE).runs();
        Map.of(Method.SIMPSON, -4.0, Method.ZONAL, -2.0, Method.MONTE_CARLO, -0.5, Method.MONTE_CARLO_ANGLE, -0.5)
                .forEach((method, power) -> {
                    Convergence.Step from = runs.get(method).get(4);
                    Convergence.Step to = runs.get(method).get(8);
                    assertThat(Math.log(to.rmsErrors().get(Component.E)
                                            / from.rmsErrors().get(Component.E))
                                    / Math.log(to.effort() / from.effort()))
                            .as("%s", method)
                            .isCloseTo(power, within(0.2));
                });
    }
}
