package org.schumannlab.study.recording;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.recording.Welch;
import org.schumannlab.recording.WelchSettings;

/** Gathers a recording's spectra and its coils' polarisation for a study. One thread may add while another reads. */
@Internal
public final class GrowingSpectra {

    private final Recording recording;
    private final List<Spectrogram.Slice> slices = new ArrayList<>();
    private final List<Spectrogram.Slice> polarisation = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final Set<String> faults;
    private final int spectrumCount;

    private final Welch method;
    private final String noPolarisation;
    private int parts;

    /** Refuses spectra that a study cannot keep. If only the polarisation cannot be had, the spectra say why. */
    public GrowingSpectra(Recording recording, WelchSettings settings) {
        this.recording = recording;
        Welch chosen = new Welch(recording, settings);
        spectrumCount = chosen.count();
        int rows = chosen.spectrogram(List.of()).frequenciesHz().length;
        KeptSpectra.checkSize(spectrumCount, rows);
        String reason = "";
        try {
            Welch both = chosen.withPolarisation();
            if (KeptSpectra.hasRoomFor(
                    spectrumCount + (long) Polarisation.CHANNELS.size() * (both.count() - spectrumCount), rows)) {
                chosen = both;
            } else {
                reason =
                        "The study has no room for the polarisation beside so many spectra. Take longer intervals, a narrower band or fewer files.";
            }
        } catch (BadInputException e) {
            reason = String.valueOf(e.getMessage());
        }
        method = chosen;
        noPolarisation = reason;

        faults = new LinkedHashSet<>(recording.problems());
        faults.addAll(method.warnings());
    }

    /** Computes all, and runs {@code grown} whenever there are more {@link #spectra}. */
    public KeptSpectra compute(Progress progress, Runnable grown) {
        method.stream(
                part -> {
                    add(part);
                    // A study cannot hold a polarisation alone.
                    if (!slices.isEmpty()) {
                        grown.run();
                    }
                },
                progress);
        return spectra();
    }

    private synchronized void add(Welch.Part part) {
        parts++;
        faults.addAll(part.problems());
        if (part.isPolarisation()) {
            polarisation.addAll(part.slices());
        } else {
            slices.add(part.slice());
            leftOut.addAll(part.leftOut());
        }
    }

    /** The spectra so far. If some are missing, a sentence says so. */
    public synchronized KeptSpectra spectra() {
        Spectrogram spectrogram = method.spectrogram(slices);
        List<String> notes = Stream.concat(recording.notes().stream(), method.notes().stream())
                .toList();
        List<String> problems = new ArrayList<>(faults);
        if (parts < method.count()) {
            problems.add(
                    0,
                    slices.size() < spectrumCount
                            ? "Only the first " + slices.size() + " of " + spectrumCount + " spectra were computed."
                            : "The polarisation of the last interval was not computed.");
        }
        KeptSpectra kept =
                new KeptSpectra(spectrogram, leftOut, notes, problems).withPolarisation(polarisation, noPolarisation);
        return parts == method.count() ? kept : kept.fillingUpTo(recording.end().minus(spectrogram.step()));
    }
}
