package org.schumannlab.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileKind;
import org.schumannlab.io.FileRecognition;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.Table;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.ui.fit.MeasurementDialog;
import org.schumannlab.ui.recording.RecordingActions;
import org.schumannlab.ui.sources.SourceActions;
import org.schumannlab.ui.state.FilePicker;
import org.schumannlab.ui.state.FileQuestions;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The window's file commands: new, open and save, with the recent files, dropped files and crash recovery. */
public final class Documents {
    private static final String STUDY_PATTERN = "*." + StudyJson.EXTENSION;

    private final Workspace workspace;
    private final StudyDocument document;
    private final RecentFiles recent;
    private final StudySaver saver;
    private final Autosave autosave;
    private final Consumer<FigureTab> showTab;

    /** A token for the newest request to open something. The result of an older request is dropped. */
    private Object request = new Object();

    private boolean mayClose;
    private Consumer<Optional<FigureFile.Export>> onOpened = export -> {};

    public Documents(Workspace workspace, Consumer<FigureTab> showTab) {
        this.showTab = showTab;
        this.workspace = workspace;
        document = new StudyDocument(workspace.session());
        recent = new RecentFiles(workspace.preferences(), this::open);
        saver = new StudySaver(workspace, document, recent);
        autosave = new Autosave(workspace, document);
        workspace.setNavigation(paths -> open(paths, FileAnswers.NONE), showTab);
    }

    /** After a study has been opened, tells the listener how the figure that held it was exported, if one did. */
    public void setOnOpened(Consumer<Optional<FigureFile.Export>> listener) {
        onOpened = listener;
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
                event.setDropCompleted(true);
                // A dialog that opened now would hold up the program that the file came from.
                Platform.runLater(() -> dropped(files));
            }
        });
    }

    /** Offers any unsaved work, and else opens the file named on the command line. Call it once the window is on show. */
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
        open(files.stream().map(File::toPath).toList(), FileAnswers.NONE);
    }

    private void startAnew() {
        saver.whenSafe("starting a new study", () -> {
            request = new Object();
            document.begin(Study.of(Samples.load(Samples.ids().get(0))), null);
            workspace.tell("");
        });
    }

    private void chooseAndOpen() {
        List<Path> chosen = workspace
                .files()
                .openSeveral(
                        workspace.stage(),
                        StudySaver.PURPOSE,
                        "Open a study, a figure, a profile, a spectrum, a recording or lightning",
                        new FileChooser.ExtensionFilter(
                                "Studies, figures, profiles, tables, recordings and grids",
                                STUDY_PATTERN,
                                "*.json",
                                "*.csv",
                                "*.tsv",
                                "*.txt",
                                "*.dat",
                                "*.xlsx",
                                "*.nc",
                                "*.nc4",
                                "*.h5",
                                "*.asc",
                                "*.wav",
                                "*.npy",
                                "*.hdf5",
                                "*.bin",
                                "*.raw",
                                "*.png",
                                "*.pdf",
                                "*.svg"),
                        new FileChooser.ExtensionFilter("Studies", STUDY_PATTERN),
                        FilePicker.ALL);
        if (!chosen.isEmpty()) {
            open(chosen, FileAnswers.NONE);
        }
    }

    private void open(Path chosen) {
        open(List.of(chosen), FileAnswers.NONE);
    }

    private void open(List<Path> chosen, FileAnswers answers) {
        List<Path> files = chosen.stream().map(Path::toAbsolutePath).toList();
        Path file = files.get(0);
        Object mine = new Object();
        request = mine;
        int savesBefore = saver.completedSaves();
        workspace.tell("Reading " + file.getFileName() + "…");
        FileWorker.run(
                FileWorker.ANY_ORDER,
                () -> FileQuestions.attempt(
                        workspace,
                        () -> Files.notExists(file)
                                ? Optional.<FileRecognition>empty()
                                : Optional.of(FileRecognition.of(files, answers)),
                        opened -> opened.ifPresentOrElse(
                                found -> take(files, found, answers, savesBefore), () -> missing(file)),
                        answers,
                        more -> open(files, more)),
                next -> {
                    if (request == mine) {
                        workspace.tell("");
                        next.run();
                    }
                },
                cause -> {
                    if (request == mine) {
                        workspace.tell("");
                        FileMessages.refusal(workspace, "The file was not opened", cause);
                    }
                });
    }

    private void missing(Path file) {
        FileMessages.refusal(
                workspace,
                "The file was not opened",
                file + ": There is no such file."
                        + (recent.remove(file) ? " It has been taken off the list of recent files." : ""));
    }

    private void take(List<Path> files, FileRecognition found, FileAnswers answers, int savesBefore) {
        Path file = files.get(0);
        FileKind first = found.kinds().get(0);
        if (first == FileKind.RECORDING) {
            RecordingActions.openSamples(workspace, files, () -> {
                if (files.size() == 1) {
                    recent.add(file);
                }
                showTab.accept(FigureTab.RECORDING);
            });
        } else if (first == FileKind.SPECTRA) {
            RecordingActions.openTable(workspace, file, answers, () -> taken(file, FigureTab.RECORDING));
        } else if (found.content() instanceof Opened.OfStudy opened) {
            takeStudy(file, opened.study(), first == FileKind.FIGURE, savesBefore);
        } else if (found.content() instanceof Opened.OfProfile opened) {
            takeProfile(file, opened.profile());
        } else if (found.content() instanceof Opened.OfTable opened) {
            Consumer<FileKind> take = kind -> takeTable(file, kind, opened.table(), answers);
            if (found.kinds().size() == 1) {
                take.accept(first);
            } else {
                KindQuestion.ask(workspace, file, opened.table(), found.kinds(), take);
            }
        } else {
            SourceActions.openGrid(workspace, file, answers, () -> taken(file, FigureTab.SOURCES));
        }
    }

    private void takeTable(Path file, FileKind kind, Table table, FileAnswers answers) {
        switch (kind) {
            case PROFILE -> new ImportDialog(workspace, file, table).show(profile -> takeProfile(file, profile));
            case SPECTRUM -> MeasurementDialog.open(workspace, file, table, () -> taken(file, FigureTab.FIT));
            case SOURCES -> SourceActions.openList(workspace, file, answers, () -> taken(file, FigureTab.SOURCES));
            case GRID -> SourceActions.openGrid(workspace, file, answers, () -> taken(file, FigureTab.SOURCES));
            case STUDY, FIGURE, RECORDING, SPECTRA -> throw new IllegalArgumentException("A table cannot be " + kind);
        }
    }

    private void taken(Path file, FigureTab tab) {
        recent.add(file);
        showTab.accept(tab);
    }

    private void takeStudy(Path file, Study study, boolean fromFigure, int savesBefore) {
        saver.whenSafe("opening " + file.getFileName(), () -> {
            if (saver.completedSaves() != savesBefore) {
                // The file is read again, since the save may have replaced it.
                open(file);
                return;
            }
            if (fromFigure) {
                document.beginFromFigure(study, file);
            } else {
                document.begin(study, file);
            }
            recent.add(file);
            Object mine = request;
            FileWorker.run(
                    FileWorker.ANY_ORDER,
                    () -> FigureFile.export(file),
                    export -> {
                        if (request == mine) {
                            onOpened.accept(export);
                        }
                    },
                    workspace::tell);
            workspace.tell("Opened " + (fromFigure ? "the study in " : "") + file.getFileName() + ".");
        });
    }

    private void takeProfile(Path file, NamedProfile profile) {
        workspace.session().endGesture();
        workspace.session().change(study -> study.withChosenProfile(profile));
        taken(file, FigureTab.PROFILE);
        String side = workspace.study().kind().hasTwoSides()
                ? workspace.study().chosenSide().key() + " "
                : "";
        workspace.tell(
                "The " + side + "profile now comes from " + file.getFileName() + ". Undo brings the last one back.");
    }

    private static MenuItem item(String id, String text, String shortcut, Runnable action) {
        MenuItem item = Controls.item(text, shortcut, action);
        item.setId("file-" + id);
        return item;
    }
}
