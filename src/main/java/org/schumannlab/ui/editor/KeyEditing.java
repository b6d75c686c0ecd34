package org.schumannlab.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Profile;

/** The keys of the profile's chart. Holding one down is one gesture. */
final class KeyEditing {
    private static final double LG_STEP = 0.05;
    private static final double STEP_KM = 0.5;

    private final EditorState state;
    private final FigureView view;
    private @Nullable ProfileGrip held;
    private double lgChange;
    private double changeKm;

    KeyEditing(EditorState state, FigureView view) {
        this.state = state;
        this.view = view;
        view.setFocusTraversable(true);
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && press(event)) {
                event.consume();
            }
        });
        view.addEventHandler(KeyEvent.KEY_RELEASED, event -> letGo());
        view.focusedProperty().addListener((property, before, focused) -> letGo());
        view.focusVisibleProperty().addListener((property, before, visible) -> {
            if (visible) {
                showKeys();
            }
        });
    }

    private boolean press(KeyEvent event) {
        KeyCode code = event.getCode();
        Optional<EditingTool> picked = Arrays.stream(EditingTool.values())
                .filter(tool -> tool.key == code)
                .findFirst();
        int right = code == KeyCode.RIGHT ? 1 : code == KeyCode.LEFT ? -1 : 0;
        int up = switch (code) {
            case UP -> 1;
            case DOWN -> -1;
            case PAGE_UP -> 10;
            case PAGE_DOWN -> -10;
            default -> 0;
        };
        int more = switch (code) {
            case PLUS, ADD, EQUALS -> 1;
            case MINUS, SUBTRACT -> -1;
            default -> 0;
        };
        boolean delete = code == KeyCode.DELETE || code == KeyCode.BACK_SPACE;
        boolean insert = code == KeyCode.INSERT || code == KeyCode.ENTER;
        boolean reset = code == KeyCode.DIGIT0 || code == KeyCode.NUMPAD0;
        if (picked.isEmpty() && right == 0 && up == 0 && more == 0 && !delete && !insert && !reset) {
            return false;
        }
        picked.ifPresent(state.tool::set);
        showKeys();
        EditingTool tool = state.tool.get();
        ProfileGrip grip = state.gripAt(state.chosenKm.get());
        if (reset) {
            view.resetZoom();
        } else if (tool == EditingTool.ZOOM) {
            zoom(right, up, more);
        } else if (right != 0 || (up != 0 && event.isShiftDown())) {
            nudge(grip, right * LG_STEP, up * STEP_KM);
        } else if (up != 0) {
            choose(grip, up);
        } else if (more != 0) {
            state.widthKm.set(EditorState.WIDTH.clamp(state.widthKm.get() + more));
        } else if (tool == EditingTool.KNOT && delete) {
            state.edit(profile -> Edits.removeKnots(profile, Set.of(grip.knotIndex())));
        } else if (tool == EditingTool.KNOT && insert) {
            state.insertAbove(grip.knotIndex());
        }
        return true;
    }

    private void showKeys() {
        state.hoverKm.set(Double.NaN);
        state.choiceShown.set(true);
        state.hint.set(state.tool.get().keyHint);
    }

    private void choose(ProfileGrip grip, int steps) {
        letGo();
        Profile profile = grip.profile();
        state.chosenKm.set(
                grip.tool() == EditingTool.KNOT
                        ? profile.knot(Math.max(0, Math.min(profile.size() - 1, grip.knotIndex() + steps)))
                                .altitudeKm()
                        : Math.max(0, Math.min(profile.top().altitudeKm(), Math.rint(grip.altitudeKm()) + steps)));
    }

    private void nudge(ProfileGrip grip, double lg, double km) {
        if (held == null || !state.session().inGesture()) {
            state.session().beginGesture();
            held = grip;
            lgChange = 0;
            changeKm = 0;
        }
        ProfileGrip start = held;
        lgChange += lg;
        changeKm += km;
        Profile moved = start.moved(lgChange, changeKm);
        state.set(moved);
        state.chosenKm.set(start.altitudeIn(moved, changeKm));
    }

    private void letGo() {
        if (held != null) {
            held = null;
            state.session().endGesture();
        }
    }

    private void zoom(int right, int up, int closer) {
        if (right != 0 || up != 0 || closer != 0) {
            Rectangle2D plot = view.plotBounds();
            Point2D low = view.toData(plot.getMinX(), plot.getMaxY());
            Point2D high = view.toData(plot.getMaxX(), plot.getMinY());
            view.zoomTo(stepped(low.getX(), high.getX(), right, closer), stepped(low.getY(), high.getY(), up, closer));
        }
    }

    private static Range stepped(double min, double max, int pan, int closer) {
        double centre = (min + max) / 2 + 0.1 * pan * (max - min);
        double half = Math.max(1e-3, Math.min(1e4, (max - min) / 2 * Math.pow(0.8, closer)));
        return new Range(centre - half, centre + half);
    }
}
