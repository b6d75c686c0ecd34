package org.schumannlab.ui.widget;

import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;

/** A row of tools, with a last group at its right end. What does not fit goes on in another line. */
public final class ToolRow extends FlowPane {
    private final HBox right = Controls.row();

    public ToolRow(Node... left) {
        super(8, 5, left);
        getStyleClass().add("tools");
        getChildren().add(right);
        Controls.show(right, false);
    }

    public ToolRow atRight(Node... tools) {
        right.getChildren().addAll(tools);
        Controls.show(right, true);
        return this;
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        right.setTranslateX(getWidth() - snappedRightInset() - right.getWidth() - right.getLayoutX());
    }
}
