package org.schumannlab.ui.export;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** The sheet as it will be exported. Computing and drawing have separate lanes, so that a new option restarts no run. */
final class ExportPreview extends StackPane {
    private static final double MARGIN = 12;

    /**
     * The image has this many pixels for each pixel of the layout. Tiny text is evenly spaced only if drawn larger and
     * scaled down.
     */
    private static final double DETAIL = 2;

    private record Drawing(List<Figure> figures, ExportOptions options, int width, int height) {}

    private final Workspace workspace;
    private final ObservableValue<ExportPlan> plan;
    private final Runnable changed;
    private final Lane<FigureOrder, FigureOrder.Built> building;
    private final Lane<Drawing, Image> drawing;
    private final ImageView sheet = new ImageView();
    private final ChangeListener<Object> refresher = (property, before, now) -> refresh();
    private FigureOrder.@Nullable Built built;
    private boolean open;

    /** Calls {@code changed} whenever the work moves on. */
    ExportPreview(Workspace workspace, ObservableValue<ExportPlan> plan, Runnable changed) {
        this.workspace = workspace;
        this.plan = plan;
        this.changed = changed;
        building = workspace
                .service()
                .lane(
                        "the figures",
                        (order, progress, partial) -> order.build(workspace.analyses(), progress),
                        result -> built = result);
        drawing = workspace
                .service()
                .lane(
                        "the preview",
                        (key, progress, partial) ->
                                FigureExport.preview(key.figures, key.options, key.width, key.height),
                        this::show);
        sheet.setId("export-preview");
        sheet.setAccessibleText("Preview of the exported image");
        sheet.setPreserveRatio(true);
        getChildren().add(sheet);
        setStyle("-fx-background-color: -color-neutral-muted; -fx-background-radius: 6;");
        setMinSize(400, 200);
        setPrefSize(600, 500);
        Controls.grow(this);
        building.stateProperty().addListener((property, before, now) -> draw());
        drawing.stateProperty().addListener((property, before, now) -> report());
        layoutBoundsProperty().addListener((property, before, now) -> draw());
        plan.addListener(refresher);
    }

    void start() {
        open = true;
        workspace.session().studyProperty().addListener(refresher);
        refresh();
    }

    void stop() {
        open = false;
        workspace.session().studyProperty().removeListener(refresher);
        workspace.service().release(building);
        workspace.service().release(drawing);
    }

    /** The lane that computes the figures. */
    Lane<?, ?> building() {
        return building;
    }

    /** The chosen figures of the current study, once they are computed. */
    Optional<FigureOrder.Built> figures() {
        return building.state() == Lane.State.CURRENT
                ? Optional.ofNullable(built).filter(result -> !result.figures().isEmpty())
                : Optional.empty();
    }

    /** Why there can be no image, or empty. */
    String refusal() {
        if (plan.getValue().figures().isEmpty()) {
            return "Tick at least one figure.";
        }
        if (building.state() == Lane.State.FAILED) {
            return building.failure();
        }
        return figures().isPresent() && drawing.state() == Lane.State.FAILED ? drawing.failure() : "";
    }

    private void refresh() {
        if (open) {
            building.request(FigureOrder.of(workspace, plan.getValue().figures()));
            draw();
        }
    }

    private void draw() {
        int width = (int) (DETAIL * (getWidth() - 2 * MARGIN));
        int height = (int) (DETAIL * (getHeight() - 2 * MARGIN));
        if (open && width > 0 && height > 0) {
            figures()
                    .ifPresent(result -> drawing.request(
                            new Drawing(result.figures(), plan.getValue().fileOptions(), width, height)));
        }
        report();
    }

    private void show(Image image) {
        sheet.setImage(image);
        sheet.setFitWidth(image.getWidth() / DETAIL);
    }

    private void report() {
        sheet.setVisible(refusal().isEmpty());
        sheet.setOpacity(figures().isPresent() ? 1 : 0.4);
        changed.run();
    }
}
