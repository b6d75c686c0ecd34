package org.schumannlab.ui.widget;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;

/**
 * Repeats the requests for a layout that JavaFX has dropped. It drops one at an ancestor that is being laid out, and leaves the nodes
 * below marked. It takes such a mark as a sign that a layout is on its way, so requests from inside a {@link LayoutBoundary} end
 * there, and its charts would never be painted again.
 */
public final class LostLayouts {
    private Set<Parent> markedBefore = Set.of();

    private LostLayouts() {}

    public static void repeatIn(Scene scene) {
        LostLayouts lost = new LostLayouts();
        scene.addPostLayoutPulseListener(() -> lost.repeat(scene.getRoot()));
    }

    /** A node that is marked after every layout, as a table can be, is asked for only once. Otherwise the window would never rest. */
    private void repeat(Parent root) {
        Set<Parent> marked = new HashSet<>();
        collectMarked(root, marked);
        marked.stream().filter(node -> !markedBefore.contains(node)).forEach(Parent::requestLayout);
        markedBefore = marked;
    }

    private static void collectMarked(Parent parent, Set<Parent> marked) {
        if (parent.isNeedsLayout()) {
            marked.add(parent);
        }
        // This runs in every frame, where an iterator for each node is slow.
        List<Node> children = parent.getChildrenUnmodifiable();
        for (int i = 0, count = children.size(); i < count; i++) {
            if (children.get(i) instanceof Parent inner && inner.isVisible()) {
                collectMarked(inner, marked);
            }
        }
    }
}
