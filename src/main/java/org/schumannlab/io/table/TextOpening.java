package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.TextLines.Line;

/**
 * What the first lines of a table or a recording show: the separator, the head, and the line at which the rows start.
 *
 * <p>A doubtful line above the first sound row is never lost in silence. If it has the shape of a row, it is a damaged
 * row, which its reader refuses or reports. Otherwise it joins the head, with a note unless it is a setting.
 */
@Internal
public final class TextOpening {
    static final int MAX_REMARKS = 1000;

    private static final int ROWS = 500;
    private static final int SAMPLE_LINES = 100;

    /** So many lines are enough where all of them are rows. */
    private static final int SAMPLE_ROWS = 25;

    private static final int MAX_LINES = 100_000;
    private static final int MAX_BYTES = 1 << 24;

    /** Wide rows end the opening at this size, once there are a few of them. */
    private static final int ENOUGH_BYTES = 1 << 20;

    private static final int FEW_ROWS = 20;
    private static final int MAX_NOTES = 5;
    private static final int MAX_FIXED_FIELDS = 200;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=.\"?[\\s,;]*");
    private static final Pattern SETTING = Pattern.compile("\\W*\\p{L}[^,;\\t|:=]*([:=](?!\\d\\d:)|=).*");

    private static final Pattern DATE_ALONE = Pattern.compile("(19|20)\\d\\d ?\\d\\d ?\\d\\d[\\d ]{0,9}\\W*");

    final RowPattern pattern;

    /** The lines of the head that might have been rows, and so name no columns. */
    final List<String> titles = new ArrayList<>();

    /** Whether the text ends within its opening. */
    private final boolean whole;

    private final List<Line> lines;
    private final List<String> notes = new ArrayList<>();
    private final int first;

    /** The line that counts the rows or numbers the columns; −1 if there is none. */
    private int counting = -1;

    /** Reads the opening, and leaves the lines before the first row. */
    public static TextOpening read(TextLines source) {
        List<Line> lines = new ArrayList<>();
        Separator declared = null;
        int plain = 0;
        int rows = 0;
        boolean enough = false;
        source.keepAll();
        while (!enough && source.next()) {
            Line line = source.line();
            if (line.number() == 1 && SEPARATOR_LINE.matcher(line.text()).matches()) {
                declared = Separator.of(line.text().charAt(line.text().indexOf('=') + 1));
            } else if (RowPattern.hasContent(line.text())) {
                lines.add(line);
                plain += Separator.isComment(line.text()) ? 0 : 1;
                rows += RowPattern.beginsAsRow(line.text()) && !endsBlank(line.text()) ? 1 : 0;
            }
            enough = rows == ROWS
                    || plain == MAX_REMARKS + ROWS
                    || lines.size() == MAX_LINES
                    || line.position() > (rows > FEW_ROWS ? ENOUGH_BYTES : MAX_BYTES);
        }
        if (lines.isEmpty()) {
            throw new BadInputException("It is empty.");
        }
        TextOpening opening = new TextOpening(lines, !enough, declared);
        source.seek(opening.firstRow().position(), opening.firstRow().number());
        return opening;
    }

    /** Such rows tell little. A map may open with hundreds of them, for the latitudes that were not observed. */
    private static boolean endsBlank(String line) {
        return line.endsWith(",,") || line.endsWith(";;") || line.endsWith("\t\t");
    }

    private TextOpening(List<Line> lines, boolean whole, @Nullable Separator given) {
        this.lines = lines;
        this.whole = whole;
        List<String> plain = plain(0).stream().map(Line::text).toList();
        boolean endsInRows = !whole && !plain.isEmpty() && RowPattern.beginsAsRow(plain.get(plain.size() - 1));
        List<String> sample = endsInRows
                ? sample(plain.subList(plain.size() / 2, plain.size()), SAMPLE_ROWS)
                : sample(plain, SAMPLE_LINES);
        pattern = RowPattern.of(given != null ? given : Separator.detect(sample), sample);
        first = afterCount(startOfRows(0));
    }

    /** The same opening, for a reader that knows the separator better. */
    public TextOpening splitBy(Separator separator) {
        return new TextOpening(lines, whole, separator);
    }

    public Separator separator() {
        return pattern.separator();
    }

    public Line firstRow() {
        return lines.get(first);
    }

    /** The lines above the rows, as they are written. */
    public List<String> head() {
        return headAbove(first);
    }

    /** The first rows that begin with a number or a time, from the first sound one on. */
    public List<String> numberedRows() {
        return plain(first).stream()
                .map(Line::text)
                .dropWhile(line -> !pattern.isSound(line))
                .filter(RowPattern::beginsAsRow)
                .toList();
    }

    /** Sentences on the lines that were left out. */
    public List<String> notes() {
        return notes;
    }

    private String text(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index).text() : "";
    }

    private List<String> headAbove(int end) {
        return IntStream.range(Math.max(0, end - MAX_REMARKS), end)
                .filter(i -> i != counting)
                .mapToObj(this::text)
                .toList();
    }

    /** The lines from this one on that are no comments. */
    private List<Line> plain(int from) {
        return lines.stream()
                .skip(from)
                .filter(line -> !Separator.isComment(line.text()))
                .toList();
    }

    /** Lines spread evenly from the last one up, to a modest total length. */
    private static List<String> sample(List<String> lines, int most) {
        List<String> sample = new ArrayList<>();
        int length = 0;
        for (int i = lines.size() - 1; i >= 0 && length < 200_000; i -= 1 + lines.size() / most) {
            sample.add(lines.get(i));
            length += lines.get(i).length();
        }
        return sample;
    }

    /** The first sound row from this line on, or a damaged one directly above it. */
    private int startOfRows(int from) {
        int start = from;
        for (; !pattern.isSound(text(start)) || standsInHead(start); start++) {
            if (start + 1 >= lines.size()) {
                throw new BadInputException("No rows of numbers were found. Line "
                        + lines.get(start).number() + " reads " + Cells.quote(text(start)) + "."
                        + Cells.causeIn(separator().split(text(start))));
            }
            if (pattern.isSound(text(start))) {
                leaveOut(start);
                from = start + 1;
            }
        }
        boolean legend = hasLegend(start);
        boolean inHead = false;
        for (int i = start - 1; i >= from; i--) {
            String line = text(i);
            if ((legend && ColumnLegend.isEntry(line)) || HeaderLine.isCount(line)) {
                break;
            }
            if (Separator.isComment(line)) {
                continue;
            }
            if (!pattern.mayBeRow(line)) {
                break;
            }
            inHead |= isSetting(line)
                    || standsInHead(i)
                    || !(pattern.hasShapeOfRow(line) || namesQuantities(text(i - 1)));
            if (inHead) {
                leaveOut(i);
            } else {
                start = i;
            }
        }
        return start;
    }

    private void leaveOut(int index) {
        titles.add(text(index));
        if (!isSetting(text(index)) && notes.size() < MAX_NOTES) {
            notes.add(lines.get(index).leftOutAs("a title"));
        }
    }

    /** A row of frequencies under a name such as time_utc declares a zone, but is no setting. */
    private boolean isSetting(String line) {
        return !RowPattern.beginsAsRow(line)
                && Cells.countNumbers(separator().split(line)) < Math.max(3, pattern.width() - 2)
                && (SETTING.matcher(line).matches() || Declaration.isMadeIn(line));
    }

    private boolean namesQuantities(String line) {
        HeaderLine header = new HeaderLine(line);
        return HeaderLine.nameQuantities(header.names(separator(), pattern.width(), pattern.width()))
                && !header.mayBeSentence(separator());
    }

    /** Whether a lone line of numbers, such as a date or a station's number, has the rest of the head below it. */
    private boolean standsInHead(int index) {
        List<String> below = lines.stream()
                .skip(index + 1L)
                .map(Line::text)
                .takeWhile(line -> !RowPattern.beginsAsRow(line))
                .toList();
        if (pattern.labelled() || below.isEmpty() || index + 1 + below.size() == lines.size()) {
            return false;
        }
        boolean full = pattern.width() > 1 && Cells.width(separator().split(text(index))) == pattern.width();
        List<String> words = below.stream()
                .filter(line -> !full || !Separator.isComment(line))
                .toList();
        return (!words.isEmpty() && DATE_ALONE.matcher(text(index)).matches())
                || (!whole && words.stream().anyMatch(this::namesQuantities))
                || (words.stream().anyMatch(Declaration::isMadeIn)
                        && headAbove(index).stream().noneMatch(Declaration::isMadeIn));
    }

    private boolean hasLegend(int end) {
        return !ColumnLegend.names(headAbove(end), pattern.width()).isEmpty();
    }

    /** The line at which the rows start, which is a later one if this one counts the rows or numbers the columns. */
    private int afterCount(int start) {
        List<String> cells = separator().split(text(start));
        if (Cells.countWords(cells) > 0
                || !EdgeRows.areWhole(cells)
                || IntStream.range(start + 1, lines.size()).noneMatch(i -> pattern.isSound(text(i)))) {
            return start;
        }
        int noted = notes.size();
        int next = startOfRows(start + 1);
        List<Line> rest = new ArrayList<>(plain(next));
        while (rest.size() > 1 && !pattern.mayBeRow(rest.get(rest.size() - 1).text())) {
            rest.remove(rest.size() - 1);
        }
        boolean endMark =
                EdgeRows.isEndMark(separator().split(rest.get(rest.size() - 1).text()), pattern.width());
        int rowCount = whole ? rest.size() - (endMark ? 1 : 0) : -1;
        if ((hasLegend(start) && EdgeRows.numbersColumns(cells, pattern.width())) || isNoRow(start, next, rowCount)) {
            counting = start;
            return next;
        }
        notes.subList(noted, notes.size()).clear();
        return start;
    }

    /** Whether the first row proves to be the count of the others, now that a long text has been read to its end. */
    boolean firstRowCounts(int others) {
        return !whole && counting < 0 && isNoRow(first, first + 1, others);
    }

    private boolean isNoRow(int index, int next, int rowCount) {
        List<String> cells = separator().split(text(index));
        List<List<String>> rows = plain(next).stream()
                .limit(rowCount < 0 ? FEW_ROWS : Math.min(FEW_ROWS, rowCount))
                .map(line -> separator().split(line.text()))
                .toList();
        boolean named =
                namesQuantities(text(index - 1)) && cells.size() == pattern.width() && !EdgeRows.standsOut(cells, rows);
        Optional<String> what = EdgeRows.opening(cells, rows, rowCount, pattern.width(), named);
        what.filter(unused -> Cells.width(cells) > 1)
                .ifPresent(text -> notes.add(lines.get(index).leftOutAs(text)));
        return what.isPresent();
    }

    /** More fields than most rows have cells are believed only if the header has as many words. */
    FixedFields fixedFields() {
        if (separator() != Separator.SPACES || pattern.width() > MAX_FIXED_FIELDS) {
            return FixedFields.NONE;
        }
        FixedFields fields = FixedFields.of(sample(
                plain(first).stream().map(Line::text).filter(pattern::mayBeRow).toList(), SAMPLE_LINES));
        int count = fields.ends().size();
        return count == pattern.width() || separator().split(text(first - 1)).size() >= count
                ? fields
                : FixedFields.NONE;
    }
}
