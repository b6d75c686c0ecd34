package org.schumannlab.cli;

import java.util.List;
import java.util.stream.Stream;

/**
 * The code that Java's optimising compiler leaves out for a command. On two cores, optimising it would take a fifth of the time that
 * a station's day needs, and would make no later day quicker.
 */
final class PlainCode {

    /** These methods do little but call the inner loops of a recording's spectra. */
    static final List<String> AROUND_SPECTRA = List.of(
            "org/schumannlab/recording/Spectrogram$Slice.*",
            "org/schumannlab/recording/SegmentMean.*",
            "org/schumannlab/recording/SegmentReader.*",
            "org/schumannlab/recording/BatchTransform$Batch.amplitudes",
            "org/schumannlab/recording/BatchTransform$Batch.load",
            "org/schumannlab/io/report/SpectraCsv.*");

    /** Fits use Java's own library all the time, but spectra use it only at the start. */
    private static final List<String> JAVA = List.of("java/*.*", "jdk/*.*");

    private PlainCode() {}

    static List<String> of(String command) {
        return switch (command) {
            case "psd", "polarisation" ->
                Stream.concat(AROUND_SPECTRA.stream(), JAVA.stream()).toList();
            case "track", "fit" -> AROUND_SPECTRA;
            default -> List.of();
        };
    }
}
