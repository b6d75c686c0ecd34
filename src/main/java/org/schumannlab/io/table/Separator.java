package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/** What stands between cells, in the order of preference when several fit equally well. */
@Internal
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    SPACES(' '),
    COMMA(',');

    private static final Pattern COMMENT = Pattern.compile("\\s*(\"#|#|%|!|//)(?!N/A|[A-Z/0]+[!?]).*", Pattern.DOTALL);
    private static final Pattern REMARK = Pattern.compile("(?<=\\d)[ \t]+(#|!|//)\\s");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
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
            int score = 0;
            for (String line : lines) {
                List<String> cells = separator.split(line);
                int numbers = Cells.countNumbers(cells);
                // The spaces within "5 30 N" separate nothing.
                score += separator != SPACES
                                && cells.stream()
                                                .limit(20)
                                                .filter(WrittenAngle::hasHemisphere)
                                                .count()
                                        > 1
                        ? 2
                        : 0;
                if (cells.size() > 1 && numbers > 0) {
                    score += Math.min(numbers, 2) + (Cells.countWords(cells) == 0 ? 1 : 0);
                }
            }
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** The cells, unquoted and trimmed, without a remark at the end of the line. */
    public List<String> split(String whole) {
        String line = whole;
        if (line.indexOf('"') < 0 && (line.contains("# ") || line.contains("! ") || line.contains("// "))) {
            line = REMARK.split(line, 2)[0];
        }
        List<String> cells = new ArrayList<>();
        int i = 0;
        while (i <= line.length()) {
            while (i < line.length() && line.charAt(i) <= ' ' && (this == SPACES || line.charAt(i) != symbol)) {
                i++;
            }
            if (this == SPACES && i == line.length()) {
                break;
            }
            int close = line.startsWith("\"", i) ? closingQuote(line, i) : -1;
            int end = endOfCell(line, Math.max(i, close));
            boolean quoted = close > 0 && line.substring(close + 1, end).isBlank();
            String cell = quoted ? line.substring(i + 1, close).replace("\"\"", "\"") : line.substring(i, end);
            cells.add(cell.strip());
            i = this == SPACES ? end : end + 1;
        }
        return cells;
    }

    /** Between spaces, the stars of a Fortran overflow fill their field and touch the neighbours. */
    private int endOfCell(String line, int from) {
        if (this != SPACES) {
            int end = line.indexOf(symbol, from);
            return end < 0 ? line.length() : end;
        }
        int end = from + 1;
        while (end < line.length()
                && line.charAt(end) > ' '
                && !(line.startsWith("***", end) && line.charAt(end - 1) != '*')) {
            end++;
        }
        return end;
    }

    private static int closingQuote(String line, int open) {
        int i = line.indexOf('"', open + 1);
        while (i >= 0 && line.startsWith("\"\"", i)) {
            i = line.indexOf('"', i + 2);
        }
        return i;
    }
}
