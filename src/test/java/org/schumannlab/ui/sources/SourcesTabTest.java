package org.schumannlab.ui.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.table.Workbooks;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import org.schumannlab.ui.WindowDriver;

class SourcesTabTest extends WindowDriver {
    @BeforeEach
    void openTab() {
        clickOn("#tab-sources").clickOn("#tropical-example");
        settle();
    }

    @Test
    void draggingASourceOrTheStationMovesTheSpectraInOneUndoStep() {
        Study before = study();
        double[] spectrum = curve(FigureId.SPECTRUM_E);
        assertThat(figure(FigureId.SPECTRUM_H).series())
                .extracting(Series::name)
                .containsExactly("Earth, mean, NS", "Earth, mean, EW");
        pull(at(FigureId.MAP, 110, 0), at(FigureId.MAP, 150, -30));
        assertThat(study().sources().regions().get(2).place().angleTo(new Place(-30, 150)))
                .isLessThan(0.03);
        assertThat(curve(FigureId.SPECTRUM_E)).isNotEqualTo(spectrum);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(study()).isEqualTo(before);
        pull(at(FigureId.MAP, 16.7, 47.6), at(FigureId.MAP, -100, 40));
        assertThat(study().sources().station().angleTo(new Place(40, -100))).isLessThan(0.03);
        assertThat(figure(FigureId.MAP).labels())
                .hasSize(3)
                .allMatch(label -> label.text().endsWith(" km"));
    }

    @Test
    void sourcesAreAddedEditedAndRemoved() {
        doubleClickOn(at(FigureId.MAP, -150, -40));
        rightClickOn(at(FigureId.MAP, 10, 10));
        assertThat(study().sources().regions()).extracting(Source::intensity).containsExactly(8e4, 7e4, 5e4);
        clickOn("#show-source-table");
        settle();
        clickOn("80000").write("-1").type(KeyCode.ENTER);
        assertThat(textOf("sources-error")).contains("intensity");
        type(KeyCode.ESCAPE).write("2e4").type(KeyCode.ENTER);
        assertThat(study().sources().regions().get(0).intensity()).isEqualTo(2e4);
    }

    @Test
    void aGridWithSeveralMonthsIsReadAfterAQuestion() {
        picks.add(Path.of("src/test/resources/org/schumannlab/io/grids/months.nc"));
        clickOn("#source-files").clickOn("Open a latitude–longitude grid…");
        await(() -> lookup("#file-answer").tryQuery().isPresent());
        assertThat(study().sources().map()).isNull();
        clickOn("OK");
        await(() -> lookup("How months.nc was read").tryQuery().isPresent());
        assertThat(study().sources().map().density(1, 0)).isEqualTo(15);
    }

    @Test
    void aWorkbookOfManyStrokesOpensAfterItsSheetAndTotalAreAsked() throws IOException {
        String strokes = "lat,lon\n" + "5,20\n-8,-60\n".repeat(3000);
        picks.add(Workbooks.write(folder.resolve("strokes.xlsx"), "Strokes", strokes, "Other", "1,2\n3,4"));
        clickOn("#source-files").clickOn("Open a list of sources…");
        answer("Strokes", "Strokes");
        answer("200000", "6000");
        await(() -> workspace.study().sources().regions().size() == 2);
        assertThat(study().sources().regions())
                .containsExactly(new Source(new Place(5, 20), 3000, 0), new Source(new Place(-8, -60), 3000, 0));
    }

    private void answer(String offered, String given) {
        await(() -> lookup("#file-answer")
                .<ComboBox<String>>tryQuery()
                .filter(box -> offered.equals(box.getValue()))
                .isPresent());
        ComboBox<String> box = lookup("#file-answer").queryComboBox();
        interact(() -> {
            box.getEditor().setText(given);
            ((Button) ((DialogPane) box.getScene().getRoot()).lookupButton(ButtonType.OK)).fire();
        });
    }

    @Test
    void aMethodForUniformLightningIsDisabledWithItsReason() {
        clickOn("#method");
        assertThat(onFx(() ->
                        lookup("Simpson — needs uniform lightning").query().isDisabled()))
                .isTrue();
        type(KeyCode.ESCAPE);
        change(study -> study.withBand(new Band(6, 10, 1)));
        clickOn("#tab-methods");
        settle();
        assertThat(figure(FigureId.ACCURACY_E).title()).contains("Quadrature");
        assertThat(Arrays.stream(curve(FigureId.ACCURACY_E))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isBetween(1e-3, 2.0);
    }
}
