package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter screen = new StringWriter();
    private long nanos;

    private ProgressLine line(IntPredicate isTerminal) {
        return new ProgressLine(new PrintWriter(screen), isTerminal, () -> nanos);
    }

    private void report(ProgressLine line, int seconds, double fraction) {
        nanos = seconds * 1_000_000_000L;
        line.report("", fraction);
    }

    /** What a terminal would show, where a carriage return goes back to the start of the line. */
    private List<String> shown() {
        List<String> lines = new ArrayList<>();
        for (String written : screen.toString().split("\r?\n", -1)) {
            StringBuilder line = new StringBuilder();
            for (String piece : written.split("\r", -1)) {
                line.replace(0, piece.length(), piece);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    @Test
    void theTimeLeftFollowsThePresentSpeed() {
        ProgressLine line = line(descriptor -> descriptor == 2);
        line.report("Opening ", 0.9);
        assertThat(screen.toString()).as("a short command shows nothing").isEmpty();
        report(line, 1, 0.125);
        report(line, 2, 0.25);
        assertThat(shown()).containsExactly("[#####---------------] 25% done, about 6 s left");
        for (int step = 1; step <= 16; step++) {
            report(line, 2 + 100 * step, 0.25 + step / 64.0);
        }
        assertThat(shown()).containsExactly("[##########----------] 50% done, about 53 min left");
        line.close();
        report(line, 5000, 0.9);
        assertThat(shown()).containsExactly("");
    }

    @Test
    void messagesAndTablesOnTheSameTerminalStayClean() {
        ProgressLine line = line(descriptor -> true);
        report(line, 2, 0.1);
        new PrintWriter(line, true).println("Note: a");
        report(line, 3, 0.2);
        line.writeBeside(new PrintWriter(screen), "1,2\n");
        report(line, 4, 1);
        assertThat(shown()).containsExactly("Note: a", "1,2", "[####################] 100% done");
    }

    @Test
    void aLogGetsOnlyTheMessages() {
        ProgressLine line = line(descriptor -> descriptor == 1);
        report(line, 10, 0.1);
        new PrintWriter(line).append("Note: a").flush();
        report(line, 20, 0.2);
        line.close();
        assertThat(screen.toString()).isEqualTo("Note: a");
    }
}
