package org.schumannlab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.schumannlab.cli.Call;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;

class DocumentsTest extends FilesDriver {
    @Test
    void aSavedStudyReopensWithoutItsHistory() {
        change(study -> study.pin(Samples.load("earth-night")).withProfile(NamedProfile.of(Family.KNEE.standard())));
        Study saved = edit(30);
        Path file = saveAs("work");
        command("new");
        awaitTitle("Untitled");
        assertThat(study()).isEqualTo(Study.of(Samples.load("earth-mean")));
        open(file);
        awaitTitle("work");
        assertThat(study()).isEqualTo(saved);
        assertThat(workspace.session().canUndoProperty().get()).isFalse();
    }

    @Test
    void aDroppedFigureOpensItsStudyAndIsNeverSavedOver() throws IOException {
        Call.of("figures", "knee", "--only", "profile", "--format", "svg", "--out", folder);
        Path figure = folder.resolve("profile.svg");
        byte[] before = Files.readAllBytes(figure);
        interact(() -> window.documents().dropped(List.of(figure.toFile())));
        awaitTitle("profile");
        assertThat(study()).isEqualTo(Study.of(Samples.load("knee")));

        Study edited = edit(30);
        picks.add(figure);
        command("save");
        assertThat(message()).contains("is a figure");
        picks.add(folder.resolve("own.schumann"));
        command("save");
        awaitTitle("own");
        assertThat(StudyJson.read(folder.resolve("own.schumann"))).isEqualTo(edited);
        assertThat(figure).hasBinaryContent(before);
    }

    @Test
    void theChangedMarkFollowsUndoAndRedo() {
        saveAs("work");
        edit(30);
        assertThat(title()).isEqualTo("work* – Schumann Lab");
        interact(workspace.session()::undo);
        assertThat(title()).isEqualTo("work – Schumann Lab");
        interact(workspace.session()::redo);
        assertThat(title()).isEqualTo("work* – Schumann Lab");
    }

    @Test
    void theShortcutSavesTextThatIsTypedButNotEntered() {
        TextField field = lookup(".form .text-field")
                .match(node -> ((TextField) node).getText().equals("50"))
                .query();
        clickOn(field).interact(() -> field.setText("33"));
        picks.add(folder.resolve("typed.schumann"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        awaitTitle("typed");
        assertThat(StudyJson.read(folder.resolve("typed.schumann"))
                        .setup()
                        .band()
                        .stopHz())
                .isEqualTo(33);
        assertThat(field.isFocused()).isTrue();
    }

    @Test
    void theQuestionHasThreeAnswers() {
        Path file = saveAs("work");
        Study first = study();
        Study edited = edit(30);
        command("new");
        answer("answer-cancel");
        assertThat(study()).isEqualTo(edited);

        command("new");
        answer("answer-dont-save");
        awaitTitle("Untitled");
        assertThat(StudyJson.read(file)).isEqualTo(first);

        edited = edit(31);
        picks.add(file);
        requestClose();
        answer("answer-save");
        await(() -> !workspace.stage().isShowing());
        assertThat(StudyJson.read(file)).isEqualTo(edited);
    }

    @Test
    void aCancelledOrFailedSaveKeepsTheWork() {
        Study edited = edit(30);
        requestClose();
        answer("answer-save");
        assertThat(workspace.stage().isShowing()).isTrue();

        picks.add(folder.resolve("absent/work.schumann"));
        command("new");
        answer("answer-save");
        assertThat(message()).contains("The study was not saved", "does not exist");
        assertThat(study()).isEqualTo(edited);
        assertThat(title()).startsWith("Untitled*");
    }

    @Test
    void aFailedSaveLeavesTheOldFileWholeAndStillTheTarget() throws IOException {
        Path file = saveAs("work");
        String before = Files.readString(file);
        Study edited = edit(30);
        picks.add(file.resolve("inside-a-file.schumann"));
        command("save-as");
        assertThat(message()).contains("The study was not saved");
        picks.add(file);
        command("save-profile");
        assertThat(message()).contains("holds the open study");
        assertThat(file).hasContent(before);
        assertThat(title()).startsWith("work*");

        command("save");
        awaitTitle("work");
        assertThat(StudyJson.read(file)).isEqualTo(edited);
    }

    @Test
    void reopeningTheOpenFileAfterSavingShowsWhatWasSaved() {
        Path file = saveAs("work");
        Study edited = edit(30);
        open(file);
        answer("answer-save");
        await(() -> workspace.noticeProperty().get().startsWith("Opened"));
        assertThat(study()).isEqualTo(edited);
    }

    @Test
    void aDroppedProfileIsOneUndoStepAndNotTheTargetOfSave() {
        NamedProfile first = study().profile();
        Path profile = folder.resolve("mean.json");
        picks.add(profile);
        command("save-profile");
        await(() -> Files.exists(profile));
        Path file = saveAs("work");
        change(study -> study.withProfile(Samples.load("knee")));
        Study before = edit(30);

        interact(() -> window.documents().dropped(List.of(profile.toFile())));
        await(() -> workspace.study().equals(before.withProfile(first)));
        command("save");
        awaitTitle("work");
        assertThat(StudyJson.read(file)).isEqualTo(study());
        assertThat(ProfileJson.read(profile)).isEqualTo(first);
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void recentFilesOutliveTheWindowAndAMissingOneLeavesTheList() throws Exception {
        Study first = edit(30);
        saveAs("first");
        edit(31);
        Files.delete(saveAs("second"));
        requestClose();
        openWindow();
        List<MenuItem> items = ((Menu) item("recent")).getItems();
        assertThat(items.get(0).getText()).startsWith("second.schumann");
        interact(() -> items.get(0).fire());
        assertThat(message()).contains("second.schumann", "no such file", "taken off the list");
        interact(() -> items.get(0).fire());
        awaitTitle("first");
        assertThat(study()).isEqualTo(first);
    }

    @Test
    void aNewerFileIsRefusedBeforeAnyQuestion() throws IOException {
        Study edited = edit(30);
        String newer = StudyJson.toText(edited).replaceFirst("\"version\": \\d+", "\"version\": 999");
        open(Files.writeString(folder.resolve("newer.schumann"), newer));
        assertThat(message()).contains("newer.schumann", "newer version of Schumann Lab");
        assertThat(study()).isEqualTo(edited);
        assertThat(title()).startsWith("Untitled*");
    }
}
