package org.schumannlab.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.schumannlab.Version;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.widget.Controls;
import org.slf4j.LoggerFactory;

class ErrorReporterTest extends WindowDriver {
    private final ErrorReporter reporter = new ErrorReporter();
    private ErrorLog log;

    @BeforeEach
    void startLog() {
        log = new ErrorLog(workspace.preferences());
    }

    @AfterEach
    void closeLog() {
        log.close();
    }

    private void throwOnAThread(int times, IntFunction<RuntimeException> error) throws InterruptedException {
        for (int i = 0; i < times; i++) {
            RuntimeException thrown = error.apply(i);
            Thread thread = new Thread(() -> {
                throw thrown;
            });
            thread.setUncaughtExceptionHandler(reporter);
            thread.start();
            thread.join();
        }
        settle();
    }

    private List<DialogPane> dialogs() {
        return onFx(() -> Window.getWindows().stream()
                .map(shown -> shown.getScene().lookup("#error-dialog"))
                .filter(Objects::nonNull)
                .map(DialogPane.class::cast)
                .toList());
    }

    private String logged() throws IOException {
        return Files.readString(ErrorLog.folder(workspace.preferences()).resolve("schumann-0-0.log"));
    }

    @Test
    void aRepeatingErrorGivesOneDialogAndOneTraceAndStaysAwayOnceClosed() throws Exception {
        reporter.showIn(workspace);
        for (int round = 0; round < 2; round++) {
            throwOnAThread(100, i -> new IllegalStateException("frame " + i));
            assertThat(dialogs()).hasSize(round == 0 ? 1 : 0);
            if (round == 0) {
                assertThat(textOf("error-summary")).contains("frame 0");
                interact(() -> lookup("#close-error").<Button>query().fire());
            }
        }
        assertThat(textOf("notice")).contains("occurred again");
        assertThat(logged()).containsOnlyOnce("Unexpected error").contains("100 times so far", "ErrorReporterTest");

        throwOnAThread(1, i -> new ArithmeticException("another"));
        assertThat(dialogs()).hasSize(1);
    }

    @Test
    void errorsFromBeforeAndAfterTheWindowShareADialogWhoseDetailsCanBeCopied() throws Exception {
        throwOnAThread(1, i -> new IllegalStateException("early"));
        assertThat(dialogs()).isEmpty();
        reporter.showIn(workspace);
        throwOnAThread(1, i -> new ArithmeticException("late"));
        interact(() -> lookup("#copy-error").<Button>query().fire());
        assertThat(dialogs()).singleElement().matches(pane -> !pane.isExpanded());
        assertThat(onFx(Controls::pasted)).contains("early", "late", "\tat ", Version.number());
    }

    @Test
    void aGestureCutShortIsKeptAndCanBeUndone() throws Exception {
        reporter.showIn(workspace);
        Study before = study();
        interact(() -> workspace.session().beginGesture());
        change(study -> study.withProfile(Samples.load("knee")));
        Study edited = study();
        throwOnAThread(1, i -> new IllegalStateException("in a drag"));
        assertThat(study()).isEqualTo(edited);
        assertThat(onFx(() -> workspace.session().canUndoProperty().get())).isTrue();
        interact(() -> workspace.session().undo());
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void librariesWriteToTheLogWhoseSizeIsLimited() throws Exception {
        LoggerFactory.getLogger("chart").warn("σ from a library");
        System.err.println("printed");
        assertThat(logged()).contains("WARNING chart: σ from a library", "stderr: printed");

        for (int i = 0; i < 3000; i++) {
            System.err.println("x".repeat(1000));
        }
        try (Stream<Path> files = Files.list(ErrorLog.folder(workspace.preferences()))) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum())
                    .isBetween((long) ErrorLog.BYTES_PER_FILE, 2L * (ErrorLog.BYTES_PER_FILE + 1100));
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsSaidSo() throws IOException {
        Preferences blocked = new Preferences(Files.createFile(folder.resolve("a file")));
        new ErrorLog(blocked).close();
        assertThat(ErrorLog.whereabouts(blocked)).startsWith("No log");
    }
}
