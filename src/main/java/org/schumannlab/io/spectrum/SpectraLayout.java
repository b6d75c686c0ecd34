package org.schumannlab.io.spectrum;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Columns;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.MarkedValues;

/**
 * Reads the parts of a table of spectra. A power's time, channel and frequency each stand either in a column of its row
 * or in the name of its column. A subclass finds out which, from the table's first part.
 */
abstract class SpectraLayout {
    /** The name of a channel that the table does not name. */
    static final String UNNAMED = "1";

    static final int ABSENT = -1;

    /** A column of powers. Its time, channel and frequency count where no column gives them. */
    record Values(int column, SpectrumReading reading, Instant time, String channel, double hz) {}

    /** Sentences about what was assumed. They may repeat. */
    final List<String> notes = new ArrayList<>();

    /** The unit of power by channel, where the table gives one. */
    final Map<String, String> units = new HashMap<>();

    /** The chosen names that were taken for columns. The others can only be channels. */
    final List<String> columnNames = new ArrayList<>();

    final List<Values> values = new ArrayList<>();

    @Nullable
    TimeColumn time;

    int frequency = ABSENT;
    int channel = ABSENT;
    int segments = ABSENT;
    int unit = ABSENT;

    private final Map<String, PowerUnit> unitOfCell = new HashMap<>();

    static Optional<Integer> channelColumn(Table table) {
        String name = "^\\W*(ch|chan|channel|component|coil|sensor|antenna|канал)([ _]?(name|id))?\\W*$";
        return Columns.named(table, name).stream().findFirst();
    }

    /** A channel's name, with the three usual ones in capitals. */
    static String channel(String name) {
        for (String usual : List.of("NS", "EW", "E")) {
            if (usual.equalsIgnoreCase(name)) {
                return usual;
            }
        }
        return name;
    }

    /** Adds the powers of a part of the table. */
    final void read(Table part, SpectraCollector collector) {
        DoubleUnaryOperator hertz = frequency == ABSENT ? null : FrequencyAxis.of(part, frequency, notes);
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < part.rowCount(); row++) {
            double hz = hertz == null
                    ? Double.NaN
                    : hertz.applyAsDouble(part.number(row, frequency, Measurement.FREQUENCY));
            if (hertz == null || collector.keeps(hz)) {
                rows.add(row(part, row, hz));
            }
        }
        // A mark is told by its neighbours in frequency.
        for (int k = 0; k < values.size() && hertz != null; k++) {
            int at = k;
            double[] cells = rows.stream().mapToDouble(row -> row.cells[at]).toArray();
            String place = time == null ? "the table" : part.describe(values.get(k).column);
            double[] known = MarkedValues.removed(part, place, cells, notes);
            IntStream.range(0, known.length).forEach(i -> rows.get(i).cells[at] = known[i]);
        }
        // The collector is fastest if the powers of one time come together.
        if (time == null) {
            IntStream.range(0, values.size()).forEach(k -> rows.forEach(row -> add(part, row, k, collector)));
        } else {
            for (Row row : rows) {
                for (int k = 0; k < values.size(); k++) {
                    add(part, row, k, collector);
                }
            }
        }
    }

    /** What a row says. A part that the table has no column for is null or NaN. */
    @SuppressWarnings("ArrayRecordComponent") // The marks are taken out of the cells in place.
    private record Row(
            int index, @Nullable Instant time, @Nullable String channel, double hz, int segments, double[] cells) {}

    private Row row(Table part, int row, double hz) {
        Instant when = time == null ? null : time.at(part, row);
        String name = channel == ABSENT ? null : channel(part.text(row, channel));
        if ("".equals(name)) {
            throw part.refusal(row, channel, "The channel needs a name.");
        }
        int count = segments == ABSENT ? 0 : (int) Math.max(0, part.numberOrMissing(row, segments));
        double[] cells = new double[values.size()];
        Arrays.setAll(cells, k -> SpectrumReading.cell(part, row, values.get(k).column));
        double[] known = frequency == ABSENT ? MarkedValues.removed(part, "the table", cells, notes) : cells;
        return new Row(row, when, name, hz, count, known);
    }

    private void add(Table part, Row row, int k, SpectraCollector collector) {
        Values column = values.get(k);
        String name = requireNonNullElse(row.channel, column.channel);
        double power = column.reading.power(row.cells[k]);
        PowerUnit own = column.reading.unit();
        if (unit != ABSENT && !Double.isNaN(power)) {
            power *= unitOfRow(part, row.index, name).factor();
        } else if (!own.name().isEmpty() && units.putIfAbsent(name, own.name()) == null && own.factor() != 1) {
            notes.add("The powers are converted to " + own.name() + ".");
        }
        double hz = frequency == ABSENT ? column.hz : row.hz;
        if (!collector.add(requireNonNullElse(row.time, column.time), name, hz, power, row.segments)) {
            String cause = "The table already has a power for this time, channel and frequency.";
            throw part.refusal(row.index, column.column, cause);
        }
    }

    /** The row's unit, which is then that of its channel. */
    private PowerUnit unitOfRow(Table part, int row, String name) {
        PowerUnit own = unitOfCell.computeIfAbsent(part.text(row, unit), cell -> PowerUnit.of(cell, notes));
        if (!units.computeIfAbsent(name, first -> own.name()).equals(own.name())) {
            throw part.refusal(row, unit, "The earlier rows of channel " + name + " have another unit.");
        }
        return own;
    }
}
