package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.study.recording.RecordedExample;

/** Every figure must make sense without its title, and away from the window. */
@Tag("slow")
class StandAloneTest {
    private static final Analyses ANALYSES = new Analyses();
    private static final Study STUDY = Study.of(Samples.load("earth-day"))
            .withBand(new Band(4, 50, 2))
            .withObservation(Observation.of(Samples.syntheticSpectrum()));

    /** The storm is north of the station, where the east–west coil, which is drawn last, is the stronger. */
    private static final Study DAY_NIGHT = STUDY.withSources(Sources.NONE
                    .withStation(new Place(-70, 0))
                    .withRegions(List.of(new Source(new Place(45, 10), 1e5, 0))))
            .withDay(day -> day.withStepMinutes(720))
            .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));

    private static Figure build(FigureId id, Units units) {
        Study study = studyFor(id);
        return id.build(study.withDisplay(study.display().withUnits(units)), ANALYSES, Progress.NONE);
    }

    /** A recording's figures always have a note, and keep the unit of their data. */
    static List<FigureId> ofTheModel() {
        return Stream.of(FigureId.values())
                .filter(id -> id.tab() != FigureTab.RECORDING)
                .toList();
    }

    static List<FigureId> withoutFiles() {
        return Stream.of(FigureId.values())
                .filter(id -> id != FigureId.RECORDING_TRACE)
                .toList();
    }

    private static Study studyFor(FigureId id) {
        if (id.tab() == FigureTab.RECORDING) {
            return STUDY.withRecording(RecordedExample.twoDays().withView(view -> view.withModel(false)));
        }
        if (!id.appliesTo(DAY_NIGHT) && id.appliesTo(Example.MAGNETISED.study())) {
            return Example.MAGNETISED.study();
        }
        return id.appliesTo(DAY_NIGHT) && !id.appliesTo(STUDY) ? DAY_NIGHT : STUDY;
    }

    private static String axes(Figure figure) {
        return figure.x().label() + "; " + figure.y().label()
                + (figure.heatMap() == null
                        ? ""
                        : "; " + figure.heatMap().scale().label());
    }

    @ParameterizedTest
    @MethodSource("ofTheModel")
    void aHintIsNeverExported(FigureId id) {
        Figure figure = build(id, Units.OBSERVATORY);
        // A figure with day and night names its cavity in the note. Fig. 4 explains its offset, and the peaks their
        // misfit.
        assertThat(figure.note().isEmpty())
                .isEqualTo(id.appliesTo(STUDY) && id != FigureId.ACCURACY_E && id != FigureId.FIT_PEAKS);
        ExportOptions options = ExportOptions.DEFAULT.withDpi(72);
        assertThat(FigureExport.png(List.of(figure.withHint("A hint.")), options, Map.of()))
                .isEqualTo(FigureExport.png(List.of(figure.withHint("")), options, Map.of()));
    }

    @Test
    void theAxesAloneTellTheFiguresApart() {
        // The runs over a spectrum have that spectrum's axes, and so has the measurement.
        assertThat(withoutFiles())
                .filteredOn(id -> id != FigureId.RUNS_E
                        && id != FigureId.RUNS_H
                        && id != FigureId.FIT_SPECTRUM
                        && id != FigureId.FIT_PEAKS)
                .extracting(id -> axes(build(id, Units.OBSERVATORY)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("withoutFiles")
    void theAxesNameTheFieldAndTheReferenceAndLinesAreLabelled(FigureId id) {
        Figure figure = build(id, Units.OBSERVATORY);
        if (id.key().matches(".*-[eh]")) {
            assertThat(axes(figure)).contains(id.key().endsWith("e") ? "E_{r}" : "B_{φ}");
        }
        if (id.key().matches("accuracy.*|.*error.*|convergence.*|exclusion|fit-residuals")) {
            assertThat(figure.y().label()).containsPattern("against \\w+");
        }
        figure.labels().stream()
                .filter(label -> label.text().contains("^"))
                .forEach(label -> assertThat(figure.x().label())
                        .contains(" " + label.text().charAt(0) + ":"));
        if (figure.y().label().startsWith("Altitude")) {
            assertThat(figure.markers())
                    .filteredOn(marker -> !marker.vertical())
                    .extracting(Marker::label)
                    .hasSize(2)
                    .allMatch(label -> label.matches("h_\\{[em]} = .* km"));
        }
    }

    @ParameterizedTest
    @MethodSource("ofTheModel")
    void theUnitsSettingHolds(FigureId id) {
        Figure observatory = build(id, Units.OBSERVATORY);
        Figure si = build(id, Units.SI);
        Figure relative = build(id, Units.RELATIVE);
        assertThat(texts(observatory)).doesNotContainPattern("H_\\{|\\([µn]?[VA][²·]");
        assertThat(texts(si)).doesNotContainPattern("B_\\{|pT|mV");
        assertThat(texts(relative)).doesNotContainPattern("B_\\{|pT|[VA][²·]");
        String axes = axes(observatory);
        if (axes.contains("mV") || axes.contains("pT")) {
            double amplitude = axes.contains("mV") ? 1e-3 : 1e-12 / (4e-7 * Math.PI);
            double factor = axes.contains("²/Hz") ? amplitude * amplitude : amplitude;
            assertThat(largest(si)).isCloseTo(factor * largest(observatory), withinPercentage(1e-6));
            assertThat(largest(relative)).isCloseTo(1, withinPercentage(2));
        }
    }

    private static String texts(Figure figure) {
        return figure.title()
                + axes(figure)
                + figure.series().stream().map(Series::name).toList();
    }

    /** Of the colour map, or else of the topmost curve. */
    private static double largest(Figure figure) {
        if (figure.heatMap() != null) {
            int columns = figure.heatMap().columns();
            return IntStream.range(0, figure.heatMap().rows() * columns)
                    .mapToDouble(i -> figure.heatMap().value(i / columns, i % columns))
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
        }
        Series last = figure.series().get(figure.series().size() - 1);
        return IntStream.range(0, last.size())
                .mapToDouble(last::y)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }

    @Test
    void aCapWithNoLightningSaysSo() {
        Figure figure = FigureId.EXCLUSION.build(
                STUDY.withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE)), ANALYSES, Progress.NONE);
        assertThat(figure.note()).contains("holds nothing", "2000 km");
        assertThat(figure.series())
                .allMatch(line -> IntStream.range(0, line.size()).allMatch(i -> line.y(i) == 0));
    }
}
