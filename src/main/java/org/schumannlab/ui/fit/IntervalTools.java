package org.schumannlab.ui.fit;

import java.util.Locale;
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
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The buttons that say what a drag across the measurement does, and that drag. */
final class IntervalTools extends HBox {
    private enum Tool {
        ZOOM("Zoom", "Drag a box to zoom, and double-click to reset."),
        BAND("Band", "Drag across the frequencies to use, or type them under Options."),
        MASK("Mask", "Drag across frequencies to leave them out, or type them under Options."),
        UNMASK("Unmask", "Drag across masks, or click on a masked line, to take them back in.");

        final String label;
        final String help;

        Tool(String label, String help) {
            this.label = label;
            this.help = help;
        }
    }

    private final Workspace workspace;
    private final FigureView view;
    private final Rectangle swept = new Rectangle();
    private Tool tool = Tool.ZOOM;
    private double fromPixel;

    IntervalTools(Workspace workspace, FigureView view) {
        this.workspace = workspace;
        this.view = view;
        ToggleGroup group = new ToggleGroup();
        for (Tool each : Tool.values()) {
            ToggleButton button = Controls.described(
                    new ToggleButton(each.label), "fit-" + each.label.toLowerCase(Locale.ROOT), each.label, each.help);
            button.setToggleGroup(group);
            button.setSelected(each == tool);
            button.setOnAction(event -> button.setSelected(true));
            button.selectedProperty().addListener((property, before, selected) -> {
                if (selected) {
                    use(each);
                }
            });
            getChildren().add(button);
        }
        Controls.joinAsPills(this);
        swept.getStyleClass().add("swept");
        swept.setManaged(false);
        swept.setVisible(false);
        view.overlay().getChildren().add(swept);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::sweep);
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
    }

    private void use(Tool chosen) {
        tool = chosen;
        view.setBoxZoomEnabled(tool == Tool.ZOOM);
        view.setCursor(tool == Tool.ZOOM ? Cursor.DEFAULT : Cursor.H_RESIZE);
        workspace.tell(tool.help);
    }

    private void press(MouseEvent event) {
        if (tool != Tool.ZOOM && event.getButton() == MouseButton.PRIMARY) {
            fromPixel = inPlot(event);
            swept.setY(view.plotBounds().getMinY());
            swept.setHeight(view.plotBounds().getHeight());
            swept.setVisible(true);
            sweep(event);
        }
    }

    private void sweep(MouseEvent event) {
        swept.setX(Math.min(fromPixel, inPlot(event)));
        swept.setWidth(Math.abs(inPlot(event) - fromPixel));
    }

    private void release() {
        boolean meant = swept.isVisible() && (swept.getWidth() > 2 || tool == Tool.UNMASK);
        swept.setVisible(false);
        if (meant) {
            Interval interval = new Interval(hz(swept.getX() - 1), hz(swept.getX() + swept.getWidth() + 1));
            FitActions.select(
                    workspace,
                    selection -> tool == Tool.BAND
                            ? selection.withBand(interval)
                            : tool == Tool.MASK ? selection.masking(interval) : selection.unmasking(interval));
        }
    }

    private double inPlot(MouseEvent event) {
        return Math.max(view.plotBounds().getMinX(), Math.min(view.plotBounds().getMaxX(), event.getX()));
    }

    private double hz(double pixel) {
        return Propagation.FREQUENCY.clamp(Numbers.round(view.toData(pixel, 0).getX(), 4));
    }
}
