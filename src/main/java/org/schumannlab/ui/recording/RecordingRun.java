package org.schumannlab.ui.recording;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.KeptSpectra;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.Study;
import org.schumannlab.study.SyntheticModel;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/**
 * Computes a recording's spectra, and puts them into the study as they come, all in one undo step. A run that is cancelled
 * or fails leaves the spectra that it has, with a sentence that says so.
 */
final class RecordingRun {
    /** The name of its lane. */
    static final String NAME = "the recording’s spectra";

    private static final long PARTIAL_NANOS = 300_000_000;

    /**
     * What to compute.
     *
     * @param samples opens the recording, in the background
     * @param prepare what else changes in the study, in the same undo step
     */
    record Order(
            String name,
            Recorded.Origin origin,
            RecordingRequest request,
            WelchSettings welch,
            Function<Progress, Recording> samples,
            @Nullable SyntheticModel synthetic,
            UnaryOperator<Study> prepare) {}

    private final Workspace workspace;
    private final Session session;
    private final Order order;
    private final Lane<Order, KeptSpectra> lane;
    private final ChangeListener<Study> watcher = (property, before, now) -> stopIfReplaced(now);

    /** The spectra that this run has put into the study last. */
    private @Nullable KeptSpectra given;

    private RecordingRun(Workspace workspace, Order order) {
        this.workspace = workspace;
        this.order = order;
        session = workspace.session();
        lane = workspace.service().lane(NAME, RecordingRun::compute, this::give);
    }

    /** Cancels any earlier run. */
    static void start(Workspace workspace, Order order) {
        workspace.service().busy().stream()
                .filter(lane -> lane.name().equals(NAME))
                .forEach(Lane::cancel);
        new RecordingRun(workspace, order).start();
    }

    private void start() {
        lane.request(order);
        session.studyProperty().addListener(watcher);
        lane.stateProperty().addListener((property, before, now) -> {
            if (!lane.isBusy()) {
                String failure = now == Lane.State.FAILED ? lane.failure() : "";
                // A cancellation may come from within a change of the study.
                Platform.runLater(() -> finish(failure));
            }
        });
    }

    private void finish(String failure) {
        session.studyProperty().removeListener(watcher);
        workspace.service().release(lane);
        if (given != null && given.isFilling()) {
            give(given.asItIs());
        }
        if (!failure.isEmpty()) {
            BackgroundTasks.alert(workspace, "The spectra were not finished").accept(failure);
        }
    }

    private void stopIfReplaced(Study study) {
        if (given != null && !holds(study, given)) {
            lane.cancel();
        }
    }

    private void give(KeptSpectra spectra) {
        KeptSpectra old = given;
        given = spectra;
        if (old == null) {
            session.endGesture();
            session.change(study -> RecordingActions.withNew(
                            order.prepare.apply(study), order.name, order.origin, order.request, order.welch, spectra)
                    .withRecorded(recorded -> recorded.withSynthetic(order.synthetic)));
        } else {
            session.amendSteps(
                    study -> holds(study, old),
                    study -> holds(study, old) ? study.withRecorded(recorded -> recorded.withSpectra(spectra)) : study);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Equal spectra of another run are not this run's to replace.
    private static boolean holds(Study study, KeptSpectra spectra) {
        return study.recording() != null && study.recorded().spectra() == spectra;
    }

    private static KeptSpectra compute(Order order, Progress progress, Consumer<KeptSpectra> partial) {
        Recording recording = order.samples.apply(progress.part(0, 0.1));
        Welch welch = new Welch(recording, order.welch);
        KeptSpectra.checkSize(welch.count(), welch.spectrogram(List.of()).frequenciesHz().length);
        List<String> notes = Stream.concat(recording.notes().stream(), welch.notes().stream())
                .toList();
        List<Spectrogram.Slice> slices = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        Set<String> faults = new LinkedHashSet<>(recording.problems());
        AtomicLong handedOver = new AtomicLong(System.nanoTime() - PARTIAL_NANOS);
        welch.stream(
                part -> {
                    slices.add(part.slice());
                    leftOut.addAll(part.leftOut());
                    faults.addAll(part.problems());
                    if (slices.size() < welch.count() && System.nanoTime() - handedOver.get() > PARTIAL_NANOS) {
                        List<String> problems = new ArrayList<>(faults);
                        problems.add(
                                0,
                                "Only the first " + slices.size() + " of " + welch.count() + " spectra were computed.");
                        Spectrogram soFar = welch.spectrogram(slices);
                        partial.accept(new KeptSpectra(soFar, leftOut, notes, problems)
                                .fillingUpTo(recording.end().minus(soFar.step())));
                        handedOver.set(System.nanoTime());
                    }
                },
                progress.part(0.1, 1));
        return new KeptSpectra(welch.spectrogram(slices), leftOut, notes, List.copyOf(faults));
    }
}
