package org.schumannlab.ui.chart;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.ui.state.Workspace;

/** The clicks around a plot. One on a legend's entry hides its curve; a double click opens the editor of an entry, an axis or the title. */
final class ChartClicks {

    private final Workspace workspace;
    private final ChartPane chart;
    private final FigureView view;

    /** Takes back the last click on the legend, in case it proves to be the first of a double click. */
    private @Nullable Runnable takeBack;

    private ChartClicks(Workspace workspace, ChartPane chart) {
        this.workspace = workspace;
        this.chart = chart;
        view = chart.view();
    }

    static void install(Workspace workspace, ChartPane chart) {
        ChartClicks clicks = new ChartClicks(workspace, chart);
        chart.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> chart.setCursor(clicks.entry(event).isPresent() ? Cursor.HAND : null));
        chart.view().addEventFilter(MouseEvent.MOUSE_CLICKED, clicks::click);
    }

    private void click(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        Runnable first = takeBack;
        takeBack = null;
        Optional<String> key = entry(event).map(Series::key);
        if (key.isPresent()) {
            event.consume();
            if (event.getClickCount() == 1) {
                takeBack = workspace
                        .session()
                        .retractable(() -> chart.change(
                                settings -> settings.withCurve(key.get(), curve -> curve.withHidden(!curve.hidden()))));
            } else if (event.getClickCount() == 2) {
                if (first != null) {
                    first.run();
                }
                CurvesDialog.show(workspace, chart, key.get());
            }
        } else if (event.getClickCount() == 2 && !view.plotBounds().contains(point(event))) {
            event.consume();
            AxesDialog.show(workspace, chart, part(point(event)));
        }
    }

    private AxesDialog.Part part(Point2D point) {
        Rectangle2D plot = view.plotBounds();
        if (point.getY() < plot.getMinY()) {
            return AxesDialog.Part.TITLE;
        }
        return point.getY() > plot.getMaxY() ? AxesDialog.Part.X : AxesDialog.Part.Y;
    }

    private Optional<Series> entry(MouseEvent event) {
        Point2D point = point(event);
        return view.legendEntryAt(point.getX(), point.getY());
    }

    private Point2D point(MouseEvent event) {
        return view.sceneToLocal(event.getSceneX(), event.getSceneY());
    }
}
