package org.schumannlab.io.recording;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.schumannlab.io.RecordingQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Tells what separates the cells of a table of samples, from its first rows. */
final class TextSeparator {
    private static final char NONE = '\n';
    private static final Pattern DECIMAL_COMMAS = Pattern.compile(
            "([-+\\d:./TZ]+(,\\d+([eE][-+]?\\d+|Z)?)?|(?i:nan))(\\s+([-+\\d:]+(,\\d+([eE][-+]?\\d+)?)?|(?i:nan)))+");
    private static final Pattern ONE_COMMA = Pattern.compile("[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?");
    private static final Pattern ONLY_DECIMAL = Pattern.compile("-0,.*|.*,0\\d.*|.*,\\d+[eE].*");

    private TextSeparator() {}

    /** Returns the separator. The {@code header} is the line above the rows, and is empty if there is none. */
    static char of(List<String> rows, String header, ReadingSettings overrides) {
        for (char separator : new char[] {';', '|', '\t'}) {
            if (most(rows, row -> row.indexOf(separator) >= 0)
                    && !(separator == '\t' && most(rows, row -> row.matches(".*(,\\s|\t\t).*")))) {
                return separator;
            }
        }
        List<String> withComma = rows.stream().filter(row -> row.contains(",")).toList();
        if (withComma.isEmpty()) {
            return TextRow.SPACES;
        }
        if (most(withComma, row -> ONE_COMMA.matcher(row).matches())) {
            if (withComma.size() < 0.9 * rows.size()
                    || withComma.stream()
                            .anyMatch(row -> ONLY_DECIMAL.matcher(row).matches())) {
                return NONE;
            }
            if (withComma.stream().anyMatch(row -> row.contains(",-"))
                    || header.matches("[^,]+,[^,]+")
                    || overrides.channelCount() == 2) {
                return ',';
            }
            if (overrides.channelCount() == 1) {
                return NONE;
            }
            throw new RecordingQuestion(
                    Setting.CHANNELS,
                    Cells.quote(withComma.get(0)) + " may be one channel with a decimal comma, or two channels.",
                    List.of("1", "2"));
        }
        boolean dateAndValue = most(withComma, row -> row.matches("\\S+ [\\d:]+,[^,\\s]+"))
                && withComma.get(0).contains(":");
        boolean spaces = !dateAndValue
                && most(withComma, row -> DECIMAL_COMMAS.matcher(row).matches());
        return spaces || !most(rows, row -> row.contains(",")) ? TextRow.SPACES : ',';
    }

    private static boolean most(List<String> rows, Predicate<String> test) {
        return rows.stream().filter(test).count() > 0.8 * rows.size();
    }
}
