package org.schumannlab.ui.editor;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.schumannlab.cavity.TopEffect;
import org.schumannlab.study.Study;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Appears while the results depend on the unknown conductivity above the profile's last knot. */
final class TopWarning extends HBox {
    TopWarning(Workspace workspace) {
        Label text = Controls.note("");
        text.setId("top-warning");
        Button extend = Controls.button(
                "extend-top",
                "Extend",
                "Add a knot that continues the last slope up to 1 S/m. Until then σ is held constant above the top.",
                () -> ProfileActions.extendTop(workspace));
        extend.getStyleClass().add("small");
        getChildren().addAll(Controls.grow(text), extend);
        text.setMaxWidth(Double.MAX_VALUE);
        setSpacing(8);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("caution-row");
        Controls.show(this, false);
        Lane<Study, Optional<TopEffect>> lane = workspace
                .service()
                .lane(
                        "the effect of the top",
                        (study, progress, partial) -> TopEffect.ifItMatters(
                                study.cavity(), study.setup().band().startHz()),
                        effect -> {
                            effect.ifPresent(top -> text.setText(top.describe()));
                            Controls.show(this, effect.isPresent());
                        });
        // Coming or going in the middle of a drag, the row would move the chart under the pointer.
        Runnable update = () -> {
            if (!workspace.session().inGesture()) {
                lane.request(workspace.study().withoutCharts());
            }
            text.setOpacity(workspace.session().inGesture() ? 0.4 : 1);
        };
        workspace.session().watch(study -> update.run());
        workspace.session().onGestureEnd(update);
    }
}
