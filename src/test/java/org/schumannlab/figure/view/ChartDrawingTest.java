package org.schumannlab.figure.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;
import org.schumannlab.figure.layout.SampleFigures;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.CanvasSurface;
import org.schumannlab.figure.surface.Headless;

/** ChartFX draws a view, and repaints only what has changed. The result must be that of the files' painters on one new canvas. */
class ChartDrawingTest {
    @Test
    void everyChangeGivesThePixelsOfAFullRedraw() {
        List<Consumer<FigureView>> changes = new ArrayList<>();
        for (Figure figure : SampleFigures.all()) {
            changes.add(view -> view.setFigure(figure));
            changes.add(view -> view.darkProperty().set(!view.darkProperty().get()));
            changes.add(view -> view.resize(431, 277));
            changes.add(view -> view.showZoom(new Range(6, 21), null));
            changes.add(view -> view.setFigure(figure.withSeries(
                    figure.series().stream().map(Series::asHidden).toList())));
            changes.add(
                    view -> view.setFigure(figure.withTitle("Ångström_{j} 電場").withNote("A note.")));
            changes.add(view -> view.setLegendVisible(false));
            changes.add(view -> view.resize(40, 30));
            changes.add(view -> view.resize(640, 400));
            changes.add(view -> view.setLegendVisible(true));
            changes.add(FigureView::resetZoom);
        }
        FigureView view = Headless.call(ChartDrawingTest::newView);
        for (int i = 0; i < changes.size(); i++) {
            Consumer<FigureView> change = changes.get(i);
            long wrong = Headless.call(() -> {
                change.accept(view);
                return pixelsUnlikeAFullRedraw(view);
            });
            assertThat(wrong).as("wrong pixels after change %d", i).isZero();
        }
    }

    @Test
    void aCurveThatMovesRepaintsThePlotAlone() {
        long repainted = Headless.call(() -> {
            FigureView view = newView();
            view.setRangesFrozen(true);
            pixelsUnlikeAFullRedraw(view);
            List<Canvas> tiles = view.lookupAll("*").stream()
                    .filter(node -> node instanceof Canvas && node.isVisible())
                    .map(Canvas.class::cast)
                    .toList();
            assertThat(tiles).hasSize(6);
            for (Canvas tile : tiles) {
                tile.getGraphicsContext2D().getPixelWriter().setColor(0, 0, Color.MAGENTA);
            }
            view.setFigure(SampleFigures.spectrum(200));
            Image image = snapshot(view, view.panel().frame);
            return tiles.stream()
                    .filter(tile -> tile.getHeight() > 0)
                    .map(tile -> tile.localToScene(0, 0))
                    .map(corner -> image.getPixelReader().getColor((int) corner.getX(), (int) corner.getY()))
                    .filter(colour -> !colour.equals(Color.MAGENTA))
                    .count();
        });
        assertThat(repainted).isEqualTo(1);
    }

    static FigureView newView() {
        FigureView view = new FigureView(SampleFigures.spectrum(461));
        view.setManaged(false);
        view.resize(640, 400);
        new Scene(new Group(view));
        return view;
    }

    /** ChartFX keeps every point of a line, where the painter merges those within a pixel. That changes only the shade of an edge. */
    static long pixelsUnlikeAFullRedraw(FigureView view) {
        Panel panel = view.panel();
        Box frame = panel.frame;
        Canvas whole = new Canvas(frame.width(), frame.height());
        PanelPainter.paint(new CanvasSurface(whole, 0, 0), List.of(panel), frame);
        Image expected = snapshot(whole, frame);
        Image actual = snapshot(view, frame);
        int width = (int) frame.width();
        return IntStream.range(0, width * (int) frame.height())
                .filter(i -> {
                    Color one = expected.getPixelReader().getColor(i % width, i / width);
                    Color other = actual.getPixelReader().getColor(i % width, i / width);
                    return Math.abs(one.getRed() - other.getRed())
                                    + Math.abs(one.getGreen() - other.getGreen())
                                    + Math.abs(one.getBlue() - other.getBlue())
                            > 0.5;
                })
                .count();
    }

    private static Image snapshot(Node node, Box frame) {
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setFill(Color.GRAY);
        parameters.setViewport(new Rectangle2D(0, 0, frame.width(), frame.height()));
        return node.snapshot(parameters, null);
    }
}
