package org.schumannlab.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.Arguments;

/** Keeps a command's output from replacing a file of the recording that it reads. */
final class RecordingGuard {
    private static final List<String> OWN_TABLES = List.of(
            "time_utc,channel,", "time_utc,frequency_hz,ns,ew,", "frequency_hz,measured,model,", "frequency_hz,nu_re,");

    private RecordingGuard() {}

    /** In a recording's folder, only a table from an earlier run may be replaced. */
    static void checkOutput(@Nullable String out, List<Path> inputs) {
        checkOutput("--out", out, inputs);
    }

    static void checkOutput(String flag, @Nullable String out, List<Path> inputs) {
        if (out == null || !Files.isRegularFile(Arguments.path(out))) {
            return;
        }
        try {
            Path file = Arguments.path(out).toRealPath();
            for (Path input : inputs) {
                if (Files.isDirectory(input)
                        ? file.startsWith(input.toRealPath()) && !isOwnTable(file)
                        : Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new BadInputException(
                            flag + " would replace " + out + ", which is among the input's files. Take another name.");
                }
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot check whether " + out + " is among the input's files.", e);
        }
    }

    private static boolean isOwnTable(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(64), StandardCharsets.US_ASCII);
            return OWN_TABLES.stream().anyMatch(head::startsWith);
        }
    }
}
