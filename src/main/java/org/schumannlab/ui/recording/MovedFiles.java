package org.schumannlab.ui.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.study.recording.KeptSpectra;
import org.schumannlab.study.recording.Recorded;

/** Finds a recording's files again, in a folder that the user has chosen. */
final class MovedFiles {
    private MovedFiles() {}

    /**
     * The new place of each path. The files must have the channels and the times of the kept spectra, so that the trace of
     * another recording is not shown with them.
     */
    static UnaryOperator<Path> find(Recorded recorded, Path folder, Progress progress) {
        Map<Path, Path> moved = new HashMap<>();
        List<Path> paths = recorded.request().paths();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                // A single folder may have been renamed, so the chosen folder itself is tried too.
                moved.put(path, within(folder, path).orElseGet(() -> {
                    if (paths.size() > 1) {
                        throw new BadInputException(folder + " does not hold " + path.getFileName() + ".");
                    }
                    return folder;
                }));
            }
        }
        UnaryOperator<Path> change = path -> moved.getOrDefault(path, path);
        Recording found = Recordings.open(recorded.request().withPaths(change), progress);
        KeptSpectra kept = recorded.spectra();
        List<String> channels = found.channels().stream().map(Channel::name).toList();
        Duration step = kept.all().step();
        if (!channels.containsAll(kept.channels())
                || Duration.between(found.start(), kept.first()).abs().compareTo(step) >= 0
                || found.end().isBefore(kept.last())) {
            throw new BadInputException(folder + " holds another recording: "
                    + RecordingNotes.summary(found).replace("\n", ". ") + ".");
        }
        return change;
    }

    /** The longest end of the path that exists under the folder. */
    private static Optional<Path> within(Path folder, Path path) {
        return IntStream.range(0, path.getNameCount())
                .mapToObj(from -> folder.resolve(path.subpath(from, path.getNameCount())))
                .filter(Files::exists)
                .findFirst();
    }
}
