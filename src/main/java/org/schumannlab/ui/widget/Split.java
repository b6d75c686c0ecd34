package org.schumannlab.ui.widget;

import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/**
 * Two regions with a divider that the user can drag, or double-click to put back. The sizes follow from the present room
 * and the user's choice alone. JavaFX's SplitPane instead keeps a position that a small window forced on it.
 */
public final class Split extends Pane {
    /** The divider is drawn as one pixel, and can be grabbed this many pixels to either side. */
    private static final double REACH = 3;

    private final boolean horizontal;
    private final Region first;
    private final Region second;
    private final Region divider = new Region();
    private Position position;

    /**
     * Where a divider stands.
     *
     * @param usual the first region's size for a given total, in pixels
     * @param chosenShare the first region's share of the total once the user has dragged the divider, and 0 before
     */
    public record Position(DoubleUnaryOperator usual, DoubleProperty chosenShare) {
        private double size(double total) {
            double share = chosenShare.get();
            return share > 0 && share < 1 ? share * total : usual.applyAsDouble(total);
        }
    }

    /** While the first region is not visible, the second has all the room. */
    public Split(Orientation orientation, Region first, Region second, Position position) {
        this.first = first;
        this.second = second;
        this.position = position;
        horizontal = orientation == Orientation.HORIZONTAL;
        divider.getStyleClass().add(horizontal ? "column-divider" : "row-divider");
        divider.visibleProperty().bind(first.visibleProperty());
        first.visibleProperty().addListener(changed -> requestLayout());
        divider.setOnMouseDragged(event -> {
            Point2D point = sceneToLocal(event.getSceneX(), event.getSceneY());
            choose(allowed(horizontal ? point.getX() : point.getY()) / total());
        });
        divider.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                choose(0);
            }
        });
        getChildren().addAll(first, second, divider);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Controls.grow(this);
    }

    /** One region above another, which usually has the given height, and grows in proportion in a tall window. */
    public static Split above(Region upper, Region lower, double lowerHeight, DoubleProperty chosenShare) {
        DoubleUnaryOperator usual = total -> Math.max(0.4 * total, total - lowerHeight * Math.max(1, total / 700));
        return new Split(Orientation.VERTICAL, upper, lower, new Position(usual, chosenShare));
    }

    public void setPosition(Position position) {
        this.position = position;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double start = 0;
        if (first.isVisible()) {
            double size = allowed(position.size(total()));
            place(first, 0, size);
            place(divider, size - REACH, 2 * REACH + 1);
            start = size + 1;
        }
        place(second, start, total() - start);
    }

    private void choose(double share) {
        position.chosenShare().set(share);
        requestLayout();
    }

    private double total() {
        return horizontal ? getWidth() : getHeight();
    }

    private double allowed(double size) {
        return Math.floor(Math.max(least(first), Math.min(size, total() - 1 - least(second))));
    }

    private double least(Region region) {
        return Math.max(total() / 20, horizontal ? region.minWidth(-1) : region.minHeight(getWidth()));
    }

    private void place(Region region, double start, double size) {
        if (horizontal) {
            region.resizeRelocate(start, 0, size, getHeight());
        } else {
            region.resizeRelocate(0, start, getWidth(), size);
        }
    }
}
