package org.schumannlab.io.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Columns;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.ColumnSample;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.MarkedValues;
import org.schumannlab.noise.Component;

/** Reads a table as one measured spectrum. */
@Internal
public final class MeasurementReader {
    static final String ONE_SIDED = "The table counts segments, as that of psd does. Its powers are then one-sided.";

    private static final String NO_UNIT = "No unit of a field is given";

    private final Table table;
    private final List<String> notes;

    private MeasurementReader(Table table) {
        this.table = table;
        notes = new ArrayList<>(table.notesBeside(Declaration.Kind.MARK));
    }

    public static MeasurementImport read(Table table, String name, SpectrumColumns given) {
        Measurement.ROW_COUNT.check(table.rowCount());
        return new MeasurementReader(table.withUnitsAsNames()).read(name, given);
    }

    private MeasurementImport read(String name, SpectrumColumns given) {
        int frequency = frequencyColumn(given.frequency());
        List<Integer> candidates = table.columns(column -> column != frequency
                && !label(column).isError()
                && !table.nameMatches(column, SpectraList.SEGMENTS)
                && table.holdsNumbers(column)
                && !(table.columnCount() > 2 && table.isRowIndex(column)));
        int value = given.value() != null ? table.column(given.value()) : only(candidates);
        Optional<Integer> error = errorColumn(given.error(), value, candidates);
        if (value == frequency
                || error.filter(column -> column == value || column == frequency)
                        .isPresent()) {
            throw new BadInputException("The frequencies, the values and their errors must be different columns.");
        }
        double[] cells = MarkedValues.removed(table, value, SpectrumReading.cells(table, value), notes);
        SpectrumReading reading = SpectrumReading.detect(table, value, cells, given.scale(), notes)
                .withUnitOfRows(table, notes);
        Component component = given.component() != null ? given.component() : component(reading.label());
        if (reading.unit().name().isEmpty()) {
            notes.add(NO_UNIT + ", so the power is read in " + (component == Component.E ? "mV²/m²/Hz" : "pT²/Hz")
                    + ". Only fitted levels depend on that.");
        }
        if (!Columns.named(table, SpectraList.SEGMENTS).isEmpty()) {
            notes.add(ONE_SIDED);
        }
        NavigableMap<Double, Integer> rows = rowsByFrequency(frequency);
        double[] errors = error.map(this::errors).orElse(new double[0]);
        Measurement measurement = new Measurement(
                candidates.size() > 1 ? name + ", " + columnName(table, value) : name,
                component,
                rows.keySet().stream().mapToDouble(hz -> hz).toArray(),
                rows.values().stream()
                        .mapToDouble(row -> reading.power(cells[row]))
                        .toArray(),
                rows.values().stream()
                        .limit(errors.length)
                        .mapToDouble(row -> reading.powerError(cells[row], errors[row]))
                        .toArray());
        String errorName = errors.length > 0 ? table.reference(error.orElseThrow()) : SpectrumColumns.NO_ERRORS;
        var used = new SpectrumColumns(
                table.reference(frequency), table.reference(value), errorName, reading.scale(), component);
        return new MeasurementImport(measurement, used, List.copyOf(notes));
    }

    /** A column of channels that has NS, EW or E in every row goes before the name of the values. */
    private Component component(SpectrumLabel label) {
        List<String> channels = SpectraLayout.channelColumn(table).stream()
                .flatMap(column -> Columns.texts(table, column))
                .distinct()
                .toList();
        boolean named = channels.size() == 1 && channels.get(0).matches("(?i)ns|ew|e");
        Optional<Component> component = (named ? new SpectrumLabel(channels.get(0)) : label).component();
        if (component.isEmpty()) {
            notes.add("The table does not say which field this is. It is read as the magnetic one.");
        }
        return component.orElse(Component.B);
    }

    private int frequencyColumn(@Nullable String given) {
        if (given != null) {
            return table.column(given);
        }
        List<Integer> named = SpectrumLabel.columns(table, SpectrumLabel::isFrequency);
        if (named.isEmpty() || table.namesMayBeSentence()) {
            List<ColumnSample> samples = ColumnSample.of(table);
            List<Integer> axes = table.columns(c -> samples.get(c).isMonotone() && !Columns.isSpareIndex(table, c));
            if (named.isEmpty() || !axes.containsAll(named)) {
                named = axes;
                named.forEach(column -> notes.add("The frequencies are read from " + table.describe(column)
                        + (table.name(column).isEmpty() ? ", in Hz." : ".")));
            }
        }
        if (named.size() != 1) {
            throw new BadInputException((named.isEmpty()
                            ? "No column looks like the frequencies."
                            : "The frequencies may be in " + table.describe(named) + ".")
                    + " Choose the frequency column.");
        }
        return named.get(0);
    }

    /** A spectrum is two-sided if about half of its frequencies are negative. A few negative ones are a fault. */
    private NavigableMap<Double, Integer> rowsByFrequency(int column) {
        DoubleUnaryOperator hertz = FrequencyAxis.of(table, column, notes);
        long negative =
                Arrays.stream(table.numbersOrMissing(column)).filter(f -> f < 0).count();
        boolean twoSided = negative > 1 && Math.abs(table.rowCount() - 2 * negative) <= 2;
        if (twoSided) {
            notes.add(
                    "The spectrum is two-sided. Its negative frequencies are left out, and the powers are not doubled.");
        }
        NavigableMap<Double, Integer> rows = new TreeMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double cell = twoSided ? table.number(row, column) : table.number(row, column, Measurement.FREQUENCY);
            // Adding zero makes −0 the same key as 0.
            double hz = hertz.applyAsDouble(cell) + 0.0;
            Integer earlier = hz < 0 ? null : rows.put(hz, row);
            if (earlier != null) {
                throw table.refusal(row, column, Numbers.plain(hz) + " Hz is on line " + table.line(earlier) + " too.");
            }
        }
        return rows;
    }

    private int only(List<Integer> candidates) {
        if (candidates.isEmpty()) {
            throw new BadInputException("There is no column of values beside the frequencies. " + table.quoteRow(0));
        }
        if (candidates.size() > 1) {
            throw new BadInputException(
                    "The spectrum may be in " + table.describe(candidates) + ". Choose the value column.");
        }
        return candidates.get(0);
    }

    private Optional<Integer> errorColumn(@Nullable String given, int value, List<Integer> candidates) {
        if (SpectrumColumns.NO_ERRORS.equals(given)) {
            return Optional.empty();
        }
        Optional<Integer> found = given != null ? Optional.of(table.column(given)) : errorsOf(value, candidates);
        found.ifPresent(column -> {
            boolean relative = label(column).has("%|percent|(?<!\\p{L})rel");
            boolean wider = label(column).hasWord("(?<![\\d^])[23] ?[_*×-]?(sd|se|std|sigma|σ)|ci|confidence");
            if (relative || (wider && given == null)) {
                throw new BadInputException("The errors in " + table.describe(column) + " look "
                        + (relative ? "relative, and must be in the values' unit" : "wider than one standard error")
                        + ". Convert them, or choose none as the error column.");
            }
        });
        return found;
    }

    /** The column that is named after the values, or else the one that follows them and is named after no others. */
    private Optional<Integer> errorsOf(int value, List<Integer> candidates) {
        List<Integer> all =
                table.columns(column -> column != value && label(column).isError());
        Stream<Integer> named = all.stream().filter(column -> label(column).belongsTo(label(value)));
        Stream<Integer> following = all.stream()
                .filter(column -> column == value + 1 || candidates.size() == 1)
                .filter(column -> candidates.stream().map(this::label).noneMatch(label(column)::belongsTo));
        return Stream.concat(named, following).findFirst();
    }

    /** A column of zeros is not used, since programs write zeros where they have no errors. */
    private double[] errors(int column) {
        double[] errors = SpectrumReading.cells(table, column);
        long absent = Arrays.stream(errors).filter(error -> !(error > 0)).count();
        if (absent == errors.length) {
            notes.add("No error in " + table.describe(column) + " is above zero, so the column is not used.");
            return new double[0];
        }
        notes.add("The standard errors are read from " + table.describe(column) + ", in the values' unit."
                + (absent > 0 ? " Rows whose error is not above zero are left out: " + absent + "." : ""));
        return errors;
    }

    private SpectrumLabel label(int column) {
        return SpectrumLabel.of(table, column);
    }

    static String columnName(Table table, int column) {
        String word = table.name(column).replaceFirst("(?is)\\s*[(\\[].*|[\\s_]+([fpn]t|m?v|db)(?!\\p{L}).*", "");
        return word.isEmpty() ? "column " + (column + 1) : word;
    }

    static boolean hasUnit(MeasurementImport read) {
        return read.assumptions().stream().noneMatch(note -> note.startsWith(NO_UNIT));
    }
}
