package org.schumannlab.figure.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.layout.SampleFigures;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.surface.Headless;
import org.testfx.framework.junit5.ApplicationTest;

class FigureViewTest extends ApplicationTest {
    private FigureView view;
    private FigureView follower;

    @Override
    public void start(Stage stage) {
        view = new FigureView(SampleFigures.spectrum(461));
        follower = new FigureView(SampleFigures.spectrum(461).withTitle("").withNote("A note."));
        follower.linkYTo(view);
        stage.setScene(new Scene(new HBox(view, follower), 960, 400));
        stage.sizeToScene();
        stage.show();
    }

    private Point2D at(double x, double y) {
        return Headless.call(() -> view.localToScreen(view.toPixel(x, y)));
    }

    private Range shownX() {
        return Headless.call(() -> Ranges.x(view.figure()));
    }

    private void dragBox(MouseButton button) {
        Point2D end = at(30, 2e-14);
        drag(at(10, 6e-14), button).moveTo(end).release(button);
    }

    @Test
    void aBoxZoomsUntilADoubleClick() {
        dragBox(MouseButton.PRIMARY);
        interact(() -> view.setFigure(SampleFigures.spectrum(50)));
        assertThat(shownX().min()).isCloseTo(10, within(0.2));
        assertThat(shownX().max()).isCloseTo(30, within(0.2));
        assertThat(follower.isZoomed()).isTrue();
        assertThat(follower.figure().y().range()).isEqualTo(view.figure().y().range());
        doubleClickOn(at(20, 4e-14));
        assertThat(view.isZoomed()).isFalse();
        assertThat(shownX()).isEqualTo(new Range(4, 50));
    }

    @Test
    void theWheelZoomsAboutThePointer() {
        Point2D before = at(20, 4e-14);
        moveTo(before).scroll(40, VerticalDirection.UP);
        assertThat(Math.abs(shownX().span() - 46)).isGreaterThan(5);
        assertThat(at(20, 4e-14).getX()).isCloseTo(before.getX(), within(1.0));
    }

    @Test
    void anEditorKeepsThePrimaryButtonButCanStillPan() {
        interact(() -> view.setBoxZoomEnabled(false));
        dragBox(MouseButton.PRIMARY);
        assertThat(view.isZoomed()).isFalse();
        dragBox(MouseButton.SECONDARY);
        assertThat(shownX().min()).isCloseTo(-16, within(0.3));
        assertThat(shownX().span()).isCloseTo(46, within(1e-9));
    }

    @Test
    void readsOutTheNearestPoint() {
        interact(() -> view.setXLabelVisible(false));
        Series exact = view.figure().series().get(0);
        moveTo(at(exact.x(50), exact.y(50)));
        Node card = view.lookup(".figure-read-out");
        assertThat(card.isVisible()).isTrue();
        assertThat(card.getAccessibleText())
                .contains("Exact", "Frequency (Hz): 9")
                .doesNotContain("Band");
        Series banded = view.figure().series().get(1);
        moveTo(at(banded.x(38), banded.y(38)));
        assertThat(card.getAccessibleText())
                .endsWith("Band: "
                        + Markup.plain(Markup.number(banded.low(38), 5) + " to " + Markup.number(banded.high(38), 5)));
    }

    @Test
    void linkedPlotsLineUp() {
        interact(() -> {
            assertThat(follower.plotBounds().getMinY())
                    .isEqualTo(view.plotBounds().getMinY());
            assertThat(follower.plotBounds().getMaxY())
                    .isEqualTo(view.plotBounds().getMaxY());
        });
    }

    @Test
    void frozenRangesIgnoreNewDataAndListenersHearOfIt() {
        List<Point2D> drawn = new java.util.concurrent.CopyOnWriteArrayList<>();
        Point2D before = Headless.call(() -> view.toPixel(20, 4e-14));
        double[] far = {1e-12};
        interact(() -> {
            view.addRedrawListener(() -> drawn.add(view.toPixel(20, 4e-14)));
            view.setRangesFrozen(true);
            view.setFigure(
                    SampleFigures.spectrum(461).with(Series.of("", new double[] {20}, far, SeriesStyle.line(Ink.SKY))));
            view.getScene().snapshot(null);
        });
        assertThat(drawn).containsExactly(before);
        interact(() -> view.setRangesFrozen(false));
        assertThat(Headless.call(() -> view.toPixel(20, 4e-14)).getY()).isGreaterThan(before.getY() + 50);
    }

    @Test
    void aClickOfTheSecondaryButtonLeavesNoPanBehind() {
        clickOn(at(20, 4e-14), MouseButton.SECONDARY);
        interact(() -> view.setBoxZoomEnabled(false));
        dragBox(MouseButton.PRIMARY);
        assertThat(view.isZoomed()).isFalse();
    }

    @Test
    void aFlatBoxAndTheWheelOverAnAxisZoomOneAxis() {
        Range y = Headless.call(() -> Ranges.y(view.figure()));
        Point2D end = at(30, 4e-14);
        drag(at(10, 4e-14), MouseButton.PRIMARY).moveTo(end).release(MouseButton.PRIMARY);
        assertThat(shownX().span()).isCloseTo(20, within(0.4));
        moveTo(at(20, 0).add(0, 12)).scroll(40, VerticalDirection.UP);
        assertThat(Math.abs(shownX().span() - 20)).isGreaterThan(2);
        assertThat(Headless.call(() -> Ranges.y(view.figure()))).isEqualTo(y);
    }

    @Test
    void aWholeNotchTakesTwoStepsAboutThePointer() {
        Point2D before = at(12, 4e-14);
        interact(() -> Wheel.notch(view, 12, 4e-14));
        assertThat(shownX().span()).isCloseTo(46 * 0.81, within(1e-6));
        assertThat(at(12, 4e-14).getX()).isCloseTo(before.getX(), within(1.0));
    }

    @Test
    void readsOutACellAtItsOwnCoordinates() {
        HeatMap map =
                HeatMap.of(AxisSpec.linear("P"), new Range(0, 4), new Range(0, 20), new double[][] {{1, 2}, {3, 4}});
        interact(() -> view.setFigure(Figure.of("cells", "", AxisSpec.linear("x"), AxisSpec.linear("y"))
                .withHeatMap(map)));
        moveTo(at(3.6, 2));
        assertThat(view.lookup(".figure-read-out").getAccessibleText()).isEqualTo("x: 3\ny: 5\nP: 2");
    }
}
