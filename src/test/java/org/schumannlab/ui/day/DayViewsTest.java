package org.schumannlab.ui.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.DayComparison;
import org.schumannlab.ui.WindowDriver;

class DayViewsTest extends WindowDriver {
    @BeforeEach
    void turnToDayAndNight() {
        assertThat(lookup("#tab-day").tryQuery()).isEmpty();
        change(study -> study.withBand(new Band(7, 9, 1))
                .withSources(study.sources().withRegions(List.of(new Source(new Place(0, -80), 8e4, 0))))
                .withDisplay(study.display().withDay(DayChoices.STANDARD.withStepMinutes(480)))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night")));
    }

    private void open(String view) {
        clickOn(view.startsWith("day") ? "#tab-day" : "#tab-sources");
        settle();
        clickOn("#view-" + view);
        settle();
    }

    @Test
    void theTimeOfDayOnlyMovesItsLine() {
        open("day-maps");
        HeatMap map = figure(FigureId.DAY_NS).heatMap();
        assertThat(map.columns()).isEqualTo(3);
        assertThat(figure(FigureId.DAY_NS).x().clock()).isTrue();
        List<String> computed = new ArrayList<>();
        interact(() -> workspace
                .service()
                .addListener(() -> workspace.service().busy().forEach(lane -> computed.add(lane.name()))));
        enter("time", "15:30");
        settle();
        assertThat(onFx(() -> List.copyOf(computed))).doesNotContain(DayComparison.RESULT.name());
        assertThat(figure(FigureId.DAY_NS).heatMap()).usingRecursiveComparison().isEqualTo(map);
        assertThat(figure(FigureId.DAY_NS).markers()).extracting(Marker::from).endsWith(15.5);
        enter("date", "2025-06-21");
        settle();
        assertThat(figure(FigureId.DAY_NS).heatMap().value(0, 0)).isNotEqualTo(map.value(0, 0));
    }

    @Test
    void theUniformCurvesComeOnRequestAndTheTableIsSaved() throws IOException {
        open("day-modes");
        interact(() -> lookup("#day-beside").<DayChoices.Beside>queryComboBox().setValue(DayChoices.Beside.MEAN));
        settle();
        assertThat(figure(FigureId.DAY_LEVEL_E).series())
                .extracting(Series::name)
                .containsExactly("E", "E, uniform");
        interact(() -> workspace.session().undo());
        settle();
        assertThat(figure(FigureId.DAY_LEVEL_E).series())
                .extracting(Series::name)
                .containsExactly("E");

        Study before = study();
        enter("day-step", "0");
        assertThat(textOf("day-step-error")).contains("from 1 to 1440");
        assertThat(study()).isEqualTo(before);
        type(KeyCode.ESCAPE);

        Path table = folder.resolve("day.csv");
        picks.add(table);
        clickOn("#day-save-table");
        await(() -> Files.exists(table));
        assertThat(Files.readAllLines(table)).hasSize(1 + 3 * 3 * 3);
    }

    @Test
    void aUniformCavityTakesTheViewsAway() {
        open("day-modes");
        assertThat(onFx(() -> lookup("#tabs").<TabPane>query().getTabs()))
                .extracting(Tab::getText)
                .endsWith("Sources", "Day", "Recording", "Fit");
        change(Study::asUniform);
        assertThat(onFx(() -> lookup("#tabs").<TabPane>query().getTabs()))
                .extracting(Tab::getText)
                .doesNotContain("Day");
        assertThat(onFx(() ->
                        lookup("#tabs").<TabPane>query().getSelectionModel().getSelectedIndex()))
                .isZero();
    }

    @Test
    void theStrokeIsDraggedInOneStep() {
        open("stroke-map");
        Study before = study();
        Place from = before.display().stroke().place();
        pull(at(FigureId.STROKE_MAP, from.longitudeDeg(), from.latitudeDeg()), at(FigureId.STROKE_MAP, 20, 40));
        assertThat(Math.toDegrees(study().display().stroke().place().angleTo(new Place(40, 20))))
                .isLessThan(3);
        interact(() -> workspace.session().undo());
        assertThat(study()).isEqualTo(before);
    }
}
