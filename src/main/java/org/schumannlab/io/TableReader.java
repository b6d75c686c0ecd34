package org.schumannlab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;

/** Reads a table of numbers as people and programs save it. The rules are in docs/tables.md. */
public final class TableReader {
    private static final int SAMPLE_LINES = 200;
    private static final int MAX_TITLE_LINES = 1000;
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern TOKEN_GAP = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern NUMBER_LIKE = Pattern.compile("([-+−–.]+[^\\d/]?)?\\d[^/]*");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}|\\d+:\\d\\d.*");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[\\s,;]*");

    private final Lines lines;
    private final int[] filled;
    private final Separator separator;
    private final int usualNumbers;
    private final int usualWords;
    private final int usualWidth;

    private TableReader(TextFile text) {
        if (text.isJson()) {
            throw new BadInputException("This is JSON, not a table.");
        }
        lines = new Lines(text);
        var declaration = DECLARATION.matcher(lines.count() == 0 ? "" : lines.get(0));
        boolean declared = declaration.matches();
        filled = IntStream.range(declared ? 1 : 0, lines.count())
                .filter(i -> hasContent(lines.get(i)))
                .toArray();
        if (filled.length == 0) {
            throw new BadInputException("It is empty.");
        }
        List<String> sample = sample();
        separator = Arrays.stream(Separator.values())
                .filter(s -> declared && s.symbol() == declaration.group(1).charAt(0))
                .findFirst()
                .orElseGet(() -> Separator.detect(sample));
        List<List<String>> rows = sample.stream().map(separator::split).toList();
        usualNumbers = rows.stream().anyMatch(row -> Cells.countNumbers(row) > 1) ? 2 : 1;
        rows = rows.stream()
                .filter(row -> Cells.countNumbers(row) >= usualNumbers)
                .toList();
        usualWords = commonest(rows.stream().mapToInt(Cells::countWords));
        usualWidth = commonest(
                rows.stream().filter(row -> Cells.countWords(row) <= usualWords).mapToInt(Cells::width));
    }

    /** Reads a file of up to 50 MB. A refusal starts with the file's name. */
    public static Table read(Path file) {
        return TextFile.naming(file, () -> read(TextFile.read(file)));
    }

    /** Reads text, such as a paste from a spreadsheet. */
    public static Table parse(String text) {
        return read(TextFile.of(text));
    }

    /** One number as a user types it, in any of the spellings that a cell may have. */
    public static double number(String text) {
        String typed = text.strip();
        String number = Cells.number(typed);
        if (number == null) {
            throw new BadInputException(
                    typed.isEmpty() ? "A number is needed." : Cells.quote(typed) + " is not a number.");
        }
        if (number.contains(",") && Cells.mayGroupThousands(number)) {
            throw new BadInputException(
                    Cells.quote(typed) + " is ambiguous. Use a decimal point, or leave the comma out.");
        }
        return Double.parseDouble(number.replace(',', '.'));
    }

    static Table read(TextFile text) {
        return new TableReader(text).table();
    }

    /** False for blank rows, bare separators and ruled lines. */
    private static boolean hasContent(String line) {
        return line.chars().anyMatch(c -> Character.isLetterOrDigit(c) || c == '*');
    }

    private String line(int index) {
        return lines.get(filled[index]);
    }

    /** Lines spread evenly over the text, up to a modest total length. */
    private List<String> sample() {
        List<String> sample = new ArrayList<>();
        int length = 0;
        for (int i = filled.length - 1; i >= 0 && length < 200_000; i -= 1 + filled.length / SAMPLE_LINES) {
            String line = line(i);
            if (!Separator.isComment(line)) {
                sample.add(line);
                length += line.length();
            }
        }
        return sample;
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

    private Table table() {
        int first = firstRow();
        int last = filled.length - 1;
        while (last > first && !mayBeRow(line(last))) {
            last--;
        }
        int[] rows = Arrays.stream(filled, first, last + 1)
                .filter(i -> !Separator.isComment(lines.get(i)))
                .toArray();
        boolean points = false;
        boolean commas = false;
        int maxWidth = usualWidth;
        for (int row : rows) {
            List<String> cells = separator.split(lines.get(row));
            maxWidth = Math.max(maxWidth, cells.size());
            for (String cell : cells) {
                boolean news = (!points && cell.contains(".")) || (!commas && cell.contains(","));
                String number = news ? Cells.number(cell) : null;
                if (number != null && !Cells.mayGroupThousands(number)) {
                    points |= number.contains(".");
                    commas |= number.contains(",");
                }
            }
        }
        if (usualWidth > MAX_COLUMNS) {
            throw new BadInputException("It has more than the limit of " + MAX_COLUMNS + " columns.");
        }
        List<String> above = IntStream.range(Math.max(0, first - MAX_TITLE_LINES), first)
                .mapToObj(this::line)
                .toList();
        Header header = Header.find(above, separator, usualWidth, Math.min(maxWidth, MAX_COLUMNS));
        List<String> footer = IntStream.range(last + 1, Math.min(filled.length, last + MAX_TITLE_LINES))
                .filter(i -> !Separator.isComment(line(i)))
                .mapToObj(i -> "Line " + lines.number(filled[i]) + ", " + Cells.quote(line(i).strip())
                        + ", was left out as a note below the table.")
                .limit(3)
                .toList();
        boolean pointIsDecimal = !commas && (points || separator != Separator.SEMICOLON);
        return new Table(
                new Table.Layout(separator, usualWidth, pointIsDecimal, commas && !points),
                header,
                footer,
                lines,
                rows);
    }

    /** The first sound row, or a damaged one directly above it. */
    private int firstRow() {
        int first = 0;
        while (first < filled.length && !isSoundRow(line(first))) {
            first++;
        }
        if (first == filled.length) {
            throw new BadInputException("No rows of numbers were found. Line " + lines.number(filled[first - 1])
                    + " reads " + Cells.quote(line(first - 1)) + ".");
        }
        for (int i = first - 1; i >= 0 && (Separator.isComment(line(i)) || mayBeRow(line(i))); i--) {
            boolean rowCount = usualWidth > 1 && line(i).strip().equals(String.valueOf(filled.length - 1 - i));
            if (!rowCount && !Separator.isComment(line(i))) {
                first = i;
            }
        }
        return first;
    }

    private boolean isSoundRow(String line) {
        List<String> cells = separator.split(line);
        return !Separator.isComment(line)
                && Cells.countNumbers(cells) >= usualNumbers
                && Cells.countWords(cells) <= usualWords;
    }

    /** Errs towards a row: a title taken for a row is refused aloud, while a row taken for a title is lost. */
    private boolean mayBeRow(String line) {
        if (Separator.isComment(line)) {
            return false;
        }
        List<String> cells = separator.split(line);
        int numbers = Cells.countNumbers(cells);
        if (numbers > 0 && (Cells.width(cells) <= usualWidth || Cells.number(cells.get(0)) != null)) {
            return true;
        }
        List<String> tokens =
                TOKEN_GAP.splitAsStream(line).filter(t -> !t.isEmpty()).toList();
        long numberLike = tokens.stream()
                .filter(NUMBER_LIKE
                        .asMatchPredicate()
                        .and(DATE.asMatchPredicate().negate()))
                .count();
        return 2 * numberLike >= tokens.size() || isSoundRow(line);
    }
}
