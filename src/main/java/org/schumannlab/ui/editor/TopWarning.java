package org.schumannlab.ui.editor;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.TopEffect;
import org.schumannlab.io.ProfilePurpose;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.ProfileTop;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** Appears while the results depend on the unknown conductivity above the profile's last knot. It is a quiet note for a published table, and a warning for any other. */
final class TopWarning extends HBox {
    /** Above this relative change of ν, even a published table gets the warning. */
    private static final double SMALL_CHANGE = 0.03;

    private final List<NamedProfile> samples =
            Samples.ids().stream().map(Samples::load).toList();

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
        Controls.show(this, false);
        // The row does not appear or disappear during a drag, since that would move the chart under the pointer.
        BooleanProperty atRest = new SimpleBooleanProperty(true);
        Runnable update = () -> {
            atRest.set(!workspace.session().inGesture());
            text.setOpacity(atRest.get() ? 1 : 0.4);
        };
        workspace.session().watch(study -> update.run());
        workspace.session().onGestureEnd(update);
        Lane<?, ?> lane = LiveResult.of(workspace, ProfileTop.RESULT, atRest)
                .show((study, found) -> {
                    found.ifPresent(top -> {
                        boolean edited = top.side() == study.chosenSide();
                        String start = top.inField()
                                ? (edited ? "" : top.side().label() + ": ")
                                : ProfilePurpose.of(study.chosenProfile()) == ProfilePurpose.PLASMA
                                        ? "Read as isotropic: "
                                        : "";
                        boolean quiet = isThatOfASample(top, study);
                        text.setText(start + (quiet ? plainWords(top) : top.describe()));
                        text.setTooltip(quiet ? Controls.tooltip(start + top.describe()) : null);
                        getStyleClass().setAll(quiet ? "quiet-row" : "caution-row");
                        Controls.show(extend, edited);
                    });
                    Controls.show(this, found.isPresent());
                })
                .lane();
        lane.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.FAILED || now == Lane.State.CANCELLED) {
                Controls.show(this, false);
            }
        });
    }

    /** Whether the effect is small, or as usual in a magnetic field, and the profile is a sample, or an edited sample that still ends at the same altitude. */
    private boolean isThatOfASample(ProfileTop.Found top, Study study) {
        NamedProfile profile = study.profile(top.side());
        return (top.inField() || top.effect().change() < SMALL_CHANGE)
                && samples.stream()
                        .anyMatch(sample -> sample.profile().equals(profile.profile())
                                || (profile.name().startsWith(sample.name())
                                        && sample.profile().top().altitudeKm()
                                                == top.effect().topKm()));
    }

    private static String plainWords(ProfileTop.Found found) {
        TopEffect top = found.effect();
        return "The table ends at " + Numbers.rounded(top.topKm(), 4)
                + " km. Extending it changes the wave’s speed or loss by about "
                + Numbers.rounded(100 * top.change(), 1)
                + (found.inField() ? "%, and the polarisation by more." : "%.");
    }
}
