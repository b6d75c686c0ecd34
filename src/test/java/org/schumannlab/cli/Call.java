package org.schumannlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.schumannlab.cli.command.SchumannCommand;

/** One run of the command line, in this process. */
public record Call(int code, String out, String err) {
    public static Call of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = SchumannCommand.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Call(code, out.toString(), err.toString());
    }

    public static Call line(String words) {
        return of((Object[]) words.split(" ", -1));
    }

    public String header() {
        assertThat(code).as(err).isZero();
        return out.lines().findFirst().orElseThrow();
    }

    public double[] column(String name) {
        int index = List.of(header().split(",", -1)).indexOf(name);
        return out.lines()
                .skip(1)
                .map(line -> line.split(",", -1)[index])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    /** Checks for exit code 2 with one line on standard error and nothing on standard output. */
    public void assertRefused(String... fragments) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.startsWith("Note:")))
                .singleElement()
                .asString()
                .contains(fragments);
    }
}
