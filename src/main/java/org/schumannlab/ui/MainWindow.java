package org.schumannlab.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.surface.CanvasSurface;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.export.Exports;
import org.schumannlab.ui.files.Documents;
import org.schumannlab.ui.settings.SettingsPane;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.LostLayouts;
import org.schumannlab.ui.widget.Theme;
import org.schumannlab.ui.widget.Views;
import org.schumannlab.ui.widget.WarningRow;

/** Puts the panes together: the profile at the left, the tabs in the middle, the settings at the right. */
public final class MainWindow {
    private final Workspace workspace;
    private final Documents documents;
    private final ChartEnlarger enlarger;
    private final SettingsPane settings;
    private final TimeBar timeBar;
    private final WarningRow warnings = new WarningRow();
    private List<FigureId> shownFigures = List.of();

    /** Builds the window on its workspace's stage, without showing it. */
    public MainWindow(Workspace workspace) {
        this.workspace = workspace;
        Preferences preferences = workspace.preferences();
        workspace.darkProperty().set(preferences.get("theme", "light").equals("dark"));
        Theme.apply(workspace.darkProperty().get());
        workspace.darkProperty().addListener((property, before, dark) -> {
            Theme.apply(dark);
            preferences.put("theme", dark ? "dark" : "light");
        });

        WorkArea work = new WorkArea(workspace);
        enlarger = new ChartEnlarger(work);
        settings = new SettingsPane(workspace.session());
        timeBar = new TimeBar(workspace);
        BorderPane middle = new BorderPane(enlarger);
        middle.setMinSize(0, 0);
        // Under the view, the warnings do not move its buttons when they come and go.
        VBox under = new VBox(warnings, timeBar);
        under.setMinWidth(0);
        work.column().setBottom(under);
        enlarger.chartProperty()
                .addListener((property, before, chart) -> (chart == null ? work.column() : middle).setBottom(under));
        showSettingsThatAct();
        workspace.session().watch(study -> offerSettings());
        workspace.session().onGestureEnd(this::showWarnings);
        enlarger.addEventHandler(ChartPane.WARNED, event -> showWarnings());
        enlarger.addEventHandler(Views.CHANGED, event -> showSettingsThatAct());
        enlarger.chartProperty().addListener((property, before, now) -> showSettingsThatAct());

        Exports exports = new Exports(workspace, this::figuresOnShow);
        workspace.setExportItems(exports::chartMenu);
        documents = new Documents(workspace, tab -> show(work, tab));
        documents.setOnOpened(exports::restore);
        ToggleButton settingsShown = settingsButton();
        Button export = Controls.button(
                "export", "Export…", "Save figures as PNG, PDF or SVG, or copy them.", exports::showDialog);
        export.getStyleClass().add("accent");
        HBox top = Controls.row(
                Menus.bar(workspace, documents, exports, work, layoutItems(work, settingsShown)),
                new StudyBar(workspace),
                Controls.spacer(),
                export,
                settingsShown);
        top.getStyleClass().add("top-bar");

        Scene scene = new Scene(new BorderPane(middle, top, settings, new StatusBar(workspace), null));
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                enlarger.putBack();
            }
        });
        Theme.dress(scene);
        LostLayouts.repeatIn(scene);
        scene.getRoot().getStyleClass().add("main-window");
        scene.fillProperty()
                .bind(workspace
                        .darkProperty()
                        .map(dark -> CanvasSurface.paint((dark ? Palette.DARK : Palette.LIGHT).background())));
        Stage stage = workspace.stage();
        stage.setScene(scene);
        documents.attach();
        WindowIcons.give(stage);
        WindowBounds.keep(stage, preferences);
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> workspace.service().shutDown());
    }

    public Documents documents() {
        return documents;
    }

    /** Brings the tab, or the profile's pane, into view. */
    private void show(WorkArea work, FigureTab name) {
        enlarger.putBack();
        if (name == FigureTab.PROFILE) {
            work.profileShownProperty().set(true);
        }
        work.tabs().getTabs().stream()
                .filter(tab -> tab.getText().equals(name.label()))
                .forEach(work.tabs().getSelectionModel()::select);
    }

    private ToggleButton settingsButton() {
        ToggleButton button = Controls.described(
                new ToggleButton("Settings"), "show-settings", "Settings", "Show or fold away the settings.");
        button.getStyleClass().add("flat");
        settings.visibleProperty().bind(button.selectedProperty());
        settings.managedProperty().bind(button.selectedProperty());
        // An enlarged chart folds the settings away only for as long as it is enlarged.
        BooleanProperty usual = workspace.preferences().flag("layout.settings", true);
        button.setSelected(usual.get());
        button.selectedProperty().addListener((property, before, shown) -> {
            if (enlarger.chartProperty().get() == null) {
                usual.set(shown);
            }
        });
        enlarger.chartProperty()
                .addListener((property, before, chart) -> button.setSelected(chart == null && usual.get()));
        return button;
    }

    private List<MenuItem> layoutItems(WorkArea work, ToggleButton settingsShown) {
        MenuItem enlarge = Controls.item("Enlarge chart", "Shortcut+L", enlarger::toggle);
        enlarge.setMnemonicParsing(true);
        enlarge.textProperty()
                .bind(enlarger.chartProperty().map(chart -> "Put chart _back").orElse("_Enlarge chart"));
        return List.of(
                enlarge,
                Menus.toggle("Pr_ofile", "Shortcut+B", work.profileShownProperty()),
                Menus.toggle("Se_ttings", "Shortcut+Comma", settingsShown.selectedProperty()));
    }

    private void showSettingsThatAct() {
        shownFigures = enlarger.chartsOnShow().stream().map(ChartPane::figureId).toList();
        offerSettings();
    }

    private void offerSettings() {
        Set<Setting> acting = shownFigures.stream()
                .flatMap(id -> id.plan().settings(workspace.study()).stream())
                .collect(Collectors.toSet());
        settings.showOnly(acting);
        timeBar.showIf(acting.contains(Setting.TIME));
        showWarnings();
    }

    /** The row does not change during a drag, since that would move the chart under the pointer. */
    private void showWarnings() {
        if (!workspace.session().inGesture()) {
            warnings.show(Stream.concat(
                            bandRefusal().stream(),
                            enlarger.chartsOnShow().stream().flatMap(chart -> chart.warnings().stream()))
                    .distinct()
                    .toList());
        }
    }

    /** Another cavity may have left a band that is too high for this one. It is kept, so that nothing is lost on turning back. */
    private Optional<String> bandRefusal() {
        Study study = workspace.study();
        double stopHz = study.setup().band().stopHz();
        Limit solved = study.kind().frequencies();
        return solved.contains(stopHz)
                        || shownFigures.stream()
                                .map(FigureId::plan)
                                .noneMatch(plan -> plan.names(Setting.BAND, study)
                                        && !plan.result().takesSide(study))
                ? Optional.empty()
                : Optional.of("The band ends at " + Numbers.plain(stopHz) + " Hz, but this cavity is solved up to "
                        + Numbers.plain(solved.max()) + " Hz. Lower the band’s end, or take another cavity.");
    }

    private List<FigureId> figuresOnShow() {
        return enlarger.figuresOnShow()
                .filter(id -> id.appliesTo(workspace.study()))
                .toList();
    }
}
