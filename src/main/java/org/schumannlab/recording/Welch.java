package org.schumannlab.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;

/** The spectra of a recording by Welch's method. */
@Internal
public final class Welch {
    /** One channel's spectrum in one interval, and the segments that are not in it. */
    public record Part(Spectrogram.Slice slice, List<LeftOut> leftOut) {}

    /** All spectra, and the segments that are not in them. */
    public record Result(Spectrogram spectrogram, List<LeftOut> leftOut) {}

    /** Reads no samples. Throws BadInputException if the settings do not suit the recording. */
    public Welch(Recording recording, WelchSettings settings) {}

    /** Sentences on what was rounded or narrowed. */
    public List<String> notes() {
        return List.of();
    }

    /** How many spectra there will be. */
    public int count() {
        return 0;
    }

    /** These slices, with this analysis' frequencies, step, resolution and units. */
    @SuppressWarnings("DoNotCallSuggester")
    public Spectrogram spectrogram(List<Spectrogram.Slice> slices) {
        throw new ComputationException("Spectra of recordings are not available yet.");
    }

    /** Computes on all cores, and hands each part over on the calling thread, by time, then channel. */
    @SuppressWarnings("DoNotCallSuggester")
    public void stream(Consumer<Part> receiver, Progress progress) {
        throw new ComputationException("Spectra of recordings are not available yet.");
    }

    /** All parts in memory. */
    public Result compute(Progress progress) {
        List<Spectrogram.Slice> slices = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        stream(
                part -> {
                    slices.add(part.slice());
                    leftOut.addAll(part.leftOut());
                },
                progress);
        return new Result(spectrogram(slices), List.copyOf(leftOut));
    }
}
