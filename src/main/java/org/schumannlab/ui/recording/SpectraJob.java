package org.schumannlab.ui.recording;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.WelchSettings;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.GrowingSpectra;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.SyntheticModel;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;

/**
 * Computes a recording's spectra. If it is stopped, they are kept with a sentence that says how many there are.
 *
 * @param samples opens the recording, in the background
 * @param alsoChange what else changes in the study, in the same undo step
 */
record SpectraJob(
        String name,
        Recorded.Origin origin,
        RecordingRequest request,
        WelchSettings welch,
        Function<Progress, Recording> samples,
        @Nullable SyntheticModel synthetic,
        Place place,
        UnaryOperator<Study> alsoChange)
        implements LongRun.Job<KeptSpectra> {
    private static final String LANE_NAME = "the recording’s spectra";

    private static final long PAUSE_MILLIS = 300;

    /** Stops the computation of any earlier recording's spectra, and starts this one. */
    void startIn(Workspace workspace) {
        new LongRun<>(
                        workspace.session(),
                        workspace.service(),
                        LANE_NAME,
                        PAUSE_MILLIS,
                        study -> this,
                        BackgroundTasks.alert(workspace, "The spectra were not finished"))
                .start();
    }

    @Override
    public KeptSpectra compute(Progress progress, Consumer<Supplier<KeptSpectra>> offer) {
        GrowingSpectra collector = new GrowingSpectra(samples.apply(progress.part(0, 0.1)), welch);
        return collector.compute(progress.part(0.1, 1), () -> offer.accept(collector::spectra));
    }

    @Override
    public Study put(Study study, KeptSpectra spectra, @Nullable KeptSpectra last) {
        return last == null
                ? RecordingActions.withNew(alsoChange.apply(study), name, origin, request, welch, spectra)
                        .withRecorded(
                                recorded -> recorded.withSynthetic(synthetic).withPlace(place))
                : study.withRecorded(recorded -> recorded.withSpectra(spectra));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Equal spectra of another run are not this run's to replace.
    public boolean holds(Study study, @Nullable KeptSpectra spectra) {
        return spectra == null || (study.recording() != null && study.recorded().spectra() == spectra);
    }

    @Override
    public KeptSpectra ended(KeptSpectra spectra) {
        return spectra.isFilling() ? spectra.asItIs() : spectra;
    }
}
