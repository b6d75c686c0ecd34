package org.schumannlab.io.spectrum;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.Columns;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.WelchSettings;

/**
 * A calibration table from a file: frequencies or periods, and a gain or a response, as a magnitude or as real and
 * imaginary parts. Several must be named for the channels NS, EW and E. A column of phases is passed over.
 *
 * @param calibrations by channel, or under {@link WelchSettings#ALL_CHANNELS}
 * @param notes what was assumed or left out
 */
@Internal
public record CalibrationImport(Map<String, Calibration> calibrations, List<String> notes) {
    private static final Pattern CHANNEL = Pattern.compile("(?i)(?<!\\p{L}|\\d)(ns|ew|e)(?!\\p{L}|[-+]?\\d)");
    private static final String PHASE = "phas|angle|deg|°|фаза|(?<!\\p{L})(phi|arg|φ)(?!\\p{L})";
    private static final String REAL = "(?<!\\p{L}|db.)(re|real)(?!\\p{L})";
    private static final String IMAGINARY = "(?<!\\p{L})(im(?!\\p{L})|imag)";

    /**
     * Reads the file, or asks for its unit or section with a {@link FileQuestion}.
     *
     * @param bareIsGain whether the caller has said that a table which tells nothing holds gains in pT or mV/m
     */
    public static CalibrationImport read(Path file, FileAnswers answers, boolean bareIsGain) {
        return TextFile.naming(file, () -> of(TextFile.read(file), answers, bareIsGain));
    }

    static CalibrationImport of(TextFile text, FileAnswers answers, boolean bareIsGain) {
        List<String> notes = new ArrayList<>();
        TextFile section = CalibrationSections.chosen(text, answers.to(FileQuestion.Topic.SECTION), notes);
        boolean mayBeBare = bareIsGain && notes.isEmpty();
        Table table = named(TableParser.read(section).withUnitsAsNames(), notes);
        notes.addAll(table.notes());
        List<Integer> numeric = table.columns(column -> table.holdsNumbers(column)
                && !Columns.isSpareIndex(table, column)
                && !table.nameMatches(column, PHASE));
        if (numeric.size() < 2) {
            throw new BadInputException(
                    "A calibration table needs a column of frequencies and one of gains. " + table.quoteRow(0));
        }
        int frequency = frequencyColumn(table, numeric, notes);
        Map<String, List<Integer>> byChannel = new LinkedHashMap<>();
        for (int column : numeric) {
            if (column != frequency && !table.nameMatches(column, FrequencyAxis.PERIOD)) {
                Matcher named = CHANNEL.matcher(table.name(column));
                String channel = named.find() ? named.group().toUpperCase(Locale.ROOT) : WelchSettings.ALL_CHANNELS;
                byChannel.computeIfAbsent(channel, key -> new ArrayList<>()).add(column);
            }
        }
        Map<String, Calibration> calibrations = new LinkedHashMap<>();
        byChannel.forEach((channel, columns) -> {
            if (!isOneGain(table, columns) || (channel.isEmpty() && byChannel.size() > 1)) {
                throw new BadInputException("The gain is not clear from " + table.describe(columns)
                        + ". Name the columns magnitude and phase, or real and imaginary, each with its unit;"
                        + " and name several for their channels, as in ns_pt_per_count.");
            }
            List<GainUnit> units = columns.stream()
                    .map(column -> GainUnit.of(table, column, answers.to(FileQuestion.Topic.UNIT), mayBeBare, notes))
                    .distinct()
                    .toList();
            if (units.size() > 1 || (columns.size() > 1 && units.get(0).decibels())) {
                throw new BadInputException("The real and imaginary parts need one unit, which is not decibels.");
            }
            calibrations.put(channel, calibration(table, frequency, columns, units.get(0), notes));
        });
        return new CalibrationImport(calibrations, notes.stream().distinct().toList());
    }

    /** Makers often say above three bare columns that these are a magnitude and a phase. */
    private static Table named(Table table, List<String> notes) {
        Wording above = new Wording(String.join(" ", table.titles()));
        if (table.hasHeader() || table.columnCount() != 3 || !above.has("(magn|ampl).*phase") || above.has("imag")) {
            return table;
        }
        notes.add("The calibration's columns are taken as frequency, magnitude and phase.");
        return table.named("-,magnitude,phase");
    }

    private static int frequencyColumn(Table table, List<Integer> numeric, List<String> notes) {
        Optional<Integer> named = Stream.<Predicate<SpectrumLabel>>of(
                        SpectrumLabel::isFrequency,
                        name -> name.has(FrequencyAxis.PERIOD),
                        SpectrumLabel::hasOtherFrequency)
                .flatMap(test -> SpectrumLabel.columns(table, test).stream())
                .filter(numeric::contains)
                .findFirst();
        int column = named.orElse(numeric.get(0));
        if (named.isEmpty()) {
            if (table.nameMatches(column, "gain|count|per|/")) {
                throw new BadInputException("No column is named as the frequency. Name it with its unit, as in"
                        + " frequency_hz, omega (rad/s) or period (s).");
            }
            notes.add("The calibration's " + table.describe(column)
                    + " is taken as the frequency, in Hz unless it has a unit.");
        }
        return column;
    }

    private static boolean isOneGain(Table table, List<Integer> columns) {
        long real = columns.stream().filter(c -> table.nameMatches(c, REAL)).count();
        long imaginary =
                columns.stream().filter(c -> table.nameMatches(c, IMAGINARY)).count();
        return real == imaginary && columns.size() == real + 1 && real < 2;
    }

    private static Calibration calibration(
            Table table, int frequency, List<Integer> columns, GainUnit unit, List<String> notes) {
        DoubleUnaryOperator hertz = FrequencyAxis.of(table, frequency, notes);
        TreeMap<Double, Double> rows = new TreeMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double hz = hertz.applyAsDouble(table.number(row, frequency));
            if (hz == 0) {
                notes.add("The calibration's row at 0 Hz is left out, since the table is interpolated in log f.");
                continue;
            }
            int first = columns.get(0);
            double value = columns.size() > 1
                    ? Math.hypot(table.number(row, first), table.number(row, columns.get(1)))
                    : unit.decibels() ? table.number(row, first) : table.number(row, first, Calibration.GAIN);
            double gain = unit.gain(value, hz);
            Double earlier = rows.put(hz, gain);
            if (earlier != null && earlier != gain) {
                throw new BadInputException(
                        "Line " + table.line(row) + " gives a second gain at " + Numbers.plain(hz) + " Hz.");
            }
        }
        if (rows.size() < 2) {
            throw new BadInputException("A calibration table needs two frequencies or more.");
        }
        return new Calibration(List.copyOf(rows.keySet()), List.copyOf(rows.values()), unit.field(), unit.per());
    }
}
