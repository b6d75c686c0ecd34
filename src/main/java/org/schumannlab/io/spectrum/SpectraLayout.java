package org.schumannlab.io.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.unit.Base;

/**
 * The places of the times, channels, frequencies and powers in a table of spectra. They are found from the table's
 * first part.
 */
abstract class SpectraLayout {
    /** The name of a channel that the table does not name. */
    static final String UNNAMED = "1";

    /** Sentences about what was assumed. They may repeat. */
    final List<String> notes = new ArrayList<>();

    /** The unit of power by channel, where the table gives one. */
    final Map<String, String> units = new HashMap<>();

    /**
     * Returns the names given to {@link #of} that the table has no column for, and that can therefore only be
     * channels.
     */
    List<String> channelsAmong(List<String> names) {
        return names;
    }

    /** Adds the powers of a part of the table. */
    abstract void read(Table part, SpectraCollector collector);

    /** The first part, with its first row as the names if that is a row of frequencies or of times. */
    static Table withHeader(Table table) {
        if (table.rowCount() < 2) {
            return table;
        }
        String corner = table.text(0, 0);
        if (Cells.number(corner) != null || TimeColumn.isDated(corner)) {
            return table;
        }
        Table named = table.belowFirstRow();
        return SpectraInRows.isOne(named) || SpectraInColumns.isOne(named) ? named : table;
    }

    /**
     * Finds the layout. For a list with no column of channels, {@code columns} chooses the columns of values; empty
     * means all.
     */
    static SpectraLayout of(Table table, @Nullable String order, @Nullable Scale scale, List<String> columns) {
        if (SpectraInColumns.isOne(table)) {
            return new SpectraInColumns(table, order, scale);
        }
        return SpectraInRows.isOne(table)
                ? new SpectraInRows(table, order, scale)
                : new SpectraList(table, order, scale, columns);
    }

    static Optional<Integer> channelColumn(Table table) {
        return table
                .columns(c -> table.nameMatches(
                        c, "^\\W*(ch|chan|channel|component|coil|sensor|antenna|канал)([ _]?(name|id))?\\W*$"))
                .stream()
                .findFirst();
    }

    /** The channel that a cell names, with the three usual ones in capitals. */
    static String channel(Table table, int row, int column) {
        String name = table.text(row, column);
        if (name.isEmpty()) {
            throw table.refusal(row, column, "The channel needs a name.");
        }
        return channel(name);
    }

    static String channel(String name) {
        for (String usual : List.of("NS", "EW", "E")) {
            if (usual.equalsIgnoreCase(name)) {
                return usual;
            }
        }
        return name;
    }

    /** The scale of a wide table's cells. Its names are times or frequencies, so only its remarks can tell. */
    final SpectrumReading readingOfCells(Table table, List<Integer> columns, @Nullable Scale scale) {
        double[] cells = columns.stream()
                .mapToDouble(column -> MeasurementReader.numberOrInfinity(table, 0, column))
                .toArray();
        Table unnamed = table.withNames(
                IntStream.range(0, table.columnCount()).mapToObj(column -> "").toList());
        return SpectrumReading.detect(unnamed, columns.get(0), cells, scale, notes);
    }

    final void noteUnit(String channel, SpectrumReading reading) {
        reading.label().unit().ifPresent(unit -> {
            String usual = unit.power(Base.VOLT) > 0 ? "mV²/m²/Hz" : "pT²/Hz";
            if (units.putIfAbsent(channel, usual) == null && reading.label().powerFactor() != 1) {
                notes.add("The powers are converted to " + usual + ".");
            }
        });
    }

    static RuntimeException repeated(Table table, int row, int column) {
        return table.refusal(row, column, "The table already has a power for this time, channel and frequency.");
    }
}
