package org.schumannlab.io.recording;

import java.io.EOFException;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.table.TextRow;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.time.WrittenTimes;
import org.schumannlab.recording.SampleSource;

/** Reads a table of samples. One pass counts the rows, reads the times and keeps the position of every 2048th row. */
final class TextSamples {
    private static final int ROWS_PER_MARK = 2048;

    private final SampleFile file;
    private final TextLayout layout;
    private final ReadingSettings overrides;
    private final LaterLines laterLines;
    private final TimeSteps steps = new TimeSteps();
    private @Nullable WrittenTimes written;
    private @Nullable NumberedTime numbered;
    private long[] marks = new long[16];

    /** The rows that lack a number, by the column's place among the channels. */
    private final long[] missing;

    private long rows;
    private long badRows;
    private int groupedCells;
    private long firstBadLine;

    /** One column, read again from the nearest kept position. Only these positions are kept from the first pass. */
    private record ColumnSource(Path path, TextLayout layout, LongBuffer marks, int column) implements SampleSource {
        @Override
        public void read(long first, double[] into, int offset, int count) {
            try (TextLines lines = new TextLines(path)) {
                TextRow row = new TextRow(layout.head.separator);
                lines.seek(marks.get((int) (first / ROWS_PER_MARK)), 1);
                for (int i = (int) -(first % ROWS_PER_MARK); i < count; ) {
                    if (!lines.next()) {
                        throw new EOFException();
                    }
                    if (row.split(lines) && layout.isRow(row, lines) && i++ >= 0) {
                        into[offset + i - 1] = layout.isWhole(row) ? row.number(column) : Double.NaN;
                    }
                }
            } catch (IOException e) {
                throw BinarySamples.changed(path, e);
            }
        }
    }

    private TextSamples(SampleFile file, TextLayout layout, SampleMetadata info, ReadingSettings overrides) {
        this.file = file;
        this.layout = layout;
        this.overrides = overrides;
        missing = new long[layout.channels.size()];
        laterLines = new LaterLines(file, layout, info, overrides);
    }

    static void read(SampleFile file, SampleMetadata info, ReadingSettings overrides, Progress progress)
            throws IOException {
        try (TextLines lines = new TextLines(file.path)) {
            TextSamples table = new TextSamples(file, new TextLayout(lines, overrides), info, overrides);
            table.scan(lines, progress);
            table.describe(info);
        }
    }

    private void scan(TextLines lines, Progress progress) throws IOException {
        double size = (double) Files.size(file.path);
        TextRow row = new TextRow(layout.head.separator);
        long emptyLine = 0;
        file.counter =
                layout.time < 0 && layout.counter >= 0 ? new RowCounter(layout.firstValues(layout.counter)) : null;
        while (lines.next()) {
            long line = lines.number();
            boolean filled = row.split(lines);
            if (filled && rows == 0 && !layout.canStart(row)) {
                file.notes.add(lines.line().leftOutAs("a row with no certain time"));
                continue;
            }
            if (!filled || !layout.isRow(row, lines)) {
                emptyLine = lines.length() == 0 && emptyLine == 0 ? line : emptyLine;

                laterLines.add(lines.text(), line);
                continue;
            }
            laterLines.before(rows);
            if (rows % ROWS_PER_MARK == 0) {
                progress.checkCancelled();
                progress.report((double) lines.position() / size);
                int mark = (int) (rows / ROWS_PER_MARK);
                marks = mark < marks.length ? marks : Arrays.copyOf(marks, 2 * mark);
                marks[mark] = lines.position();
            }
            boolean good = layout.isWhole(row);
            if (good && layout.label >= 0) {
                checkLabel(row.text(layout.label));
            }
            if (layout.time >= 0) {
                double seconds = seconds(row);
                // A last line that is cut short may end within its time.
                if (!good && size - (double) lines.position() <= 2 * lines.length() + 4) {
                    file.problems.add("Its last line is cut short, and is not used.");
                    break;
                }
                steps.add(seconds);
            } else if (file.counter != null) {
                file.counter.add(good ? row.number(layout.counter) : Double.NaN);
            } else if (emptyLine > 0) {
                file.problems.add("Line " + emptyLine + " is empty. Empty lines are not counted as samples.");
                emptyLine = -1;
            }
            boolean whole = good;
            for (int c = 0; c < missing.length; c++) {
                if (!whole || !row.isNumber(layout.channels.get(c))) {
                    missing[c]++;
                    good = false;
                    checkNotGrouped(row.text(layout.channels.get(c)), line);
                }
            }
            if (!good && badRows++ == 0) {
                firstBadLine = line;
            }
            rows++;
        }
    }

    /** A few such cells may be damage. More would leave out just the largest samples. */
    private void checkNotGrouped(String cell, long line) {
        if (Cells.isGrouped(cell) && ++groupedCells > 2) {
            throw new BadInputException("Line " + line + ": " + Cells.whyNoNumber(cell));
        }
    }

    private void checkLabel(String label) {
        String first = layout.head.rows.get(0).get(layout.label);
        if (!label.equals(first)) {
            String name = layout.title(layout.label);
            throw new BadInputException("Column " + (layout.label + 1)
                    + (name.isEmpty() ? "" : " (" + Cells.quote(name) + ")")
                    + " names a channel for each row, such as " + Cells.quote(first) + " and " + Cells.quote(label)
                    + ". Give each channel a column or a file of its own.");
        }
    }

    private double seconds(TextRow row) {
        if (layout.writtenTime) {
            String text = layout.timeText(row::text);
            if (written == null) {
                Timestamp first = Timestamp.parse(text, "");
                ZoneId zone = first == null || first.zoned() ? null : layout.facts.takeZone();
                if ((first == null || !first.zoned()) && TimeScale.namesGps(layout.facts.timeHeading())) {
                    file.notes.add(TimeScale.gpsNote(layout.facts.timeHeading()));
                }
                file.hasZone |= first != null && first.zoned();
                written = new WrittenTimes(text, overrides.dateOrder(), zone);
            }
            return written.seconds(text);
        }
        double value = layout.timeValue(row);
        numbered = numbered == null ? NumberedTime.of(layout.title(layout.time), value) : numbered;
        return numbered.seconds(value);
    }

    private void describe(SampleMetadata info) {
        layout.head.rows.clear();
        file.notes.addAll(layout.head.notes);
        file.columns = layout.channels.stream()
                .map(c -> new Column(
                        layout.name(c),
                        TextLayout.unitIn(layout.title(c)),
                        Double.POSITIVE_INFINITY,
                        new ColumnSource(file.path, layout, LongBuffer.wrap(marks), c),
                        missing[layout.channels.indexOf(c)]))
                .toList();
        file.setLength(rows, Math.max(rows, Math.max(layout.facts.sampleCount(), info.sampleCount())));
        laterLines.finish(rows);

        if (badRows > 0) {
            file.problems.add((badRows == 1 ? "A row lacks a number," : badRows + " rows lack a number, the first")
                    + " in line " + firstBadLine + ". Those samples are missing.");
        }
        if (written != null) {
            file.start = written.start();
            file.firstSeconds = written.firstSeconds();
            file.notes.addAll(written.notes());
        } else if (numbered != null) {
            numbered.describe(file, overrides);
        }
        file.complete(layout.facts);
        if (layout.time >= 0) {
            steps.finish(file, overrides);
        }
    }
}
