package org.schumannlab.io.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Measurement;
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
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+−]?(inf(inity)?|∞)");

    private static final String NO_UNIT = "No unit of a field is given";

    private MeasurementReader() {}

    public static MeasurementImport read(Table table, String name, SpectrumColumns given) {
        Measurement.ROW_COUNT.check(table.rowCount());
        List<String> notes = new ArrayList<>(table.notesBeside(Declaration.Kind.MARK));
        int frequency = frequencyColumn(table, given.frequency(), notes);
        List<Integer> candidates = table.columns(column -> column != frequency
                && !label(table, column).isError()
                && !table.nameMatches(column, SpectraList.SEGMENTS)
                && table.holdsNumbers(column)
                && !(table.columnCount() > 2 && table.isRowIndex(column)));
        int value = given.value() != null ? table.column(given.value()) : only(table, candidates);
        OptionalInt error = errorColumn(table, given.error(), value, candidates);
        if (value == frequency || error.equals(OptionalInt.of(value)) || error.equals(OptionalInt.of(frequency))) {
            throw new BadInputException("The frequencies, the values and their errors must be different columns.");
        }
        double[] cells = MarkedValues.removed(table, value, numbers(table, value), notes);
        SpectrumReading named = SpectrumReading.detect(table, value, cells, given.scale(), notes);
        SpectrumReading reading = UnitColumn.of(table, named)
                .map(units -> units.applyTo(table, named, notes))
                .orElse(named);
        SpectrumLabel label = reading.label();
        Component component = given.component() != null
                ? given.component()
                : fieldOfChannel(table).or(label::component).orElseGet(() -> {
                    notes.add("The table does not say which field this is. It is read as the magnetic one.");
                    return Component.B;
                });
        if (label.unit().isEmpty()) {
            notes.add(NO_UNIT + ", so the power is read in " + (component == Component.E ? "mV²/m²/Hz" : "pT²/Hz")
                    + ". Only fitted levels depend on that.");
        }

        if (!table.columns(column -> table.nameMatches(column, SpectraList.SEGMENTS))
                .isEmpty()) {
            notes.add(
                    "The table counts segments, as that of psd does. Its powers are then one-sided, so a fitted intensity is twice the lightning’s.");
        }

        DoubleUnaryOperator hertz = FrequencyAxis.of(table, frequency, notes);
        boolean twoSided = isTwoSided(table, frequency, notes);
        double[] hz = IntStream.range(0, table.rowCount())
                .mapToDouble(row ->
                        twoSided ? table.number(row, frequency) : table.number(row, frequency, Measurement.FREQUENCY))
                .map(hertz)
                .toArray();
        double[] powers = reading.powers(cells);
        int[] order = IntStream.range(0, hz.length)
                .filter(row -> hz[row] >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> hz[row]))
                .mapToInt(row -> row)
                .toArray();
        for (int i = 1; i < order.length; i++) {
            if (hz[order[i]] == hz[order[i - 1]]) {
                throw table.refusal(
                        order[i],
                        frequency,
                        Numbers.plain(hz[order[i]]) + " Hz is on line " + table.line(order[i - 1]) + " too.");
            }
        }
        double[] errors = errors(table, error, notes);
        Measurement measurement = new Measurement(
                candidates.size() > 1 ? name + ", " + columnName(table, value) : name,
                component,
                Arrays.stream(order).mapToDouble(row -> hz[row]).toArray(),
                Arrays.stream(order).mapToDouble(row -> powers[row]).toArray(),
                Arrays.stream(order)
                        .limit(errors.length)
                        .mapToDouble(row -> reading.powerError(cells[row], errors[row]))
                        .toArray());
        return new MeasurementImport(
                measurement,
                new SpectrumColumns(
                        table.reference(frequency),
                        table.reference(value),
                        errors.length > 0 ? table.reference(error.getAsInt()) : SpectrumColumns.NO_ERRORS,
                        reading.scale(),
                        component),
                List.copyOf(notes));
    }

    /** The field of a table whose column of channels has NS, EW or E in every row. */
    private static Optional<Component> fieldOfChannel(Table table) {
        return SpectraLayout.channelColumn(table)
                .map(column -> IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.text(row, column))
                        .distinct()
                        .toList())
                .filter(names -> names.size() == 1 && names.get(0).matches("(?i)ns|ew|e"))
                .flatMap(names -> new SpectrumLabel(names.get(0)).component());
    }

    private static int frequencyColumn(Table table, @Nullable String given, List<String> notes) {
        List<Integer> named = given != null
                ? List.of(table.column(given))
                : table.columns(column -> label(table, column).isFrequency());
        if (named.isEmpty() || (given == null && table.namesMayBeSentence())) {
            List<ColumnSample> samples = ColumnSample.of(table);
            List<Integer> axes = table.columns(column -> samples.get(column).isMonotone()
                    && !(table.hasHeader() && table.columnCount() > 2 && table.isRowIndex(column)));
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

    /** The frequency of a row, in Hz. */
    static IntToDoubleFunction frequencies(Table table, int column, List<String> notes) {
        DoubleUnaryOperator hertz = FrequencyAxis.of(table, column, notes);
        return row -> hertz.applyAsDouble(table.number(row, column, Measurement.FREQUENCY));
    }

    /** Whether about half of the frequencies are negative. A few negative ones are a fault. */
    private static boolean isTwoSided(Table table, int column, List<String> notes) {
        long negative =
                Arrays.stream(table.numbersOrMissing(column)).filter(f -> f < 0).count();
        boolean twoSided = negative > 1 && Math.abs(table.rowCount() - 2 * negative) <= 2;
        if (twoSided) {
            notes.add(
                    "The spectrum is two-sided. Its negative frequencies are left out, and the powers are not doubled.");
        }
        return twoSided;
    }

    private static int only(Table table, List<Integer> candidates) {
        if (candidates.size() != 1) {
            throw new BadInputException(
                    candidates.isEmpty()
                            ? "There is no column of values beside the frequencies. Line " + table.line(0) + " has "
                                    + table.quoteRow(0) + "."
                            : "The spectrum may be in " + table.describe(candidates) + ". Choose the value column.");
        }
        return candidates.get(0);
    }

    /** The one named after the values, or else the one that follows them and is named after no others. */
    private static OptionalInt errorColumn(Table table, @Nullable String given, int value, List<Integer> candidates) {
        if (SpectrumColumns.NO_ERRORS.equals(given)) {
            return OptionalInt.empty();
        }
        List<Integer> all =
                table.columns(column -> column != value && label(table, column).isError());
        Optional<Integer> found = given != null
                ? Optional.of(table.column(given))
                : all.stream()
                        .filter(column -> label(table, column).belongsTo(label(table, value)))
                        .findFirst()
                        .or(() -> all.stream()
                                .filter(column -> (column == value + 1 || candidates.size() == 1)
                                        && candidates.stream()
                                                .noneMatch(other ->
                                                        label(table, column).belongsTo(label(table, other))))
                                .findFirst());
        if (found.isPresent() && label(table, found.get()).isRelative()) {
            throw new BadInputException(
                    "The errors in " + table.describe(found.get())
                            + " look relative, and must be in the values' unit. Convert them, or choose none as the error column.");
        }
        if (found.isPresent() && given == null && label(table, found.get()).isMultipleOfError()) {
            throw new BadInputException("The errors in " + table.describe(found.get())
                    + " look wider than one standard error. Convert them, or choose none as the error column.");
        }
        return found.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /**
     * Reads the standard errors. A column of zeros is not used, since programs write zeros where they have no errors.
     */
    private static double[] errors(Table table, OptionalInt column, List<String> notes) {
        if (column.isEmpty()) {
            return new double[0];
        }
        double[] errors = numbers(table, column.getAsInt());
        long absent = Arrays.stream(errors).filter(error -> !(error > 0)).count();
        String place = table.describe(column.getAsInt());
        if (absent == errors.length) {
            notes.add("No error in " + place + " is above zero, so the column is not used.");
            return new double[0];
        }
        notes.add("The standard errors are read from " + place + ", in the values' unit."
                + (absent > 0 ? " Rows whose error is not above zero are left out: " + absent + "." : ""));
        return errors;
    }

    static double[] numbers(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> numberOrInfinity(table, row, column))
                .toArray();
    }

    /** The logarithm of a zero power is printed as −inf, and counts as missing. */
    static double numberOrInfinity(Table table, int row, int column) {
        return INFINITY.matcher(table.text(row, column)).matches() ? Double.NaN : table.numberOrMissing(row, column);
    }

    private static SpectrumLabel label(Table table, int column) {
        return new SpectrumLabel(table.name(column));
    }

    static String columnName(Table table, int column) {
        String word = table.name(column).replaceFirst("(?is)\\s*[(\\[].*|[\\s_]+([fpn]t|m?v|db)(?!\\p{L}).*", "");
        return word.isEmpty() ? "column " + (column + 1) : word;
    }

    static boolean hasUnit(MeasurementImport read) {
        return read.assumptions().stream().noneMatch(note -> note.startsWith(NO_UNIT));
    }
}
