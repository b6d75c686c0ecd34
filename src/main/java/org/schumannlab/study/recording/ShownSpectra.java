package org.schumannlab.study.recording;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.Warned;
import org.schumannlab.fit.track.MeanDay;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.recording.CoilFaults;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;

/**
 * A recording's spectra as they are shown.
 *
 * @param folded whether the days are shown as one mean day
 * @param toMiddle from a spectrum's time to the middle of its interval
 */
@Internal
public record ShownSpectra(KeptSpectra kept, boolean folded, Duration toMiddle) {
    /** All the spectra, or those of the mean day on the middle date. */
    public Spectrogram spectrogram() {
        return folded ? MeanDay.of(kept.all(), kept.middleDate()) : kept.all();
    }

    /** The coils' powers and cross-spectrum, folded as the spectra are. An interval with a dead coil is left out, with a warning. */
    public Warned<Spectrogram> polarisation() {
        CoilFaults faults = new CoilFaults();
        List<List<Spectrogram.Slice>> channels =
                Polarisation.CHANNELS.stream().map(kept.polarisation()::of).toList();
        List<Spectrogram.Slice> alive = new ArrayList<>();
        for (int i = 0; i < channels.stream().mapToInt(List::size).min().orElse(0); i++) {
            int index = i;
            List<Spectrogram.Slice> interval =
                    channels.stream().map(slices -> slices.get(index)).toList();
            if (faults.add(interval)) {
                alive.addAll(interval);
            }
        }
        Spectrogram spectra = kept.polarisation().withSlices(alive);
        return new Warned<>(folded ? MeanDay.of(spectra, kept.middleDate()) : spectra, faults.deadCoilWarnings());
    }

    /** The tracks of all the spectra, folded as these are. */
    public Tracks folding(Tracks tracks) {
        return folded ? MeanDay.of(tracks, kept.all().step(), kept.middleDate()) : tracks;
    }

    /** The cost of a result whose inputs hold these spectra. */
    public int cost() {
        return (int) (kept.values() / 6);
    }
}
