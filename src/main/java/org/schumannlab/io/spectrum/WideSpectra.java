package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Zones;

/**
 * A table with a spectrum in each row, under names that are frequencies in Hz; or with a spectrum in each column, under
 * a name that is its time and perhaps its channel.
 */
final class WideSpectra extends SpectraLayout {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)(?:f[ _=]*)?(\\d[\\d.,e+-]*)[ _]*(?:hz)?");
    private static final Pattern TIME =
            Pattern.compile("(?:(\\p{L}[\\p{L}\\d]*)[ _]+)?(\\d.*?)(?:[ _]+(?!(?:Z|UTC?|GMT|[AP]M|" + Zones.NAMES
                    + ")$)(\\p{L}[\\p{L}\\d]*))?");

    WideSpectra(Table table, @Nullable String order, @Nullable Scale scale) {
        if (isInColumns(table)) {
            findColumns(table, order, scale);
            return;
        }
        time = TimeColumn.of(table).orElseThrow().settled(table, order, notes);
        channel = channelColumn(table).orElse(ABSENT);
        List<Integer> columns = frequencyColumns(table);
        SpectrumReading reading = reading(table, columns, scale);
        columns.forEach(c -> values.add(new Values(c, reading, Instant.EPOCH, UNNAMED, frequencyIn(table.name(c)))));
        notes.add("The names of the columns are read as frequencies in Hz.");
    }

    /** Columns that are numbered from 0 or 1 are not taken for frequencies: they may be a recording's channels. */
    static boolean isOne(Table table) {
        List<Integer> columns = frequencyColumns(table);
        boolean inRows = columns.size() >= Measurement.ROW_COUNT.min()
                && !Cells.countUp(columns.stream().map(table::name).toList())
                && TimeColumn.of(table).isPresent();
        return inRows || isInColumns(table);
    }

    private static boolean isInColumns(Table table) {
        return table.columns(c -> TimeColumn.isDated(timeIn(table.name(c)))).size() > 1;
    }

    /** The first part, with its first row as the names if that is a row of frequencies or of times. */
    static Table withHeader(Table table) {
        if (table.rowCount() < 2 || Cells.number(table.text(0, 0)) != null || TimeColumn.isDated(table.text(0, 0))) {
            return table;
        }
        Table named = table.belowFirstRow();
        return isOne(named) ? named : table;
    }

    private void findColumns(Table table, @Nullable String order, @Nullable Scale scale) {
        frequency = SpectraList.frequencyColumns(table).stream().findFirst().orElse(0);
        List<Integer> columns = table.columns(column -> column > frequency);
        if (columns.isEmpty()) {
            throw new BadInputException("The frequencies must stand to the left of the spectra.");
        }
        List<String> texts = columns.stream().map(c -> timeIn(table.name(c))).toList();
        Function<String, Instant> times = TimeColumn.written(table, "", texts, "the columns' names", order, notes);
        SpectrumReading reading = reading(table, columns, scale);
        for (int column : columns) {
            Matcher parts = TIME.matcher(table.name(column));
            String name = !parts.matches() ? null : parts.group(1) != null ? parts.group(1) : parts.group(3);
            try {
                Instant when = times.apply(timeIn(table.name(column)));
                values.add(new Values(column, reading, when, name == null ? UNNAMED : channel(name), Double.NaN));
            } catch (BadInputException e) {
                throw new BadInputException("The name of column " + (column + 1) + ": " + e.getMessage(), e);
            }
        }
        notes.add("The frequencies are read from " + table.describe(frequency)
                + ", and the other columns' names as times.");
    }

    /** The names are times or frequencies, so only the remarks can tell the scale. */
    private SpectrumReading reading(Table table, List<Integer> columns, @Nullable Scale scale) {
        double[] cells = columns.stream()
                .mapToDouble(column -> SpectrumReading.cell(table, 0, column))
                .toArray();
        Table unnamed = table.withNames(Collections.nCopies(table.columnCount(), ""));
        return SpectrumReading.detect(unnamed, columns.get(0), cells, scale, notes);
    }

    private static List<Integer> frequencyColumns(Table table) {
        return table.columns(column -> Double.isFinite(frequencyIn(table.name(column))));
    }

    private static double frequencyIn(String name) {
        Matcher parts = FREQUENCY.matcher(name);
        return parts.matches() ? Cells.value(parts.group(1)) : Double.NaN;
    }

    private static String timeIn(String name) {
        Matcher parts = TIME.matcher(name);
        return parts.matches() ? parts.group(2) : name;
    }
}
