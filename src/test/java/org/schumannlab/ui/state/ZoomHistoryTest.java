package org.schumannlab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.AxisSettings;

/** Holds zooms apart from the steps of Undo and Redo. */
class ZoomHistoryTest {
    private static final String CHART = "spectrum-e";
    private static final AxisSettings.Limits FIRST = new AxisSettings.Limits(6, 10, "Hz");
    private static final AxisSettings.Limits SECOND = new AxisSettings.Limits(12, 16, "Hz");

    private final Session session = new Session(Study.of(Samples.load("earth-mean")));

    @Test
    void theLastZoomStaysThroughEveryStep() {
        radius(6000);
        changeX(x -> x.withZoom(FIRST));
        radius(5000);
        changeX(x -> x.withZoom(SECOND));
        session.undo();
        session.undo();
        assertThat(session.canUndoProperty().get()).isFalse();
        assertThat(x().zoom()).isEqualTo(SECOND);
        changeX(x -> x.withZoom(null));
        session.redo();
        session.redo();
        assertThat(session.study().setup().radiusKm()).isEqualTo(5000);
        assertThat(session.study().charts()).isEmpty();
    }

    @Test
    void undoingTypedLimitsBringsBackTheZoomThatTheyReplaced() {
        changeX(x -> x.withZoom(FIRST));
        changeX(x -> new AxisSettings(null, SECOND));
        session.undo();
        assertThat(x()).isEqualTo(AxisSettings.NONE.withZoom(FIRST));
        session.redo();
        assertThat(x()).isEqualTo(new AxisSettings(null, SECOND));
    }

    @Test
    void aGestureThatOnlyZoomsIsNoStep() {
        session.beginGesture();
        changeX(x -> x.withZoom(FIRST));
        session.endGesture();
        assertThat(session.canUndoProperty().get()).isFalse();
    }

    private void radius(double km) {
        session.change(study -> study.withSetup(study.setup().withRadiusKm(km)));
    }

    private void changeX(UnaryOperator<AxisSettings> change) {
        session.change(study -> study.withChart(CHART, chart -> chart.withX(change.apply(chart.x()))));
    }

    private AxisSettings x() {
        return session.study().chart(CHART).x();
    }
}
