package org.schumannlab.ui.recording;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.peaks.PeakCurve;
import org.schumannlab.fit.track.MeanDay;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedTracks;
import org.schumannlab.study.recording.RecordingView;

/**
 * The tracks at the selected intervals, as a table, for the channels that their spectrum shows.
 *
 * @param rows the header first; none if nothing is selected or fitted yet
 * @param note what the values are, and the reason for each that is missing
 */
record SelectedPeaks(List<List<String>> rows, String note) {
    static final SelectedPeaks NONE = new SelectedPeaks(List.of(), "");

    static SelectedPeaks of(Recorded recorded, RecordedTracks tracks) {
        RecordingView.Span span = recorded.view().selected();
        if (span == null || tracks.fit() == null) {
            return NONE;
        }
        List<String> channels = recorded.channelsLikeShown();
        Tracks within = new Tracks(tracks.measured().points().stream()
                .filter(point -> span.contains(point.time()) && channels.contains(point.channel()))
                .toList());
        boolean one = span.first().equals(span.last());
        // A mean day of one slot is the mean of all its points.
        Tracks mean = MeanDay.of(within, Duration.ofDays(1), recorded.spectra().middleDate());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Mode", "f (Hz)", "Q", "Level A")));
        Set<String> notes = new LinkedHashSet<>(List.of(PeakCurve.CENTRE_NOTE));
        if (!one) {
            notes.add(
                    "The table has the means of the intervals’ values, and the curves are fitted to their mean spectrum.");
        }
        for (Tracks.Point point : mean.points()) {
            Peaks.Peak peak = point.peak();
            String name = point.channel() + " " + point.mode();
            rows.add(
                    peak == null
                            ? List.of(name, "–", "–", "–")
                            : List.of(
                                    name,
                                    NumberText.estimate(peak.frequencyHz()),
                                    NumberText.estimate(peak.q()),
                                    NumberText.estimate(peak.level())));
            if (peak == null && one) {
                notes.add(point.channel() + ": " + point.status());
            }
        }
        return new SelectedPeaks(rows, String.join(" ", notes));
    }
}
