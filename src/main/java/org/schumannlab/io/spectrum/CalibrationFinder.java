package org.schumannlab.io.spectrum;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileRecognition;

/** Finds the files beside a recording's samples that may be their calibration. The user decides whether one is. */
@Internal
public final class CalibrationFinder {
    private static final String TABLE = "(?i)[^.].*(?<!_info)\\.(csv|tsv|txt|dat|cal|xlsx)";
    private static final String TELLING_NAME =
            "(?iu).*(calib|калибр|response|transfer|(?<!\\p{L})(cal|gains?)(?!\\p{L})).*";

    /** A larger file holds samples. */
    private static final long MOST_BYTES = 1 << 20;

    private static final int MOST_READ = 10;

    private CalibrationFinder() {}

    /**
     * The tables whose names speak of a calibration, and then those that read as one with no question.
     *
     * @param paths the recording's files or folders
     */
    public static List<Path> beside(List<Path> paths) {
        List<Path> tables = paths.stream()
                .map(Path::toAbsolutePath)
                .flatMap(path -> Stream.ofNullable(Files.isDirectory(path) ? path : path.getParent()))
                .distinct()
                .flatMap(folder -> tablesIn(folder).stream())
                .toList();
        return Stream.concat(
                        tables.stream().filter(CalibrationFinder::isNamedSo).limit(MOST_READ),
                        tables.stream()
                                .filter(file -> !isNamedSo(file))
                                .limit(MOST_READ)
                                .filter(CalibrationFinder::readsAsOne))
                .filter(file -> !FileRecognition.isRecording(file))
                .toList();
    }

    private static List<Path> tablesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(TABLE)
                            && Files.isRegularFile(file)
                            && file.toFile().length() <= MOST_BYTES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // A folder that cannot be listed offers nothing. A table can still be chosen by hand.
            return List.of();
        }
    }

    private static boolean isNamedSo(Path file) {
        return String.valueOf(file.getFileName()).matches(TELLING_NAME);
    }

    private static boolean readsAsOne(Path file) {
        try {
            return !CalibrationImport.read(file, FileAnswers.NONE, false)
                    .calibrations()
                    .isEmpty();
        } catch (BadInputException e) {
            return false;
        }
    }
}
