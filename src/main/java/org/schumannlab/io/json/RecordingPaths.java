package org.schumannlab.io.json;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.schumannlab.Internal;
import org.schumannlab.study.Study;

/** Changes the paths of a study's recording on the way to a file and back. */
@Internal
public final class RecordingPaths {
    private RecordingPaths() {}

    /** The study with its recording's paths relative to the folder of this file. A path on another drive stays. */
    public static Study relativeTo(Path file, Study study) {
        Path folder = folderOf(file);
        return withPaths(study, path -> {
            Path whole = path.toAbsolutePath().normalize();
            if (!Objects.equals(whole.getRoot(), folder.getRoot())) {
                return whole;
            }
            return whole.equals(folder) ? Path.of(".") : folder.relativize(whole);
        });
    }

    /** The study that was read from this file, with whole paths. */
    public static Study resolvedAgainst(Path file, Study study) {
        return withPaths(study, path -> folderOf(file).resolve(path).normalize());
    }

    /** A figure is passed on to others, so it names the files without their folders. */
    static Study withoutFolders(Study study) {
        return withPaths(study, path -> Objects.requireNonNullElse(path.getFileName(), path));
    }

    private static Study withPaths(Study study, UnaryOperator<Path> change) {
        return study.recording() == null ? study : study.withRecorded(old -> old.withPaths(change));
    }

    private static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(whole.getParent(), whole);
    }
}
