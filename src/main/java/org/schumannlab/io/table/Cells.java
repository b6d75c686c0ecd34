package org.schumannlab.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;
import org.schumannlab.io.unit.Unit;

/** The ways in which people and programs spell a number, or its absence. */
@Internal
public final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", "nan", "-nan", "na", "n/a", "#n/a", "#н/д", "null", "none", "-", "--", "---", "−", "–", "—", "?");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++([.,]\\d++|\\.)?|[.,]\\d++)([eE][-+]?\\d++)?");

    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’]\\d{3}){1,5}([.,]\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}((\\1\\d{3})+|(\\1\\d{3})*(?!\\1)[.,]\\d+)");
    private static final Pattern MEASURE = Pattern.compile("[-+]?\\d[\\d.,]*+(?:[eE][-+]?\\d+)?+ ?(\\p{L}.{0,40})");
    private static final Pattern DASH = Pattern.compile("[−–—‒‐] ?");
    private static final Pattern FORTRAN_LETTER = Pattern.compile("(?<=[\\d.])[dDеЕ](?=[-+]?\\d+$)");
    private static final Pattern FORTRAN_NO_LETTER = Pattern.compile("^([-+]?\\d?\\.\\d+)([-+]\\d{3})$");
    private static final Pattern SUPERSCRIPT = Pattern.compile("10(?=[⁻⁺⁰¹²³⁴-⁹])");
    private static final Pattern POWER = Pattern.compile("^(?:([-+]?[\\d.,]+) ?[×x*·⋅] ?)?10\\^([-+]?\\d+)$");
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\t]\\s*+)(?=['\"\\s]*[-+=@])|^(?=\t)");
    private static final int MAX_LENGTH = 80;

    private Cells() {}

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isOverflow(String cell) {
        return cell.startsWith("**");
    }

    /** The number in Java's spelling, except that a decimal comma is kept; null if the cell holds none. */
    public static @Nullable String number(String cell) {
        if (cell.isEmpty() || cell.length() > MAX_LENGTH || Character.isLetter(cell.charAt(0))) {
            return null;
        }
        if (isDigitsWithPoint(cell) || PLAIN.matcher(cell).matches()) {
            return cell;
        }
        String text = Normalizer.normalize(SUPERSCRIPT.matcher(cell).replaceAll("10^"), Normalizer.Form.NFKC);
        if (!text.contains("^") && cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return null;
        }
        text = DASH.matcher(text).replaceAll("-");
        text = FORTRAN_LETTER.matcher(text).replaceAll("e");
        text = FORTRAN_NO_LETTER.matcher(text).replaceAll("$1e$2");
        text = POWER.matcher(text).replaceAll(m -> (m.group(1) == null ? "1" : m.group(1)) + "e" + m.group(2));
        if (SPACED_THOUSANDS.matcher(text).matches()) {
            text = text.replaceAll("[ '’]", "");
        }
        return PLAIN.matcher(text).matches() ? text : null;
    }

    /** Most cells are such, and this is several times quicker than a pattern. */
    private static boolean isDigitsWithPoint(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return point != 0;
    }

    /** The cell's number with either decimal mark, or NaN. It serves to judge a column; {@link Table} reads one. */
    public static double value(String cell) {
        String number = number(cell);
        return number == null ? Double.NaN : Double.parseDouble(number.replace(',', '.'));
    }

    /** Whether the cell is a number with both marks, as 1.293,15 is, or with several groups of thousands. */
    public static boolean isGrouped(String cell) {
        return GROUPED.matcher(cell).matches();
    }

    /** Whether the cell is a number with a unit, as "4 Hz" is. */
    public static boolean isMeasure(String cell) {
        Matcher parts = MEASURE.matcher(cell);
        return parts.matches() && Unit.parse(parts.group(1)).isPresent();
    }

    /** A sentence on a cell that holds no number. */
    public static String whyNoNumber(String cell) {
        if (isOverflow(cell)) {
            return quote(cell) + " stands for a number that did not fit its Fortran format.";
        } else if (isMeasure(cell)) {
            return quote(cell) + " is not a number: it has a unit in its cell. Put the unit in the column's name.";
        }
        return quote(cell)
                + (isGrouped(cell) ? " has thousands separators. Save the numbers without them." : " is not a number.");
    }

    /** The sentence on the first cell that a unit or grouped thousands keep from being a number, after a space; or nothing. */
    public static String causeIn(List<String> cells) {
        return cells.stream()
                .filter(cell -> isMeasure(cell) || isGrouped(cell))
                .findFirst()
                .map(cell -> " " + whyNoNumber(cell))
                .orElse("");
    }

    public static int countNumbers(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += number(cell) == null ? 0 : 1;
        }
        return count;
    }

    /** How many cells are neither a number nor a stand-in for one. */
    public static int countWords(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += isMissing(cell) || isOverflow(cell) || number(cell) != null ? 0 : 1;
        }
        return count;
    }

    /** Whether the cells are 0, 1, 2 … or 1, 2, 3 …, as row numbers are. */
    public static boolean countUp(List<String> cells) {
        int from = !cells.isEmpty() && value(cells.get(0)) == 0 ? 0 : 1;
        return cells.size() > 1 && IntStream.range(0, cells.size()).allMatch(i -> value(cells.get(i)) == from + i);
    }

    /** The number of cells up to the last that is not empty. */
    public static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Puts an apostrophe wherever a spreadsheet would find the start of a formula. */
    public static String guarded(String text) {
        return FORMULA_START.matcher(LINE_END.matcher(text).replaceAll(" ")).replaceAll("$1'");
    }

    /** Takes away the apostrophes that {@link #guarded} puts. */
    public static String unguarded(String cell) {
        return cell.indexOf('\'') < 0 ? cell : cell.replaceAll("(^|[;\t] *)'(?=['\"\\s]*[-+=@])", "$1");
    }

    /** A user's text as it stands in a message. */
    public static String quote(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
