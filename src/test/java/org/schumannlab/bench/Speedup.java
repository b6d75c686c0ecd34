package org.schumannlab.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.schumannlab.bench.Version.Run;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Runs an earlier version and the present one in turn, and prints how much faster the present one is. */
@Command(
        name = "Speedup",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        sortOptions = false,
        description = "Times an earlier version against the present one. The factors are those required against 1.1.0.")
public final class Speedup implements Callable<Integer> {
    private static final String LINE = "%-24s %10s %10s %6s %9s  %s%n";
    private static final List<String> DIURNAL =
            List.of("diurnal", "earth-day", "--night", "earth-night", "--date", "2025-03-20", "--station", "37,-3");

    private enum Row {
        FIT,
        TRACK,
        PSD,
        DIURNAL,
        LIVE,
        DRAG
    }

    private interface Work {
        Run in(Version version) throws IOException, InterruptedException;
    }

    private record Runs(List<Run> earlier, List<Run> present) {
        String agreement(Function<List<String>, double[]> values, double limit) {
            String text = "";
            for (int i = 0; i < earlier.size(); i++) {
                text = Agreement.check(
                        values.apply(earlier.get(i).lines()),
                        values.apply(present.get(i).lines()),
                        limit);
            }
            return text;
        }
    }

    @Option(names = "--earlier", description = "A jar, or a commit to build. The default is release 1.1.0.")
    private String earlierName = "1bc5625";

    @Option(names = "--present", description = "A jar or a commit, in place of a build of this folder.")
    private String presentName;

    @Option(names = "--rows", split = ",", description = "The rows to time.")
    private List<Row> rows = List.of(Row.values());

    @Option(names = "--hours", description = "The length of the recording.")
    private int hours = 24;

    @Option(names = "--runs", description = "The runs of each version for each row.")
    private int runs = 3;

    @Option(names = "--day", description = "A folder in which the synthetic day is kept.")
    private Path day;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    private Version earlier;
    private Version present;
    private boolean allHold = true;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Speedup())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    /** The exit code is 1 if a factor does not hold. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        if (hours < 1 || runs < 1) {
            throw new ParameterException(spec.commandLine(), "--hours and --runs must be at least 1.");
        }
        Path scratch = Files.createTempDirectory("schumann-speedup");
        try {
            earlier = Version.of(earlierName, scratch.resolve("earlier"));
            present = presentName == null
                    ? Version.built(Path.of("."))
                    : Version.of(presentName, scratch.resolve("present"));
            System.out.printf(
                    "Medians of %d runs on %d cores; %d hours of two coils.%n",
                    runs, Runtime.getRuntime().availableProcessors(), hours);
            System.out.printf(LINE, "", "Earlier", "Present", "Ratio", "Required", "Relative differences");
            for (Row row : rows) {
                time(row, day == null ? scratch.resolve("day") : day);
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        return allHold ? 0 : 1;
    }

    private void time(Row row, Path folder) throws IOException, InterruptedException {
        switch (row) {
            case FIT -> timeCommand(onDay(folder, "fit"), 3, Speedup::modelOverMeasured, 1e-2);
            case TRACK -> timeCommand(onDay(folder, "track"), 1.5, column("frequency_hz"), 1e-3);
            case PSD -> timeCommand(onDay(folder, "psd", "--step-hz", "0.03125"), 1.5, column("power"), 1e-6);
            case DIURNAL -> timeCommand(DIURNAL, 2, column("level"), 1e-4);
            case LIVE -> timeLiveUpdate();
            case DRAG -> timeDrag();
        }
    }

    private static Function<List<String>, double[]> column(String name) {
        return table -> Agreement.column(table, name);
    }

    /** Release 1.1.0 did not halve a recording's one-sided powers, which this ratio does not feel. */
    private static double[] modelOverMeasured(List<String> table) {
        return MathArrays.ebeDivide(Agreement.column(table, "model"), Agreement.column(table, "measured"));
    }

    private List<String> onDay(Path folder, String... command) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(SyntheticDay.write(folder, hours));
        return arguments;
    }

    private void timeCommand(
            List<String> arguments, double required, Function<List<String>, double[]> values, double limit)
            throws IOException, InterruptedException {
        Runs made = inTurn(version -> version.command(arguments));
        print(arguments.get(0), made, Run::seconds, required, made.agreement(values, limit));
    }

    private void timeLiveUpdate() throws IOException, InterruptedException {
        Runs made = inTurn(version -> version.withLibrary(LiveUpdate.class));
        String agreement = made.agreement(
                lines -> lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray(), 1e-6);
        print("live update", made, run -> Double.parseDouble(run.lines().get(0)), 1.7, agreement);
    }

    private void timeDrag() throws IOException, InterruptedException {
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            System.out.println("The drag is skipped: there is no display.");
        } else if (earlier.source().isEmpty() || present.source().isEmpty()) {
            System.out.println("The drag is skipped: it needs both versions' source, so give commits and not jars.");
        } else {
            Runs made = inTurn(version -> version.ownBenchmark("DragLatency"));
            print("drag, 95%, first 10 s", made, run -> percentile(run, "First 10 s"), 1, "");
            print("drag, 95%, next 20 s", made, run -> percentile(run, "Next 20 s"), 1, "");
        }
    }

    private static double percentile(Run run, String part) {
        Matcher found = Pattern.compile(part + ".*95th percentile (\\d+) ms").matcher(String.join("\n", run.lines()));
        if (!found.find()) {
            throw new IllegalStateException("DragLatency printed no percentile: " + run.lines());
        }
        return Double.parseDouble(found.group(1)) / 1000;
    }

    private Runs inTurn(Work work) throws IOException, InterruptedException {
        Runs made = new Runs(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < runs; i++) {
            made.earlier().add(work.in(earlier));
            made.present().add(work.in(present));
        }
        return made;
    }

    private void print(String name, Runs made, ToDoubleFunction<Run> seconds, double required, String agreement) {
        double before = new Median()
                .evaluate(made.earlier().stream().mapToDouble(seconds).toArray());
        double now = new Median()
                .evaluate(made.present().stream().mapToDouble(seconds).toArray());
        boolean holds = before / now >= required;
        allHold &= holds;
        System.out.printf(
                LINE,
                name,
                duration(before),
                duration(now),
                String.format(Locale.ROOT, "%.2f", before / now),
                required + (holds ? " holds" : " FAILS"),
                agreement);
    }

    private static String duration(double seconds) {
        return seconds < 0.5
                ? String.format(Locale.ROOT, "%.3g ms", 1000 * seconds)
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }
}
