package org.schumannlab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/** What stands between cells, in the order of preference when several fit equally well. */
@Internal
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    SPACES(' '),
    COMMA(',');

    private static final Pattern COMMENT =
            Pattern.compile("\\s*(\"#|#|%|!|//)(?!N/A|Н/Д|[A-Z/0]+[!?]).*", Pattern.DOTALL);

    /** A time that is followed by a comma and a space, or a date with its month's name before any other separator. */
    private static final Pattern TIME_AND_SEPARATOR =
            Pattern.compile("[^:]*+:.*, |\\W*\\d+ \\p{L}{3,} \\d+ \\d+:[^ ]*[,;|\t]");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }

    static @Nullable Separator of(char symbol) {
        return Arrays.stream(values())
                .filter(s -> s.symbol == symbol)
                .findFirst()
                .orElse(null);
    }

    public static boolean isComment(String line) {
        return !line.isEmpty()
                && !Character.isLetterOrDigit(line.charAt(0))
                && COMMENT.matcher(line).matches();
    }

    /** The separator that turns most of these lines into rows of numbers. */
    static Separator detect(List<String> lines) {
        Separator best = SPACES;
        int bestScore = 0;
        for (Separator separator : values()) {
            int score = lines.stream().mapToInt(separator::score).sum();
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private int score(String line) {
        List<String> cells = split(line);
        // Another separator would cut "4 Hz,0.5" or "1.293,15;2" in the wrong place, and a refusal would miss the
        // cause.
        Predicate<String> refused = this == COMMA ? Cells::isMeasure : Cells::isGrouped;
        int numbers = Cells.countNumbers(cells)
                + (int) cells.stream().limit(20).filter(refused).count();
        // The spaces within "5 30 N" separate nothing.
        long angles = this == SPACES
                ? 0
                : cells.stream().limit(20).filter(WrittenAngle::hasHemisphere).count();
        boolean cutsTime = this == SPACES && TIME_AND_SEPARATOR.matcher(line).lookingAt();
        boolean row = cells.size() > 1 && numbers > 0 && !cutsTime;
        return (angles > 1 ? 2 : 0) + (row ? Math.min(numbers, 2) + (Cells.countWords(cells) == 0 ? 1 : 0) : 0);
    }

    /** The cells, unquoted and trimmed, without a remark at the end of the line. */
    public List<String> split(String line) {
        TextRow row = new TextRow(this);
        row.split(line.toCharArray(), line.length());
        return row.cells();
    }
}
