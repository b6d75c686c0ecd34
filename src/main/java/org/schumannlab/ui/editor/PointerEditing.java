package org.schumannlab.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/** The mouse gestures of the profile's chart. */
final class PointerEditing {
    /** How near the pointer must be to take hold, in pixels. */
    private static final double REACH = 22;

    private final EditorState state;
    private final FigureView view;
    private @Nullable Drag drag;

    private record Drag(ProfileGrip grip, Point2D from) {}

    PointerEditing(EditorState state, FigureView view) {
        this.state = state;
        this.view = view;
        view.addEventFilter(MouseEvent.MOUSE_MOVED, this::hover);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::pull);
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        view.addEventFilter(MouseEvent.MOUSE_CLICKED, this::click);
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> {
            if (drag == null) {
                state.hoverKm.set(Double.NaN);
                state.hint.set(state.tool.get().mouseHint);
            }
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::keyWhileDragging);
        // The gesture can also be ended from outside, by Undo or by an error.
        state.session().onGestureEnd(this::letGo);
    }

    private void hover(MouseEvent event) {
        ProfileGrip grip = gripUnder(event);
        EditingTool tool = state.tool.get();
        state.hoverKm.set(grip == null ? Double.NaN : grip.altitudeKm());
        state.hint.set(grip == null ? tool.mouseHint : place(grip.altitudeKm()) + " " + tool.mouseHint);
        view.setCursor(
                tool == EditingTool.ZOOM
                        ? Cursor.CROSSHAIR
                        : grip == null
                                ? Cursor.DEFAULT
                                : tool == EditingTool.SHIFT ? Cursor.V_RESIZE : Cursor.OPEN_HAND);
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        ProfileGrip grip = gripUnder(event);
        if (event.getButton() == MouseButton.PRIMARY && grip != null) {
            state.session().beginGesture();
            view.setRangesFrozen(true);
            drag = new Drag(grip, view.toData(event.getX(), event.getY()));
            state.chosenKm.set(grip.altitudeKm());
            view.setCursor(grip.tool() == EditingTool.SHIFT ? Cursor.V_RESIZE : Cursor.CLOSED_HAND);
            event.consume();
        }
    }

    private void pull(MouseEvent event) {
        Drag held = drag;
        if (held == null) {
            return;
        }
        event.consume();
        Point2D way = view.toData(event.getX(), event.getY()).subtract(held.from());
        double changeKm = Math.rint(way.getY() * 100) / 100;
        Profile moved = held.grip().moved(Math.rint(way.getX() * 1000) / 1000, changeKm);
        state.set(moved);
        double altitudeKm = held.grip().altitudeIn(moved, changeKm);
        state.hoverKm.set(altitudeKm);
        state.chosenKm.set(altitudeKm);
        double shiftKm = moved.top().altitudeKm() - held.grip().profile().top().altitudeKm();
        state.hint.set((held.grip().tool() == EditingTool.SHIFT
                        ? "Everything above " + NumberText.fixed(held.grip().altitudeKm(), 1) + " km is "
                                + NumberText.fixed(Math.abs(shiftKm), 1) + (shiftKm < 0 ? " km lower." : " km higher.")
                        : place(altitudeKm))
                + " Esc cancels.");
    }

    private void release(MouseEvent event) {
        if (drag != null && event.getButton() == MouseButton.PRIMARY) {
            state.session().endGesture();
            hover(event);
        }
    }

    private void keyWhileDragging(KeyEvent event) {
        if (drag != null) {
            event.consume();
            if (event.getCode() == KeyCode.ESCAPE) {
                state.session().cancelGesture();
            }
        }
    }

    private void letGo() {
        if (drag == null) {
            return;
        }
        drag = null;
        view.setRangesFrozen(false);
        state.hoverKm.set(Double.NaN);
        state.hint.set(state.tool.get().mouseHint);
    }

    private void click(MouseEvent event) {
        if (state.tool.get() != EditingTool.KNOT
                || !event.isStillSincePress()
                || !view.plotBounds().contains(event.getX(), event.getY())) {
            return;
        }
        ProfileGrip grip = gripUnder(event);
        if (event.getButton() == MouseButton.SECONDARY && grip != null) {
            event.consume();
            state.hoverKm.set(Double.NaN);
            state.edit(profile -> Edits.removeKnots(profile, Set.of(grip.knotIndex())));
        } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            Point2D point = view.toData(event.getX(), event.getY());
            double z = Knot.ALTITUDE.clamp(Math.rint(point.getY() * 100) / 100);
            state.edit(profile -> Edits.addKnot(profile, z, Math.rint(point.getX() * 1000) / 1000));
            state.chosenKm.set(z);
            hover(event);
        }
    }

    private @Nullable ProfileGrip gripUnder(MouseEvent event) {
        Point2D pointer = new Point2D(event.getX(), event.getY());
        if (!view.plotBounds().contains(pointer)) {
            return null;
        }
        double altitudeKm = switch (state.tool.get()) {
            case SMOOTH ->
                nearest(
                        pointer,
                        DoubleStream.iterate(-REACH, dy -> dy <= REACH, dy -> dy + 0.25)
                                .map(dy -> altitudeAt(pointer.getY() + dy)));
            case KNOT -> nearest(pointer, Arrays.stream(state.profile().altitudesKm()));
            case SHIFT -> altitudeAt(pointer.getY());
            case ZOOM -> Double.NaN;
        };
        return Double.isNaN(altitudeKm) ? null : state.gripAt(altitudeKm);
    }

    private double altitudeAt(double pixelY) {
        return Math.rint(view.toData(0, pixelY).getY() * 100) / 100;
    }

    /** Of these altitudes, the one where the curve is nearest to the pointer, or NaN if none is within reach. */
    private double nearest(Point2D pointer, DoubleStream altitudesKm) {
        Profile profile = state.profile();
        ToDoubleFunction<Double> distance =
                z -> view.toPixel(profile.lgSigmaAt(z), z).distance(pointer);
        return altitudesKm
                .boxed()
                .filter(z -> distance.applyAsDouble(z) <= REACH)
                .min(Comparator.comparingDouble(distance))
                .orElse(Double.NaN);
    }

    private String place(double altitudeKm) {
        return "At " + NumberText.fixed(altitudeKm, 1) + " km, lg σ = "
                + NumberText.fixed(state.profile().lgSigmaAt(altitudeKm), 2) + ".";
    }
}
