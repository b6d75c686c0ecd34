package org.schumannlab.ui.fit;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.ui.chart.SideNote;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** A measurement over its model, with the tools that choose its rows, the fit, and what the fit has found. */
public final class FitTab extends StackPane {
    private final Workspace workspace;
    private final LongRun<?> run;
    private final Label kept = Controls.note("");

    public FitTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        run = ProfileFitJob.runIn(workspace);

        Node invitation = invitation();
        Node bench = bench(shown);
        workspace.session().watch(study -> study.observation() != null, has -> {
            getChildren().setAll(has ? bench : invitation);
            Views.announceChange(this);
        });
    }

    private Node invitation() {
        Button open = Controls.button(
                "open-measurement",
                "Open a spectrum…",
                "A table of frequency against power, amplitude or decibels.",
                () -> FitActions.open(workspace));
        open.getStyleClass().add("accent");
        HBox buttons = Controls.row(
                open,
                Controls.button(
                        "example-measurement",
                        "Try a synthetic example",
                        "Computed from the day profile and three storm regions, with 2% noise and one interference line. It is not a measurement.",
                        () -> FitActions.openExample(workspace)));
        Label text = Controls.label(
                "Open a measured spectrum of E or B to see it over the model, find its peaks, and fit the profile to it. You can also drop its file here.");
        text.setWrapText(true);
        VBox box = new VBox(12, Controls.label("From a measurement back to the ionosphere", "heading"), text, buttons);
        box.setMaxSize(380, USE_PREF_SIZE);
        return box;
    }

    private Node bench(ObservableValue<Boolean> shown) {
        kept.setId("fit-kept");
        kept.getStyleClass().add("caution");
        kept.visibleProperty().bind(kept.textProperty().isNotEmpty());
        kept.managedProperty().bind(kept.visibleProperty());
        workspace.session().watch(Study::pins, pins -> kept.setText(""));
        shown.addListener((property, before, now) -> kept.setText(""));
        return new VBox(
                new SideNote(
                        workspace.session(),
                        "fit",
                        ModelledChannels.RESULT,
                        "Fit turns the study to a uniform cavity, starting from this side."),
                kept,
                toolBar(),
                FitViews.of(workspace, shown, run.runningProperty()));
    }

    private Node toolBar() {
        Label data = Controls.label("", "heading", "in-row");
        data.setId("fit-data");
        data.setWrapText(true);
        data.setMinHeight(USE_PREF_SIZE);
        workspace
                .session()
                .watch(study -> study.observation() == null ? "" : FitText.data(study.observed()), data::setText);
        Button fit = Controls.button(
                "fit",
                "Fit",
                "Change the profile until the model matches, always from the same start. Stop keeps the best so far, and Undo takes the whole fit back.",
                this::startOrStop);
        fit.textProperty().bind(run.runningProperty().map(running -> running ? "Stop" : "Fit"));
        fit.setPrefWidth(50);
        fit.getStyleClass().add("accent");
        Button options = Controls.button(
                "fit-options",
                "Options…",
                "The band, the masks, and what the fit may change.",
                () -> FitOptions.show(workspace));
        options.disableProperty().bind(run.runningProperty());
        MenuButton more = Controls.described(
                new MenuButton("More"),
                "fit-files",
                "More",
                "Save the result, change the start, show the measurement in other tabs, or open another spectrum.");
        more.getItems().addAll(FitActions.menuItems(workspace));
        more.setMinWidth(USE_PREF_SIZE);
        List.of(fit, options, more).forEach(button -> button.getStyleClass().add("small"));
        ChannelMenu channels = new ChannelMenu(workspace.session());
        channels.disableProperty().bind(run.runningProperty());
        HBox bar = Controls.row(data, Controls.spacer(), channels, options, more, fit);
        bar.getStyleClass().add("tools");
        bar.setMinHeight(USE_PREF_SIZE);
        return bar;
    }

    private void startOrStop() {
        if (run.runningProperty().get()) {
            run.stop();
            return;
        }
        ReplacedProfiles replaced = ReplacedProfiles.of(workspace.study());
        if (workspace.attempt("The fit cannot start", () -> replaced.pinnedIn(workspace.study()))) {
            run.start();
            kept.setText(replaced.sentence());
        }
    }
}
