package org.schumannlab.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.io.time.Timestamp;

/**
 * What most rows of a text look like, by which any line can be judged.
 *
 * @param numbers 2 if rows have several numbers, and otherwise 1
 * @param words the usual number of other cells, such as a date or a label
 * @param width the usual number of cells, without empty ones at the end
 * @param labelled whether rows may begin with a word
 * @param timed whether rows begin with a time of day
 */
record RowPattern(Separator separator, int numbers, int words, int width, boolean labelled, boolean timed) {
    private static final Pattern BEGINS_AS_ROW =
            Pattern.compile("(?i)[-+−–—－＋.,;|\"\\s]*+(\\p{Nd}|(nan?|null|inf)\\b)");

    /** A name such as "10*log10(PSD)", which starts like a number. */
    private static final Pattern LOGARITHM_OF_NAME = Pattern.compile("(?i)[12]0 ?[*·×]? ?(lg|log)");

    private static final Pattern TOKEN_GAP = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?i)([-+−–.]+[^\\d/]?)?\\d[^/]*|[-+]?inf|nan?|null");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}|\\d+:\\d\\d.*");
    private static final Pattern WORD = Pattern.compile("(?i)(?<!\\p{L})(?!(nan?|null|inf)\\b)\\p{L}{2}");
    private static final Pattern TIME = Pattern.compile("\\W*\\d[^,;|\\t]*\\d:\\d\\d");

    static RowPattern of(Separator separator, List<String> sample) {
        List<List<String>> all = sample.stream().map(separator::split).toList();
        long single = all.stream()
                .filter(row -> Cells.countNumbers(row) == 1 && Cells.width(row) == row.size())
                .count();
        int numbers = all.stream().filter(row -> Cells.countNumbers(row) > 1).count() > single / 20 ? 2 : 1;
        List<List<String>> rows =
                all.stream().filter(row -> Cells.countNumbers(row) >= numbers).toList();
        int words = commonest(rows.stream().mapToInt(Cells::countWords));
        rows = rows.stream().filter(row -> Cells.countWords(row) <= words).toList();

        return new RowPattern(
                separator,
                numbers,
                words,
                commonest(rows.stream().mapToInt(Cells::width)),
                commonest(rows.stream().mapToInt(row -> beginsAsRow(row.get(0)) ? 1 : 0)) == 0,
                commonest(sample.stream().mapToInt(line -> beginsWithTime(line) ? 1 : 0)) == 1);
    }

    /** The smallest of the most frequent values, or 0. */
    private static int commonest(IntStream values) {
        Map<Integer, Integer> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Whether the line is more than a blank row, bare separators or a ruled line. */
    static boolean hasContent(String line) {
        return startsWithDigit(line) || line.chars().anyMatch(c -> Character.isLetterOrDigit(c) || c == '*');
    }

    static boolean beginsAsRow(String line) {
        return startsWithDigit(line) || BEGINS_AS_ROW.matcher(line).lookingAt();
    }

    /** This quick test settles nearly all lines. */
    private static boolean startsWithDigit(String line) {
        return line.length() > 1 && Character.isDigit(line.charAt(line.charAt(0) == '-' ? 1 : 0));
    }

    private static boolean beginsWithTime(String line) {
        return TIME.matcher(line).lookingAt();
    }

    /** Whether the line is a row beyond doubt. */
    boolean isSound(String line) {
        List<String> cells = separator.split(line);
        return !Separator.isComment(line)
                && (labelled || beginsAsRow(line))
                && Cells.countNumbers(cells) >= numbers
                && Cells.countWords(cells) <= words;
    }

    /** Whether the line may be a row, though perhaps a damaged one. */
    boolean mayBeRow(String line) {
        if (Separator.isComment(line) || LOGARITHM_OF_NAME.matcher(line).find()) {
            return false;
        }
        List<String> cells = separator.split(line);
        if ((Cells.countNumbers(cells) > 0 && (Cells.width(cells) <= width || Cells.number(cells.get(0)) != null))
                || (timed && cells.size() == width && beginsWithTime(line))) {
            return true;
        }
        List<String> tokens =
                TOKEN_GAP.splitAsStream(line).filter(t -> !t.isEmpty()).toList();
        long numberLike = tokens.stream()
                .filter(NUMBER_LIKE
                        .asMatchPredicate()
                        .and(DATE.asMatchPredicate().negate()))
                .count();
        return 2 * numberLike >= tokens.size() || isSound(line);
    }

    /** Whether a doubtful line looks like a damaged row. One number is not enough, since "Station 5" has that too. */
    boolean hasShapeOfRow(String line) {
        List<String> cells = separator.split(line);
        boolean full = cells.size() == width || Cells.width(cells) == width;

        if (width > 1 && Cells.countNumbers(cells) > 1 && (full || (beginsAsRow(line) && !timed))) {
            return true;
        }
        if (Timestamp.parse(line, "") != null || (timed && !beginsWithTime(line))) {
            return false;
        }
        if (labelled) {
            return full || Cells.countWords(cells) <= words;
        }
        return timed || (full ? !WORD.matcher(line).find() : line.matches("[\\P{L}eE]*"));
    }
}
