package org.schumannlab.ui;

import static org.schumannlab.ui.WindowDriver.onFx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Preferences;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.TextTable;

/**
 * Compares what a window shows with a new window that is given the same study and view, and the numbers of each chart with
 * its figure computed from the study alone. Both use the new window's analyses, which have seen no other study.
 */
final class FreshnessCheck {
    /** A column with this heading holds a measured time, which differs from run to run. */
    private static final String TIME_COLUMN = "ms/frequency";

    private final WindowDriver driver;
    private final Set<String> compared = new TreeSet<>();
    private List<Object> lastPassed = List.of();

    /** One chart, table or text, written out as lines. */
    private record Shown(Node node, List<String> lines, boolean marked) {}

    FreshnessCheck(WindowDriver driver) {
        this.driver = driver;
    }

    /** The names of the charts, tables and texts that have been compared so far. */
    Set<String> compared() {
        return compared;
    }

    /** Describes each thing on show that differs from its fresh counterpart and is not marked as out of date. */
    List<String> faults() {
        awaitPulse();
        List<String> frozen = onFx(() -> frozen(driver.workspace));
        if (!frozen.isEmpty()) {
            return List.of("These parts wait for a layout that never comes, so they keep their old picture: " + frozen);
        }
        Study study = driver.study();
        Map<String, Shown> shown = onFx(() -> contents(driver.workspace));
        List<Object> state = List.of(study, shown);
        if (state.equals(lastPassed)) {
            return List.of();
        }
        Workspace fresh = onFx(() -> openLike(driver.workspace));
        try {
            awaitRest(driver, fresh);
            Map<String, Shown> expected = onFx(() -> contents(fresh));
            List<String> faults = new ArrayList<>();
            shown.forEach((name, one) -> {
                if (!one.marked()) {
                    compared.add(name);
                    Shown other = expected.get(name);
                    List<String> lines = other == null || other.marked() ? List.of() : other.lines();
                    difference(one.lines(), lines).ifPresent(how -> faults.add(name + how + " in a new window"));
                    if (ChartAccess.isChart(one.node()) && !lines.isEmpty()) {
                        List<String> numbers = onFx(() -> numbers(ChartAccess.shown(one.node())));
                        ChartAccess.computed(one.node(), study, fresh.analyses())
                                .flatMap(figure -> difference(numbers, numbers(figure)))
                                .ifPresent(how -> faults.add(name + how + " as computed from the study"));
                    }
                }
            });
            expected.forEach((name, one) -> {
                if (!one.marked()
                        && !shown.containsKey(name)
                        && shown.values().stream().noneMatch(Shown::marked)) {
                    faults.add(name + " is missing; a new window has "
                            + one.lines().get(0));
                }
            });
            lastPassed = faults.isEmpty() ? state : List.of();
            return faults;
        } finally {
            driver.interact(fresh.service()::shutDown);
        }
    }

    /** Waits until the tab shows no progress bar and no lane is busy. It looks twice, since one lane may start another. */
    static void awaitRest(WindowDriver driver, Workspace workspace) {
        do {
            driver.await(() -> workspace.service().busy().isEmpty()
                    && onShow(byId(workspace, "pages")).noneMatch(ProgressBar.class::isInstance));
            onFx(() -> true);
        } while (!onFx(() -> workspace.service().busy().isEmpty()));
    }

    /** The nodes on show under this one. The inside of a control belongs to its skin, and is left out. */
    static Stream<Node> onShow(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        List<Node> children = node instanceof TextTable || ChartAccess.isChart(node)
                ? List.of()
                : node instanceof ScrollPane pane
                        ? List.of(pane.getContent())
                        : node instanceof Parent parent && !(node instanceof Control)
                                ? parent.getChildrenUnmodifiable()
                                : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(FreshnessCheck::onShow));
    }

    static Stream<Node> onShow(Workspace workspace) {
        return onShow(workspace.stage().getScene().getRoot());
    }

    static Node byId(Workspace workspace, String id) {
        return onShow(workspace)
                .filter(node -> id.equals(node.getId()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("#" + id + " is not on show."));
    }

    private void awaitPulse() {
        Scene scene = driver.workspace.stage().getScene();
        AtomicBoolean pulsed = new AtomicBoolean();
        Runnable listener = () -> pulsed.set(true);
        driver.interact(() -> {
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        driver.await(pulsed::get);
        driver.interact(() -> scene.removePostLayoutPulseListener(listener));
    }

    /**
     * Charts and labels are painted when they are laid out. If a node asks for a layout and its parent does not know, then
     * nothing in it is painted again, although it is given the right figures and texts.
     */
    private static List<String> frozen(Workspace workspace) {
        Parent root = workspace.stage().getScene().getRoot();
        // A TableView may keep its request after it opens, and is still painted at its next change.
        List<Parent> waiting = onShow(root)
                .filter(node -> !(node instanceof TableView))
                .flatMap(node -> ChartAccess.isChart(node) ? Stream.of(node, ChartAccess.view(node)) : Stream.of(node))
                .filter(node -> node instanceof Parent parent && parent.isNeedsLayout())
                .map(Parent.class::cast)
                .toList();
        // A node may ask again during each layout, so only a node that is never laid out counts.
        Set<Parent> laidOut = new HashSet<>();
        for (Parent node : waiting) {
            node.needsLayoutProperty().addListener((property, before, now) -> laidOut.add(node));
        }
        for (int frame = 0; frame < 5; frame++) {
            root.applyCss();
            root.layout();
        }
        return waiting.stream()
                .filter(node -> !laidOut.contains(node))
                .map(node -> node.getClass().getSimpleName() + (node.getId() == null ? "" : "#" + node.getId()))
                .toList();
    }

    /** The new window is never shown, which saves its painting. */
    private Workspace openLike(Workspace used) {
        Workspace fresh =
                new Workspace(new Stage(), used.study(), new Preferences(driver.folder.resolve("fresh")), used.files());
        new MainWindow(fresh);
        ((TabPane) byId(fresh, "tabs"))
                .getSelectionModel()
                .select(((TabPane) byId(used, "tabs")).getSelectionModel().getSelectedIndex());
        onShow(used)
                .filter(node -> node instanceof ToggleButton button && button.isSelected())
                .map(Node::getId)
                .filter(id -> id != null && (id.startsWith("view-") || id.startsWith("show-")))
                .forEach(id -> ((ToggleButton) byId(fresh, id)).setSelected(true));
        Parent root = fresh.stage().getScene().getRoot();
        root.resize(used.stage().getScene().getWidth(), used.stage().getScene().getHeight());
        root.applyCss();
        root.layout();
        return fresh;
    }

    private static Map<String, Shown> contents(Workspace workspace) {
        Map<String, Shown> contents = new LinkedHashMap<>();
        Set<Node> inTab = onShow(byId(workspace, "pages")).collect(Collectors.toSet());
        onShow(workspace).forEach(node -> {
            if (ChartAccess.isChart(node)) {
                FigureView view = ChartAccess.view(node);
                add(contents, "chart " + view.getId(), node, lines(view.figure()));
            } else if (node instanceof TextTable table) {
                add(contents, "table " + node.getId(), node, lines(table));
            } else if (node instanceof TableView<?> table) {
                add(
                        contents,
                        "table " + node.getId(),
                        node,
                        List.of(table.getItems().toString()));
            } else if (node instanceof Label label
                    && inTab.contains(node)
                    && !label.getText().isEmpty()) {
                add(
                        contents,
                        "text " + Objects.requireNonNullElse(node.getId(), label.getText()),
                        node,
                        List.of(label.getText()));
            }
        });
        return contents;
    }

    private static void add(Map<String, Shown> contents, String name, Node node, List<String> lines) {
        String free = name;
        while (contents.containsKey(free)) {
            free += "′";
        }
        contents.put(free, new Shown(node, lines, ChartAccess.isMarkedOutOfDate(node)));
    }

    private static List<String> lines(TextTable table) {
        List<List<String>> rows =
                table.text().lines().map(row -> List.of(row.split("\t", -1))).toList();
        int timed = rows.isEmpty() ? -1 : rows.get(0).indexOf(TIME_COLUMN);
        return Stream.concat(
                        Stream.of(rows.size() + " rows"),
                        rows.stream()
                                .map(row -> IntStream.range(0, row.size())
                                        .filter(column -> column != timed)
                                        .mapToObj(row::get)
                                        .collect(Collectors.joining(" | "))))
                .toList();
    }

    private static List<String> lines(Figure figure) {
        List<String> lines = new ArrayList<>(numbers(figure));
        Stream.of(figure.title(), figure.x(), figure.y(), figure.markers(), figure.labels(), figure.note())
                .forEach(part -> lines.add(part.toString()));
        figure.series().forEach(series -> lines.add(series.name() + " " + series.style() + " " + series.isHidden()));
        return lines;
    }

    /** A pane may leave out a figure's names, notes and marks, but never change these. */
    private static List<String> numbers(Figure figure) {
        List<String> lines = new ArrayList<>(List.of(figure.series().size() + " curves"));
        for (int s = 0; s < figure.series().size(); s++) {
            Series series = figure.series().get(s);
            for (int i = 0; i < series.size(); i++) {
                lines.add("curve " + s + " at (" + series.x(i) + ", " + series.y(i) + ")"
                        + (series.band() == Series.Spread.NONE
                                ? ""
                                : " in " + series.low(i) + " to " + series.high(i)));
            }
        }
        HeatMap map = figure.heatMap();
        if (map != null) {
            lines.add(map.x() + " " + map.y() + " " + map.scale());
            for (int row = 0; row < map.rows(); row++) {
                for (int column = 0; column < map.columns(); column++) {
                    lines.add("cell " + row + ", " + column + " = " + map.value(row, column));
                }
            }
        }
        return lines;
    }

    private static Optional<String> difference(List<String> shown, List<String> expected) {
        return IntStream.range(0, Math.max(shown.size(), expected.size()))
                .filter(i -> !line(shown, i).equals(line(expected, i)))
                .mapToObj(i -> " shows " + line(shown, i) + ", but " + line(expected, i))
                .findFirst();
    }

    private static String line(List<String> lines, int index) {
        return index < lines.size() ? "“" + lines.get(index) + "”" : "nothing";
    }
}
