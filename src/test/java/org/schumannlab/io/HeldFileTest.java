package org.schumannlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.BadInputException;

/** Saving over a file that another program holds, with the two exceptions that Windows gives for it. */
class HeldFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatIsSoonLetGoIsSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        AtomicInteger attempts = new AtomicInteger();
        AtomicFile.write(file, out -> out.write('n'), (draft, target) -> {
            switch (attempts.incrementAndGet()) {
                case 1 -> throw new AccessDeniedException(target.toString());
                case 2 -> throw new FileSystemException(target.toString(), null, "It is used by another process.");
                default -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        });
        assertThat(file).hasContent("n");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aFileThatStaysHeldIsKeptAndTheLikelyCauseIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('n'), (draft, target) -> {
                    throw new AccessDeniedException(target.toString());
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.csv", "another program", "Excel")
                .hasMessageNotContaining("permission");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }
}
