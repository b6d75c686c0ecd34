package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.DecimalMark;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.HeaderLine;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.table.TextRow;
import org.schumannlab.io.time.ClockColumns;
import org.schumannlab.io.time.DateColumns;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.recording.Recording;

/** What each column of a table of samples holds, as its first lines show. */
final class TextLayout {
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d.*");
    private static final Pattern UNIT = Pattern.compile("(.*?)(?:\\s*[(\\[](.+)[)\\]]|(?:(?:[_, ]+in)?[_, ]+|^(?=..))"
            + "((?:(?:100+|0\\.\\d+|1e-?\\d+) )?[^_, (\\[]+(?:" + HeaderLine.OPEN_FACTOR + ")?))");
    private static final Pattern FREQUENCY = Pattern.compile("(?iu)(freq|частот).*|f[ _(\\[,]*k?hz.*");
    private static final Pattern CHANNEL =
            Pattern.compile("(?iu)(chan(nel)?|comp(onent)?|sensor|канал)([ _]?(id|name|no))?");

    final TextHead head;
    final SampleMetadata facts;

    /** The column of times, or of dates; −1 if there is none. */
    int time = -1;

    /** Whether the times are written as dates or with colons, and not as numbers. */
    boolean writtenTime;

    /** The column that numbers the rows, or −1. */
    int counter = -1;

    /** The column that names each row's channel; −1 if there is none. */
    int label = -1;

    final List<Integer> channels = new ArrayList<>();
    private final Set<String> headShapes;
    private final @Nullable DateColumns dateColumns;
    private boolean clockFollows;
    private ClockColumns clock = ClockColumns.NONE;

    /** The seconds in one unit of the column after the time, if that holds its fraction; otherwise 0. */
    private double fractionUnit;

    TextLayout(TextLines lines, ReadingSettings overrides) {
        head = new TextHead(lines, overrides);
        headShapes = head.above.stream().map(TextLayout::shape).collect(Collectors.toSet());
        facts = new SampleMetadata("the head of the file", overrides);
        head.remarks.forEach(facts::addLine);
        dateColumns = head.names.isEmpty() && overrides.channelCount() != head.width
                ? unnamedDate()
                : DateColumns.of(head.names);
        if (dateColumns != null) {
            time = dateColumns.columns().get(0);
            writtenTime = true;
        }
        sortColumns(overrides.channelCount() == head.width);
        for (int c = 0; c < head.width; c++) {
            facts.addHeading(title(c), holdsTime(c));
        }
    }

    /** The first six columns are a time if each row makes one with them, from the year to the second. */
    private @Nullable DateColumns unnamedDate() {
        DateColumns six = new DateColumns(List.of(0, 1, 2, 3, 4, 5), false);
        return head.width > 6
                        && head.rows.stream()
                                .allMatch(row ->
                                        row.get(0).length() == 4 && Timestamp.parse(six.text(row::get), "") != null)
                ? six
                : null;
    }

    private boolean isDatePart(int column) {
        return dateColumns != null && dateColumns.columns().contains(column);
    }

    /**
     * Decides what each column holds. {@code allSamples} is true if the user has said that each column is a channel.
     */
    private void sortColumns(boolean allSamples) {
        int width = head.width;
        List<Integer> idle = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            String name = title(c);
            List<String> cells = cells(c);
            double[] values = firstValues(c);
            if (FREQUENCY.matcher(name).matches()) {
                throw new NotSamplesException(
                        "It has a column " + Cells.quote(name) + ", so it is not a table of samples.");
            }
            if (isDatePart(c)) {
                continue;
            }
            if (name.matches("(?i)year|yyyy")) {
                throw new BadInputException("It has a column " + Cells.quote(name)
                        + ", so it is not a table of samples with one column of times.");
            }
            boolean leads = !allSamples && time < 0 && channels.isEmpty() && c < width - 1;
            boolean clockNext =
                    c + 1 < width && CLOCK.matcher(cells(c + 1).get(0)).matches();
            boolean date = Timestamp.parse(cells.get(0), "") != null && (clockNext || Double.isNaN(values[0]));
            boolean words = cells.stream().allMatch(cell -> cell.isEmpty() || isWord(cell));
            if (time < 0 && (date || CLOCK.matcher(cells.get(0)).matches())) {
                time = c;
                writtenTime = true;
                clockFollows = date && clockNext;
                c += clockFollows ? 1 : 0;
            } else if (!allSamples && width > 1 && namesChannels(name, cells, words)) {
                label = c;
            } else if ((leads || name.equals("RECORD")) && NumberedTime.isCounter(name, values)) {
                counter = c;
                head.notes.add("Column " + (c + 1) + " numbers the rows, and is no channel.");
            } else if (time < 0
                    && width > 1
                    && (TimeScale.isTimeName(name)
                            || (leads
                                    && head.names.stream().noneMatch(TimeScale::isTimeName)
                                    && NumberedTime.rises(values)))) {
                time = c;
            } else if (c == time + 1 && time >= 0 && !writtenTime && isFraction(name, values)) {
                fractionUnit = TimeScale.unitSeconds(name);
            } else if (TimeScale.isTimeName(name) || name.matches("(?i)doy|record") || words) {
                idle.add(c);
            } else {
                checkSpelling(cells);
                channels.add(c);
            }
        }
        if (writtenTime) {
            List<String> first = head.rows.get(0);
            clock = ClockColumns.of(width, this::title, first::get, this::holdsTime, timeText(first::get));
            channels.removeAll(clock.columns());
            idle.removeAll(clock.columns());
            head.notes.addAll(clock.notes());
        }
        idle.forEach(c -> head.notes.add("Column " + (c + 1) + " holds no samples, and is not used."));
        if (channels.isEmpty()) {
            throw new BadInputException("It has no column of samples.");
        }
        if (channels.size() > 100) {
            throw new BadInputException("Its rows have " + width + " cells. Each sample needs a row of its own.");
        }
        Recording.CHANNELS.check(channels.size());
    }

    /** Whether a column such as nsec holds the fractions of the whole seconds before it. NS is a channel. */
    private boolean isFraction(String name, double[] values) {
        double unit = TimeScale.unitSeconds(name);
        double[] seconds = firstValues(time);
        return unit < 1
                && !name.equalsIgnoreCase("ns")
                && TimeScale.of(title(time), seconds[0]).unitSeconds() == 1
                && Arrays.stream(seconds).noneMatch(value -> value % 1 > 0)
                && Arrays.stream(values).noneMatch(value -> value < 0 || value * unit >= 1);
    }

    /** The number of a row's time, with the fraction of a second if that has a column of its own. */
    double timeValue(TextRow row) {
        return row.number(time) + (fractionUnit > 0 ? fractionUnit * row.number(time + 1) : 0);
    }

    /** Whether a column has a few labels, under a name such as "channel" or as words that take turns. */
    private static boolean namesChannels(String name, List<String> cells, boolean words) {
        int count = Set.copyOf(cells).size();
        return count <= Math.min(16, cells.size() / 4)
                && (CHANNEL.matcher(name).matches()
                        || (words
                                && count > 1
                                && !cells.contains("")
                                && cells.subList(count, cells.size()).equals(cells.subList(0, cells.size() - count))));
    }

    private static boolean isWord(String cell) {
        return !Cells.isMissing(cell) && Cells.number(cell) == null;
    }

    /** Refuses a column whose numbers are spelled in an unknown way, or whose mark may group thousands, as in 1,234. */
    private void checkSpelling(List<String> cells) {
        List<String> unread = cells.stream()
                .filter(cell -> isWord(cell) && cell.matches(".*\\d.*"))
                .toList();
        if (unread.size() > 2 + cells.size() / 10) {
            throw new BadInputException(Cells.whyNoNumber(unread.get(0)) + " Many other cells are not plain numbers.");
        }
        // Counts such as 950 beside 1.234 speak for a point that groups thousands.
        DecimalMark mark = new DecimalMark(cells.stream().noneMatch(cell -> cell.matches("-?\\d{2,3}")));
        head.rows.forEach(mark::see);
        cells.stream().filter(mark::isInDoubt).findFirst().ifPresent(cell -> {
            throw new BadInputException(Cells.quote(cell) + DecimalMark.DOUBT);
        });
    }

    private List<String> cells(int column) {
        return head.rows.stream().map(row -> row.get(column)).toList();
    }

    double[] firstValues(int column) {
        return cells(column).stream().mapToDouble(Cells::value).toArray();
    }

    List<String> firstTimes() {
        return head.rows.stream().map(row -> timeText(row::get)).toList();
    }

    /** Joins the cells of a row's written time. */
    String timeText(IntFunction<String> cell) {
        if (dateColumns != null) {
            return clock.after(dateColumns.text(cell), cell);
        }
        return clock.after(clockFollows ? cell.apply(time) + " " + cell.apply(time + 1) : cell.apply(time), cell);
    }

    private boolean holdsTime(int column) {
        return column == time || (column == time + 1 && clockFollows) || isDatePart(column);
    }

    /** The column's whole heading; empty if there is none. */
    String title(int column) {
        return head.names.isEmpty() ? "" : head.names.get(column);
    }

    String name(int column) {
        Matcher parts = UNIT.matcher(title(column));
        return parts.matches() && !unitIn(title(column)).isEmpty() ? parts.group(1) : title(column);
    }

    /** Returns whatever a heading has in brackets, or else its last word if that is a unit of samples. */
    static String unitIn(String heading) {
        Matcher parts = UNIT.matcher(heading);
        if (!parts.matches() || parts.group(2) != null) {
            return parts.matches() ? Unit.spelling(parts.group(2)) : "";
        }
        return HeaderLine.isUnitOfSamples(parts.group(3)) ? Unit.spelling(parts.group(3)) : "";
    }

    /** A line without its numbers, by which a second head is told from a damaged row. */
    private static String shape(String line) {
        return line.replaceAll("[\\d\\s]", "");
    }

    /** Whether a line that has been split is a row of samples, and not a title, a total or a part of a second head. */
    boolean isRow(TextRow row, TextLines lines) {
        if (time >= 0) {
            return row.beginsAsNumber(time);
        }
        return row.beginsAsNumber(0) || Cells.isMissing(row.text(0)) || !isRemark(lines.text());
    }

    /** Whether the cells of a later line are headings that put a channel elsewhere, or in another unit. */
    boolean renames(String line) {
        List<String> cells = head.separator.split(line);
        return cells.size() == head.width
                && channels.stream()
                        .anyMatch(c -> !cells.get(c).equals(title(c))
                                && !name(c).isEmpty()
                                && (cells.get(c).startsWith(name(c) + " (")
                                        || (cells.contains(title(c))
                                                && !cells.get(c).isEmpty())));
    }

    private boolean isRemark(String line) {
        return headShapes.contains(shape(line)) || renames(line) || Declaration.isMadeIn(line);
    }

    /** Whether a row's cells are in their columns. If not, its samples are missing. */
    boolean isWhole(TextRow row) {
        return row.count() >= head.width && row.width() <= head.width;
    }

    /** Whether the times, if there are any, can be counted from this row. */
    boolean canStart(TextRow row) {
        return time < 0 || (isWhole(row) && (writtenTime ? row.beginsAsNumber(time) : row.isNumber(time)));
    }
}
