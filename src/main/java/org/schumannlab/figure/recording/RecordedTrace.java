package org.schumannlab.figure.recording;

import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.common.AxisLimits;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.Trace;
import org.schumannlab.recording.TraceReader;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.SyntheticModel;

/**
 * The samples of the chosen channel of a study's recording. Equal values stand for the same samples.
 *
 * @param spectra those that the files gave, once they are finished. New spectra mean that the files may have changed.
 * @param origin hour 0 of the recording's time axis
 */
public record RecordedTrace(
        RecordingRequest request,
        @Nullable KeptSpectra spectra,
        @Nullable SyntheticModel synthetic,
        String channel,
        Instant origin) {
    /** The samples over the span that the spectrogram shows. If the files are gone, the figure is empty and says so. */
    public static final Result<Reading> RESULT = Result.of(
                    "the trace", study -> new Span(of(study), shownSeconds(study)))
            .onlyIf(study -> study.recording() != null && study.recorded().hasTrace());

    public static final FigurePlan<Reading> PLAN = new FigurePlan<>(
                    "recording-trace", "Trace", View.TRACE, RESULT, RecordedTrace::draw)
            .sharingXWith(RecordingFigures.SPECTROGRAM)
            .withCaption((study, figure) -> RecordingFigures.origin(study));

    /** The samples, or else why they cannot be read. */
    public record Reading(@Nullable Trace trace, String failure) {}

    private record Span(RecordedTrace source, Range seconds) implements Computation<Reading> {
        @Override
        public Reading compute(Memory memory, Progress progress, Consumer<Reading> partial) {
            try {
                TraceReader reader = memory.get(new Reader(source), progress.part(0, 0));
                return new Reading(
                        reader.read(
                                seconds.min(), seconds.max(), progress, part -> partial.accept(new Reading(part, ""))),
                        "");
            } catch (BadInputException e) {
                return new Reading(null, String.valueOf(e.getMessage()));
            }
        }

        @Override
        public int cost(Reading result) {
            return 0;
        }

        @Override
        public boolean isRemembered() {
            return false;
        }
    }

    /** Opens the files. The memory keeps one recording. */
    private record Opening(
            RecordingRequest request, @Nullable KeptSpectra spectra) implements Computation<Recording> {
        @Override
        public Recording compute(Memory memory, Progress progress, Consumer<Recording> partial) {
            return Recordings.open(request, progress);
        }

        @Override
        public int cost(Recording result) {
            return Integer.MAX_VALUE;
        }
    }

    /** Makes the reader of the channel. The memory keeps three readers. */
    private record Reader(RecordedTrace source) implements Computation<TraceReader> {
        @Override
        public TraceReader compute(Memory memory, Progress progress, Consumer<TraceReader> partial) {
            Recording recording = memory.get(
                    source.synthetic != null ? source.synthetic : new Opening(source.request, source.spectra),
                    progress);
            Channel found = recording.channels().stream()
                    .filter(one -> one.name().equals(source.channel))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInputException("The files no longer have the channel " + source.channel + "."));
            return new TraceReader(found, recording.rateHz(), source.origin);
        }

        @Override
        public int cost(TraceReader result) {
            return 100_000;
        }
    }

    /** The study's recording must have a trace. */
    private static RecordedTrace of(Study study) {
        Recorded recorded = study.recorded();
        return new RecordedTrace(
                recorded.request(),
                recorded.synthetic() != null || recorded.spectra().isFilling() ? null : recorded.spectra(),
                recorded.synthetic(),
                recorded.shownChannel(),
                RecordingAxis.of(study).origin());
    }

    private static Range shownSeconds(Study study) {
        RecordingAxis axis = RecordingAxis.of(study);
        Range chosen = AxisLimits.of(
                axis.spec(), study.chart(RecordingFigures.SPECTROGRAM.key()).x());
        Range hours = chosen == null ? axis.whole() : chosen;
        return new Range(3600 * hours.min(), 3600 * hours.max());
    }

    private static Figure draw(Study study, Reading reading) {
        Recorded recorded = study.recorded();
        String channel = recorded.shownChannel();
        String title = RecordingFigures.title(recorded, "Trace of " + channel);
        AxisSpec time = RecordingAxis.of(study).spec();
        return reading.trace == null
                ? Figure.of(title, time, AxisSpec.linear(channel))
                        .withNote("The samples cannot be read. " + reading.failure)
                : new TraceFigure(
                                reading.trace,
                                shownSeconds(study),
                                recorded.spectra().leftOut())
                        .figure(title, time);
    }
}
