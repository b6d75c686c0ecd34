package org.schumannlab.ui.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Study;

/**
 * A study file of unsaved work, owned through a lock on a second file beside it. The study file cannot bear the lock,
 * because every write replaces it. The system frees the lock when its process dies, so a study whose lock is free was
 * left behind. The lock file holds the name of the work.
 */
final class RecoveryFile {
    private static final String STUDY = "." + StudyJson.EXTENSION;
    private static final int MOST_NAME_BYTES = 1024;

    /**
     * The locks that this process holds. On POSIX, closing any channel to a file frees its lock, so none of these is
     * opened twice.
     */
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel lock;

    private RecoveryFile(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    /** Takes a new name in the folder. The study file appears with the first write. */
    static RecoveryFile create(Path folder) {
        try {
            Files.createDirectories(folder);
            return own(folder.resolve(UUID.randomUUID() + STUDY))
                    .orElseThrow(() -> new IOException("its lock is taken"));
        } catch (IOException e) {
            throw new BadInputException("Cannot write in " + folder + " (" + e.getMessage() + ").", e);
        }
    }

    /** Takes the newest file that no running window owns, apart from the ones to pass over. */
    static Optional<RecoveryFile> claim(Path folder, Set<Path> passedOver) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> studies = all.filter(file -> file.toString().endsWith(STUDY) && !passedOver.contains(file))
                    .map(file -> Map.entry(file, file.toFile().lastModified()))
                    .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                    .map(Map.Entry::getKey)
                    .toList();
            for (Path file : studies) {
                Optional<RecoveryFile> owned = own(file);
                if (owned.isPresent() && Files.exists(file)) {
                    return owned;
                }
                // Its window has removed it since the folder was listed.
                owned.ifPresent(RecoveryFile::delete);
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new BadInputException("Cannot look into " + folder + " (" + e.getMessage() + ").", e);
        }
    }

    Path path() {
        return file;
    }

    /** The name of the work; empty if it is not known. */
    String name() {
        try {
            ByteBuffer bytes = ByteBuffer.allocate(MOST_NAME_BYTES);
            lock.read(bytes, 0);
            return StandardCharsets.UTF_8.decode(bytes.flip()).toString();
        } catch (IOException e) {
            return "";
        }
    }

    void write(Study study, String name) {
        StudyJson.write(file, study);
        try {
            lock.truncate(0).write(StandardCharsets.UTF_8.encode(name), 0);
        } catch (IOException e) {
            // The work itself is safe, and comes back without its name.
        }
    }

    /** Removes the work and gives up the lock. */
    void delete() {
        try {
            Files.deleteIfExists(file);
            release();
            Files.deleteIfExists(lockOf(file));
        } catch (IOException e) {
            release();
            throw new BadInputException("Cannot remove " + e.getMessage() + ".", e);
        }
    }

    /** Leaves the work for the next start. */
    void release() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock then ends with the process.
        }
        OWNED.remove(file);
    }

    private static Optional<RecoveryFile> own(Path file) throws IOException {
        if (!OWNED.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(
                    lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new RecoveryFile(file, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                if (channel != null) {
                    channel.close();
                }
                OWNED.remove(file);
            }
        }
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }
}
