package org.schumannlab.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** Saves a file whole or not at all. A failure is a {@link BadInputException} that names the file and the cause. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;
    /** The pauses between attempts on a file that another program holds: about a second in all. */
    private static final int[] PAUSES_MS = {10, 20, 40, 80, 150, 300, 400};

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes the whole content to the stream. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Puts the finished draft in the target's place. */
    @FunctionalInterface
    interface Move {
        void run(Path draft, Path target) throws IOException;
    }

    private AtomicFile() {}

    /** Saves text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Saves these bytes. */
    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /**
     * Saves what the content writes. It follows symbolic links and keeps an old file's permissions. A device or a pipe
     * is written to directly.
     */
    public static void write(Path file, Content content) {
        write(file, content, AtomicFile::flushAndMove);
    }

    /**
     * The same for content that may break off. If it is not complete once it is written, it is saved under
     * {@link #incompleteName}, and the file stays as it was.
     *
     * @return where the content is
     */
    @Internal
    public static Path writeOrSetAside(Path file, Content content, BooleanSupplier complete) {
        AtomicReference<Path> written = new AtomicReference<>(file);
        write(file, content, (draft, target) -> {
            Path place = target;
            if (!complete.getAsBoolean()) {
                // The draft cannot leave the file system of a link's target.
                place = incompleteName(Files.isSymbolicLink(file) ? target : file);
                written.set(place);
            }
            flushAndMove(draft, place);
        });
        return requireNonNull(written.get());
    }

    /** A free name beside the file: day.incomplete.csv for day.csv, or else day.incomplete-2.csv and so on. */
    @Internal
    public static Path incompleteName(Path file) {
        String name = String.valueOf(file.getFileName());
        int end = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path free = file.resolveSibling(
                    name.substring(0, end) + ".incomplete" + (number == 1 ? "" : "-" + number) + name.substring(end));
            if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
                return free;
            }
        }
    }

    static void write(Path file, Content content, Move move) {
        try {
            Path target = file.toAbsolutePath();
            for (int links = 0; Files.isSymbolicLink(target) && !isOpenStream(target); links++) {
                if (links == MAX_LINKS) {
                    throw new IOException("its symbolic links form a loop");
                }
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            if (isOpenStream(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(target, content, move);
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot write " + file + ": " + cause(e) + ".", e);
        }
    }

    /** /dev/stdout may lead to an ordinary file that the shell holds open, which must not be replaced. */
    private static boolean isOpenStream(Path path) {
        return path.toString().matches("/dev/(stdout|stderr|fd/\\d+)|/proc/\\w+/fd/\\d+");
    }

    private static void replace(Path target, Content content, Move move) throws IOException {
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("the folder " + folder + " does not exist");
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new IOException("the file is read-only");
        }
        // Files.createTempFile would make the file private to its owner.
        Path draft = folder.resolve(".schumann-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    keepPermissions(target, draft);
                }
                content.writeTo(out);
            }
            moveWithRetries(draft, target, move);
        } finally {
            // A draft that cannot be deleted must not hide why the save failed, so this form does not throw.
            draft.toFile().delete();
        }
    }

    private static void flushAndMove(Path draft, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Windows refuses to move or replace a file that is open elsewhere, with "access denied" or a sharing violation.
     * The draft was just written in the same folder, so permissions are seldom the cause.
     */
    private static void moveWithRetries(Path draft, Path target, Move move) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                move.run(draft, target);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException e) {
                if (attempt == PAUSES_MS.length || Thread.currentThread().isInterrupted()) {
                    String reason = e.getReason() == null
                            ? "access denied"
                            : e.getReason().strip().replaceFirst("\\.$", "");
                    throw new IOException(
                            "another program, such as Excel or a virus scanner, may have it open (" + reason
                                    + "). Close it there, or save under another name",
                            e);
                }
                LockSupport.parkNanos(1_000_000L * PAUSES_MS[attempt]);
            }
        }
    }

    /** Some file systems give all files the same permissions, and refuse to set them. */
    private static void keepPermissions(Path old, Path draft) throws IOException {
        var permissions = Files.getPosixFilePermissions(old);
        if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
            Files.setPosixFilePermissions(draft, permissions);
        }
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "there is no permission to write there";
        }
        if (e instanceof FileSystemException failure) {
            return failure.getReason() == null ? "no file can be made there" : failure.getReason();
        }
        return String.valueOf(e.getMessage());
    }
}
