package org.schumannlab.io.report;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.io.CsvWriter;

/** Writes resonances as a table. */
@Internal
public final class ResonancesCsv {
    private ResonancesCsv() {}

    /** Takes the lines of each mode by their order. Split modes get a column for it. */
    public static CsvWriter table(List<List<Resonance>> modes) {
        boolean split = modes.stream().anyMatch(lines -> lines.size() > 1);
        CsvWriter table = split
                ? new CsvWriter("mode", "frequency_hz", "q", "order")
                : new CsvWriter("mode", "frequency_hz", "q");
        for (List<Resonance> lines : modes) {
            for (int order = 0; order < lines.size(); order++) {
                Resonance line = lines.get(order);
                if (split) {
                    table.row(line.mode(), line.frequencyHz(), line.q(), order);
                } else {
                    table.row(line.mode(), line.frequencyHz(), line.q());
                }
            }
        }
        return table;
    }
}
