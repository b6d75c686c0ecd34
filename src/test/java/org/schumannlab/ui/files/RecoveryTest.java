package org.schumannlab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Study;

class RecoveryTest extends FilesDriver {
    @Test
    void unsavedWorkIsKeptUntilItIsSavedUndoneOrGivenUp() {
        awaitKept(edit(30));
        saveAs("work");
        await(() -> files().isEmpty());
        awaitKept(edit(31));
        interact(workspace.session()::undo);
        await(() -> files().isEmpty());
        awaitKept(edit(32));
        requestClose();
        answer("answer-dont-save");
        assertThat(files()).isEmpty();
    }

    @Test
    void workComesBackAfterAnAbruptEndEvenIfTheFirstOfferIsDismissed() throws Exception {
        saveAs("work");
        Study edited = edit(30);
        restart();
        assertThat(message()).contains("Restore the unsaved work on “work”");
        restart();
        answer("answer-restore");
        awaitTitle("work*");
        assertThat(study()).isEqualTo(edited);
        awaitKept(edit(31));
        saveAs("restored");
        await(() -> files().isEmpty());
    }

    @Test
    void aDamagedFileStaysUntilItIsDiscarded() throws Exception {
        Path damaged = Files.createDirectories(recovery()).resolve("old.schumann");
        Files.writeString(damaged, "{\"format\": ");
        restart();
        assertThat(message()).contains("cannot be restored", "old.schumann");
        assertThat(damaged).exists();
        restart();
        answer("answer-discard");
        assertThat(files()).isEmpty();
    }

    @Test
    void aSecondWindowLeavesTheFirstOnesFileAlone() throws Exception {
        Path other = saveAs("other");
        Study edited = edit(30);
        awaitKept(edited);
        openWindow();
        interact(() -> window.documents().start(other));
        awaitTitle("other");
        edit(31);
        await(() -> studies().size() == 2);
        requestClose();
        answer("answer-dont-save");
        assertThat(studies()).containsExactly(edited);
    }

    /** Ends the window without its closing question, and starts another. */
    private void restart() throws Exception {
        interact(workspace.stage()::hide);
        openWindow();
        interact(() -> window.documents().start(null));
    }

    private void awaitKept(Study study) {
        await(() -> studies().equals(List.of(study)));
    }

    private List<Study> studies() {
        return files().stream()
                .filter(file -> file.toString().endsWith(".schumann"))
                .map(StudyJson::read)
                .toList();
    }

    private List<Path> files() {
        File[] files = recovery().toFile().listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).toList();
    }

    private Path recovery() {
        return workspace.preferences().folder().resolve("recovery");
    }
}
