package org.schumannlab.io.report;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.io.CsvWriter;

/** Writes resonances as a table. */
@Internal
public final class ResonancesCsv {
    private ResonancesCsv() {}

    /** Takes the lines of each mode n. Those of the orders 0…n get a column for the order; the 2n + 1 in a magnetic field have none. */
    public static CsvWriter table(List<List<Resonance>> modes) {
        boolean split = modes.stream()
                .anyMatch(lines ->
                        lines.size() > 1 && lines.size() == lines.get(0).mode() + 1);
        int width = split ? 4 : 3;
        CsvWriter table =
                new CsvWriter(List.of("mode", "frequency_hz", "q", "order").subList(0, width));
        for (List<Resonance> lines : modes) {
            for (int order = 0; order < lines.size(); order++) {
                Resonance line = lines.get(order);
                table.cells(List.of(line.mode(), line.frequencyHz(), line.q(), order)
                        .subList(0, width));
            }
        }
        return table;
    }
}
