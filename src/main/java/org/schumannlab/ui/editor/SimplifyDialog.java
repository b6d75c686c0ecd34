package org.schumannlab.ui.editor;

import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.profile.Edits;
import org.schumannlab.study.Simplification;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Chooses how many knots to keep. The window follows the slider, and all of it is one undo step. */
final class SimplifyDialog {
    private static final int USUAL_KNOTS = 12;
    private static final int MOST_KNOTS = 100;

    private SimplifyDialog() {}

    static void show(Workspace workspace) {
        Session session = workspace.session();
        Study original = session.study();
        int size = original.chosenProfile().profile().size();
        if (size <= 2) {
            workspace.tell("The profile has only two knots.");
            return;
        }
        String caution = ProfileWarnings.of(original.uniformSide()).stream()
                .map(warning -> "\n" + warning)
                .collect(Collectors.joining());
        Label count = Controls.label("", "heading");
        Label errors = Controls.label("");
        errors.setId("simplify-errors");
        errors.setWrapText(true);
        errors.setMinSize(400, caution.isEmpty() ? 64 : 112);
        errors.setMaxWidth(400);
        errors.setAlignment(Pos.TOP_LEFT);

        Lane<Integer, Simplification> lane = workspace
                .service()
                .lane(
                        "the error",
                        (knots, progress, partial) ->
                                Simplification.of(original.uniformSide(), knots, workspace.analyses(), progress),
                        result -> errors.setText(describe(result) + caution));
        lane.stateProperty().addListener((property, before, now) -> {
            errors.setOpacity(lane.isBusy() ? 0.6 : 1);
            if (now == Lane.State.FAILED) {
                errors.setText(lane.failure());
            }
        });
        Slider slider = Controls.described(
                new Slider(2, Math.min(size, MOST_KNOTS), Math.min(size - 1, USUAL_KNOTS)),
                "simplify-count",
                "Number of knots",
                "The knots that matter most to lg σ are kept, and none is moved.");
        slider.setBlockIncrement(1);
        Runnable update = () -> {
            int knots = (int) Math.round(slider.getValue());
            count.setText("Keep " + knots + " of " + size + " knots");
            session.set(original.edited(Edits.simplify(original.chosenProfile().profile(), knots)));
            lane.request(knots);
        };
        session.beginGesture();
        slider.valueProperty().addListener((property, before, now) -> update.run());
        update.run();

        Dialog<ButtonType> dialog = new Dialog<>();
        VBox content = new VBox(10, count, slider, errors);
        content.getStyleClass().add("padded");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            workspace.service().release(lane);
            if (ButtonType.OK.equals(dialog.getResult())) {
                session.endGesture();
            } else {
                session.cancelGesture();
            }
        });
        workspace.dress(dialog, "Simplify profile").show();
    }

    private static String describe(Simplification result) {
        return "lg σ changes by up to " + NumberText.fixed(result.lgSigmaError(), 3)
                + ".\nThe first resonance moves by "
                + NumberText.fixed(result.frequencyShiftHz(), 3) + " Hz, and its Q by "
                + NumberText.fixed(result.qShift(), 3)
                + ".\nThe spectra change by up to " + NumberText.fixed(100 * result.powerError(), 2) + "%.";
    }
}
