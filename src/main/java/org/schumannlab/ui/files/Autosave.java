package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;

/** Keeps a {@link RecoveryFile} of the study for as long as it has unsaved changes. */
final class Autosave {
    private static final javafx.util.Duration DELAY = javafx.util.Duration.millis(500);
    private static final int CLOSING_SECONDS = 5;

    private final Workspace workspace;
    private final StudyDocument document;
    private final ExecutorService disk = FileWorker.inOrder();
    private final PauseTransition pause = new PauseTransition(DELAY);
    private boolean closed;

    /** This window's recovery file. Only the tasks of {@link #disk} use it. */
    private @Nullable RecoveryFile own;

    Autosave(Workspace workspace, StudyDocument document) {
        this.workspace = workspace;
        this.document = document;
        pause.setOnFinished(event -> update());
        document.watch(() -> {
            if (document.isChanged()) {
                // A running pause is not restarted, so that a long drag is written as it goes.
                pause.play();
            } else {
                pause.stop();
                update();
            }
        });
    }

    Path folder() {
        return workspace.preferences().folder().resolve("recovery");
    }

    /** Continues from work that was left behind. Its file becomes this window's, so it is on disk at every moment. */
    void resume(RecoveryFile left, Study study, String name) {
        submit(() -> {
            RecoveryFile former = own;
            own = left;
            if (former != null) {
                former.delete();
            }
        });
        document.recover(study, name);
    }

    /**
     * Finishes the work on disk before the program ends.
     *
     * @param settled whether the user has saved the changes or given them up; if not, they stay for the next start
     */
    void close(boolean settled) {
        pause.stop();
        if (settled) {
            submit(this::remove);
        } else {
            update();
        }
        submit(() -> Optional.ofNullable(own).ifPresent(RecoveryFile::release));
        closed = true;
        disk.shutdown();
        try {
            disk.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void update() {
        Study study = workspace.study();
        String name = document.name();
        submit(document.isChanged() ? () -> write(study, name) : this::remove);
    }

    private void write(Study study, String name) {
        if (own == null) {
            own = RecoveryFile.create(folder());
        }
        own.write(study, name);
    }

    private void remove() {
        RecoveryFile former = own;
        own = null;
        if (former != null) {
            former.delete();
        }
    }

    private void submit(Runnable task) {
        if (!closed) {
            disk.execute(() -> {
                try {
                    task.run();
                } catch (BadInputException e) {
                    Platform.runLater(() -> workspace.tell("Crash recovery is not working. " + e.getMessage()));
                }
            });
        }
    }
}
