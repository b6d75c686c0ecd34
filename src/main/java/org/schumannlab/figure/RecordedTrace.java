package org.schumannlab.figure;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Trace;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.KeptSpectra;
import org.schumannlab.study.Recorded;
import org.schumannlab.study.Study;
import org.schumannlab.study.SyntheticModel;

/**
 * The samples of the chosen channel of a study's recording. Equal values stand for the same samples.
 *
 * @param spectra those that the files gave, once they are finished. New spectra mean that the files may have changed.
 * @param origin hour 0 of the recording's time axis
 */
@Internal
public record RecordedTrace(
        RecordingRequest request,
        @Nullable KeptSpectra spectra,
        @Nullable SyntheticModel synthetic,
        String channel,
        Instant origin) {

    /** The study's recording must have a trace. */
    public static RecordedTrace of(Study study) {
        Recorded recorded = study.recorded();
        return new RecordedTrace(
                recorded.request(),
                recorded.synthetic() != null || recorded.spectra().isFilling() ? null : recorded.spectra(),
                recorded.synthetic(),
                recorded.shownChannel(),
                RecordingAxis.of(study).origin());
    }

    /** The trace over the span that the spectrogram shows. If the files are gone, it is empty and says so. */
    static Figure figure(Study study, Analyses analyses, Progress progress) {
        String id = FigureId.RECORDING_TRACE.key();
        AxisSpec time = RecordingAxis.of(study).spec();
        Range chosen = Adjustments.limits(
                time, Adjustments.of(study, FigureId.RECORDING_SPECTROGRAM).x());
        Range hours = chosen == null ? RecordingAxis.of(study).whole() : chosen;
        Range seconds = new Range(3600 * hours.min(), 3600 * hours.max());
        RecordedTrace source = of(study);
        try {
            Trace trace = source.read(seconds, analyses, progress, part -> {});
            return new TraceFigure(trace, seconds, study.recorded().spectra().leftOut(), source.synthetic != null)
                    .figure(id);
        } catch (BadInputException e) {
            return Figure.of(id, "Trace of " + source.channel, time, AxisSpec.linear(source.channel))
                    .withNote("The samples cannot be read. " + e.getMessage());
        }
    }

    /** Opens the recording if need be, and reads these seconds from the origin. */
    public Trace read(Range seconds, Analyses analyses, Progress progress, Consumer<Trace> partial) {
        Object key = synthetic != null ? synthetic : spectra == null ? request : List.of(request, spectra);
        return analyses.traceReader(
                        key,
                        channel,
                        origin,
                        () -> synthetic != null
                                ? analyses.syntheticDay(synthetic)
                                : Recordings.open(request, progress.part(0, 0)))
                .read(seconds.min(), seconds.max(), progress, partial);
    }
}
