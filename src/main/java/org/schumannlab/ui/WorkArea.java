package org.schumannlab.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.editor.ProfilePane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.Views;

/**
 * The profile pane beside the open tab. The tabs' names start at the left end of a tinted strip across both, so that they
 * stay in place when the profile pane changes its width.
 */
final class WorkArea extends VBox {
    /** The least width for which every tab is laid out. */
    private static final double TAB_WIDTH = 384;

    private final Workspace workspace;
    private final TabPane tabs = new TabPane();
    private final List<Tab> allTabs = new ArrayList<>();
    private final StackPane pages = new StackPane();
    private final BorderPane column = new BorderPane(pages);
    private final BooleanProperty profileShown = new SimpleBooleanProperty();
    private final BooleanProperty usuallyShown;
    private final Split split;
    private Node openPage = new Region();

    /** The preference that {@link #profileShown} follows beside the open tab. */
    private BooleanProperty shownHere;

    WorkArea(Workspace workspace) {
        this.workspace = workspace;
        usuallyShown = workspace.preferences().flag("layout.profile", true);
        shownHere = usuallyShown;
        profileShown.bindBidirectional(shownHere);
        ProfilePane profile = new ProfilePane(workspace);
        profile.visibleProperty().bind(profileShown);
        pages.setId("pages");
        pages.setMinSize(0, 0);
        column.setMinSize(TAB_WIDTH, 0);
        split = new Split(Orientation.HORIZONTAL, profile, column, position(WindowPlan.TABS.get(0)));

        tabs.setId("tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        WindowPlan.TABS.forEach(this::addTab);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            // When the focused control is hidden, JavaFX would focus the window's first control, where an arrow key
            // changes the profile.
            if (!profile.isFocusWithin()) {
                tabs.requestFocus();
            }
        });
        HBox strip = new HBox(Controls.grow(tabs), foldButton());
        strip.getStyleClass().add("tab-strip");
        VBox.setVgrow(strip, Priority.NEVER);
        getChildren().addAll(strip, split);
        setMinSize(0, 0);
    }

    TabPane tabs() {
        return tabs;
    }

    /** All the tabs, including those that do not apply to the present study. */
    List<Tab> allTabs() {
        return List.copyOf(allTabs);
    }

    /** The pane that holds the open tab's page. Its bottom is free for a bar. */
    BorderPane column() {
        return column;
    }

    BooleanProperty profileShownProperty() {
        return profileShown;
    }

    /** The charts of the open tab's present view. */
    List<ChartPane> charts() {
        return openPage.lookupAll(".chart-pane").stream()
                .map(ChartPane.class::cast)
                .sorted(Comparator.comparing(ChartPane::figureId))
                .toList();
    }

    private Node foldButton() {

        ToggleButton button = Controls.described(
                new ToggleButton("Profile pane"), "show-profile", "Profile pane", "Show or fold away the profile.");
        button.getStyleClass().add("flat");
        button.selectedProperty().bindBidirectional(profileShown);
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }

    /** Adds a tab. Its page is built when it is first opened, which keeps the start short. */
    private void addTab(WindowPlan.TabPlan plan) {
        Tab tab = new Tab(plan.name().label());
        tab.setId("tab-" + plan.key());
        StackPane page = new StackPane();
        page.setMinSize(0, 0);
        page.visibleProperty().bind(tab.selectedProperty());
        page.managedProperty().bind(tab.selectedProperty());
        pages.getChildren().add(page);
        Split.Position position = position(plan);
        BooleanProperty shown = plan.profile() == WindowPlan.ProfileWidth.FOLDED
                ? workspace.preferences().flag("layout.profile." + plan.key() + ".shown", false)
                : usuallyShown;
        tab.setOnSelectionChanged(event -> {
            if (tab.isSelected()) {
                openPage = page;
                profileShown.unbindBidirectional(shownHere);
                shownHere = shown;
                profileShown.bindBidirectional(shownHere);
                split.setPosition(position);
                if (page.getChildren().isEmpty()) {
                    page.getChildren().add(plan.content().apply(workspace, tab.selectedProperty()));
                }
                Views.announceChange(page);
            }
        });
        allTabs.add(tab);
        workspace.session().watch(plan::isOffered, offered -> {
            if (offered) {
                long before = allTabs.stream()
                        .takeWhile(other -> !other.equals(tab))
                        .filter(tabs.getTabs()::contains)
                        .count();
                tabs.getTabs().add((int) before, tab);
            } else {
                if (tab.isSelected()) {
                    tabs.getSelectionModel().selectFirst();
                }
                tabs.getTabs().remove(tab);
            }
        });
    }

    private Split.Position position(WindowPlan.TabPlan plan) {
        return new Split.Position(plan.profile()::of, workspace.preferences().number("layout.profile." + plan.key()));
    }
}
