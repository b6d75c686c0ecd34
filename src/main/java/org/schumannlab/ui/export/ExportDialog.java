package org.schumannlab.ui.export;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** Chooses figures, format, size and style beside a preview, and saves or copies the image. It stays open for more. */
final class ExportDialog {
    private static final javafx.util.Duration TICK = javafx.util.Duration.millis(120);

    private final Workspace workspace;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ObjectProperty<ExportPlan> plan;
    private final Form<ExportPlan> form;
    private final FigureList list;
    private final ExportPreview preview;
    private final javafx.scene.control.Label size = Controls.label("", "quiet");
    private final javafx.scene.control.Label problem = Controls.note("");
    private final javafx.scene.control.Label tooTall = Controls.note("");
    private final javafx.scene.control.Label outcome = Controls.note("");
    private final ProgressBar bar =
            Controls.described(new ProgressBar(), "export-progress", "Progress", "The share of the work that is done.");
    private final Button cancel;
    private final Button again;
    private final Button save;
    private final Button copy;
    private final Timeline ticker = new Timeline(new KeyFrame(TICK, event -> showProgress()));
    private @Nullable Lane<?, ?> errand;
    /** Why the last attempt to save or copy failed. */
    private String failure = "";

    ExportDialog(Workspace workspace, List<FigureId> chosen) {
        this.workspace = workspace;
        plan = new SimpleObjectProperty<>(ExportPlan.recall(
                workspace.preferences(),
                chosen.stream().filter(id -> id.appliesTo(workspace.study())).toList()));
        form = OptionFields.of(plan);
        list = new FigureList(workspace.study(), plan);
        preview = new ExportPreview(workspace, plan, this::update);
        cancel = Controls.button("export-cancel", "Cancel", "Stop the computation.", () -> active().cancel());
        again = Controls.button(
                "export-again", "Compute", "Run the cancelled computation again.", preview.building()::retry);
        copy = button(
                "export-copy",
                "Copy to clipboard",
                ButtonBar.ButtonData.OTHER,
                "Copy the image at its full size.",
                this::copy);
        save = button(
                "export-save",
                "Save…",
                ButtonBar.ButtonData.APPLY,
                "Save the figure, with the study that made it.",
                this::save);
        save.getStyleClass().add("accent");
        button(
                "export-close",
                "Close",
                ButtonBar.ButtonData.CANCEL_CLOSE,
                "Close the dialog. The options are kept.",
                dialog::close);
        dialog.getDialogPane().setContent(content());
        // Under GTK a resizable dialog opens at its least width.
        dialog.getDialogPane().setMinWidth(Region.USE_PREF_SIZE);
        plan.addListener((property, before, now) -> fail(""));
        form.invalidProperty().addListener((property, before, now) -> update());
        update();
        ticker.setCycleCount(Animation.INDEFINITE);
        // The dialog's own handler is not called when its window is hidden with the main window.
        dialog.getDialogPane().getScene().getWindow().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed());
    }

    void show() {
        workspace.dress(dialog, "Export figures").show();
        preview.start();
        ticker.play();
        form.lookup("#export-format").requestFocus();
    }

    private Node content() {
        size.setId("export-size");
        tooTall.setId("export-too-tall");
        tooTall.getStyleClass().add("caution");
        outcome.setId("export-outcome");
        // Their text wraps to the preview's width, and never widens the dialog.
        List.of(tooTall, outcome).forEach(note -> note.setPrefWidth(400));
        outcome.setMaxWidth(Double.MAX_VALUE);
        problem.setId("export-problem");
        problem.getStyleClass().setAll("label", "banner");
        problem.setMaxWidth(420);
        preview.getChildren().add(problem);
        cancel.getStyleClass().add("small");
        again.getStyleClass().add("small");
        bar.setPrefWidth(140);
        HBox status = Controls.row(size, Controls.spacer(), bar, cancel, again);
        status.setMinHeight(26);
        ScrollPane fields = new ScrollPane(form);
        fields.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        fields.setMinWidth(form.getMinWidth());
        fields.setPrefHeight(0);
        showProgress();
        VBox middle = new VBox(4, preview, tooTall, status, outcome);
        // A note takes its room from the preview. Otherwise it would push the buttons out of the dialog.
        middle.setPrefHeight(preview.getPrefHeight() + status.getMinHeight() + middle.getSpacing());
        return new HBox(list, Controls.grow(middle), fields);
    }

    /** A button of the dialog's bar that leaves the closing to its action. */
    private Button button(String id, String text, ButtonBar.ButtonData place, String help, Runnable action) {
        ButtonType type = new ButtonType(text, place);
        dialog.getDialogPane().getButtonTypes().add(type);
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        ButtonBar.setButtonUniformSize(button, false);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return Controls.described(button, id, text, help);
    }

    private void save() {
        form.commit();
        ExportPlan chosen = plan.get();
        Window owner = dialog.getDialogPane().getScene().getWindow();
        preview.figures()
                .ifPresent(built -> FigureSaving.chooseFile(workspace, owner, chosen)
                        .ifPresent(file ->
                                start(progress -> FigureSaving.write(file, built, chosen, progress), this::succeed)));
    }

    private void copy() {
        form.commit();
        ExportPlan chosen = plan.get();
        preview.figures()
                .ifPresent(built -> start(
                        progress -> FigureExport.image(built.figures(), chosen.options(), progress),
                        image -> succeed(Exports.copy(image, chosen))));
    }

    private <R> void start(Function<Progress, R> work, Consumer<R> done) {
        Lane<?, ?> lane = BackgroundTasks.start(workspace, "the image", work, done, this::fail);
        errand = lane;
        lane.stateProperty().addListener((property, before, now) -> update());
        fail("");
    }

    private void succeed(String notice) {
        workspace.tell(notice);
        outcome.setText(notice);
        plan.get().remember(workspace.preferences());
        update();
    }

    private void fail(String cause) {
        outcome.setText("");
        failure = cause;
        update();
    }

    private boolean isExporting() {
        return errand != null && errand.isBusy();
    }

    private Lane<?, ?> active() {
        return errand != null && errand.isBusy() ? errand : preview.building();
    }

    private void update() {
        String refusal = preview.refusal();
        boolean cancelled = preview.building().state() == Lane.State.CANCELLED;
        boolean ready = preview.figures().isPresent()
                && refusal.isEmpty()
                && !form.invalidProperty().get();
        save.setDisable(!ready || isExporting());
        copy.setDisable(save.isDisable());
        save.setText("Save " + plan.get().format() + "…");
        save.setAccessibleText(save.getText());
        // The clipboard takes only pixels.
        Controls.show(copy, !plan.get().format().isVector());
        tooTall.setText(plan.get().pageWarning().orElse(""));
        Controls.show(tooTall, !tooTall.getText().isEmpty());
        Controls.show(outcome, !outcome.getText().isEmpty());
        list.setDisable(isExporting());
        form.setDisable(isExporting());
        size.setText(plan.get().figures().isEmpty() ? "" : plan.get().size());
        String fault = refusal.isEmpty() ? failure : refusal;
        problem.setText(fault.isEmpty() && cancelled ? "Cancelled. The figures are not computed." : fault);
        problem.setVisible(!problem.getText().isEmpty());
        problem.pseudoClassStateChanged(
                atlantafx.base.theme.Styles.STATE_DANGER,
                !fault.isEmpty() && !plan.get().figures().isEmpty());
        Controls.show(again, cancelled);
    }

    /** Shows the progress. A timer calls this, so that quick work causes no flicker. */
    private void showProgress() {
        Lane<?, ?> lane = active();
        bar.setProgress(lane.progress());
        Controls.show(bar, lane.isBusy());
        Controls.show(cancel, lane.isBusy());
    }

    private void closed() {
        ticker.stop();
        active().cancel();
        preview.stop();
        plan.get().remember(workspace.preferences());
    }
}
