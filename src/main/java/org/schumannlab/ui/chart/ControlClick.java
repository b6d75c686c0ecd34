package org.schumannlab.ui.chart;

import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/**
 * Turns a Control-click on macOS into a right click, for a node and all within it. The system reports it as the primary
 * button and marks only the press as a popup trigger, so the drag, release and click follow what the press was.
 */
final class ControlClick implements EventDispatcher {
    private final EventDispatcher next;
    private boolean pressWasTrigger;

    ControlClick(EventDispatcher next) {
        this.next = next;
    }

    @Override
    public Event dispatchEvent(Event event, EventDispatchChain tail) {
        if (event instanceof MouseEvent mouse && mouse.getButton() == MouseButton.PRIMARY) {
            if (mouse.getEventType() == MouseEvent.MOUSE_PRESSED) {
                pressWasTrigger = mouse.isPopupTrigger();
            }
            if (pressWasTrigger) {
                return next.dispatchEvent(asSecondary(mouse), tail);
            }
        }
        return next.dispatchEvent(event, tail);
    }

    private static MouseEvent asSecondary(MouseEvent event) {
        return new MouseEvent(
                null,
                event.getTarget(),
                event.getEventType(),
                event.getSceneX(),
                event.getSceneY(),
                event.getScreenX(),
                event.getScreenY(),
                MouseButton.SECONDARY,
                event.getClickCount(),
                event.isShiftDown(),
                /* controlDown= */ false,
                event.isAltDown(),
                event.isMetaDown(),
                /* primaryButtonDown= */ false,
                event.isMiddleButtonDown(),
                /* secondaryButtonDown= */ event.isPrimaryButtonDown(),
                event.isSynthesized(),
                event.isPopupTrigger(),
                event.isStillSincePress(),
                event.getPickResult());
    }
}
