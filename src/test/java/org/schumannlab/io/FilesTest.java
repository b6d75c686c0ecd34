package org.schumannlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.TextFile;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void whatIsNoTableIsNamed() throws IOException {
        Path file = folder.resolve("table");
        assertThatThrownBy(() -> TableReader.read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContainingAll("table", "no such file");
        Files.write(file, new byte[] {'P', 'K', 3, 4});
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("workbook");
        Files.write(file, new byte[] {-119, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13});
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("not a text file");
        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.setLength(0);
            large.setLength(TextFile.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> TableReader.read(file)).hasMessageContaining("50 MB");
    }

    @Test
    void failedSaveLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("a/b"), "")).hasMessageContaining("does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void saveKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        AtomicFile.write(folder.resolve("new"), "new");
        assertThat(Files.getPosixFilePermissions(folder.resolve("new"))).isEqualTo(Files.getPosixFilePermissions(file));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("old"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void csvKeepsDigitsAndDisarmsText() {
        CsvWriter csv = new CsvWriter("f", "=1+1", "a, \"b\"")
                .row(1 / 3.0, Double.NaN, -1e-14)
                .cells(List.of(1, "x;@y", "-2\n3"));
        assertThat(csv.toString())
                .isEqualTo("f,'=1+1,\"a, \"\"b\"\"\"\n0.3333333333333333,,-1e-14\n1,\"x;'@y\",'-2 3\n");
    }
}
