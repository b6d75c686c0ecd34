package org.schumannlab.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.profile.Edits;

/** Draws what a gesture would take hold of: the bump's reach and shape, a knot, or all above an altitude. */
final class GripOverlay {
    private static final double BUMP_PIXELS = 26;
    private static final int BUMP_POINTS = 24;

    private final EditorState state;
    private final FigureView view;
    private final Rectangle reach = new Rectangle();
    private final Polyline bump = new Polyline();
    private final Circle handle = new Circle(6);
    private final Rectangle clip = new Rectangle();
    private final Group group = new Group(reach, bump, handle);

    GripOverlay(EditorState state, FigureView view) {
        this.state = state;
        this.view = view;
        group.setId("grip");
        group.setManaged(false);
        group.setClip(clip);
        reach.getStyleClass().add("grip-reach");
        bump.getStyleClass().add("grip-bump");
        handle.getStyleClass().add("grip-handle");
        view.overlay().getChildren().add(group);
        view.addRedrawListener(this::draw);
        InvalidationListener redraw = changed -> draw();
        List.of(state.hoverKm, state.chosenKm, state.choiceShown, state.widthKm, state.tool)
                .forEach(property -> property.addListener(redraw));
    }

    private void draw() {
        double chosenKm = state.chosenKm.get();
        double altitudeKm =
                Double.isNaN(state.hoverKm.get()) && state.choiceShown.get() ? chosenKm : state.hoverKm.get();
        EditingTool tool = state.tool.get();
        group.setVisible(!Double.isNaN(altitudeKm) && tool != EditingTool.ZOOM);
        if (!group.isVisible()) {
            return;
        }
        ProfileGrip grip = state.gripAt(altitudeKm);
        Rectangle2D plot = view.plotBounds();
        place(clip, plot, plot.getMinY(), plot.getMaxY());
        Point2D centre = view.toPixel(grip.lgSigma(), grip.altitudeKm());
        handle.setCenterX(centre.getX());
        handle.setCenterY(centre.getY());
        reach.setVisible(tool != EditingTool.KNOT);
        bump.setVisible(tool == EditingTool.SMOOTH);
        if (tool == EditingTool.SHIFT) {
            place(reach, plot, plot.getMinY(), centre.getY());
        } else if (tool == EditingTool.SMOOTH) {
            place(
                    reach,
                    plot,
                    pixelY(grip.altitudeKm() + grip.widthKm() / 2),
                    pixelY(grip.altitudeKm() - grip.widthKm() / 2));
            bump.getPoints()
                    .setAll(IntStream.rangeClosed(-BUMP_POINTS, BUMP_POINTS)
                            .boxed()
                            .flatMap(i -> {
                                double offsetKm = grip.widthKm() * i / BUMP_POINTS;
                                double z = grip.altitudeKm() + offsetKm;
                                Point2D point = view.toPixel(grip.profile().lgSigmaAt(z), z);
                                return Stream.of(
                                        point.getX() + BUMP_PIXELS * Edits.bumpShape(offsetKm, grip.widthKm()),
                                        point.getY());
                            })
                            .toList());
        }
    }

    private double pixelY(double altitudeKm) {
        return view.toPixel(0, altitudeKm).getY();
    }

    private static void place(Rectangle box, Rectangle2D plot, double top, double bottom) {
        box.setX(plot.getMinX());
        box.setWidth(plot.getWidth());
        box.setY(top);
        box.setHeight(bottom - top);
    }
}
