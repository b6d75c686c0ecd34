package org.schumannlab.ui.fit;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Selection;
import org.schumannlab.study.fit.MeasuredSample;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The buttons that say what a drag across the measurement does, and that drag. While neither is down, a drag zooms. */
final class IntervalTools extends HBox {
    /** A shorter drag, in pixels, is a click. */
    private static final double LEAST_DRAG = 3;

    private final Workspace workspace;
    private final ToggleGroup group = new ToggleGroup();
    private final ToggleButton band;
    private double fromPixel;

    IntervalTools(Workspace workspace) {
        this.workspace = workspace;
        band = button("fit-band", "Band", "Drag across the frequencies to use, or type them under Options.");
        getChildren()
                .addAll(
                        band,
                        button(
                                "fit-mask",
                                "Mask",
                                "Drag across frequencies to leave them out. Click a mask or an interference line to take it back in."));
        Controls.joinAsPills(this);
    }

    /** Lets the tools act on this chart against frequency. */
    void workOn(FigureView view) {
        Rectangle swept = new Rectangle();
        swept.getStyleClass().add("swept");
        swept.setManaged(false);
        swept.setVisible(false);
        view.overlay().getChildren().add(swept);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> press(view, swept, event));
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> sweep(view, swept, event));
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release(view, swept));
        group.selectedToggleProperty().subscribe(tool -> {
            view.setBoxZoomEnabled(tool == null);
            view.setCursor(tool == null ? Cursor.DEFAULT : Cursor.H_RESIZE);
        });
    }

    private ToggleButton button(String id, String label, String help) {
        ToggleButton button = Controls.described(new ToggleButton(label), id, label, help);
        button.setToggleGroup(group);
        button.setOnAction(
                event -> workspace.tell(button.isSelected() ? help : "Drag a box to zoom, and double-click to reset."));
        return button;
    }

    private void press(FigureView view, Rectangle swept, MouseEvent event) {
        boolean atPlotHeight = event.getY() >= view.plotBounds().getMinY()
                && event.getY() <= view.plotBounds().getMaxY();
        if (group.getSelectedToggle() != null && atPlotHeight && event.getButton() == MouseButton.PRIMARY) {
            fromPixel = inPlot(view, event);
            swept.setY(view.plotBounds().getMinY());
            swept.setHeight(view.plotBounds().getHeight());
            swept.setVisible(true);
            sweep(view, swept, event);
        }
    }

    private void sweep(FigureView view, Rectangle swept, MouseEvent event) {
        swept.setX(Math.min(fromPixel, inPlot(view, event)));
        swept.setWidth(Math.abs(inPlot(view, event) - fromPixel));
    }

    private void release(FigureView view, Rectangle swept) {
        if (!swept.isVisible()) {
            return;
        }
        swept.setVisible(false);
        Interval interval = new Interval(hz(view, swept.getX() - 1), hz(view, swept.getX() + swept.getWidth() + 1));
        if (swept.getWidth() >= LEAST_DRAG) {
            FitActions.select(
                    workspace,
                    selection -> band.isSelected() ? selection.withBand(interval) : selection.masking(interval));
        } else if (!band.isSelected()) {
            FitActions.select(workspace, selection -> takenBack(selection, interval));
        }
    }

    /** Removes the user's masks at the click. Where there are none, it spares any interference line there. */
    private Selection takenBack(Selection selection, Interval click) {
        List<Interval> others =
                selection.masks().stream().filter(mask -> !overlap(mask, click)).toList();
        if (others.size() < selection.masks().size()) {
            return new Selection(selection.band(), others, selection.maskLines(), selection.spared());
        }
        boolean onLine = MeasuredSample.of(workspace.study().observation()).stream()
                .flatMap(sample -> sample.get(workspace.analyses()).lines().stream())
                .anyMatch(line -> overlap(line, click));
        return onLine ? selection.unmasking(click) : selection;
    }

    private static boolean overlap(Interval a, Interval b) {
        return a.fromHz() <= b.toHz() && b.fromHz() <= a.toHz();
    }

    private static double inPlot(FigureView view, MouseEvent event) {
        return Math.max(view.plotBounds().getMinX(), Math.min(view.plotBounds().getMaxX(), event.getX()));
    }

    private static double hz(FigureView view, double pixel) {
        return Propagation.FREQUENCY.clamp(Numbers.round(view.toData(pixel, 0).getX(), 4));
    }
}
