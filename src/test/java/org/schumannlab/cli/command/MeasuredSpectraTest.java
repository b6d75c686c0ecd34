package org.schumannlab.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Reference;
import org.schumannlab.cli.Call;

/** Real spectra, which are not part of the project. These tests are skipped where the folder is absent. */
class MeasuredSpectraTest {
    private static Path file(String name) {
        Path file = Path.of("..", "shared", "measured", name);
        assumeTrue(Files.isRegularFile(file));
        return file;
    }

    @Test
    void thePeaksAreThoseOfAnIndependentFit() {
        assertThat(Call.of("peaks", file("mikhnevo.csv")).column("frequency_hz"))
                .containsExactly(new double[] {7.88, 13.79, 20.37}, within(0.01));
        assertThat(Call.of("peaks", file("sierra-nevada.csv"), "--column", "NS").column("frequency_hz"))
                .containsExactly(new double[] {7.98, 14.32, 20.37}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"mikhnevo.csv,psd,0.04", "sierra-nevada.csv,NS,0.02"})
    void theFitMatches(String name, String column, double misfit) {
        Call call = Call.of("fit", file(name), "--column", column);
        double[] measured = call.column("measured");
        double[] model = call.column("model");
        double[] used = call.column("used");
        assertThat(Arrays.stream(used).average().orElseThrow()).isGreaterThan(0.95);
        assertThat(new Median()
                        .evaluate(IntStream.range(0, used.length)
                                .filter(i -> used[i] == 1)
                                .mapToDouble(i -> Reference.error(model[i], measured[i]))
                                .toArray()))
                .isLessThan(misfit);
    }

    @Test
    void theCombIsMasked() {
        Call call = Call.of("fit", file("sierra-nevada.csv"), "--column", "EW");
        double[] hz = call.column("frequency_hz");
        double[] used = call.column("used");
        assertThat(IntStream.range(0, hz.length)
                        .filter(i -> hz[i] > 6.5 && Math.abs(Math.IEEEremainder(hz[i], 1.414)) < 0.07)
                        .mapToDouble(i -> used[i])
                        .toArray())
                .hasSizeGreaterThan(50)
                .containsOnly(0);
        assertThat(Arrays.stream(used).average().orElseThrow()).isGreaterThan(0.7);
    }
}
