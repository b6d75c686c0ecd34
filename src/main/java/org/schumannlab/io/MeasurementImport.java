package org.schumannlab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Measurement;
import org.schumannlab.noise.Component;

/**
 * A table read as a measured spectrum.
 *
 * @param columns the choices that were used, with no part left open
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record MeasurementImport(Measurement measurement, SpectrumColumns columns, List<String> assumptions) {

    /** A refusal starts with the file's name. */
    public static MeasurementImport read(Path file, SpectrumColumns columns) {
        return TextFile.naming(
                file, () -> of(TableReader.read(TextFile.read(file)), ProfileImport.nameOf(file), columns));
    }

    public static MeasurementImport of(Table table, String name, SpectrumColumns given) {
        Measurement.ROW_COUNT.check(table.rowCount());
        List<String> notes = new ArrayList<>(table.notes());
        int frequency = frequencyColumn(table, given.frequency(), notes);
        List<Integer> candidates = table.columns(
                column -> column != frequency && !label(table, column).isError() && table.holdsNumbers(column));
        int value = given.value() != null ? table.column(given.value()) : only(table, candidates);
        OptionalInt error = errorColumn(table, given.error(), value, candidates, notes);
        if (value == frequency || error.equals(OptionalInt.of(value)) || error.equals(OptionalInt.of(frequency))) {
            throw new BadInputException("The frequencies, the values and their errors must be different columns.");
        }
        SpectrumLabel label = label(table, value);
        double[] values = numbers(table, value);
        SpectrumColumns.Scale scale = given.scale() != null ? given.scale() : scale(table, value, values, notes);
        Component component = given.component() != null
                ? given.component()
                : label.component().orElseGet(() -> {
                    notes.add("The table does not say which field this is. It is read as the magnetic one.");
                    return Component.B;
                });
        if (label.unit().isEmpty()) {
            notes.add("No unit is given, so the power is read in " + (component == Component.E ? "mV²/m²/Hz" : "pT²/Hz")
                    + ". Only fitted levels depend on that.");
        }

        double[] hz = IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.number(row, frequency, Measurement.FREQUENCY))
                .toArray();
        int[] order = IntStream.range(0, hz.length)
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
        double[] errors = error.isPresent() ? numbers(table, error.getAsInt()) : new double[0];
        double factor = label.powerFactor();
        Measurement measurement = new Measurement(
                candidates.size() > 1 ? name + ", " + columnName(table, value) : name,
                component,
                Arrays.stream(order).mapToDouble(row -> hz[row]).toArray(),
                Arrays.stream(order)
                        .mapToDouble(row -> factor * scale.toPower(values[row]))
                        .toArray(),
                Arrays.stream(order)
                        .limit(errors.length)
                        .mapToDouble(row -> factor * scale.toPowerError(values[row], errors[row]))
                        .toArray());
        return new MeasurementImport(
                measurement,
                new SpectrumColumns(
                        table.reference(frequency),
                        table.reference(value),
                        error.isPresent() ? table.reference(error.getAsInt()) : SpectrumColumns.NO_ERRORS,
                        scale,
                        component),
                List.copyOf(notes));
    }

    private static int frequencyColumn(Table table, @Nullable String given, List<String> notes) {
        List<Integer> named = given != null
                ? List.of(table.column(given))
                : table.columns(column -> label(table, column).isFrequency());
        if (named.isEmpty()) {
            named = table.columns(column -> table.holdsNumbers(column) && isMonotone(table, column));
            named.forEach(column -> notes.add("The frequencies are read from " + table.describe(column) + ", in Hz."));
        }
        if (named.size() != 1) {
            throw new BadInputException((named.isEmpty()
                            ? "No column looks like the frequencies."
                            : "The frequencies may be in " + table.describe(named) + ".")
                    + " Choose the frequency column.");
        }
        if (label(table, named.get(0)).isOtherThanHertz()) {
            throw new BadInputException("The frequencies in " + table.describe(named.get(0)) + " must be in Hz.");
        }
        return named.get(0);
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
    private static OptionalInt errorColumn(
            Table table, @Nullable String given, int value, List<Integer> candidates, List<String> notes) {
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
        found.filter(column -> given == null)
                .ifPresent(column -> notes.add(
                        "The standard errors are read from " + table.describe(column) + ", in the values' unit."));
        return found.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    private static SpectrumColumns.Scale scale(Table table, int column, double[] values, List<String> notes) {
        SpectrumLabel label = label(table, column);
        boolean decibels = label.scale().equals(Optional.of(SpectrumColumns.Scale.DECIBEL));
        if (!decibels
                && (label.isLogarithm()
                        || Arrays.stream(values).filter(value -> value < 0).count() > values.length / 4)) {
            throw new BadInputException("The values in " + table.describe(column)
                    + " look like logarithms. If they are decibels, choose that scale.");
        }
        return label.scale().orElseGet(() -> {
            SpectrumColumns.Scale assumed =
                    label.unit().isPresent() ? SpectrumColumns.Scale.AMPLITUDE : SpectrumColumns.Scale.POWER;
            notes.add("The table does not say whether " + table.describe(column)
                    + " is power, amplitude or decibels. It is read as " + assumed.key()
                    + " density, and Q depends on that.");
            return assumed;
        });
    }

    /** The logarithm of a zero power is printed as −inf, and counts as missing. */
    private static double[] numbers(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.text(row, column).matches("(?i)[-+−]?(inf(inity)?|∞)")
                        ? Double.NaN
                        : table.numberOrMissing(row, column))
                .toArray();
    }

    private static boolean isMonotone(Table table, int column) {
        double[] values = numbers(table, column);
        return IntStream.range(1, values.length)
                        .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
                        .filter(sign -> Math.abs(sign) == 1)
                        .distinct()
                        .count()
                == 1;
    }

    private static SpectrumLabel label(Table table, int column) {
        return new SpectrumLabel(table.name(column));
    }

    private static String columnName(Table table, int column) {
        String word = table.name(column).replaceFirst("(?is)\\s*[(\\[].*|[\\s_]+([fpn]t|m?v|db)(?!\\p{L}).*", "");
        return word.isEmpty() ? "column " + (column + 1) : word;
    }
}
