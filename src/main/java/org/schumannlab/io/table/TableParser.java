package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;

/** Finds the separator, the header, the rows and the remarks in a text. */
@Internal
public final class TableParser {
    private static final int SAMPLE_LINES = 200;
    private static final int MAX_TITLE_LINES = 1000;
    private static final int MAX_COLUMNS = 10_000;
    private static final int MAX_FIXED_FIELDS = 200;
    /** A name such as "10*log10(PSD)", which starts like a number. */
    private static final Pattern LOGARITHM_OF_NAME = Pattern.compile("(?i)[12]0 ?[*·×]? ?(lg|log)");

    private static final Pattern TOKEN_GAP = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern NUMBER_LIKE = Pattern.compile("([-+−–.]+[^\\d/]?)?\\d[^/]*");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}|\\d+:\\d\\d.*");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[\\s,;]*");

    private final TableLines lines;
    private final int[] filled;
    private final Separator separator;
    private final int usualNumbers;
    private final int usualWords;
    private final int usualWidth;

    private TableParser(TextFile text) {
        if (text.isJson()) {
            throw new BadInputException("This is JSON, not a table.");
        }
        lines = new TableLines(text);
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

    public static Table read(TextFile text) {
        return new TableParser(text).table();
    }

    /** Whether the line is more than a blank row, bare separators or a ruled line. */
    public static boolean hasContent(String line) {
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
        if (usualWidth > MAX_COLUMNS) {
            throw new BadInputException("It has more than the limit of 10 000 columns.");
        }
        List<String> notes = new ArrayList<>();
        int first = firstRow(0);
        int last = lastRow(first, notes);
        List<String> above = new ArrayList<>(linesBetween(Math.max(0, first - MAX_TITLE_LINES), first));
        int afterOpening = afterOpeningLine(first, last, above, notes);
        if (afterOpening > first) {
            above.addAll(linesBetween(first + 1, afterOpening));
            first = afterOpening;
        }
        List<String> remarks = new ArrayList<>();
        int[] rows = rows(first, last, above, remarks);
        linesBetween(last + 1, Math.min(filled.length, last + MAX_TITLE_LINES))
                .forEach(line -> remarks.add(TableHeader.title(line, separator)));

        FixedFields fields = fixedFields(rows, above);
        TableRows.Layout layout = layout(rows, fields);
        TableHeader header = TableHeader.find(
                above, new TableHeader.Rows(separator, layout.width(), layout.maxWidth(), isNumbered(rows), fields));
        remarks.addAll(0, header.titles());
        TableRemarks all = new TableRemarks(remarks, header.names());
        all.aboutFactors()
                .forEach(remark -> notes.add("The remark " + Cells.quote(remark)
                        + " speaks of a factor. It was not applied: the numbers were read as they stand."));
        return new Table(header, all, List.copyOf(notes), new TableRows(layout, lines, rows));
    }

    private List<String> linesBetween(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::line).toList();
    }

    private String leftOut(int index, String what) {
        return "Line " + lines.number(filled[index]) + ", "
                + Cells.quote(line(index).strip()) + ", was left out as " + what + ".";
    }

    /** The first sound row from this line on, or a damaged one directly above it. */
    private int firstRow(int from) {
        int first = from;
        while (first < filled.length && !isSoundRow(line(first))) {
            first++;
        }
        if (first == filled.length) {
            throw new BadInputException("No rows of numbers were found. Line " + lines.number(filled[first - 1])
                    + " reads " + Cells.quote(line(first - 1)) + ".");
        }
        boolean legend = hasLegend(linesBetween(Math.max(from, first - MAX_TITLE_LINES), first));
        for (int i = first - 1; i >= from && (Separator.isComment(line(i)) || mayBeRow(line(i))); i--) {
            if ((legend && ColumnLegend.isEntry(line(i))) || HeaderLine.isCount(line(i))) {
                break;
            }
            first = Separator.isComment(line(i)) ? first : i;
        }
        return first;
    }

    private boolean hasLegend(List<String> above) {
        return !ColumnLegend.names(above, usualWidth).isEmpty();
    }

    /** The last row, above any notes and any end mark. */
    private int lastRow(int first, List<String> notes) {
        int last = filled.length - 1;
        while (last > first && !mayBeRow(line(last))) {
            last--;
        }
        boolean endMark = last > first && EdgeRows.isEndMark(separator.split(line(last)), usualWidth);
        if (endMark) {
            notes.add(leftOut(last, "the mark of the table's end"));
        }
        IntStream.range(last + 1, Math.min(filled.length, last + MAX_TITLE_LINES))
                .filter(i -> !Separator.isComment(line(i)))
                .limit(3)
                .forEach(i -> notes.add(leftOut(i, "a note below the table")));
        return endMark ? last - 1 : last;
    }

    /**
     * Returns the line at which the rows start. That is later than {@code first} if that line counts the rows or
     * numbers the columns.
     */
    private int afterOpeningLine(int first, int last, List<String> above, List<String> notes) {
        List<String> cells = separator.split(line(first));
        if (Cells.countWords(cells) > 0
                || IntStream.rangeClosed(first + 1, last).noneMatch(i -> isSoundRow(line(i)))) {
            return first;
        }
        int next = firstRow(first + 1);
        if (hasLegend(above) && EdgeRows.numbersColumns(cells, usualWidth)) {
            return next;
        }
        int[] rest = IntStream.rangeClosed(next, last)
                .filter(i -> !Separator.isComment(line(i)))
                .toArray();
        String before = above.isEmpty() ? "" : above.get(above.size() - 1);
        HeaderLine header = new HeaderLine(before);
        boolean named = HeaderLine.nameQuantities(header.names(separator, usualWidth, usualWidth))
                && !header.mayBeSentence(separator)
                && cells.size() == usualWidth
                && !EdgeRows.standsOut(cells, sampleCells(rest));
        Optional<String> what = EdgeRows.opening(cells, sampleCells(rest), rest.length, usualWidth, named);
        what.filter(unused -> Cells.width(cells) > 1).ifPresent(text -> notes.add(leftOut(first, text)));
        return what.isPresent() ? next : first;
    }

    private List<List<String>> sampleCells(int[] indices) {
        return Arrays.stream(indices)
                .limit(20)
                .mapToObj(i -> separator.split(line(i)))
                .toList();
    }

    /** The lines that are rows. The comments between them are added to the remarks. */
    private int[] rows(int first, int last, List<String> above, List<String> remarks) {
        Set<String> heading = above.stream().map(String::strip).collect(Collectors.toSet());
        IntStream.Builder rows = IntStream.builder();
        for (int i = first; i <= last; i++) {
            String line = line(i);
            if (Separator.isComment(line)) {
                if (remarks.size() < MAX_TITLE_LINES) {
                    remarks.add(TableHeader.title(line, separator));
                }
            } else if (heading.contains(line.strip())) {
                throw new BadInputException("Line " + lines.number(filled[i]) + ", " + Cells.quote(line.strip())
                        + ", repeats the heading, so the file holds several tables or runs. Keep one of them.");
            } else {
                rows.add(filled[i]);
            }
        }
        return rows.build().toArray();
    }

    /** More fields than most rows have cells are believed only if the header has as many words. */
    private FixedFields fixedFields(int[] rows, List<String> above) {
        if (separator != Separator.SPACES || usualWidth > MAX_FIXED_FIELDS) {
            return FixedFields.NONE;
        }
        int step = 1 + rows.length / SAMPLE_LINES;
        FixedFields fields = FixedFields.of(IntStream.iterate(0, i -> i < rows.length, i -> i + step)
                .mapToObj(i -> lines.get(rows[i]))
                .toList());
        int count = fields.ends().size();
        boolean named =
                !above.isEmpty() && separator.split(above.get(above.size() - 1)).size() >= count;
        return count == usualWidth || named ? fields : FixedFields.NONE;
    }

    private TableRows.Layout layout(int[] rows, FixedFields fields) {
        boolean points = false;
        boolean commas = false;
        int width = Math.max(usualWidth, fields.ends().size());
        int maxWidth = width;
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
        boolean pointIsDecimal = !commas && (points || separator != Separator.SEMICOLON);
        return new TableRows.Layout(
                separator, fields, width, Math.min(maxWidth, MAX_COLUMNS), pointIsDecimal, commas && !points);
    }

    private boolean isNumbered(int[] rows) {
        return Cells.countUp(Arrays.stream(rows)
                .limit(SAMPLE_LINES)
                .mapToObj(row -> separator.split(lines.get(row)).get(0))
                .toList());
    }

    private boolean isSoundRow(String line) {
        List<String> cells = separator.split(line);
        return !Separator.isComment(line)
                && Cells.countNumbers(cells) >= usualNumbers
                && Cells.countWords(cells) <= usualWords;
    }

    /**
     * Whether the line may be a row. A doubtful line counts as one: a title taken for a row is refused, but a row
     * taken for a title would be lost.
     */
    private boolean mayBeRow(String line) {
        if (Separator.isComment(line) || LOGARITHM_OF_NAME.matcher(line).find()) {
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
