package org.schumannlab.ui.export;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.ui.kit.Workspace;
import org.schumannlab.ui.service.Lane;

/** Work that is done once, in the background. Each errand has a lane of its own, so that none replaces another. */
final class Errands {
    private Errands() {}

    /**
     * Starts the work, and returns its lane for progress and cancelling.
     *
     * @param name what is computed, as it reads after "Computing"
     * @param done takes the result on the JavaFX thread
     * @param failed takes the cause of a refusal
     */
    static <R> Lane<?, ?> start(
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
    static Consumer<String> alert(Workspace workspace, String whatFailed) {
        return cause -> workspace.attempt(whatFailed, () -> {
            throw new BadInputException(cause);
        });
    }

    static void copy(Workspace workspace, Image image, ExportPlan plan) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
        workspace.tell("Copied an image of " + plan.size() + ".");
    }
}
