package org.schumannlab.ui.sources;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.noise.Place;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** One stroke's |E| over the globe and around its antipode. The stroke can be dragged. */
final class StrokeMapView extends VBox {
    private final Session session;
    private boolean held;

    StrokeMapView(Workspace workspace, ObservableValue<Boolean> shown) {
        session = workspace.session();
        LiveFigures figures =
                LiveFigures.calm(workspace, shown, View.STROKE_MAP).withoutTitles();
        List<ChartPane> charts = figures.charts();
        makeStrokeDraggable(charts.get(0).view());
        getChildren()
                .add(figures.marking(Controls.grid(
                        1,
                        charts.get(0),
                        Controls.grid(2, charts.stream().skip(1).toArray(Node[]::new)))));
    }

    private void makeStrokeDraggable(FigureView view) {
        Predicate<MouseEvent> onStroke = event -> {
            Place stroke = session.study().display().stroke().place();
            return view.toPixel(stroke.longitudeDeg(), stroke.latitudeDeg()).distance(event.getX(), event.getY())
                    < MapEditing.REACH;
        };
        view.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(onStroke.test(event) ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && onStroke.test(event)) {
                held = true;
                session.beginGesture();
                event.consume();
            }
        });
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (held) {
                Place place = MapEditing.place(view.toData(event.getX(), event.getY()));
                session.change(study -> study.withStroke(stroke -> stroke.withPlace(place)));
                event.consume();
            }
        });
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> session.endGesture());
        session.onGestureEnd(() -> held = false);
    }
}
