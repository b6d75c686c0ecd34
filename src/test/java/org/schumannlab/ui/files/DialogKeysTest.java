package org.schumannlab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.FigureId;
import org.schumannlab.fit.Interval;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

class DialogKeysTest extends FilesDriver {
    private static final Path SAMPLES = Path.of("src/test/resources/org/schumannlab/io");

    /** Opens the dialog twice: Escape must leave the study alone, and Enter must press the button with this text. */
    private void checkKeys(String accepting, Runnable open) {
        Study before = study();
        open.run();
        DialogPane cancelled = dialog();
        pressInDialog(KeyCode.ESCAPE);
        assertThat(onFx(this::dialogs)).doesNotContain(cancelled);
        assertThat(study()).isEqualTo(before);

        open.run();
        DialogPane pane = dialog();
        List<String> pressed = new CopyOnWriteArrayList<>();
        interact(() -> pane.getButtonTypes()
                .forEach(type -> ((Button) pane.lookupButton(type))
                        .addEventFilter(ActionEvent.ACTION, event -> pressed.add(type.getText()))));
        pressInDialog(KeyCode.ENTER);
        assertThat(pressed).containsExactly(accepting);
    }

    private void menu(String text) {
        interact(() -> ((MenuBar) workspace.stage().getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item ->
                                text.equals(String.valueOf(item.getText()).replace("_", "")))
                        .findFirst()
                        .orElseThrow()
                        .fire());
    }

    private void button(String tab, String id) {
        menu(tab);
        settle();
        interact(() -> ((Button) workspace.stage().getScene().lookup("#" + id)).fire());
    }

    private void chartItem(String text) {
        rightClickOn(onFx(() -> workspace.views().get(FigureId.SPECTRUM_E))).clickOn(text);
    }

    @Test
    void previews() {
        checkKeys("Import", () -> open(SAMPLES.resolve("clean.csv")));
        checkKeys("Open", () -> open(SAMPLES.resolve("twin-spectrum.csv")));
        assertThat(study().observation()).isNotNull();
    }

    @Test
    void profileDialogs() {
        checkKeys("OK", () -> menu("Rename profile…"));
        checkKeys("OK", () -> menu("Simplify profile…"));
    }

    @Test
    void chartDialogs() {
        checkKeys("OK", () -> chartItem("Axes and title…"));
        checkKeys("OK", () -> chartItem("Curves…"));
    }

    @Test
    void runsAndExport() {
        checkKeys("Save…", () -> menu("Export figures…"));
        pressInDialog(KeyCode.ESCAPE);
        checkKeys("OK", () -> {
            button("Methods", "edit-runs");
            Button remove = (Button) dialog().lookup("#remove-run");
            interact(remove::fire);
        });
        assertThat(study().comparison().runs()).hasSize(Comparison.PAPER.runs().size() - 1);
    }

    @Test
    void messagesAndQuestions() {
        checkKeys("OK", () -> open(folder.resolve("absent.csv")));
        checkKeys(
                "OK",
                () -> interact(() -> workspace.attempt("Failed", () -> {
                    throw new BadInputException("A cause.");
                })));
        edit(40);
        checkKeys("Save", () -> command("new"));
    }

    @Test
    void aQuestionWithATypedAnswer() throws IOException {
        Path strokes = Files.writeString(folder.resolve("strokes.csv"), "lat,lon\n5,20\n-8,-60\n2,80\n");
        checkKeys("OK", () -> open(strokes));
        await(() -> workspace.study().sources().regions().size() == 3);
    }

    @Test
    void typedMasksAreKeptByEnterAndDroppedByEscape() {
        change(study -> study.withObservation(Observation.of(Samples.syntheticSpectrum())));
        Study before = study();
        typeMasks("10-11", KeyCode.TAB);
        assertThat(study().observed().selection().masks()).containsExactly(new Interval(10, 11));
        pressInDialog(KeyCode.ESCAPE);
        assertThat(study()).isEqualTo(before);

        typeMasks("12", KeyCode.ENTER);
        assertThat(textOf("fit-masks-error")).contains("from–to");
        pressInDialog(KeyCode.ESCAPE);
        assertThat(onFx(this::dialogs)).isEmpty();

        typeMasks("10-11; 20,5–21", KeyCode.ENTER);
        assertThat(onFx(this::dialogs)).isEmpty();
        assertThat(study().observed().selection().masks())
                .containsExactly(new Interval(10, 11), new Interval(20.5, 21));
        assertThat(onFx(() -> workspace.session().undoNameProperty().get())).isEqualTo("change of the masks");
    }

    @Test
    void aRefusalMovesNoButton() {
        change(study -> study.withObservation(Observation.of(Samples.syntheticSpectrum())));
        button("Fit", "fit-options");
        DialogPane pane = dialog();
        Node cancel = pane.lookupButton(ButtonType.CANCEL);
        Callable<Bounds> place = () -> {
            pane.layout();
            return cancel.localToScene(cancel.getLayoutBounds());
        };
        Bounds before = onFx(place);
        interact(() -> ((TextField) pane.lookup("#fit-masks")).setText("abc"));
        interact(cancel::requestFocus);
        assertThat(onFx(place)).isEqualTo(before);
    }

    private void typeMasks(String text, KeyCode then) {
        button("Fit", "fit-options");
        TextField field = (TextField) dialog().lookup("#fit-masks");
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        pressInDialog(then);
    }

    /** A dialog gets its keys from Workspace.dress, so none may be shown without it. */
    @Test
    void everyDialogIsGivenTheKeys() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                if (source.matches("(?s).*(new (Alert\\(|Dialog<|TextInputDialog|ChoiceDialog)|extends Alert).*")) {
                    assertThat(source).as(file.toString()).containsPattern("dress\\(");
                }
            }
        }
    }
}
