package org.schumannlab.study.recording;

import java.time.Duration;
import org.schumannlab.Internal;
import org.schumannlab.fit.track.MeanDay;
import org.schumannlab.fit.track.Tracks;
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

    /** The coils' powers and cross-spectrum, folded as the spectra are. */
    public Spectrogram polarisation() {
        return folded ? MeanDay.of(kept.polarisation(), kept.middleDate()) : kept.polarisation();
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
