package org.schumannlab.cli.command;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.FitChannel;

/** Collects the rows within the band that no interval of a channel used. */
final class UnusedRows {
    private final double[] hz;
    private final Map<String, BitSet> byChannel = new LinkedHashMap<>();

    UnusedRows(double[] hz) {
        this.hz = hz;
    }

    void add(FitChannel channel) {
        BitSet unused = new BitSet();
        for (int row = 0; row < hz.length; row++) {
            Sample.Use use = channel.sample().use(row);
            unused.set(row, use != Sample.Use.USED && use != Sample.Use.OUT_OF_BAND);
        }
        byChannel.computeIfAbsent(channel.name(), name -> unused).and(unused);
    }

    /** A sentence for each channel that has such rows. */
    List<String> notes() {
        return byChannel.entrySet().stream()
                .filter(channel -> !channel.getValue().isEmpty())
                .map(channel -> "The full list of rows that no interval of " + channel.getKey() + " used: "
                        + runs(channel.getValue()) + " Hz. The column used shows what each interval left out.")
                .toList();
    }

    private String runs(BitSet rows) {
        List<String> runs = new ArrayList<>();
        int first = rows.nextSetBit(0);
        while (first >= 0) {
            int last = rows.nextClearBit(first) - 1;
            runs.add(Numbers.rounded(hz[first], 4) + (last == first ? "" : "–" + Numbers.rounded(hz[last], 4)));
            first = rows.nextSetBit(last + 1);
        }
        return String.join(", ", runs);
    }
}
