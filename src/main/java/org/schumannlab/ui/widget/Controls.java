package org.schumannlab.ui.widget;

import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.schumannlab.BadInputException;

/** Short ways to make the controls that every pane needs, each with a tooltip and an accessible name. */
public final class Controls {
    private Controls() {}

    public static Button button(String id, String text, String help, Runnable action) {
        Button button = new Button(text);
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return described(button, id, text, help);
    }

    /**
     * A menu item.
     *
     * @param shortcut such as "Shortcut+S", or empty
     */
    public static MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** Small grey text that wraps. */
    public static Label note(String text) {
        Label label = label(text, "note");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static <C extends Control> C described(C control, String id, String name, String help) {
        control.setId(id);
        control.setAccessibleText(name);
        control.setAccessibleHelp(help);
        control.setTooltip(tooltip(help));
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        tooltip.setShowDelay(javafx.util.Duration.millis(600));
        tooltip.setShowDuration(javafx.util.Duration.seconds(30));
        return tooltip;
    }

    /** A row of controls, centred on one line. */
    public static HBox row(Node... nodes) {
        HBox row = new HBox(6, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        for (Node node : nodes) {
            if (node instanceof Label label && !label.isWrapText()) {
                label.setMinWidth(Region.USE_PREF_SIZE);
            }
        }
        return row;
    }

    /** An empty region that takes up the spare room of a row. */
    public static Region spacer() {
        return grow(new Region());
    }

    /** Lets the node take the spare room of its row or column. */
    public static <N extends Node> N grow(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Shows a node, or hides it and frees its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A grid of equal cells with this many columns. */
    public static GridPane grid(int columns, Node... cells) {
        GridPane grid = new GridPane();
        int rows = (cells.length + columns - 1) / columns;
        for (int i = 0; i < cells.length; i++) {
            grid.add(cells[i], i % columns, i / columns);
        }
        for (int i = 0; i < columns; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(column);
        }
        for (int i = 0; i < rows; i++) {
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(100.0 / rows);
            grid.getRowConstraints().add(row);
        }
        return grow(grid);
    }

    /** Styles a row of small buttons as one control. */
    public static HBox joinAsPills(HBox row) {
        List<Node> buttons = row.getChildren();
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).getStyleClass().removeAll("small", "left-pill", "center-pill", "right-pill");
            buttons.get(i)
                    .getStyleClass()
                    .addAll("small", i == 0 ? "left-pill" : i == buttons.size() - 1 ? "right-pill" : "center-pill");
        }
        row.setMinWidth(Region.USE_PREF_SIZE);
        return row;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** The clipboard's text. Throws {@link BadInputException} if there is none. */
    public static String pasted() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            throw new BadInputException("The clipboard holds no text.");
        }
        return text;
    }
}
