package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.recording.SampleFile.Run;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.time.Timestamp;

/** The lines between and below the rows of samples: remarks, and the heads that a logger writes when it starts anew. */
final class LaterLines {
    private static final int MAX_REMARKS = 10_000;

    /** Starts are often written to whole seconds. */
    private static final double JOIN_SECONDS = 1;

    /** The lines that stand together before a row. */
    private record Block(long line, long row, List<String> texts) {}

    private final TextLayout layout;
    private final ReadingSettings overrides;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> seen;

    LaterLines(TextLayout layout, ReadingSettings overrides) {
        this.layout = layout;
        this.overrides = overrides;
        seen = new HashSet<>(layout.head.above);
    }

    /** Takes a line that stands before the row with this index. */
    void add(String text, long line, long row) {
        if (text.isBlank() || (seen.size() > MAX_REMARKS && !layout.isInHead(text))) {
            return;
        }
        boolean starts = Declaration.in(text).stream()
                .anyMatch(found ->
                        found.kind() == Declaration.Kind.START && !found.key().isEmpty());
        if (layout.time < 0 && (starts || layout.isInHead(text))) {
            if (blocks.isEmpty() || blocks.get(blocks.size() - 1).row() < row) {
                blocks.add(new Block(line, row, new ArrayList<>()));
            }
            blocks.get(blocks.size() - 1).texts().add(text);
        }
        if (!starts && seen.add(text)) {
            if (layout.renames(text)) {
                throw new BadInputException("Line " + line + ", " + Cells.quote(text)
                        + ", gives the columns other names or units. Save each part as a file of its own.");
            }
            layout.facts.addLine(text);
        }
    }

    /** Puts the rows after each later head at its start, in a file that has no column of times. */
    void placeRuns(SampleFile file, SampleMetadata info) {
        long rows = file.length();
        List<Run> runs = new ArrayList<>();
        Run run = new Run(0, rows, 0);
        for (Block block : blocks) {
            SampleMetadata facts = new SampleMetadata("line " + block.line(), overrides);
            block.texts().forEach(facts::addLine);
            Timestamp start = facts.start();
            if (block.row() >= rows) {
                continue;
            }
            if (start == null) {
                if (block.equals(blocks.get(0))) {
                    file.problems.add("Line " + block.line() + ", "
                            + Cells.quote(block.texts().get(0))
                            + ", repeats the head with no start. The rows are joined with no gap.");
                }
                continue;
            }
            SampleFile.Rate stated = file.rate != null ? file.rate : info.rate();
            Double rateHz =
                    overrides.rateHz() != null ? overrides.rateHz() : stated == null ? null : (Double) stated.hertz();
            if (rateHz == null) {
                return;
            }
            double seconds = secondsAfter(file.start, start.zoned() ? start : start.inZone(layout.facts.takeZone()));
            double lag = seconds - run.seconds() - (double) (block.row() - run.first()) / rateHz;
            if (!(lag > -JOIN_SECONDS)) {
                throw new BadInputException(
                        "Line " + block.line() + " begins a second head. Its start " + Cells.quote(start.text())
                                + " does not follow the rows above it. Save each run as a file of its own.");
            }
            if (lag >= JOIN_SECONDS) {
                runs.add(new Run(run.first(), block.row() - run.first(), run.seconds()));
                run = new Run(block.row(), rows - block.row(), seconds);
                file.problems.add("It starts anew in line " + block.line() + ", at " + start.text() + ".");
            }
        }
        runs.add(run);
        file.runs = runs;
    }

    private double secondsAfter(@Nullable Timestamp first, Timestamp later) {
        if (first == null) {
            return Double.NaN;
        }
        String order = Timestamp.orderOf(List.of(first, later), overrides.dateOrder());
        return Timeline.seconds(first.in(order), later.in(order));
    }
}
