package org.schumannlab.ui.state;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.ComputationService;
import org.schumannlab.ui.widget.DialogKeys;
import org.schumannlab.ui.widget.OpeningSize;
import org.schumannlab.ui.widget.Theme;

/** What every pane of one window works with. */
public final class Workspace {
    private final Stage stage;
    private final Session session;
    private final Preferences preferences;
    private final FilePicker files;
    private final ComputationService service = new ComputationService();
    private final Analyses analyses = new Analyses();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final StringProperty notice = new SimpleStringProperty("");
    private final Map<FigureId, FigureView> views = new EnumMap<>(FigureId.class);
    private Function<FigureId, List<MenuItem>> exportItems = id -> List.of();

    private Consumer<List<Path>> opener = paths -> {};
    private Consumer<FigureTab> tabs = tab -> {};

    public Workspace(Stage stage, Study study, Preferences preferences, FilePicker files) {
        this.stage = stage;
        this.session = new Session(study);
        this.preferences = preferences;
        this.files = files;
    }

    public Stage stage() {
        return stage;
    }

    public Session session() {
        return session;
    }

    public Study study() {
        return session.study();
    }

    public Preferences preferences() {
        return preferences;
    }

    public FilePicker files() {
        return files;
    }

    public ComputationService service() {
        return service;
    }

    public Analyses analyses() {
        return analyses;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** The status bar's latest message. */
    public StringProperty noticeProperty() {
        return notice;
    }

    /** Shows a sentence in the status bar for a while. */
    public void tell(String sentence) {
        notice.set("");
        notice.set(sentence);
    }

    /** The charts that exist so far; a tab that was never opened has none. */
    public Map<FigureId, FigureView> views() {
        return views;
    }

    /** Sets what every chart's context menu offers for exporting its figure. */
    public void setExportItems(Function<FigureId, List<MenuItem>> items) {
        exportItems = items;
    }

    public List<MenuItem> exportItems(FigureId id) {
        return exportItems.apply(id);
    }

    /** Sets how the window opens files and shows a tab. */
    public void setNavigation(Consumer<List<Path>> open, Consumer<FigureTab> show) {
        opener = open;
        tabs = show;
    }

    /** Opens files or folders as if they were dropped on the window. */
    public void open(List<Path> paths) {
        opener.accept(paths);
    }

    public void show(FigureTab tab) {
        tabs.accept(tab);
    }

    /** Runs an action of the user's, and shows its refusal in a dialog. Tells whether it succeeded. */
    public boolean attempt(String whatFailed, Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInputException | ComputationException e) {
            Alert alert = new Alert(Alert.AlertType.WARNING, e.getMessage());
            alert.setHeaderText(whatFailed);
            dress(alert, "Schumann Lab").show();
            return false;
        }
    }

    /** Gives a dialog this window as its owner, the window's look, and the keys Enter and Escape. */
    public <D extends Dialog<?>> D dress(D dialog, String title) {
        dialog.initOwner(stage);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        DialogKeys.install(dialog);
        OpeningSize.hold(dialog);
        Theme.dress(dialog.getDialogPane().getScene());
        return dialog;
    }
}
