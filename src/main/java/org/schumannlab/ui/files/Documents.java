package org.schumannlab.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.FigureFile;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.Workbook;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The window's file commands: new, open and save, with the recent files, dropped files and crash recovery. */
public final class Documents {
    private static final String STUDY_PATTERN = "*." + StudyJson.EXTENSION;

    private final Workspace workspace;
    private final Document document;
    private final RecentFiles recent;
    private final Saver saver;
    private final Autosave autosave;

    /** Stands for the newest request to open something. The result of an older one is dropped. */
    private Object request = new Object();

    private boolean mayClose;

    private record Content(Opened opened, boolean isFigure) {}

    public Documents(Workspace workspace) {
        this.workspace = workspace;
        document = new Document(workspace.session());
        recent = new RecentFiles(workspace.preferences(), this::open);
        saver = new Saver(workspace, document, recent);
        autosave = new Autosave(workspace, document);
    }

    /** The first items of the File menu. */
    public List<MenuItem> menuItems() {
        return List.of(
                item("new", "New", "Shortcut+N", this::startAnew),
                item("open", "Open…", "Shortcut+O", this::chooseAndOpen),
                recent.menu(),
                new SeparatorMenuItem(),
                item("save", "Save", "Shortcut+S", saver::save),
                item("save-as", "Save As…", "Shortcut+Shift+S", saver::saveAs),
                item("save-profile", "Save profile as JSON…", "", saver::saveProfile));
    }

    /** Ties the title, the closing question and dropped files to the stage, once that has its scene. */
    public void attach() {
        Stage stage = workspace.stage();
        document.watch(() -> stage.setTitle(document.name() + (document.isChanged() ? "*" : "") + " – Schumann Lab"));
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, event -> {
            event.consume();
            saver.whenSafe("closing", () -> {
                mayClose = true;
                stage.hide();
            });
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            request = new Object();
            autosave.close(mayClose);
        });
        stage.getScene().addEventHandler(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        stage.getScene().addEventHandler(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                List<File> files = event.getDragboard().getFiles();
                event.setDropCompleted(files.size() == 1);
                // A dialog that opened now would hold up the program that the file came from.
                Platform.runLater(() -> dropped(files));
            }
        });
    }

    /** Called once the window is on show, with the file named on the command line, if any. */
    public void start(@Nullable Path file) {
        new RecoveryOffer(workspace, autosave, saver).show(restored -> {
            if (restored) {
                workspace.tell("The unsaved work is restored."
                        + (file == null ? "" : " " + file.getFileName() + " was not opened."));
            } else if (file != null) {
                open(file);
            }
        });
    }

    void dropped(List<File> files) {
        if (files.size() == 1) {
            open(files.get(0).toPath());
        } else {
            Dialogs.refusal(workspace, "Nothing was opened", "Drop one file at a time.");
        }
    }

    private void startAnew() {
        saver.whenSafe("starting a new study", () -> {
            request = new Object();
            document.begin(Study.of(Samples.load(Samples.ids().get(0))), null);
        });
    }

    private void chooseAndOpen() {
        workspace
                .files()
                .open(
                        workspace.stage(),
                        Saver.PURPOSE,
                        "Open a study, a figure, a profile or a table",
                        new FileChooser.ExtensionFilter(
                                "Studies, figures, profiles and tables",
                                STUDY_PATTERN,
                                "*.json",
                                "*.csv",
                                "*.tsv",
                                "*.txt",
                                "*.dat",
                                "*.xlsx",
                                "*.png",
                                "*.pdf",
                                "*.svg"),
                        new FileChooser.ExtensionFilter("Studies", STUDY_PATTERN),
                        FilePicker.ALL)
                .ifPresent(this::open);
    }

    private void open(Path chosen) {
        open(chosen, FileAnswers.NONE);
    }

    private void open(Path chosen, FileAnswers answers) {
        Path file = chosen.toAbsolutePath();
        Object mine = new Object();
        request = mine;
        int savesBefore = saver.completedSaves();
        workspace.tell("Reading " + file.getFileName() + "…");
        Background.run(
                Background.ANY_ORDER,
                () -> FileQuestions.attempt(
                        workspace,
                        () -> read(file, answers.to(FileQuestion.Topic.SHEET)),
                        opened -> opened.ifPresentOrElse(
                                content -> take(file, content, savesBefore), () -> missing(file)),
                        answers,
                        more -> open(file, more)),
                next -> {
                    if (request == mine) {
                        workspace.tell("");
                        next.run();
                    }
                },
                cause -> {
                    if (request == mine) {
                        workspace.tell("");
                        Dialogs.refusal(workspace, "The file was not opened", cause);
                    }
                });
    }

    private static Optional<Content> read(Path file, @Nullable String sheet) {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        Opened opened = sheet == null ? Opened.read(file) : new Opened.OfTable(Workbook.table(file, sheet));
        return Optional.of(new Content(opened, FigureFile.isFigure(file)));
    }

    private void missing(Path file) {
        Dialogs.refusal(
                workspace,
                "The file was not opened",
                file + ": There is no such file."
                        + (recent.remove(file) ? " It has been taken off the list of recent files." : ""));
    }

    private void take(Path file, Content content, int savesBefore) {
        if (content.opened() instanceof Opened.OfStudy opened) {
            saver.whenSafe("opening " + file.getFileName(), () -> {
                if (saver.completedSaves() != savesBefore) {
                    // The save may have gone to this very file.
                    open(file);
                    return;
                }
                if (content.isFigure()) {
                    document.beginFromFigure(opened.study(), file);
                } else {
                    document.begin(opened.study(), file);
                }
                recent.add(file);
                workspace.tell("Opened " + (content.isFigure() ? "the study in " : "") + file.getFileName() + ".");
            });
        } else if (content.opened() instanceof Opened.OfProfile opened) {
            takeProfile(file, opened.profile());
        } else if (content.opened() instanceof Opened.OfTable opened) {
            new ImportDialog(workspace, file, opened.table()).show(profile -> takeProfile(file, profile));
        }
    }

    private void takeProfile(Path file, NamedProfile profile) {
        workspace.session().endGesture();
        workspace.session().change(study -> study.withProfile(profile));
        recent.add(file);
        workspace.tell("The profile now comes from " + file.getFileName() + ". Undo brings the last one back.");
    }

    private static MenuItem item(String id, String text, String shortcut, Runnable action) {
        MenuItem item = Controls.item(text, shortcut, action);
        item.setId("file-" + id);
        return item;
    }
}
