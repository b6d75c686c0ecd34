package org.schumannlab.ui.state;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.FileChooser;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.ui.service.Lane;

/** Work that is done once, in the background. Each task has a lane of its own, so that none replaces another. */
public final class BackgroundTasks {
    private BackgroundTasks() {}

    /**
     * Starts the work, and returns its lane for progress and cancelling.
     *
     * @param name what is computed, as it reads after "Computing"
     * @param done takes the result on the JavaFX thread
     * @param failed takes the cause of a refusal
     */
    public static <R> Lane<?, ?> start(
            Workspace workspace, String name, Function<Progress, R> work, Consumer<R> done, Consumer<String> failed) {
        Lane<String, R> lane = workspace.service().lane(name, (key, progress, partial) -> work.apply(progress), done);
        lane.request(name);
        lane.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.FAILED) {
                failed.accept(lane.failure());
            }
            if (now != Lane.State.IDLE && !lane.isBusy()) {
                Platform.runLater(() -> workspace.service().release(lane));
            }
        });
        return lane;
    }

    /** Shows a refusal in a dialog. */
    public static Consumer<String> alert(Workspace workspace, String whatFailed) {
        return cause -> workspace.attempt(whatFailed, () -> {
            throw new BadInputException(cause);
        });
    }

    /**
     * Asks for a file, and writes text to it.
     *
     * @param name the name to suggest, whose extension sets the kind of file
     */
    public static void saveText(Workspace workspace, String title, String name, Function<Progress, String> text) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        workspace
                .files()
                .save(
                        workspace.stage(),
                        "export",
                        title,
                        name,
                        new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT) + " file", "*." + extension))
                .ifPresent(file -> start(
                        workspace,
                        "the file",
                        progress -> {
                            String content = text.apply(progress);
                            progress.checkCancelled();
                            AtomicFile.write(file, extension.equals("csv") ? forExcel(content) : content);
                            return file;
                        },
                        saved -> workspace.tell("Saved " + saved.getFileName() + "."),
                        alert(workspace, "The file could not be saved")));
    }

    /** Adds the byte-order mark without which Excel does not read UTF-8. Plain ASCII gets none, since some scripts fail on it. */
    private static String forExcel(String csv) {
        return csv.chars().allMatch(c -> c < 128) ? csv : "\uFEFF" + csv;
    }
}
