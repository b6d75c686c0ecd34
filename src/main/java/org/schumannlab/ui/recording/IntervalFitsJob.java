package org.schumannlab.ui.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.LongRun;
import org.schumannlab.ui.state.Workspace;

/** Fits every interval of a recording. It goes on from the fits of a stopped run, or else starts at the first interval. */
final class IntervalFitsJob implements LongRun.Job<FitsOverTime> {
    private static final long PAUSE_MILLIS = 400;

    private final KeptSpectra spectra;
    private final FitsOverTime start;

    private IntervalFitsJob(Study study) {
        spectra = study.recorded().spectra();
        start = FitsOverTime.toContinue(study);
    }

    static LongRun<FitsOverTime> runIn(Workspace workspace) {
        return new LongRun<>(
                workspace.session(),
                workspace.service(),
                "the fits of the intervals",
                PAUSE_MILLIS,
                IntervalFitsJob::new,
                BackgroundTasks.alert(workspace, "The intervals were not fitted"));
    }

    @Override
    public FitsOverTime compute(Progress progress, Consumer<Supplier<FitsOverTime>> offer) {
        FitsOverTime.checkSize(start.count());
        List<IntervalFit> done = new ArrayList<>(start.fits());
        start.basis().fitter(spectra.all()).run(done.size(), progress, interval -> {
            done.add(interval.fit());
            List<IntervalFit> soFar = List.copyOf(done);
            offer.accept(() -> start.withFits(soFar));
        });
        return start.withFits(done);
    }

    @Override
    public Study put(Study study, FitsOverTime fits, @Nullable FitsOverTime last) {
        return study.withRecorded(recorded -> recorded.withFits(fits));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Equal fits of another run are not this run's to replace.
    public boolean holds(Study study, @Nullable FitsOverTime fits) {
        return study.recording() != null
                && study.recorded().spectra().equals(spectra)
                && (fits == null || study.recorded().fits() == fits);
    }

    @Override
    public boolean hasInputs(Study study) {
        return start.outOfDate(study).isEmpty();
    }
}
