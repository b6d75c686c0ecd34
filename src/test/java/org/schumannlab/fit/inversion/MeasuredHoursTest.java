package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;

/** The total errors on real hourly spectra of two coils, which are not part of the project. Skipped without them. */
@Tag("slow")
class MeasuredHoursTest {
    @Test
    void theCoilsAndTheHoursAgreeWithinTheirTotalErrors() throws IOException {
        Path file = Path.of("..", "shared", "measured", "sierra-nevada-hours.csv");
        assumeTrue(Files.isRegularFile(file));
        List<JointResult> hours = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("2015"))
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(cells -> cells[0], TreeMap::new, Collectors.toList()))
                .values()
                .parallelStream()
                .map(MeasuredHoursTest::fit)
                .toList();
        assertThat(hours).hasSize(12).allMatch(hour -> hour.outcome() == FitState.Outcome.CONVERGED);
        check("Re ν", hours, JointResult.Wave::nuRe, 0.015);
        check("Im ν", hours, JointResult.Wave::nuIm, 0.15);
    }

    private static JointResult fit(List<String[]> rows) {
        JointInversion inversion = new JointInversion(
                List.of(
                        CoilSpectra.channel(Component.B_NS, column(rows, 1), column(rows, 2), true),
                        CoilSpectra.channel(Component.B_EW, column(rows, 1), column(rows, 3), true)),
                Samples.load("earth-mean"),
                Cavity.EARTH_RADIUS_KM,
                Lightning.STANDARD,
                FitSettings.STANDARD);
        JointState state = inversion.solve(Progress.NONE, better -> {});
        return inversion.result(inversion.withChannelsAlone(state, Progress.NONE), Progress.NONE);
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream()
                .mapToDouble(cells -> Double.parseDouble(cells[index]))
                .toArray();
    }

    private static void check(
            String name, List<JointResult> hours, Function<JointResult.Wave, TotalEstimate> part, double mostError) {
        List<Boolean> coils = new ArrayList<>();
        List<Boolean> pairs = new ArrayList<>();
        for (int h = 0; h < hours.size(); h++) {
            List<Agreement.Alone> alone = hours.get(h).agreement().channels();
            coils.addAll(agree(alone.get(0).waves(), alone.get(1).waves(), part));
            for (JointResult earlier : hours.subList(0, h)) {
                pairs.addAll(agree(earlier.waves(), hours.get(h).waves(), part));
            }
        }
        double error = RobustStatistics.median(hours.stream()
                .flatMap(hour -> hour.waves().stream().map(part))
                .mapToDouble(estimate -> estimate.totalSd() / Math.abs(estimate.value())));
        System.out.printf(
                Locale.ROOT,
                "%s: coils agree in %.0f%%, hours in %.0f%%; the median total error is %.2f%%.%n",
                name,
                100 * share(coils),
                100 * share(pairs),
                100 * error);
        assertThat(share(coils)).isGreaterThanOrEqualTo(0.9);
        assertThat(share(pairs)).isGreaterThanOrEqualTo(0.9);
        assertThat(error).isLessThanOrEqualTo(mostError);
    }

    private static List<Boolean> agree(
            List<JointResult.Wave> first,
            List<JointResult.Wave> second,
            Function<JointResult.Wave, TotalEstimate> part) {
        return Stream.of(0, 1, 2)
                .map(i -> {
                    TotalEstimate a = part.apply(first.get(i));
                    TotalEstimate b = part.apply(second.get(i));
                    return Math.abs(a.value() - b.value()) < 2 * Math.hypot(a.totalSd(), b.totalSd());
                })
                .toList();
    }

    private static double share(List<Boolean> cases) {
        return (double) cases.stream().filter(agrees -> agrees).count() / cases.size();
    }
}
