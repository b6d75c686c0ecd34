package org.schumannlab.ui.widget;

import javafx.scene.Node;
import javafx.scene.layout.Region;

/** Gives its content all its room, and keeps a change inside it from laying out the whole window again. */
public final class LayoutBoundary extends Region {
    private final Node content;

    public LayoutBoundary(Node content) {
        this.content = content;
        content.setManaged(false);
        getChildren().add(content);
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}
