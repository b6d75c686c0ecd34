package org.schumannlab.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Tracks;

/** Writes tracks as a table with a row for each time, channel and mode. */
@Internal
public final class TracksCsv {
    private TracksCsv() {}

    public static CsvWriter table(Tracks tracks) {
        CsvWriter table = new CsvWriter(
                "time_utc",
                "channel",
                "mode",
                "frequency_hz",
                "frequency_sd_hz",
                "q",
                "q_sd",
                "level",
                "level_sd",
                "status");
        for (Tracks.Point point : tracks.points()) {
            List<Object> cells = new ArrayList<>(List.of(point.time(), point.channel(), point.mode()));
            Peaks.Peak peak = point.peak();
            if (peak == null) {
                cells.addAll(Collections.nCopies(6, Double.NaN));
            } else {
                Stream.of(peak.frequencyHz(), peak.q(), peak.level())
                        .forEach(estimate -> cells.addAll(List.of(estimate.value(), estimate.sd())));
            }
            cells.add(point.status());
            table.cells(cells);
        }
        return table;
    }
}
