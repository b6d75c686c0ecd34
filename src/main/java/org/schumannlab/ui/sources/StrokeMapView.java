package org.schumannlab.ui.sources;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.noise.Place;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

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

        ChartPane eastAndWest = charts.get(3);
        HBox top = new HBox(charts.get(0));
        top.setMinSize(0, 0);
        List.of(charts.get(0), eastAndWest).forEach(chart -> chart.setPrefWidth(0));
        session.watch(FigureId.STROKE_EAST_WEST::appliesTo, applies -> {

            // The first announcement puts an enlarged chart back.
            Views.announceChange(this);
            top.getChildren().setAll(applies ? List.of(charts.get(0), eastAndWest) : List.of(charts.get(0)));
            Views.announceChange(this);
        });
        getChildren().add(figures.marking(Controls.grid(1, top, Controls.grid(2, charts.get(1), charts.get(2)))));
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
