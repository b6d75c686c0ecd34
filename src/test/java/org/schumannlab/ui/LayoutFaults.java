package org.schumannlab.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableView;
import javafx.scene.text.Text;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.widget.TextTable;

/** Reads from a laid-out window what the user cannot see whole, and where everything is. */
public final class LayoutFaults {
    private static final double LEAST_CHART_HEIGHT = 100;

    private LayoutFaults() {}

    /** The labels that end in an ellipsis, the controls that reach out of their pane, and the charts without room. */
    public static List<String> in(Parent root) {
        List<String> faults = new ArrayList<>();
        shown(root).forEach(node -> {
            if (node instanceof Text text
                    && text.getText().endsWith("...")
                    && node.getParent() instanceof Labeled label) {
                faults.add("cut short: " + label.getText());
            } else if (isControl(node) && reachesOut(node)) {
                faults.add("cut off: " + (node instanceof Labeled label ? label.getText() : node));
            } else if (node instanceof ChartPane chart && chart.getHeight() < LEAST_CHART_HEIGHT) {
                faults.add("too low: " + chart.figureId());
            } else if (node.getStyleClass().contains("tab-down-button")) {
                faults.add("the tabs do not fit");
            }
        });
        return faults;
    }

    /** The place of every control and chart. */
    static Map<Node, Bounds> places(Parent root) {
        return shown(root)
                .filter(node -> isControl(node) || node instanceof ChartPane)
                .collect(Collectors.toMap(node -> node, LayoutFaults::place));
    }

    static Bounds place(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private static boolean isControl(Node node) {
        return node instanceof Control && !(node instanceof IndexedCell) && !(node instanceof ScrollBar);
    }

    /** What a scroll bar can bring into view is not cut off. */
    private static boolean reachesOut(Node node) {
        if (Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(around -> around instanceof TextTable || around instanceof TableView)) {
            return false;
        }
        Bounds own = place(node);
        boolean scrollsDown = false;
        for (Parent around = node.getParent(); around != null; around = around.getParent()) {
            Bounds room = place(around);
            scrollsDown |= around.getParent() != null
                    && around.getParent().getStyleClass().contains("viewport");
            if (own.getMinX() < room.getMinX() - 1
                    || own.getMaxX() > room.getMaxX() + 1
                    || (!scrollsDown && (own.getMinY() < room.getMinY() - 1 || own.getMaxY() > room.getMaxY() + 1))) {
                return true;
            }
        }
        return false;
    }

    private static Stream<Node> shown(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return node instanceof Parent parent && !(node instanceof FigureView)
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(LayoutFaults::shown))
                : Stream.of(node);
    }
}
