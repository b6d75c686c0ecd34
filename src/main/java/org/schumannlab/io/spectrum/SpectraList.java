package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.MarkedValues;

/** A table with a row for each time and frequency. A column names the channel, or each channel has a column of values. */
final class SpectraList extends SpectraLayout {
    private static final int ABSENT = -1;

    private record Values(int column, String channel, SpectrumReading reading) {}

    private final TimeColumn time;
    /** The name of a column that counts segments. */
    static final String SEGMENTS = "^\\W*(n_?)?(segments|averages)\\W*$";

    private final int frequency;
    private final int channel;
    private final int segments;
    private final @Nullable UnitColumn unitColumn;
    private final List<Values> values = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();

    SpectraList(Table table, @Nullable String order, @Nullable Scale scale, List<String> chosen) {
        time = TimeColumn.of(table)
                .orElseThrow(
                        () -> new BadInputException(
                                "No column holds the spectra's times. Add one named time_utc, with times such as 2025-03-01T12:00Z."));
        time.settled(table, order, notes);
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
        List<Integer> columns = chosenColumns(table, chosen);
        List<String> names =
                columns.stream().map(column -> channelOf(table.name(column))).toList();
        for (int i = 0; i < columns.size(); i++) {
            int column = columns.get(i);
            boolean unique = names.indexOf(names.get(i)) == names.lastIndexOf(names.get(i));
            String name = unique && !names.get(i).isEmpty()
                    ? names.get(i)
                    : columns.size() == 1 ? UNNAMED : table.name(column);
            values.add(new Values(
                    column,
                    name,
                    SpectrumReading.detect(table, column, MeasurementReader.numbers(table, column), scale, notes)));
        }
        unitColumn = values.size() == 1
                ? UnitColumn.of(table, values.get(0).reading()).orElse(null)
                : null;
        List<Integer> unused = table.columns(column -> table.nameMatches(column, "^units?$"));
        if (unitColumn == null && !unused.isEmpty()) {
            notes.add("Not used: " + table.describe(unused) + ".");
        }
    }

    static List<Integer> frequencyColumns(Table table) {
        return table.columns(column -> label(table, column).isFrequency());
    }

    private static SpectrumLabel label(Table table, int column) {
        return new SpectrumLabel(table.name(column));
    }

    @Override
    List<String> channelsAmong(List<String> names) {
        return names.stream().filter(name -> !columnNames.contains(name)).toList();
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
            List<Integer> ofChannel = table.columns(c -> !exact
                    && !label(table, c).isError()
                    && channelOf(table.name(c)).equalsIgnoreCase(name));
            int column = ofChannel.size() == 1 ? ofChannel.get(0) : table.column(name);
            if (columns.contains(column)) {
                throw new BadInputException("Two of the chosen names are " + table.describe(column) + ".");
            }
            if (time.columns().contains(column)
                    || List.of(frequency, channel, segments).contains(column)
                    || (channel != ABSENT && !columns.isEmpty())) {
                throw new BadInputException("The powers cannot be in " + table.describe(column) + ".");
            }
            columns.add(column);
            columnNames.add(name);
        }
        return columns.isEmpty() ? valueColumns(table) : columns;
    }

    /** The columns whose names speak of a spectrum or a field. If there are none, all other columns of numbers. */
    private List<Integer> valueColumns(Table table) {
        List<Integer> others = table.columns(column -> !time.columns().contains(column)
                && !List.of(frequency, channel, segments).contains(column)
                && !table.isRowIndex(column)
                && !table.nameMatches(column, "^units?$")
                && !table.name(column).isEmpty());
        List<Integer> possible = others.stream()
                .filter(column -> !label(table, column).isError())
                .filter(column -> table.holdsNumbers(column) || Cells.isMissing(table.text(0, column)))
                .toList();
        List<Integer> named = possible.stream()
                .filter(column -> label(table, column).scale().isPresent()
                        || label(table, column).component().isPresent())
                .toList();
        List<Integer> columns = named.isEmpty() ? possible : named;
        if (columns.isEmpty() || (channel != ABSENT && columns.size() > 1)) {
            throw new BadInputException(
                    columns.isEmpty()
                            ? "There is no column of powers beside the times and frequencies."
                            : "The powers may be in " + table.describe(columns) + ". Keep one of them.");
        }
        List<Integer> unused =
                others.stream().filter(column -> !columns.contains(column)).toList();
        if (!unused.isEmpty()) {
            notes.add("Not used: " + table.describe(unused) + ".");
        }
        return columns;
    }

    /** Returns the channel that the name tells, or an empty text if it tells no direction. */
    private static String channelOf(String name) {
        return new SpectrumLabel(name)
                .component()
                .map(component -> switch (component) {
                    case B_NS -> "NS";
                    case B_EW -> "EW";
                    case E -> "E";
                    case B -> "";
                })
                .orElse("");
    }

    @Override
    void read(Table part, SpectraCollector collector) {
        int count = part.rowCount();
        double[] hz = new double[count];
        Instant[] times = new Instant[count];
        String[] channels = new String[count];
        int[] counts = new int[count];
        double[][] cells = new double[values.size()][count];
        IntToDoubleFunction frequencies = MeasurementReader.frequencies(part, frequency, notes);
        for (int row = 0; row < count; row++) {
            hz[row] = frequencies.applyAsDouble(row);
            if (collector.keeps(hz[row])) {
                times[row] = time.at(part, row);
                channels[row] = channel == ABSENT ? "" : channel(part, row, channel);
                counts[row] = segments == ABSENT ? 0 : (int) Math.max(0, part.numberOrMissing(row, segments));
                for (int k = 0; k < cells.length; k++) {
                    cells[k][row] = MeasurementReader.numberOrInfinity(
                            part, row, values.get(k).column());
                }
            }
        }
        double[][] known = IntStream.range(0, cells.length)
                .mapToObj(k -> MarkedValues.removed(part, values.get(k).column(), cells[k], notes))
                .toArray(double[][]::new);
        double[][] powers = IntStream.range(0, cells.length)
                .mapToObj(k -> values.get(k).reading().powers(known[k]))
                .toArray(double[][]::new);
        String latest = "";
        for (int row = 0; row < count; row++) {
            for (int k = 0; k < cells.length && collector.keeps(hz[row]); k++) {
                Values column = values.get(k);
                String name = channel == ABSENT ? column.channel() : channels[row];
                if (!collector.add(times[row], name, hz[row], inUnit(part, row, name, powers[k][row]), counts[row])) {
                    throw repeated(part, row, column.column());
                }
                if (channel != ABSENT && !name.equals(latest)) {
                    noteUnit(name, column.reading());
                    latest = name;
                }
            }
        }
        if (channel == ABSENT) {
            values.forEach(column -> noteUnit(column.channel(), column.reading()));
        }
    }

    /** Applies the row's unit, which is then that of its channel. */
    private double inUnit(Table part, int row, String channelName, double power) {
        if (unitColumn == null || Double.isNaN(power)) {
            return power;
        }
        UnitColumn.Unit unit = unitColumn.at(part, row, notes);
        String before = units.putIfAbsent(channelName, unit.name());
        if (before != null && !before.equals(unit.name())) {
            throw part.refusal(
                    row, unitColumn.column, "The earlier rows of channel " + channelName + " have another unit.");
        }
        return power * unit.factor();
    }
}
