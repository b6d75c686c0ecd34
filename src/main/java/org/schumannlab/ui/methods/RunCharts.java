package org.schumannlab.ui.methods;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.layout.Pane;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.state.Session;

/** The electric and the magnetic chart of the runs: one above the other, or side by side where that would be too low. */
final class RunCharts extends Pane {
    private static final double LEAST_HEIGHT_STACKED = 600;
    private static final double LEAST_WIDTH_SIDE_BY_SIDE = 480;

    /** The upper chart also carries the legend and the note, which take about this many pixels. */
    private static final double LEGEND_AND_NOTE = 70;

    private final ChartPane electric;
    private final ChartPane magnetic;
    private final BooleanBinding sideBySide =
            heightProperty().lessThan(LEAST_HEIGHT_STACKED).and(widthProperty().greaterThan(LEAST_WIDTH_SIDE_BY_SIDE));

    RunCharts(Session session, ChartPane electric, ChartPane magnetic) {
        super(electric, magnetic);
        this.electric = electric;
        this.magnetic = magnetic;
        magnetic.view().linkXTo(electric.view());
        // The upper legend serves both charts, until the user changes a curve in one of them.
        BooleanProperty differ = new SimpleBooleanProperty();
        session.watch(
                study -> !Adjustments.of(study, electric.figureId())
                        .curves()
                        .equals(Adjustments.of(study, magnetic.figureId()).curves()),
                differ::set);
        ChangeListener<Boolean> legend =
                (property, before, now) -> magnetic.setLegendNeeded(differ.get() || sideBySide.get());
        differ.addListener(legend);
        sideBySide.addListener(legend);
        magnetic.setLegendNeeded(differ.get());
        setMinSize(0, 0);
    }

    @Override
    protected void layoutChildren() {
        if (getChildren().size() < 2) {
            // One chart is enlarged, and is laid out elsewhere.
            return;
        }
        if (sideBySide.get()) {
            double half = Math.floor(getWidth() / 2);
            electric.resizeRelocate(0, 0, half, getHeight());
            magnetic.resizeRelocate(half, 0, half, getHeight());
        } else {
            double upper = Math.floor((getHeight() + LEGEND_AND_NOTE) / 2);
            electric.resizeRelocate(0, 0, getWidth(), upper);
            magnetic.resizeRelocate(0, upper, getWidth(), getHeight() - upper);
        }
    }
}
