package org.schumannlab.ui.spectra;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.schumannlab.figure.FigureId;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LiveSpectra;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** The magnetic powers or, in their place, the circularity. The button between them is there if the cavity can polarise the field. */
final class MagneticChart extends StackPane {

    private static final double BUTTON_LEFT = 30;
    private static final double BUTTON_UNDER_PLOT = 21;

    private final BooleanProperty circular = new SimpleBooleanProperty();
    private final DoubleExpression neededHeight;

    MagneticChart(Workspace workspace, ObservableValue<Boolean> shown, LiveFigures figures) {
        ChartPane powers = figures.charts().get(1);
        ChartPane circularity =
                new ChartPane(workspace, FigureId.CIRCULARITY, shown.flatMap(on -> on ? circular : shown));
        circularity.view().linkXTo(figures.charts().get(0).view());
        neededHeight = DoubleExpression.doubleExpression(Bindings.when(circular)
                .then(PlotRoom.neededBy(circularity).asObject())
                .otherwise(PlotRoom.neededBy(powers).asObject()));
        ToggleButton button = Controls.described(
                new ToggleButton("Circularity"),
                "show-circularity",
                "Circularity",
                "Show how much of the magnetic field turns in a circle, in place of its power. Negative is anticlockwise, seen from above.");
        button.getStyleClass().add("small");
        button.selectedProperty().addListener((property, before, now) -> {
            if (now != circular.get()) {
                workspace.session().change(study -> study.withMagnetic(old -> old.withCircularity(now)));
            }
        });
        // The button stands in the row of the frequency's label, since the legend may reach any place above the plot.
        StackPane.setAlignment(button, Pos.TOP_LEFT);
        button.setTranslateX(BUTTON_LEFT);
        for (ChartPane chart : List.of(powers, circularity)) {
            chart.view().addRedrawListener(() -> {
                if (getChildren().contains(chart)) {
                    button.setTranslateY(Math.rint(chart.view().plotBounds().getMaxY()) + BUTTON_UNDER_PLOT);
                }
            });
        }
        getChildren().addAll(powers, button);
        setMinSize(0, 0);
        workspace.session().watch(FigureId.CIRCULARITY::appliesTo, offered -> Controls.show(button, offered));
        workspace.session().watch(MagneticChart::showsCircularity, now -> {
            if (now != circular.get()) {
                // The first announcement puts an enlarged chart back, so that it can be replaced.
                Views.announceChange(this);
                circular.set(now);
                button.setSelected(now);
                getChildren().set(0, now ? circularity : powers);
                Views.announceChange(this);
            }
        });
        figures.result(LiveSpectra.RESULT).drawIf(circularity, MagneticChart::showsCircularity);
    }

    /** The height that the chart on show needs. */
    DoubleExpression neededHeight() {
        return neededHeight;
    }

    private static boolean showsCircularity(Study study) {
        return study.display().magnetic().circularity() && FigureId.CIRCULARITY.appliesTo(study);
    }
}
