package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Columns;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;

/** A table with a row for each time and frequency. A column names the channel, or each channel has a column of values. */
final class SpectraList extends SpectraLayout {
    /** The name of a column that counts segments. */
    static final String SEGMENTS = "^\\W*(n_?)?(segments|averages)\\W*$";

    /** The columns that hold no powers. */
    private final List<Integer> taken;

    /** With no column of channels, {@code chosen} names the columns of values; empty means all. */
    SpectraList(Table table, @Nullable String order, @Nullable Scale scale, List<String> chosen) {
        String noTimes =
                "No column holds the spectra's times. Add one named time_utc, with times such as 2025-03-01T12:00Z.";
        time = TimeColumn.of(table).orElseThrow(() -> new BadInputException(noTimes));
        taken = new ArrayList<>(time.settled(table, order, notes).columns());
        List<Integer> named = frequencyColumns(table);
        if (named.size() != 1) {
            throw new BadInputException(
                    named.isEmpty()
                            ? "No column is named as the frequencies. Name it frequency_hz."
                            : "The frequencies may be in " + table.describe(named) + ". Keep one of them.");
        }
        frequency = named.get(0);
        channel = channelColumn(table).orElse(ABSENT);
        segments = table.onlyColumn("the number of segments", SEGMENTS).orElse(ABSENT);
        taken.addAll(List.of(frequency, channel, segments));
        List<Integer> columns = chosenColumns(table, chosen);
        List<String> names =
                columns.stream().map(c -> SpectrumLabel.of(table, c).channel()).toList();
        for (int column : columns) {
            String name = names.get(values.size());
            if (name.isEmpty() || Collections.frequency(names, name) > 1) {
                name = columns.size() == 1 ? UNNAMED : table.name(column);
            }
            var reading = SpectrumReading.detect(table, column, SpectrumReading.cells(table, column), scale, notes);
            values.add(new Values(column, reading, Instant.EPOCH, name, Double.NaN));
        }
        unit = values.size() == 1
                ? PowerUnit.column(table, values.get(0).reading()).orElse(ABSENT)
                : ABSENT;
        if (unit == ABSENT) {
            noteUnused(table, Columns.named(table, PowerUnit.COLUMN));
        }
    }

    static List<Integer> frequencyColumns(Table table) {
        return SpectrumLabel.columns(table, SpectrumLabel::isFrequency);
    }

    /** A single spectrum may have a time in every row too, but it has each frequency once. */
    static boolean isOne(Table table) {
        List<Integer> frequency = frequencyColumns(table);
        return !frequency.isEmpty()
                && TimeColumn.of(table).isPresent()
                && table.rowCount()
                                - Columns.texts(table, frequency.get(0))
                                        .distinct()
                                        .count()
                        >= Measurement.ROW_COUNT.min();
    }

    /** A name is first taken for a channel's, such as E, and only then for a part of a column's name. */
    private List<Integer> chosenColumns(Table table, List<String> chosen) {
        List<Integer> columns = new ArrayList<>();
        for (String name : chosen) {
            boolean exact =
                    !table.columns(c -> table.name(c).equalsIgnoreCase(name)).isEmpty();
            if (channel != ABSENT && !exact) {
                continue;
            }
            List<Integer> ofChannel = SpectrumLabel.columns(
                    table, label -> !label.isError() && label.channel().equalsIgnoreCase(name));
            int column = !exact && ofChannel.size() == 1 ? ofChannel.get(0) : table.column(name);
            if (columns.contains(column)) {
                throw new BadInputException("Two of the chosen names are " + table.describe(column) + ".");
            }
            if (taken.contains(column) || (channel != ABSENT && !columns.isEmpty())) {
                throw new BadInputException("The powers cannot be in " + table.describe(column) + ".");
            }
            columns.add(column);
            columnNames.add(name);
        }
        return columns.isEmpty() ? valueColumns(table) : columns;
    }

    /** The columns whose names speak of a spectrum or a field. If there are none, all other columns of numbers. */
    private List<Integer> valueColumns(Table table) {
        List<Integer> others = table.columns(column -> !taken.contains(column)
                && !table.isRowIndex(column)
                && !table.nameMatches(column, "^$|" + PowerUnit.COLUMN));
        List<Integer> columns = new ArrayList<>(others);
        columns.removeAll(SpectrumLabel.columns(table, SpectrumLabel::isError));
        columns.removeIf(column -> !table.holdsNumbers(column) && !Cells.isMissing(table.text(0, column)));
        List<Integer> named = SpectrumLabel.columns(
                table, label -> label.scale().isPresent() || label.component().isPresent());
        if (!Collections.disjoint(columns, named)) {
            columns.retainAll(named);
        }
        if (columns.isEmpty()) {
            throw new BadInputException("There is no column of powers beside the times and frequencies.");
        }
        if (channel != ABSENT && columns.size() > 1) {
            throw new BadInputException("The powers may be in " + table.describe(columns) + ". Keep one of them.");
        }
        noteUnused(table, table.columns(column -> others.contains(column) && !columns.contains(column)));
        return columns;
    }

    private void noteUnused(Table table, List<Integer> columns) {
        if (!columns.isEmpty()) {
            notes.add("Not used: " + table.describe(columns) + ".");
        }
    }
}
