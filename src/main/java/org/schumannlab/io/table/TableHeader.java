package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.io.time.TimeScale;

/**
 * What stands above the rows.
 *
 * @param names empty if no line names the columns
 * @param titles the other lines, without comment marks
 * @param sentence whether the names were cut from what may be a sentence, so that their order may not be the columns'
 */
@Internal
public record TableHeader(List<String> names, List<String> titles, boolean sentence) {
    private static final int MAX_ROWS = 4;

    /**
     * What the rows look like.
     *
     * @param width the usual number of cells
     * @param numbered whether the first column counts the rows, in which case it may have no name
     * @param fields the places of the cells, if they have fixed ones
     */
    record Rows(Separator separator, int width, int maxWidth, boolean numbered, FixedFields fields) {}

    /** Finds the header of rows that have {@code width} cells, and no fixed fields. It may name up to {@code maxWidth}. */
    public static TableHeader find(List<String> above, Separator separator, int width, int maxWidth) {
        return find(above, new Rows(separator, width, maxWidth, false, FixedFields.NONE));
    }

    static TableHeader find(List<String> above, Rows rows) {
        TableHeader header = inLastLines(above, rows);
        boolean endsInEntry = !above.isEmpty() && ColumnLegend.isEntry(above.get(above.size() - 1));
        if (HeaderLine.nameQuantities(header.names()) && !header.sentence() && !endsInEntry) {
            return header;
        }
        for (int i = above.size() - 1; i >= 0; i--) {
            HeaderLine line = new HeaderLine(above.get(i));
            List<String> names = line.listsColumns() ? names(above.get(i), rows) : List.of();
            if (!names.isEmpty()) {
                return new TableHeader(names, titles(above, i, i + 1, rows), false);
            }
        }
        List<String> titles = titles(above, 0, 0, rows);
        List<String> legend = ColumnLegend.names(titles, rows.width());
        if (legend.isEmpty()) {
            return header;
        }
        List<String> others =
                titles.stream().filter(title -> !ColumnLegend.isEntry(title)).toList();
        boolean ownNames = header.names().size() == legend.size()
                && !ColumnLegend.isEntry(titles.get(titles.size() - 1))
                && !header.sentence();
        return new TableHeader(ownNames ? join(List.of(header.names(), legend)) : legend, others, false);
    }

    /** The last line that is no comment, or else the last line, with the header rows directly above it. */
    private static TableHeader inLastLines(List<String> above, Rows rows) {
        int last = above.size() - 1;
        while (last >= 0 && Separator.isComment(above.get(last))) {
            last--;
        }
        List<String> names = last < 0 ? List.of() : names(above.get(last), rows);
        if (names.isEmpty() && !above.isEmpty() && Separator.isComment(above.get(above.size() - 1))) {
            last = above.size() - 1;
            names = names(above.get(last), rows);
        }
        if (names.isEmpty()) {
            return new TableHeader(List.of(), titles(above, 0, 0, rows), false);
        }
        List<List<String>> block = new ArrayList<>(List.of(names));
        while (block.size() < MAX_ROWS && block.size() <= last) {
            HeaderLine line = new HeaderLine(above.get(last - block.size()));
            List<String> upper = line.names(rows.separator(), names.size(), names.size());
            if (upper.isEmpty()) {
                break;
            }
            block.add(0, upper);
        }
        int count = headerRows(block);
        int first = last + 1 - count;
        boolean sentence = new HeaderLine(above.get(first)).mayBeSentence(rows.separator());
        return new TableHeader(
                join(block.subList(block.size() - count, block.size())),
                titles(above, first, sentence ? first : last + 1, rows),
                sentence);
    }

    /** How many of the block's last rows are the header: the names, and below them units or other remarks. */
    private static int headerRows(List<List<String>> block) {
        for (int i = block.size() - 1; i >= 0; i--) {
            // A row that is blank under the name of the times cannot hold the names.
            if (i > 0
                    && (HeaderLine.areUnits(block.get(i))
                            || (block.get(i).get(0).isEmpty()
                                    && TimeScale.isTimeName(block.get(i - 1).get(0))))) {
                return block.size() - i + 1;
            }
            if (HeaderLine.nameQuantities(block.get(i))) {
                boolean severalNames = block.get(i).stream()
                                .filter(name -> HeaderLine.nameQuantities(List.of(name)))
                                .count()
                        > 1;
                return severalNames ? block.size() - i : 1;
            }
        }
        return 1;
    }

    private static List<String> join(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream()
                        .map(row -> row.get(column))
                        .filter(cell -> !cell.isEmpty() && (rows.size() == 1 || !HeaderLine.isNoUnit(cell)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static List<String> names(String text, Rows rows) {
        HeaderLine line = new HeaderLine(text);
        List<String> names = line.names(rows.separator(), rows.width(), rows.maxWidth());
        if (names.isEmpty() && rows.numbered() && rows.width() > 2) {
            List<String> others = line.names(rows.separator(), rows.width() - 1, rows.width() - 1);
            if (HeaderLine.nameQuantities(others) && !line.mayBeSentence(rows.separator())) {
                return Stream.concat(Stream.of(""), others.stream()).toList();
            }
        }
        if (names.isEmpty() && !line.mayBeSentence(rows.separator())) {
            List<String> placed = rows.fields().namesAbove(text);
            return HeaderLine.nameQuantities(placed) ? placed : List.of();
        }
        return names;
    }

    /** The lines but those from {@code from} up to {@code to}, as titles. */
    private static List<String> titles(List<String> above, int from, int to, Rows rows) {
        return IntStream.range(0, above.size())
                .filter(i -> i < from || i >= to)
                .mapToObj(i -> title(above.get(i), rows.separator()))
                .toList();
    }

    static String title(String line, Separator separator) {
        List<String> cells = separator.split(line);
        boolean oneCell = Cells.width(cells) == 1 && (cells.size() > 1 || line.startsWith("\""));
        boolean verbatim = line.startsWith("# name:") || line.startsWith("# source:");
        return (oneCell && !verbatim ? cells.get(0) : line)
                .replaceFirst("^\\s*[#%!/]+", "")
                .strip();
    }
}
