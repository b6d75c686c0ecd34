package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.schumannlab.Reference;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.Study;

/** Sends the window the events that macOS sends. */
class MacInputTest extends WindowDriver {
    /** The primary button with Control held. On macOS its press, and only that, is a popup trigger. */
    private void controlClick(FigureId id, double x, double y, boolean mac) {
        interact(() -> {
            FigureView view = workspace.views().get(id);
            Point2D scene = view.localToScene(view.toPixel(x, y));
            Point2D screen = view.localToScreen(view.toPixel(x, y));
            for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)) {
                boolean down = type == MouseEvent.MOUSE_PRESSED;
                PickResult pick = new PickResult(view, scene.getX(), scene.getY());
                Event.fireEvent(
                        view,
                        new MouseEvent(
                                type,
                                scene.getX(),
                                scene.getY(),
                                screen.getX(),
                                screen.getY(),
                                MouseButton.PRIMARY,
                                1,
                                false,
                                true,
                                false,
                                false,
                                down,
                                false,
                                false,
                                false,
                                mac && down,
                                true,
                                pick));
            }
        });
        settle();
    }

    private static boolean menuIsOpen() {
        return onFx(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance));
    }

    @Test
    void aControlClickOpensAChartsMenuOnlyWhereItIsThePopupTrigger() {
        controlClick(FigureId.PROFILE, -6, 20, false);
        assertThat(menuIsOpen()).isFalse();
        controlClick(FigureId.PROFILE, -6, 20, true);
        assertThat(menuIsOpen()).isTrue();
    }

    @Test
    void aControlClickRemovesAKnotAndTheNextDragIsAPlainOne() {
        change(study -> study.edited(Reference.knots(0, -14, 50, -9.5, 80, -5.5, 120, 0)));
        clickOn("#tool-knot");
        controlClick(FigureId.PROFILE, -5.5, 80, true);
        assertThat(study().profile().profile().altitudesKm()).containsExactly(0, 50, 120);
        assertThat(menuIsOpen()).isFalse();
        pull(at(FigureId.PROFILE, -9.5, 50), at(FigureId.PROFILE, -8, 60));
        assertThat(study().profile().profile().knot(1).altitudeKm()).isBetween(59.0, 61.0);
    }

    @Test
    void undoTakesOneStepThoughTheSystemMenuSeesTheKeyToo() {
        change(study -> study.edited(Reference.knots(0, -14, 50, -9.5, 120, 0)));
        Study middle = study();
        change(study -> study.edited(Reference.knots(0, -14, 60, -9.5, 120, 0)));
        List<MenuItem> items = onFx(() -> Menus.historyItems(workspace.session(), true));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        interact(() -> items.stream()
                .filter(item -> KeyCombination.valueOf("Shortcut+Z").equals(item.getAccelerator()))
                .forEach(MenuItem::fire));
        assertThat(study()).isEqualTo(middle);
        interact(items.get(1)::fire);
        assertThat(study().profile().profile().altitudesKm()).containsExactly(0, 60, 120);
    }
}
