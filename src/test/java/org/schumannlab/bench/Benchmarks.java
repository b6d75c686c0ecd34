package org.schumannlab.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose names match the argument in a 256 MB heap, and prints the ratios of that one run. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> times = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(args.length == 0 ? "." : args[0])
                        .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-Xmx256m")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            String name = result.getParams().getBenchmark().replaceAll(".*\\.", "")
                    + Objects.toString(result.getParams().getParam("factor"), "");
            times.put(name, result.getPrimaryResult().getScore());
            System.out.printf(
                    Locale.ROOT,
                    "%-16s %10.2f ms %12.0f kB allocated%n",
                    name,
                    times.get(name),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e3);
        }
        ratio(times, "plainWay", "update");
        for (String name : List.of("sunPoints", "sunDiscs", "sunUniform", "sunWholeDay", "sunDayWithPeaks")) {
            ratio(times, name, "update");
        }
        ratio(times, "magnetisedDiscs", "update");
        ratio(times, "magnetisedWholeDay", "magnetisedDiscs");
        ratio(times, "afresh", "oneCore");
        ratio(times, "oneCore", "twoCores");
        ratio(times, "psdTenDays", "psdDay");
        for (String name : List.of("knots", "frequencies", "trials")) {
            ratio(times, name + "10", name + "1");
            ratio(times, name + "100", name + "10");
        }
    }

    private static void ratio(Map<String, Double> times, String slow, String fast) {
        if (times.containsKey(slow) && times.containsKey(fast)) {
            System.out.printf(Locale.ROOT, "%s / %s = %.2f%n", slow, fast, times.get(slow) / times.get(fast));
        }
    }
}
