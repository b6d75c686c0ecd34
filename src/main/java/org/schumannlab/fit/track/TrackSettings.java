package org.schumannlab.fit.track;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Peaks;

/**
 * The choices of a {@link Tracker}.
 *
 * @param modes how many Lorentzians are fitted; null for those of a given band, or else for up to three
 * @param band no row beyond it is fitted, nor any beyond the troughs on each side of the modes; null for no limit
 * @param masks intervals that the user has left out
 * @param maskLines whether interference lines are found and left out
 */
@Internal
public record TrackSettings(
        @Nullable Integer modes, @Nullable Interval band, List<Interval> masks, boolean maskLines) {
    public static final TrackSettings STANDARD = new TrackSettings(null, null, List.of(), true);

    public TrackSettings {
        if (modes != null) {
            Peaks.MODE_COUNT.check(modes);
        }
        masks = List.copyOf(masks);
    }

    public TrackSettings withModes(@Nullable Integer value) {
        return new TrackSettings(value, band, masks, maskLines);
    }

    public TrackSettings withBand(@Nullable Interval value) {
        return new TrackSettings(modes, value, masks, maskLines);
    }

    public TrackSettings withMasks(List<Interval> value) {
        return new TrackSettings(modes, band, value, maskLines);
    }

    public TrackSettings withMaskLines(boolean value) {
        return new TrackSettings(modes, band, masks, value);
    }
}
