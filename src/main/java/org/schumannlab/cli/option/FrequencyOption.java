package org.schumannlab.cli.option;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.schumannlab.study.Band;
import org.schumannlab.study.Study;
import picocli.CommandLine.Option;

/** The --freq flag. */
public final class FrequencyOption {
    private static final String FLAG = "--freq";

    @Option(
            names = FLAG,
            paramLabel = "F",
            description =
                    "Frequencies in Hz: START:STOP:STEP with both ends included, or a list such as 7.8,14,20 (default 4:50:0.1).")
    private @Nullable String text;

    public double[] frequenciesHz(Study study) {
        if (text == null || text.contains(":")) {
            return band(study).frequenciesHz();
        }
        double[] list = Arguments.numbers(FLAG, text, ",", "F,F,...");
        return Arguments.within(FLAG, () -> {
            Band.COUNT.check(list.length);
            return Arrays.stream(list).map(study.kind().frequencies()::check).toArray();
        });
    }

    public Band band(Study study) {
        Band band = text == null ? study.setup().band() : read(text);
        Arguments.within(FLAG, () -> study.kind().frequencies().check(band.stopHz()));
        return band;
    }

    private static Band read(String text) {
        double[] parts = Arguments.numbers(FLAG, text, ":", "START:STOP:STEP");
        return Arguments.within(FLAG, () -> new Band(parts[0], parts[1], parts[2]));
    }
}
