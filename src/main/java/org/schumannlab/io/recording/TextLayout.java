package org.schumannlab.io.recording;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Recording;

/** What the first lines of a table of samples show: where its rows begin, and what each column is. */
final class TextLayout {
    private static final int PROBE_ROWS = 500;
    private static final int MAX_HEAD_LINES = 1000;
    private static final Pattern NUMBERS = Pattern.compile(
            "(?i)(?:[-+−\\d.,;:|/\"'\\h]|(?<=[\\d.])[edtz]|nan?|null|inf|utc|[ap]m|(?<=\\d[- ])[a-z]{3}(?=[- ]\\d))++");
    private static final Pattern STARTS_WITH_NUMBERS =
            Pattern.compile("\"?[-+]?\\d[-+\\d.:TZeE/ ]*+\"?[,;\\t]\\s*\"?[-+.]?\\d.*");
    private static final Pattern EMPTY = Pattern.compile("[,;\"\\h]*");
    private static final Pattern NUMBER = Pattern.compile("(?i)\\d|nan");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d.*");
    private static final Pattern UNIT = Pattern.compile("(.+?)(?:\\s*[(\\[](.+)[)\\]]|[_, ]+((?i:pt|nt|mv|v|counts)))");
    private static final Pattern FREQUENCY = Pattern.compile("(?iu)(freq|частот).*|f[ _(\\[,]*k?hz.*");

    final SampleMetadata facts;
    long firstRow = -1;
    int firstLine;
    char separator;

    /** The cells in a row, without empty ones at its end. */
    int width;

    /** The column of times, or of dates; −1 if there is none. */
    int time = -1;

    /** The column that numbers the rows, or −1. */
    int counter = -1;

    /** Whether the next column holds the time of day. */
    boolean clockFollows;

    /** Whether the times are written with colons, and not as numbers. */
    boolean writtenTime;

    final List<Integer> channels = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private List<String> names = List.of();
    private final List<List<String>> rows = new ArrayList<>();

    TextLayout(TextLines lines, ReadingSettings overrides) throws IOException {
        facts = new SampleMetadata("the head of the file", overrides);
        List<String> head = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (int line = 1; texts.size() < PROBE_ROWS && line < MAX_HEAD_LINES + PROBE_ROWS && lines.next(); line++) {
            String text = lines.text().strip();
            boolean empty = EMPTY.matcher(text).matches();
            boolean numbers = !empty
                    && !TextRow.isComment(text.charAt(0))
                    && (NUMBERS.matcher(text).matches()
                            || STARTS_WITH_NUMBERS.matcher(text).matches())
                    && NUMBER.matcher(text).find();
            // The names of a table that pandas saves with no names of its own.
            boolean numberedNames = firstRow < 0 && text.matches(",0(,1(,\\d+)*)?");
            if (numbers && !numberedNames) {
                firstLine = firstRow < 0 ? line : firstLine;
                firstRow = firstRow < 0 ? lines.position() : firstRow;
                texts.add(text);
            } else if (!empty
                    && !numberedNames
                    && texts.size() < 3
                    && (texts.isEmpty() || Timestamp.parse(texts.get(0).replaceAll("[,;\"]", ""), "") != null)) {
                // A date alone among lines of words is a part of the title.
                texts.clear();
                firstRow = -1;
                head.add(text);
            }
        }
        if (texts.isEmpty()) {
            throw new BadInputException("It has no rows of numbers.");
        }

        separator = TextSeparator.of(texts, head.isEmpty() ? "" : head.get(head.size() - 1), overrides);
        readRows(lines);
        findNames(head);
        head.forEach(facts::addLine);
        sortColumns(overrides.channelCount() == width);
    }

    private void readRows(TextLines lines) throws IOException {
        TextRow row = new TextRow(lines, separator);
        List<Integer> widths = new ArrayList<>();
        lines.seek(firstRow);
        while (rows.size() < PROBE_ROWS && lines.next()) {
            if (row.split() && row.width() > 0) {
                rows.add(IntStream.range(0, row.width()).mapToObj(row::text).toList());
                widths.add(row.width());
            }
        }
        Collections.sort(widths);
        width = widths.get(widths.size() * 9 / 10);
        rows.removeIf(cells -> cells.size() != width);
    }

    /** The names are in the last line of the head that has one for each column, unless that holds only units. They are taken out of the head. */
    private void findNames(List<String> head) {
        boolean splitTime = separator == TextRow.SPACES
                && width > 1
                && CLOCK.matcher(rows.get(0).get(1)).matches();
        for (int i = head.size() - 1; i >= Math.max(0, head.size() - 3) && names.isEmpty(); i--) {
            String line =
                    Normalizer.normalize(head.get(i), Normalizer.Form.NFKC).replaceFirst("^[#%!/]+ *", "");
            String between = separator == TextRow.SPACES
                    ? "\\s+(?![(\\[\\s])"
                    : Pattern.quote(String.valueOf(separator)) + "(?=([^\"]*\"[^\"]*\")*[^\"]*$)";
            if (separator != ','
                    && line.indexOf(separator == TextRow.SPACES ? '\n' : separator) < 0
                    && width > 1
                    && line.contains(",")) {
                between = ",";
            }
            List<String> cells = Pattern.compile(between)
                    .splitAsStream(line)
                    .map(cell -> cell.replace("\"", "").replaceAll("\\h", " ").strip())
                    .collect(Collectors.toCollection(ArrayList::new));
            if (cells.size() == width - 1 && (splitTime || separator == '\t')) {
                cells.add(splitTime ? 1 : 0, "");
            }
            if (i == head.size() - 1
                    && !TextRow.isComment(head.get(i).charAt(0))
                    && cells.size() == width
                    && cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d[-\\d.,:TZeE ]{2,}"))) {
                notes.add("The line " + Cells.quote(head.get(i)) + " above the first whole row is not used.");
                continue;
            }
            if (i == head.size() - 1 && cells.size() > width && width > 1 && separator != TextRow.SPACES) {
                cells = cells.subList(0, width);
            }
            boolean units = i > 0
                    && cells.stream().allMatch(cell -> cell.matches("[-=]*|[(\\[].*[)\\]]|m?s|[pn]T|m?V(/m)?|counts"));
            boolean fact = cells.size() > 1 && !Double.isNaN(Cells.value(cells.get(1))) && isWord(cells.get(0));
            if (cells.size() == width
                    && !units
                    && !fact
                    && !line.matches(".*[:=].*")
                    && !(width == 1 && line.contains(" ") && !UNIT.matcher(line).matches())) {
                names = cells;
                if (cells.stream().allMatch(cell -> Double.isNaN(Cells.value(cell)))) {
                    head.remove(i);
                }
            }
        }
    }

    /**
     * Decides what each column holds. {@code allSamples} is true if the user has said that each column is a channel.
     */
    private void sortColumns(boolean allSamples) {
        for (int c = 0; c < width; c++) {
            int column = c;
            String name = title(c);
            String first = rows.get(0).get(c);
            double[] values = firstValues(c);
            if (FREQUENCY.matcher(name).matches()) {
                throw new NotSamplesException(
                        "It has a column " + Cells.quote(name) + ", so it is not a table of samples.");
            }
            if (name.matches("(?i)year|yyyy")) {
                throw new BadInputException("It has a column " + Cells.quote(name)
                        + ", so it is not a table of samples with one column of times.");
            }
            boolean leads = !allSamples && time < 0 && channels.isEmpty() && c < width - 1;
            boolean clockNext =
                    c + 1 < width && CLOCK.matcher(rows.get(0).get(c + 1)).matches();
            boolean date = Timestamp.parse(first, "") != null && (clockNext || Double.isNaN(values[0]));
            if (time < 0 && (date || CLOCK.matcher(first).matches())) {
                time = c;
                writtenTime = true;
                clockFollows = date && clockNext;
                c += clockFollows ? 1 : 0;
            } else if (leads && NumberedTime.isCounter(name, values)) {
                counter = c;
                notes.add("Column " + (c + 1) + " numbers the rows, and is no channel.");
            } else if (time < 0
                    && width > 1
                    && (NumberedTime.isTimeName(name)
                            || (leads
                                    && names.stream().noneMatch(NumberedTime::isTimeName)
                                    && NumberedTime.rises(values)))) {
                time = c;
            } else if (NumberedTime.isTimeName(name)
                    || rows.stream().allMatch(cells -> cells.get(column).isEmpty() || isWord(cells.get(column)))) {
                notes.add("Column " + (c + 1) + " holds no samples, and is not used.");
            } else {
                checkSpelling(c);
                channels.add(c);
            }
        }
        if (channels.isEmpty()) {
            throw new BadInputException("It has no column of samples.");
        }
        Recording.CHANNELS.check(channels.size());
    }

    private static boolean isWord(String cell) {
        return !Cells.isMissing(cell) && Double.isNaN(Cells.value(cell));
    }

    /** Refuses a column whose numbers are spelled in an unknown way, or whose mark may group thousands, as in 1,234. */
    private void checkSpelling(int column) {
        List<String> cells = rows.stream().map(row -> row.get(column)).toList();
        List<String> unread = cells.stream()
                .filter(cell -> isWord(cell) && cell.matches(".*\\d.*"))
                .toList();
        if (unread.size() > 2 + cells.size() / 10) {
            throw new BadInputException(Cells.quote(unread.get(0)) + " and many other cells are not plain numbers.");
        }
        List<String> marked = cells.stream()
                .filter(cell -> cell.contains(",") || cell.contains("."))
                .toList();
        boolean commas = marked.stream().anyMatch(cell -> cell.contains(","));
        if (!marked.isEmpty()
                && marked.stream().allMatch(Cells::mayGroupThousands)
                && (commas || cells.stream().anyMatch(cell -> cell.matches("-?\\d{2,3}")))) {
            throw new BadInputException(
                    "The mark in " + Cells.quote(marked.get(0))
                            + " may be a decimal mark or group thousands. Save the numbers with no grouping, and with a decimal point.");
        }
    }

    double[] firstValues(int column) {
        return rows.stream()
                .mapToDouble(cells -> Cells.value(cells.get(column)))
                .toArray();
    }

    List<String> firstTimes() {
        return rows.stream()
                .map(cells -> cells.get(time) + (clockFollows ? " " + cells.get(time + 1) : ""))
                .toList();
    }

    /** Frees the first rows, since a layout is kept for each of thousands of files. */
    void forgetRows() {
        rows.clear();
    }

    /** The column's whole heading; empty if there is none. */
    String title(int column) {
        return names.isEmpty() ? "" : names.get(column);
    }

    String name(int column) {
        Matcher parts = UNIT.matcher(title(column));
        return parts.matches() ? parts.group(1) : title(column);
    }

    String unit(int column) {
        Matcher parts = UNIT.matcher(title(column));
        String unit = !parts.matches() ? "" : parts.group(2) != null ? parts.group(2) : parts.group(3);
        return Stream.of("pT", "nT", "V")
                .filter(unit.replace(" ", "")::equalsIgnoreCase)
                .findFirst()
                .orElse(unit);
    }

    /** Whether a line that has been split is a row of samples, and not a title, a total or a repeated heading. */
    boolean isRow(TextRow row) {
        if (time >= 0) {
            return row.beginsAsNumber(time);
        }
        int first = channels.get(0);
        return row.beginsAsNumber(first) || names.isEmpty() || !row.text(first).equals(title(first));
    }

    /** Whether a row's cells are in their columns. If not, its samples are missing. */
    boolean isWhole(TextRow row) {
        return row.count() >= width && row.width() <= width;
    }
}
