package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.MarkedValues;

/** A wide table with a spectrum in each row: a time, perhaps a channel, and columns that are named by frequencies in Hz. */
final class SpectraInRows extends SpectraLayout {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)(?:f[ _=]*)?(\\d[\\d.,e+-]*)[ _]*(?:hz)?");

    private final TimeColumn time;
    private final Optional<Integer> channel;
    private final List<Integer> columns;
    private final double[] hz;
    private final SpectrumReading reading;

    SpectraInRows(Table table, @Nullable String order, @Nullable Scale scale) {
        time = TimeColumn.of(table).orElseThrow(() -> new BadInputException("No column holds the spectra's times."));
        time.settled(table, order, notes);
        channel = channelColumn(table);
        columns = frequencyColumns(table);
        hz = columns.stream()
                .mapToDouble(column -> frequency(table.name(column)))
                .toArray();
        reading = readingOfCells(table, columns, scale);
        notes.add("The names of the columns are read as frequencies in Hz.");
    }

    /** Columns that are numbered from 0 or 1 are not taken for frequencies: they may be a recording's channels. */
    static boolean isOne(Table table) {
        List<Integer> columns = frequencyColumns(table);
        return columns.size() >= Measurement.ROW_COUNT.min()
                && !Cells.countUp(columns.stream().map(table::name).toList())
                && TimeColumn.of(table).isPresent();
    }

    private static List<Integer> frequencyColumns(Table table) {
        return table.columns(column -> Double.isFinite(frequency(table.name(column))));
    }

    private static double frequency(String name) {
        Matcher parts = FREQUENCY.matcher(name);
        return parts.matches() ? Cells.value(parts.group(1)) : Double.NaN;
    }

    @Override
    void read(Table part, SpectraCollector collector) {
        for (int row = 0; row < part.rowCount(); row++) {
            Instant when = time.at(part, row);
            String name = channel.isPresent() ? channel(part, row, channel.get()) : UNNAMED;
            double[] cells = new double[hz.length];
            for (int i = 0; i < hz.length; i++) {
                cells[i] = MeasurementReader.numberOrInfinity(part, row, columns.get(i));
            }
            double[] powers = reading.powers(MarkedValues.removed(part, "the table", cells, notes));
            for (int i = 0; i < hz.length; i++) {
                if (!collector.add(when, name, hz[i], powers[i], 0)) {
                    throw repeated(part, row, columns.get(i));
                }
            }
            noteUnit(name, reading);
        }
    }
}
