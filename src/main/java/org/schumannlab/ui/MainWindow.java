package org.schumannlab.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.FigureTab;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.surface.CanvasSurface;
import org.schumannlab.ui.chart.ChartMenu;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.export.Exports;
import org.schumannlab.ui.files.Documents;
import org.schumannlab.ui.fit.FitTab;
import org.schumannlab.ui.methods.MethodsTab;
import org.schumannlab.ui.propagation.PropagationTab;
import org.schumannlab.ui.settings.SettingsPane;
import org.schumannlab.ui.sources.SourcesTab;
import org.schumannlab.ui.spectra.SpectraTab;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Theme;

/** Puts the panes together: the profile at the left, the tabs in the middle, the settings at the right. */
public final class MainWindow {
    private final Workspace workspace;
    private final Documents documents;
    private final TabPane tabs = new TabPane();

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

        tabs.setId("tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        addTab(FigureTab.SPECTRA, SpectraTab::new);
        addTab(FigureTab.METHODS, MethodsTab::new);
        addTab(FigureTab.PROPAGATION, PropagationTab::new);
        addTab(FigureTab.SOURCES, SourcesTab::new);
        addTab(FigureTab.FIT, FitTab::new);

        Exports exports = new Exports(workspace, this::figuresOnShow);
        workspace.setChartMenu(chart -> Stream.concat(
                        exports.chartMenu(chart.figureId()).stream(), ChartMenu.items(workspace, chart).stream())
                .toList());
        documents = new Documents(workspace);
        ToggleButton settingsShown = Controls.described(
                new ToggleButton("Settings"), "show-settings", "Settings", "Show or fold away the settings.");
        settingsShown.setSelected(true);
        settingsShown.getStyleClass().add("flat");
        SettingsPane settings = new SettingsPane(workspace.session());
        settingsShown.selectedProperty().addListener((property, before, shown) -> Controls.show(settings, shown));

        Button export = Controls.button(
                "export", "Export…", "Save figures as PNG, PDF or SVG, or copy them.", exports::showDialog);
        export.getStyleClass().add("accent");
        HBox top = Controls.row(
                Menus.bar(workspace, documents, exports, tabs, settingsShown.selectedProperty()),
                new StudyBar(workspace),
                Controls.spacer(),
                export,
                settingsShown);
        top.getStyleClass().add("top-bar");
        SplitPane split = new SplitPane(new ProfilePane(workspace), tabs);
        split.setDividerPositions(0.385);

        Scene scene = new Scene(new BorderPane(split, top, settings, new StatusBar(workspace), null));
        Theme.dress(scene);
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

    /** A tab's content is built when it is first opened, which keeps the start short. */
    private void addTab(FigureTab name, BiFunction<Workspace, ObservableValue<Boolean>, Node> content) {
        Tab tab = new Tab(name.label());
        tab.setId("tab-" + name.label().toLowerCase(Locale.ROOT));

        tab.setOnSelectionChanged(event -> {
            if (tab.isSelected() && tab.getContent() == null) {
                tab.setContent(content.apply(workspace, tab.selectedProperty()));
            }
        });
        tabs.getTabs().add(tab);
    }

    private List<FigureId> figuresOnShow() {
        return tabs.getSelectionModel().getSelectedItem().getContent().lookupAll(".chart-pane").stream()
                .map(chart -> ((ChartPane) chart).figureId())
                .filter(id -> id.appliesTo(workspace.study()))
                .sorted()
                .toList();
    }
}
