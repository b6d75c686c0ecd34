package org.schumannlab.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.StudyJson;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;

/** Saves the study or its profile, and asks before unsaved work is lost. */
final class StudySaver {
    /** The key under which the file dialogs for studies remember their folder. */
    static final String PURPOSE = "study";

    private final Workspace workspace;
    private final StudyDocument document;
    private final RecentFiles recent;
    private final Executor writer = FileWorker.inOrder();
    private final List<Runnable> afterWrites = new ArrayList<>();
    private int writesUnderWay;
    private int completedSaves;

    StudySaver(Workspace workspace, StudyDocument document, RecentFiles recent) {
        this.workspace = workspace;
        this.document = document;
        this.recent = recent;
    }

    void save() {
        save(document.file(), () -> {});
    }

    void saveAs() {
        save(null, () -> {});
    }

    void saveProfile() {
        applyTypedText();
        NamedProfile profile = workspace.study().chosenProfile();
        Path studyFile = document.file();
        choose("Save the profile", profile.name(), "JSON profiles", "json")
                .ifPresent(file -> write(
                        file,
                        "The profile was not saved",
                        () -> {
                            if (studyFile != null && isSame(file, studyFile)) {
                                throw new BadInputException(file + " holds the open study. Choose another name.");
                            }
                            ProfileJson.write(file, profile);
                        },
                        () -> {}));
    }

    /** How often the study has been saved. */
    int completedSaves() {
        return completedSaves;
    }

    /**
     * Runs an action that drops the study, once that is saved or the user has given it up. If the user cancels, or a
     * save fails, the action never runs.
     *
     * @param doing the action, as it reads after "before"
     */
    void whenSafe(String doing, Runnable action) {
        applyTypedText();
        // The study may change again while it is being written, so the check is repeated afterwards.
        Runnable again = () -> whenSafe(doing, action);
        if (writesUnderWay > 0) {
            afterWrites.add(again);
        } else if (!document.isChanged()) {
            action.run();
        } else {
            FileMessages.ask(
                    workspace,
                    Alert.AlertType.CONFIRMATION,
                    "Save the changes to “" + document.name() + "”?",
                    "They are lost unless you save them before " + doing + ".",
                    FileMessages.answer(
                            "Save",
                            ButtonBar.ButtonData.YES,
                            "Save the study, then go on.",
                            () -> save(document.file(), again)),
                    FileMessages.answer("Don’t save", ButtonBar.ButtonData.NO, "Go on, and lose the changes.", action),
                    FileMessages.answer(
                            "Cancel", ButtonBar.ButtonData.CANCEL_CLOSE, "Go back to the study.", () -> {}));
        }
    }

    private void save(@Nullable Path known, Runnable then) {
        applyTypedText();
        Optional.ofNullable(known)
                .or(() -> choose("Save the study", document.name(), "Studies", StudyJson.EXTENSION))
                .ifPresent(file -> {
                    Study study = workspace.study();
                    write(file, "The study was not saved", () -> StudyJson.write(file, study), () -> {
                        completedSaves++;
                        document.savedAs(study, file);
                        then.run();
                    });
                });
    }

    private Optional<Path> choose(String title, String name, String kind, String extension) {
        String suggested = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + "." + extension;
        return workspace
                .files()
                .save(
                        workspace.stage(),
                        PURPOSE,
                        title,
                        suggested,
                        new FileChooser.ExtensionFilter(kind, "*." + extension))
                .map(Path::toAbsolutePath);
    }

    private void write(Path file, String whatFailed, Runnable writing, Runnable then) {
        writesUnderWay++;
        workspace.tell("Saving " + file.getFileName() + "…");
        FileWorker.run(
                writer,
                () -> {
                    writing.run();
                    return file;
                },
                written -> {
                    writesUnderWay--;
                    recent.add(written);
                    workspace.tell("Saved " + written.getFileName() + ".");
                    List<Runnable> waiting = List.copyOf(afterWrites);
                    afterWrites.clear();
                    then.run();
                    waiting.forEach(Runnable::run);
                },
                cause -> {
                    writesUnderWay--;
                    afterWrites.clear();
                    workspace.tell("");
                    FileMessages.refusal(workspace, whatFailed, cause);
                });
    }

    /** Takes the focus from a text field, which then applies what is typed in it. */
    private void applyTypedText() {
        Scene scene = workspace.stage().getScene();
        Node focused = scene.getFocusOwner();
        if (focused != null) {
            scene.getRoot().requestFocus();
            focused.requestFocus();
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }
}
