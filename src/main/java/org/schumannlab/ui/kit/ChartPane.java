package org.schumannlab.ui.kit;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.view.FigureView;

/** One figure in the window, with its context menu and a button that resets the zoom. */
public final class ChartPane extends StackPane {
    private final FigureId id;
    private final FigureView view = new FigureView();
    private final ContextMenu menu = new ContextMenu();
    private final Button reset =
            Controls.button("reset-zoom", "Reset zoom", "Show the whole figure again.", view::resetZoom);

    public ChartPane(Workspace workspace, FigureId id) {
        this.id = id;
        view.setId(id.key());
        view.darkProperty().bind(workspace.darkProperty());
        getStyleClass().add("chart-pane");
        workspace.views().put(id, view);
        // Where two tabs show the same figure, an export keeps the zoom of the one last pointed at.
        addEventFilter(MouseEvent.MOUSE_ENTERED, event -> workspace.views().put(id, view));
        reset.getStyleClass().addAll("small", "over-chart");
        reset.visibleProperty().bind(view.zoomedProperty());
        StackPane.setAlignment(reset, Pos.BOTTOM_RIGHT);
        getChildren().addAll(view, reset);
        setMinSize(0, 0);
        view.setMinSize(0, 0);
        Controls.grow(this);

        setEventDispatcher(new ControlClick(getEventDispatcher()));
        // The right button also pans, so the menu opens on a click that did not move, and not on the press.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                MenuItem unzoom = Controls.item("Reset zoom", "", view::resetZoom);
                unzoom.setDisable(!view.isZoomed());
                menu.getItems().setAll(workspace.chartMenu(id));
                menu.getItems().add(unzoom);
                menu.show(this, event.getScreenX(), event.getScreenY());
            }
        });
    }

    public FigureId figureId() {
        return id;
    }

    public FigureView view() {
        return view;
    }

    public void show(Figure figure) {
        view.setFigure(figure);
    }

    /** For a chart whose zoom follows another's. */
    public void hideResetButton() {
        getChildren().remove(reset);
    }
}
