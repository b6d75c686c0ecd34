package org.schumannlab.io.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.recording.SampleFile.Run;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;

/** The lines between and below the rows of samples: remarks, and the heads that a logger writes when it starts anew. */
final class LaterLines {
    private static final int MAX_BLOCK_LINES = 1000;

    /** Starts are often written to whole seconds. */
    private static final double JOIN_SECONDS = 1;

    private final SampleFile file;
    private final TextLayout layout;
    private final SampleMetadata info;
    private final ReadingSettings overrides;
    private final List<String> block = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private long blockLine;
    private long runFirst;
    private double runSeconds;
    private boolean warned;

    LaterLines(SampleFile file, TextLayout layout, SampleMetadata info, ReadingSettings overrides) {
        this.file = file;
        this.layout = layout;
        this.info = info;
        this.overrides = overrides;
    }

    void add(String text, long line) {
        if (text.isBlank() || block.size() == MAX_BLOCK_LINES) {
            return;
        }
        if (layout.renames(text)) {
            throw refusal(line, Cells.quote(text) + " gives the columns other names or units");
        }
        blockLine = block.isEmpty() ? line : blockLine;
        block.add(text);
    }

    /** Judges the lines that stand before this row. Where no column has times, a start among them places the row. */
    void before(long row) {
        if (block.isEmpty()) {
            return;
        }
        SampleMetadata facts = new SampleMetadata("line " + blockLine, overrides);
        if (layout.time < 0) {
            block.forEach(facts::addLine);
        }
        Timestamp start = facts.start();
        block.forEach(text -> layout.facts.addLaterLine(text, layout.time >= 0, start != null));
        if (start != null) {
            restart(row, start.zoned() ? start : start.inZone(layout.facts.takeZone()));
        } else if (layout.time < 0 && !warned && block.stream().anyMatch(layout.head.above::contains)) {
            warned = true;
            file.problems.add("Line " + blockLine + ", " + Cells.quote(block.get(0))
                    + ", begins a second head with no start. The rows are joined with no gap.");
        }
        block.clear();
    }

    private void restart(long row, Timestamp start) {
        SampleFile.Rate stated = layout.facts.rate() != null ? layout.facts.rate() : info.rate();
        double rateHz = overrides.rateHz() != null ? overrides.rateHz() : stated != null ? stated.hertz() : Double.NaN;
        double seconds = secondsAfter(layout.facts.start(), start);
        double lag = seconds - runSeconds - (double) (row - runFirst) / rateHz;
        if (Double.isNaN(rateHz) || Math.abs(lag) < JOIN_SECONDS) {
            return;
        }
        if (!(lag > 0) || file.counter != null || runs.size() == TimeSteps.MAX_GAPS) {
            throw refusal(
                    blockLine, "its start " + Cells.quote(start.text()) + " does not follow on from the rows above");
        }
        runs.add(new Run(runFirst, row - runFirst, runSeconds));
        runFirst = row;
        runSeconds = seconds;
        if (runs.size() == 1) {
            file.notes.add("The rows below a later head are placed at its start, first in line " + blockLine + ".");
        }
    }

    private static BadInputException refusal(long line, String cause) {
        return new BadInputException(
                "A second head begins in line " + line + ", and " + cause + ". Save each part as a file of its own.");
    }

    private double secondsAfter(@Nullable Timestamp first, Timestamp later) {
        if (first == null) {
            return Double.NaN;
        }
        String order = Timestamp.orderOf(List.of(first, later), overrides.dateOrder());
        return Timeline.seconds(first.in(order), later.in(order));
    }

    /** Takes the remarks below the last row, and gives the file its runs. */
    void finish(long rows) {
        block.forEach(text -> layout.facts.addLaterLine(text, layout.time >= 0, false));
        if (!runs.isEmpty()) {
            runs.add(new Run(runFirst, rows - runFirst, runSeconds));
            file.runs = runs;
        }
    }
}
