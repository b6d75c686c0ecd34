package org.schumannlab.ui.chart;

import java.util.List;
import java.util.Map;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.ui.state.Session;

/** Makes one undo step of the many zooms in one drag, one turn of the wheel, or one held key. */
final class ZoomGestures {
    /** The wheel has no release, so a pause this long ends its gesture. */
    private static final long PAUSE_NANOS = 700_000_000;

    private static final List<EventType<?>> REPEATING =
            List.of(ScrollEvent.SCROLL, MouseEvent.MOUSE_DRAGGED, KeyEvent.KEY_PRESSED);
    private static final List<EventType<?>> ENDING =
            List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, KeyEvent.KEY_RELEASED);

    private final Session session;
    private @Nullable EventType<?> gesture;
    private long lastNanos;

    /** The charts as this gesture last left them. */
    private @Nullable Map<String, ChartSettings> written;

    ZoomGestures(Session session, Node chart) {
        this.session = session;
        watch(chart);
    }

    void watch(Node chart) {
        chart.addEventFilter(InputEvent.ANY, event -> see(event.getEventType()));
    }

    void set(Study next) {
        if (next.equals(session.study())) {
            return;
        }
        if (gesture != null && session.study().charts().equals(written)) {
            session.amend(next);
        } else {
            session.set(next);
        }
        written = next.charts();
    }

    private void see(EventType<?> type) {
        if (ENDING.contains(type)) {
            gesture = null;
        } else if (REPEATING.contains(type)) {
            long now = System.nanoTime();
            if (!type.equals(gesture) || (type.equals(ScrollEvent.SCROLL) && now - lastNanos > PAUSE_NANOS)) {
                written = null;
            }
            gesture = type;
            lastNanos = now;
        }
    }
}
