package org.schumannlab.ui.widget;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** The window's one row for the warnings about all that the open view shows. With none it takes no room. */
public final class WarningRow extends Label {

    private static final String ID = "warnings";

    private List<String> warnings = List.of();

    public WarningRow() {
        setId(ID);
        getStyleClass().addAll("note", "caution");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        show(List.of());
    }

    public void show(List<String> sentences) {
        warnings = List.copyOf(sentences);
        setText(String.join(" ", sentences));
        Controls.show(this, !sentences.isEmpty());
    }

    /** The warnings in the window that holds the node. */
    static List<String> around(Node node) {
        return node.getScene() != null && node.getScene().lookup("#" + ID) instanceof WarningRow row
                ? row.warnings
                : List.of();
    }
}
