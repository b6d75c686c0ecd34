package org.schumannlab.study.recording;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;

/**
 * What is shown of a recording.
 *
 * @param channel that of the spectrogram; empty for the first
 * @param mode that of the tracks
 * @param folded whether several days are shown as one mean day
 * @param model whether the model's day lies over the tracks, and its polarisation beside the measured one
 * @param selected the intervals whose mean spectrum is shown, or null
 * @param reversed whether the polarisation takes one coil as wired the other way round
 */
@Internal
public record RecordingView(
        String channel,
        int mode,
        boolean folded,
        boolean model,
        @Nullable Span selected,
        boolean reversed) {
    public static final Limit MODE = new Limit("mode on show", 1, 100, "");
    public static final RecordingView STANDARD = new RecordingView("", 1, false, true, null, false);

    /** The spectra whose times lie from the first to the last, both included. */
    public record Span(Instant first, Instant last) {
        public Span {
            if (last.isBefore(first)) {
                throw new BadInputException("The last selected time is before the first.");
            }
        }

        public boolean contains(Instant time) {
            return !time.isBefore(first) && !time.isAfter(last);
        }
    }

    public RecordingView {
        MODE.check(mode);
    }

    public RecordingView withChannel(String value) {
        return new RecordingView(value, mode, folded, model, selected, reversed);
    }

    public RecordingView withMode(int value) {
        return new RecordingView(channel, value, folded, model, selected, reversed);
    }

    /** A mean day has other times, so the selection goes. */
    public RecordingView withFolded(boolean value) {
        return new RecordingView(channel, mode, value, model, value == folded ? selected : null, reversed);
    }

    public RecordingView withModel(boolean value) {
        return new RecordingView(channel, mode, folded, value, selected, reversed);
    }

    public RecordingView withSelected(@Nullable Span value) {
        return new RecordingView(channel, mode, folded, model, value, reversed);
    }

    public RecordingView withReversed(boolean value) {
        return new RecordingView(channel, mode, folded, model, selected, value);
    }
}
