package org.schumannlab.ui.recording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.plan.View;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordingView;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** A station's recording: its spectrogram, its tracks with the model's day, its trace, and the spectrum of any intervals. */
public final class RecordingTab extends StackPane {
    private final Workspace workspace;
    private @Nullable Node bench;

    public RecordingTab(Workspace workspace, ObservableValue<Boolean> shown) {
        this.workspace = workspace;
        setMinSize(0, 0);
        Node invitation = new EmptyRecordingPane(workspace);
        workspace.session().watch(study -> study.recording() != null, has -> {
            if (has && bench == null) {
                bench = bench(shown);
            }
            getChildren().setAll(has ? bench : invitation);
            Views.announceChange(this);
        });
    }

    private Node bench(ObservableValue<Boolean> shown) {
        // The polarisation needs no tracks, whose model would take the processor from its own.
        BooleanProperty tracked = new SimpleBooleanProperty(shown.getValue());
        RecordingCharts charts = new RecordingCharts(workspace, tracked);
        Views views = new Views(shown);
        ToggleButton day = LiveFigures.addTo(views, View.SPECTROGRAM, charts::day);
        ToggleButton tracks = LiveFigures.addTo(views, View.TRACKS, charts::tracks);
        ToggleButton polarisation =
                LiveFigures.addTo(views, View.POLARISATION, on -> new PolarisationView(workspace, on));
        tracked.bind(BooleanExpression.booleanExpression(shown)
                .and(polarisation.selectedProperty().not()));
        polarisation.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                charts.restTracks();
            }
        });
        LongRun<?> run = IntervalFitsJob.runIn(workspace);
        Function<View, ToggleButton> addFits =
                view -> LiveFigures.addTo(views, view, on -> new FitsView(workspace, view, run, on));
        ToggleButton nu = addFits.apply(View.NU_OVER_TIME);
        ToggleButton heights = addFits.apply(View.HEIGHTS_OVER_TIME);
        ToggleButton distances = addFits.apply(View.DISTANCES_OVER_TIME);
        ToggleButton trace = LiveFigures.addTo(views, View.TRACE, charts::trace);
        RecordingActions.watch(workspace, Recorded::hasTrace, has -> views.offer(trace, has));

        MenuButton more = Controls.described(
                new MenuButton("More"),
                "recording-more",
                "More",
                "Notes, settings and tables of this recording, or another one.");
        more.getItems().setAll(RecordingActions.menuItems(workspace));
        more.setMinWidth(USE_PREF_SIZE);
        Node mode = mode(charts.modes());
        CheckBox model = check(
                "recording-model",
                "Model",
                "Lays the model’s day at the recording’s place over the tracks, and its polarisation beside the mean.",
                RecordingView::model,
                on -> RecordingActions.changeView(workspace, view -> view.withModel(on)));
        CheckBox fold = check(
                "recording-fold",
                "Mean day",
                "Folds all days into one, by the time of day in UTC.",
                RecordingView::folded,
                on -> workspace
                        .session()
                        .change(study -> RecordingActions.withoutZoom(study)
                                .withRecorded(old -> old.withView(view -> view.withFolded(on)))));
        CheckBox reverse = check(
                "recording-reverse",
                "Reverse a coil",
                Polarisation.CAUTION + " This undoes the change of sign, for either coil.",
                RecordingView::reversed,
                on -> RecordingActions.changeView(workspace, view -> view.withReversed(on)));
        Node channel = channel();
        Runnable offer =
                () -> Optional.ofNullable(workspace.study().recording()).ifPresent(recorded -> {
                    boolean curves = day.isSelected() || tracks.isSelected();
                    boolean coils =
                            polarisation.isSelected() && recorded.spectra().hasPolarisation();
                    boolean ofAllChannels = nu.isSelected() || heights.isSelected() || polarisation.isSelected();
                    Controls.show(mode, curves);
                    Controls.show(reverse, coils);
                    Controls.show(model, (curves || coils) && recorded.spectra().isDated());
                    Controls.show(fold, (curves || coils) ? recorded.spectra().canFold() : recorded.isFolded());
                    Controls.show(channel, recorded.channels().size() > 1 && !ofAllChannels);
                });
        List.of(day, tracks, polarisation, nu, heights, distances, trace)
                .forEach(view -> view.selectedProperty().addListener((property, before, now) -> offer.run()));
        RecordingActions.watch(
                workspace, recorded -> List.of(recorded.spectra(), recorded.isFolded()), now -> offer.run());
        views.addTools(channel, mode, reverse, model, fold, more);

        SpectrumPane spectrum = new SpectrumPane(workspace, shown, charts.peaks());
        SelectionLayout layout = new SelectionLayout(views, spectrum);
        // The polarisation has means of its own in the spectrum's place.
        Runnable place = () -> {
            Recorded recorded = workspace.study().recording();
            spectrum.setVisible(recorded != null && recorded.view().selected() != null && !polarisation.isSelected());
            layout.requestLayout();
            Views.announceChange(this);
        };
        RecordingActions.watch(workspace, recorded -> recorded.view().selected() != null, selected -> place.run());
        polarisation.selectedProperty().addListener((property, before, now) -> place.run());
        return new VBox(new StatusRows(workspace, shown), Controls.grow(layout), footer());
    }

    private Node footer() {
        Label summary = Controls.note("");
        summary.setId("recording-summary");
        RecordingActions.watch(
                workspace,
                recorded -> List.of(recorded.spectra(), recorded.name()),
                changed ->
                        summary.setText(RecordingNotes.summary(workspace.study().recorded())));
        Label hint = Controls.note("Click or drag for a spectrum. The wheel zooms.");

        Label noStart = Controls.note("No start time, so no model.");
        noStart.setId("recording-no-start");
        noStart.setMinWidth(USE_PREF_SIZE);
        RecordingActions.watch(
                workspace, recorded -> recorded.spectra().isDated(), dated -> Controls.show(noStart, !dated));
        HBox footer = Controls.row(StationForm.button(workspace), noStart, summary, Controls.spacer(), hint);
        footer.getStyleClass().add("quiet-row");
        return footer;
    }

    private Node channel() {
        Choice<String> choice = new Choice<>(
                "recording-channel",
                "Channel",
                "The channel of the spectrogram and the trace. The level and the spectrum show all channels of its unit.",
                List.of(),
                name -> name.matches("\\d+") ? "Channel " + name : name,
                name -> RecordingActions.changeView(workspace, view -> view.withChannel(name)));
        choice.getStyleClass().add("small");
        RecordingActions.watch(
                workspace,
                recorded -> Map.entry(recorded.channels(), recorded.shownChannel()),
                now -> choice.display(now.getKey(), now.getValue()));
        return choice;
    }

    private Node mode(ObservableValue<List<Integer>> modes) {
        Choice<Integer> choice = new Choice<>(
                "recording-mode",
                "Mode",
                "The resonance whose tracks are drawn.",
                List.of(),
                mode -> "Mode " + mode,
                mode -> RecordingActions.changeView(workspace, view -> view.withMode(mode)));
        choice.getStyleClass().add("small");
        Runnable update =
                () -> Optional.ofNullable(workspace.study().recording()).ifPresent(recorded -> {
                    List<Integer> all = modes.getValue();
                    choice.display(
                            all,
                            all.contains(recorded.view().mode())
                                    ? recorded.view().mode()
                                    : all.get(0));
                });
        modes.addListener((property, before, now) -> update.run());
        RecordingActions.watch(workspace, recorded -> recorded.view().mode(), mode -> update.run());
        return choice;
    }

    private CheckBox check(
            String id, String name, String help, Predicate<RecordingView> read, Consumer<Boolean> change) {
        CheckBox box = Controls.described(new CheckBox(name), id, name, help);
        box.getStyleClass().add("small-check");
        box.setMinWidth(USE_PREF_SIZE);
        box.setOnAction(event -> change.accept(box.isSelected()));
        RecordingActions.watch(workspace, recorded -> read.test(recorded.view()), box::setSelected);
        return box;
    }
}
