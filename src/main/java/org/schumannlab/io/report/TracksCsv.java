package org.schumannlab.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.spectrum.PowerUnit;
import org.schumannlab.recording.Spectrogram;

/** Writes tracks as a table with a row for each time, channel and mode. */
@Internal
public final class TracksCsv {
    private static final String COLUMNS =
            "time_utc,channel,mode,frequency_hz,frequency_sd_hz,q,q_sd,level,level_sd,status";

    private TracksCsv() {}

    public static CsvWriter table(Tracks tracks) {
        return table(tracks, null);
    }

    /** With the spectra that were fitted, a last column gives the unit of the levels. */
    public static CsvWriter table(Tracks tracks, @Nullable Spectrogram fitted) {
        CsvWriter table = new CsvWriter((COLUMNS + (fitted == null ? "" : ",level_unit")).split(",", -1));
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
            if (fitted != null) {
                cells.add(PowerUnit.cell(fitted.unit(point.channel())));
            }
            table.cells(cells);
        }
        return table;
    }
}
