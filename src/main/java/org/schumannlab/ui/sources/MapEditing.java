package org.schumannlab.ui.sources;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/** The map's gestures: drag the station, the Sun or a source, double-click to add a source, right-click to remove one. */
final class MapEditing {
    static final double REACH = 14;
    private static final int STATION = -1;
    private static final int SUN = -2;

    private final Workspace workspace;
    private final Session session;
    private final FigureView view;
    private @Nullable Hold hold;

    /** The mark that is being dragged, and its offset from the pointer in degrees. */
    private record Hold(int index, Point2D offset) {}

    MapEditing(Workspace workspace, FigureView view) {
        this.workspace = workspace;
        session = workspace.session();
        this.view = view;
        view.setBoxZoomEnabled(false);
        view.setReadOutEnabled(false);
        view.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> view.setCursor(under(event).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> session.endGesture());
        view.addEventFilter(MouseEvent.MOUSE_CLICKED, this::click);
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                session.cancelGesture();
            }
        });
        session.onGestureEnd(() -> {
            hold = null;
            view.setCursor(Cursor.DEFAULT);
        });
    }

    private void press(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            under(event).ifPresent(index -> {
                view.requestFocus();
                session.beginGesture();
                hold = new Hold(index, point(index).subtract(view.toData(event.getX(), event.getY())));
                view.setCursor(Cursor.CLOSED_HAND);
                event.consume();
            });
        }
    }

    private void drag(MouseEvent event) {
        Hold held = hold;
        if (held != null) {
            event.consume();
            Place place = place(view.toData(event.getX(), event.getY()).add(held.offset()));
            session.change(study -> moved(study, held.index(), place));
        }
    }

    private static Study moved(Study study, int index, Place place) {
        Sources sources = study.sources();
        return switch (index) {
            case SUN -> study.withDayNight(old -> old.withPlacedSun(place));
            case STATION -> study.withSources(sources.withStation(place));
            default ->
                study.withSources(
                        sources.withRegion(index, sources.regions().get(index).withPlace(place)));
        };
    }

    private void click(MouseEvent event) {
        Optional<Integer> index = under(event);
        if (event.getButton() == MouseButton.PRIMARY
                && event.getClickCount() == 2
                && index.isEmpty()
                && view.plotBounds().contains(event.getX(), event.getY())) {
            SourceActions.add(workspace, place(view.toData(event.getX(), event.getY())));
        } else if (event.getButton() == MouseButton.SECONDARY
                && event.isStillSincePress()
                && index.orElse(STATION) >= 0) {
            event.consume();
            SourceActions.remove(workspace, Set.of(index.orElseThrow()));
        }
    }

    /** The nearest mark within reach, or else a disc that holds the pointer. */
    private Optional<Integer> under(MouseEvent event) {
        List<Source> regions = session.study().sources().regions();
        ToDoubleFunction<Integer> pixels =
                index -> view.toPixel(point(index).getX(), point(index).getY()).distance(event.getX(), event.getY());
        Place pointer = place(view.toData(event.getX(), event.getY()));
        return IntStream.range(session.study().kind().hasTime() ? SUN : STATION, regions.size())
                .boxed()
                .filter(index -> pixels.applyAsDouble(index) <= REACH)
                .min(Comparator.comparingDouble(pixels))
                .or(() -> IntStream.range(0, regions.size())
                        .boxed()
                        .filter(i -> view.plotBounds().contains(event.getX(), event.getY())
                                && pointer.angleTo(regions.get(i).place())
                                        < Math.min(
                                                1,
                                                regions.get(i)
                                                        .angularRadius(session.study()
                                                                .setup()
                                                                .radiusKm())))
                        .min(Comparator.comparingDouble(pixels)));
    }

    private Point2D point(int index) {
        Sources sources = session.study().sources();
        Place place = switch (index) {
            case SUN -> session.study().sun();
            case STATION -> sources.station();
            default -> sources.regions().get(index).place();
        };
        return new Point2D(place.longitudeDeg(), place.latitudeDeg());
    }

    /** The place, rounded to a tenth of a degree. A longitude beyond one side of the map continues from the other side. */
    static Place place(Point2D degrees) {
        return new Place(
                Place.LATITUDE.clamp(Math.rint(10 * degrees.getY()) / 10),
                Math.rint(10 * Math.IEEEremainder(degrees.getX(), 360)) / 10);
    }
}
