package org.schumannlab.ui.files;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Workspace;

/** Offers the work that earlier runs left behind, the newest first, until one is restored. */
final class RecoveryOffer {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
            .withZone(ZoneId.systemDefault());

    private final Workspace workspace;
    private final Autosave autosave;
    private final StudySaver saver;
    private final Set<Path> offered = ConcurrentHashMap.newKeySet();

    /** Work that was left behind. The study is null if the file cannot be read, and the detail then gives the cause. */
    private record Found(
            RecoveryFile file, String name, @Nullable Study study, String detail) {}

    RecoveryOffer(Workspace workspace, Autosave autosave, StudySaver saver) {
        this.workspace = workspace;
        this.autosave = autosave;
        this.saver = saver;
    }

    /** Makes the offers, then tells whether any work was restored. */
    void show(Consumer<Boolean> done) {
        FileWorker.run(
                FileWorker.ANY_ORDER,
                () -> RecoveryFile.claim(autosave.folder(), offered).map(RecoveryOffer::read),
                next -> next.ifPresentOrElse(found -> ask(found, done), () -> done.accept(false)),
                cause -> {
                    FileMessages.refusal(workspace, "Unsaved work could not be looked for", cause);
                    done.accept(false);
                });
    }

    private static Found read(RecoveryFile file) {
        try {
            Study study = StudyJson.read(file.path());
            String time = TIME.format(Instant.ofEpochMilli(file.path().toFile().lastModified()));
            return new Found(
                    file,
                    file.name(),
                    study,
                    "Schumann Lab ended before it was saved. It was last changed on " + time + ", and its profile is “"
                            + study.profile().name() + "”.");
        } catch (BadInputException e) {
            return new Found(file, file.name(), null, String.valueOf(e.getMessage()));
        }
    }

    private void ask(Found found, Consumer<Boolean> done) {
        RecoveryFile file = found.file();
        offered.add(file.path());
        FileMessages.Answer discard =
                FileMessages.answer("Discard", ButtonBar.ButtonData.LEFT, "Delete this work for good.", () -> {
                    workspace.attempt("The work was not discarded", file::delete);
                    show(done);
                });
        FileMessages.Answer keep = FileMessages.answer(
                "Keep for later",
                ButtonBar.ButtonData.CANCEL_CLOSE,
                "Leave the file, and ask again at the next start.",
                () -> {
                    file.release();
                    show(done);
                });
        String work = "unsaved work" + (found.name().isBlank() ? "" : " on “" + found.name() + "”");
        Study study = found.study();
        if (study == null) {
            FileMessages.ask(
                    workspace,
                    Alert.AlertType.WARNING,
                    "The " + work + " cannot be restored",
                    found.detail(),
                    discard,
                    keep);
            return;
        }
        FileMessages.Answer restore = FileMessages.answer(
                "Restore",
                ButtonBar.ButtonData.OK_DONE,
                "Go on from where the work stopped.",
                () -> saver.whenSafe("restoring the earlier work", () -> {
                    autosave.resume(file, study, found.name());
                    done.accept(true);
                }));
        FileMessages.ask(
                workspace,
                Alert.AlertType.CONFIRMATION,
                "Restore the " + work + "?",
                found.detail(),
                restore,
                discard,
                keep);
    }
}
