package org.schumannlab.io.spectrum;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.PatternCache;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.WelchSettings;

/**
 * A calibration table from a file: frequency, and the field's amplitude for one unit of the samples. Several such columns
 * must be named for the channels NS, EW and E. A column of phases is passed over.
 *
 * @param calibrations by channel, or under {@link WelchSettings#ALL_CHANNELS}
 * @param notes what was assumed or left out
 */
@Internal
public record CalibrationImport(Map<String, Calibration> calibrations, List<String> notes) {
    private static final String START = "(?<!\\p{L})";
    private static final String END = "(?!\\p{L})";
    private static final Pattern FIELD = Pattern.compile(START + "(?:([fpnuμ]?)t|([muμ]?)v ?(?:/|per) ?m)" + END);
    private static final Pattern OTHER_UNIT =
            Pattern.compile("tesla|gauss|gamma|γ|тл|" + START + "(mt|oe|[kn]v|[mu]?a ?(/|per) ?m)" + END);
    private static final Pattern CHANNEL = Pattern.compile(START + "(ns|ew|e)" + END + "(?![-+]?\\d)");
    private static final Pattern NOT_AMPLITUDE = Pattern.compile(
            START + "(db\\p{L}*|log|lg|ln|power|psd|squared?|re|im|real|imag\\p{L}*)" + END + "|[tvm] ?\\^?2");
    private static final Pattern FACTOR = Pattern.compile("10 ?\\^? ?[-+−]?\\d|\\de[-+]?\\d");
    private static final Pattern MAYBE_INVERSE = Pattern.compile("sensitiv|respons|transfer|чувствит");
    private static final Map<String, Double> PREFIXES =
            Map.of("f", 1e-15, "p", 1e-12, "n", 1e-9, "u", 1e-6, "μ", 1e-6, "m", 1e-3, "", 1.0);
    private static final String WANTED = " The table must give the field's amplitude for one unit of the samples, "
            + "under a name such as pt_per_count.";

    /** A column's unit after its values are multiplied by the factor. */
    private record Unit(String name, double factor) {}

    public static CalibrationImport read(Path file) {
        return TextFile.naming(file, () -> of(TableParser.read(TextFile.read(file))));
    }

    static CalibrationImport of(Table table) {
        List<String> notes = new ArrayList<>(table.notes());
        List<Integer> numeric = table.columns(column -> table.holdsNumbers(column)
                && !(table.hasHeader() && table.columnCount() > 2 && table.isRowIndex(column))
                && !table.nameMatches(column, "phase|angle|deg|°|фаза"));
        if (numeric.size() < 2) {
            throw new BadInputException("A calibration table needs a column of frequencies and one of gains.");
        }
        int frequency = numeric.stream()
                .filter(column -> new SpectrumLabel(table.name(column)).isFrequency())
                .findFirst()
                .orElse(-1);
        if (frequency < 0) {
            frequency = numeric.get(0);
            if (table.nameMatches(frequency, "period|gain|count|per|/")) {
                throw new BadInputException("No column is named as the frequency. Name it frequency_hz.");
            }
            notes.add("The calibration's " + table.describe(frequency) + " is taken as the frequency in Hz.");
        }
        List<Integer> gains = new ArrayList<>(numeric);
        gains.remove((Integer) frequency);
        Map<String, Calibration> calibrations = new LinkedHashMap<>();
        for (int column : gains) {
            Matcher named = CHANNEL.matcher(label(table, column));
            String channel = named.find() ? named.group().toUpperCase(Locale.ROOT) : WelchSettings.ALL_CHANNELS;
            if (gains.size() > 1 && (channel.isEmpty() || calibrations.containsKey(channel))) {
                throw new BadInputException("More than one column may be the gain: " + table.describe(gains)
                        + ". Keep one, or name each for its channel, as in ns_pt_per_count.");
            }
            calibrations.put(channel, calibration(table, frequency, column, notes));
        }
        return new CalibrationImport(calibrations, notes.stream().distinct().toList());
    }

    private static Calibration calibration(Table table, int frequency, int column, List<String> notes) {
        Unit unit = unit(table, column, notes);
        double hertz = hertz(table, frequency);
        TreeMap<Double, Double> rows = new TreeMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double hz =
                    hertz == 1 ? table.number(row, frequency) : Numbers.round(hertz * table.number(row, frequency), 14);
            if (hz == 0) {
                notes.add("The calibration's row at 0 Hz is left out, since the table is interpolated in log f.");
                continue;
            }
            double gain = table.number(row, column, Calibration.GAIN) * unit.factor;
            Double earlier = rows.put(hz, gain);
            if (earlier != null && earlier != gain) {
                throw new BadInputException(
                        "Line " + table.line(row) + " gives a second gain at " + Numbers.plain(hz) + " Hz.");
            }
        }
        if (rows.size() < 2) {
            throw new BadInputException("A calibration table needs two frequencies or more.");
        }
        return new Calibration(
                List.copyOf(rows.keySet()), List.copyOf(rows.values()), unit.name, per(label(table, column)));
    }

    private static String per(String label) {
        if (PatternCache.find(START + "(counts?|cts?|cnts?|lsb|adu|digits?|bits?)" + END, label)) {
            return Channel.COUNTS;
        }
        return PatternCache.find("full.?scale|" + START + "fs" + END, label) ? Channel.FULL_SCALE : "";
    }

    private static double hertz(Table table, int column) {
        if (table.nameMatches(column, "khz|кгц")) {
            return 1000;
        }
        if (table.nameMatches(column, "mhz|мгц|rad|omega|ω|" + START + "(log|lg|ln)" + END)) {
            throw new BadInputException("The frequencies in " + table.describe(column) + " must be in Hz or kHz.");
        }
        return 1;
    }

    private static Unit unit(Table table, int column, List<String> notes) {
        String label = label(table, column);
        String subject = "The calibration's " + table.describe(column);
        if (NOT_AMPLITUDE.matcher(label).find() || FACTOR.matcher(label).find()) {
            throw new BadInputException(subject + " is not a plain amplitude." + WANTED);
        }
        Matcher field = FIELD.matcher(label);
        if (!field.find()) {
            if (OTHER_UNIT.matcher(label).find()) {
                throw new BadInputException(
                        subject + " must have one of the units fT, pT, nT, µT, T, µV/m, mV/m and V/m.");
            }
            if (MAYBE_INVERSE.matcher(label).find() || label.matches(".*(counts?|v) ?(/|per).*")) {
                throw new BadInputException(subject + " may be the output for one unit of the field." + WANTED);
            }
            notes.add(subject + " is taken as pT, or mV/m for E, for one unit of the samples.");
            return new Unit("", 1);
        }
        if (label.substring(0, field.start()).matches(".*(/|" + START + "per)[ (]*")
                || label.substring(field.end()).matches(" ?\\^?[-−]1.*")) {
            throw new BadInputException(
                    subject + " is the output for one unit of the field, so its reciprocal is needed." + WANTED);
        }
        if (label.substring(field.end()).matches("\\)? ?(/|per) ?[muμ]?v(olts?)?" + END + ".*")) {
            notes.add(subject
                    + " is for a voltage. The samples are taken to be in that unit, not in counts or full scale.");
        }
        boolean magnetic = field.group(1) != null;
        double prefix = PREFIXES.getOrDefault(field.group(magnetic ? 1 : 2), 1.0);
        return new Unit(magnetic ? "pT" : "mV/m", Numbers.round(prefix / (magnetic ? 1e-12 : 1e-3), 1));
    }

    private static String label(Table table, int column) {
        return Normalizer.normalize(table.name(column), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }
}
