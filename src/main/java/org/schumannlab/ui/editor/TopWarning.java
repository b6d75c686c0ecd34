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
                .show((study, effect) -> {
                    boolean magnetised = workspace.study().kind().dipole().isPresent();
                    String reading = magnetised || ProfilePurpose.of(study.profile()) == ProfilePurpose.PLASMA
                            ? "Read as isotropic: "
                            : "";
                    boolean quiet =
                            effect.map(top -> isThatOfASample(top, study)).orElse(true);
                    // A wave in the magnetic field reaches higher, so an isotropic check that finds nothing proves
                    // nothing there.
                    text.setText(
                            effect.map(top -> reading + (quiet ? plainWords(top) : top.describe()))
                                    .orElse(
                                            "In the magnetic field the wave can reach the table’s top. Extend it to see the effect."));
                    text.setTooltip(effect.filter(top -> quiet)
                            .map(top -> Controls.tooltip(reading + top.describe()))
                            .orElse(null));
                    getStyleClass().setAll(quiet ? "quiet-row" : "caution-row");
                    Controls.show(
                            this,
                            effect.isPresent()
                                    || (magnetised
                                            && study.profile().profile().top().lgSigma() < 0));
                })
                .lane();
        lane.stateProperty().addListener((property, before, now) -> {
            if (now == Lane.State.FAILED || now == Lane.State.CANCELLED) {
                Controls.show(this, false);
            }
        });
    }

    /** Whether the effect is small and the profile is a sample, or an edited sample that still ends at the same altitude. */
    private boolean isThatOfASample(TopEffect top, Study study) {
        return top.change() < SMALL_CHANGE
                && samples.stream()
                        .anyMatch(sample ->
                                sample.profile().equals(study.chosenProfile().profile())
                                        || (study.chosenProfile().name().startsWith(sample.name())
                                                && sample.profile().top().altitudeKm() == top.topKm()));
    }

    private static String plainWords(TopEffect top) {
        return "The table ends at " + Numbers.rounded(top.topKm(), 4)
                + " km. Extending it changes the wave’s speed or loss by about "
                + Numbers.rounded(100 * top.change(), 1) + "%.";
    }
}
