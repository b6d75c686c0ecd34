package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.TextLines.Line;

/** Collects the rows below a text's opening into a table, whole or a part at a time, with the remarks among them. */
@Internal
public final class TableParser {
    private static final int MAX_LINES = 2_000_000;
    private static final int MAX_COLUMNS = 10_000;

    private final TextLines lines;
    private final TextOpening opening;
    private final RowPattern pattern;
    private final FixedFields fields;
    private final TextRow row;
    private final Set<String> heading;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable TableHeader header;
    private int maxWidth;

    /** How many rows have each width. A column may be blank throughout the opening. */
    private final Map<Integer, Integer> widths = new TreeMap<>();

    private final DecimalMark mark;

    /** Whether the present line is the first row of the next part. */
    private boolean waiting;

    TableParser(TextFile start, TextLines lines) {
        if (start.isJson()) {
            throw new BadInputException("This is JSON, not a table.");
        }
        this.lines = lines;
        opening = TextOpening.read(lines);
        pattern = opening.pattern;
        if (pattern.width() > MAX_COLUMNS) {
            throw new BadInputException("It has more than the limit of 10 000 columns.");
        }
        fields = opening.fixedFields();
        mark = new DecimalMark(pattern.separator() != Separator.SEMICOLON);
        row = new TextRow(pattern.separator());
        heading = opening.head().stream().map(String::strip).collect(Collectors.toCollection(HashSet::new));
    }

    public static Table read(TextFile text) {
        return new TableParser(text, text.lines()).next(Integer.MAX_VALUE);
    }

    /** The first rows, to tell the file's kind by. A repeated heading is left for the reader of that kind to refuse. */
    Table glance(int characters) {
        heading.clear();
        return next(characters);
    }

    long position() {
        return lines.position();
    }

    boolean hasNext() {
        return waiting;
    }

    /** The rows that follow, up to about so many characters. Lines that are no rows count as rows if one follows them. */
    Table next(int characters) {
        TableRows.Builder rows = new TableRows.Builder();
        List<Line> below = new ArrayList<>();
        Line last = opening.firstRow();
        int count = 0;
        while (waiting || lines.next()) {
            waiting = false;
            Line line = lines.line();
            if (!RowPattern.hasContent(line.text())) {
                continue;
            }
            if (Separator.isComment(line.text())) {
                addRemark(line);
                continue;
            }
            List<String> cells = cells(line.text());
            boolean full = cells.size() == width() && Cells.number(cells.get(width() - 1)) != null;
            if (full || rows.count == 0 || pattern.mayBeRow(line.text())) {
                if (rows.characters > characters && !EdgeRows.isEndMark(cells, pattern.width())) {
                    waiting = true;
                    count = rows.count;
                }
                checkNoHeading(below, line);
                below.clear();
                if (waiting) {
                    break;
                }
                maxWidth = Math.max(maxWidth, cells.size());
                widths.merge(Cells.width(cells), 1, Integer::sum);
                mark.see(cells);
                last = line;
                count = rows.count + 1;
            } else if (below.size() < TextOpening.MAX_REMARKS) {
                below.add(line);
            }
            rows.add(cells.subList(0, Cells.width(cells)), line.number());
            TextFile.checkSize(rows.characters - rows.count);
            if (rows.count > MAX_LINES) {
                throw new BadInputException("It has more than the limit of 2 000 000 lines.");
            }
        }
        if (lines.binary) {
            throw TextFile.notText();
        }
        if (!waiting && count > 1 && EdgeRows.isEndMark(pattern.separator().split(last.text()), pattern.width())) {
            notes.add(last.leftOutAs("the mark of the table's end"));
            count--;
        }
        below.stream().limit(3).forEach(line -> notes.add(line.leftOutAs("a note below the table")));
        below.forEach(this::addRemark);
        return table(rows.build(new TableRows.Layout(pattern.separator(), usualWidth(), mark), count));
    }

    private int width() {
        return Math.max(pattern.width(), fields.ends().size());
    }

    private int usualWidth() {
        return Math.max(
                width(),
                Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey());
    }

    private List<String> cells(String line) {
        row.split(lines.chars, lines.length);
        List<String> placed = row.count() < width() ? fields.cut(line) : List.of();
        return placed.isEmpty() ? row.cells() : placed;
    }

    private void addRemark(Line line) {
        String remark = TableHeader.title(line.text(), pattern.separator());
        if (remark.startsWith(TableRemarks.INCOMPLETE_TAG)) {
            notes.add("The table is marked as incomplete: "
                    + remark.substring(TableRemarks.INCOMPLETE_TAG.length()).strip() + ".");
        } else if (remarks.size() < 2 * TextOpening.MAX_REMARKS) {
            remarks.add(remark);
        }
    }

    private void checkNoHeading(List<Line> above, Line row) {
        for (int i = 0; i <= above.size(); i++) {
            Line line = i < above.size() ? above.get(i) : row;
            if (heading.contains(line.text().strip())) {
                throw new BadInputException(line.describe()
                        + " repeats the heading, so the file holds several tables or runs. Keep one of them.");
            }
        }
    }

    private Table table(TableRows collected) {
        TableRows rows = header == null && !waiting && opening.firstRowCounts(collected.count() - 1)
                ? collected.withoutFirst()
                : collected;
        if (header == null) {
            boolean numbered = Cells.countUp(IntStream.range(0, Math.min(rows.count(), 200))
                    .mapToObj(index -> rows.cell(index, 0))
                    .toList());
            int most = Math.min(Math.max(maxWidth, rows.width()), MAX_COLUMNS);
            List<String> head = new ArrayList<>(opening.head());
            head.removeAll(opening.titles);
            TableHeader found = TableHeader.find(
                    head, new TableHeader.Rows(pattern.separator(), rows.width(), most, numbered, fields));
            Stream<String> titles = Stream.concat(
                    found.titles().stream(), opening.titles.stream().map(String::strip));
            header = new TableHeader(found.names(), titles.toList(), found.sentence());
        }
        TableRemarks all = new TableRemarks(
                Stream.concat(header.titles().stream(), remarks.stream()).toList(), header.names());
        return new Table(
                header,
                all,
                Stream.concat(opening.notes().stream(), notes.stream()).toList(),
                rows);
    }
}
