package org.schumannlab.io;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;

/** Builds a CSV text with one header line, the same in every locale. */
public final class CsvWriter {
    private static final Pattern UNQUOTED = Pattern.compile("[^,;\t\"#]*");

    private final StringBuilder text = new StringBuilder();
    private final int width;

    /** Starts a table with these names of columns. */
    public CsvWriter(String... header) {
        this(List.of(header));
    }

    /** Starts a table with these names of columns. */
    public CsvWriter(List<String> header) {
        width = header.size();
        cells(header);
    }

    /** A table of named columns. Below the end of a short one the cells are empty. */
    public static CsvWriter columns(Map<String, double[]> columns) {
        CsvWriter table = new CsvWriter(List.copyOf(columns.keySet()));
        Collection<double[]> all = columns.values();
        int rows = all.stream().mapToInt(column -> column.length).max().orElse(0);
        IntStream.range(0, rows)
                .forEach(i -> table.row(all.stream()
                        .mapToDouble(column -> i < column.length ? column[i] : Double.NaN)
                        .toArray()));
        return table;
    }

    /** Adds a row of numbers. NaN leaves its cell empty. */
    public CsvWriter row(double... values) {
        return line(Arrays.stream(values).mapToObj(CsvWriter::number).toList());
    }

    /** Adds a row of numbers and texts. A text stays text in a spreadsheet. */
    public CsvWriter cells(List<?> values) {
        return line(values.stream()
                .map(value -> value instanceof Double x
                        ? number(x)
                        : value instanceof Number ? value.toString() : text(value.toString()))
                .toList());
    }

    /** Adds the rows of equally long columns of numbers. Each row ends in the same texts. */
    @Internal
    public CsvWriter rows(List<double[]> columns, List<String> ending) {
        String[] cells = new String[columns.size() + ending.size()];
        for (int k = 0; k < ending.size(); k++) {
            cells[columns.size() + k] = text(ending.get(k));
        }
        for (int row = 0; row < columns.get(0).length; row++) {
            for (int k = 0; k < columns.size(); k++) {
                cells[k] = number(columns.get(k)[row]);
            }
            line(Arrays.asList(cells));
        }
        return this;
    }

    private CsvWriter line(List<String> cells) {
        if (cells.size() != width) {
            throw new IllegalArgumentException(cells.size() + " cells in a table of " + width + " columns");
        }
        text.append(String.join(",", cells)).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** The profile's knots under comments with its name and source. {@link ProfileImport} reads all of it back. */
    public static String profile(NamedProfile profile) {
        return comments(TableRemarks.NAME_TAG, profile.name())
                + comments(TableRemarks.SOURCE_TAG, profile.source())
                + knots(profile.profile().knots(), ",");
    }

    /** The text of a table or a report, under a comment for each warning. */
    @Internal
    public static String warned(List<String> warnings, String text) {
        return comments("Warning:", String.join("\n", warnings)) + text;
    }

    /**
     * The last line of a table that was interrupted. It is a comment, and has as many cells as the header, so that a reader that
     * knows no comments takes it as a row.
     */
    @Internal
    public static String incompleteMark(String header, int intervals) {
        return "# " + TableRemarks.INCOMPLETE_TAG + " interrupted after " + intervals
                + (intervals == 1 ? " interval" : " intervals") + header.replaceAll("[^,]", "") + "\n";
    }

    /** Knots under a header, separated by tabs, as spreadsheets take them from the clipboard. */
    public static String clipboard(List<Knot> knots) {
        return knots(knots, "\t");
    }

    private static String knots(List<Knot> knots, String separator) {
        return knots.stream()
                .map(knot -> number(knot.altitudeKm()) + separator + number(knot.lgSigma()) + "\n")
                .collect(Collectors.joining("", "altitude_km" + separator + "lg_sigma_s_per_m\n", ""));
    }

    /** A comment is quoted only if a spreadsheet would otherwise find a formula or a quote at the start of a cell. */
    private static String comments(String tag, String value) {
        return value.lines()
                .map(line -> "# " + tag + " " + line)
                .map(line -> (line.matches("(?s).*[,;\t]\\s*[-+=@\"].*") ? quote(line) : line) + "\n")
                .collect(Collectors.joining());
    }

    /** All the digits needed to read back the same double, without zeros at the end. */
    @Internal
    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        String digits = DoubleToDecimal.toString(value).replace(".0E", "E").replace('E', 'e');
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** A text as a cell that no spreadsheet runs as a formula. */
    @Internal
    public static String text(String value) {
        String safe = Cells.guarded(value);
        return UNQUOTED.matcher(safe).matches() ? safe : quote(safe);
    }

    private static String quote(String value) {
        return '"' + value.replace("\"", "\"\"") + '"';
    }
}
