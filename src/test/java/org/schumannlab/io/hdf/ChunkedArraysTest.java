package org.schumannlab.io.hdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares chunked arrays with h5py's reading of them, which make.py stores beside each. */
class ChunkedArraysTest {
    private static final String EXPECTED = " expected";

    static List<Path> files() throws IOException {
        String folder = System.getProperty("chunked.folder", "src/test/resources/chunked");
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(HdfContents::isOne).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyChunkIsInItsPlace(Path file) {
        List<String> names = HdfContents.read(
                file,
                arrays -> arrays.stream()
                        .map(HdfVariable::name)
                        .filter(name -> !name.endsWith(EXPECTED))
                        .toList());
        assertThat(names).isNotEmpty();
        try (HdfFile hdf = new HdfFile(file)) {
            for (String name : names) {
                float[] stored = (float[]) hdf.getDatasetByPath(name + EXPECTED).getDataFlat();
                double[] expected = IntStream.range(0, stored.length)
                        .mapToDouble(i -> stored[i])
                        .toArray();
                for (String either : List.of(name, name + EXPECTED)) {
                    compare(new HdfVariable(hdf.getDatasetByPath(either)), expected);
                }
            }
        }
    }

    /** Grids are visited chunk by chunk, and samples are read along one axis. */
    private static void compare(HdfVariable array, double[] expected) {
        int[] shape = array.shape();
        HdfNumbers numbers = array.values();
        double[] visited = new double[expected.length];
        double[] inLines = new double[expected.length];
        double[] line = new double[shape[0]];
        numbers.visit(new int[shape.length], shape, (index, value) -> {
            int position = (int) HdfNumbers.position(index, shape);
            visited[position] = value;
            if (index[0] == 0) {
                numbers.read(index, 0, line, 0, line.length);
                for (int i = 0; i < line.length; i++) {
                    inLines[position + i * (expected.length / line.length)] = line[i];
                }
            }
        });
        assertThat(visited).as(array.name()).isEqualTo(expected);
        assertThat(inLines).as(array.name()).isEqualTo(expected);
    }

    /** The checksum of a chunk is its last four bytes, whatever filters went before. */
    @Test
    void aChunkThatFailsItsChecksumIsRefused(@TempDir Path folder) throws IOException {
        Path sound = Path.of("src/test/resources/chunked/checksums.h5");
        try (HdfFile hdf = new HdfFile(sound)) {
            List<String> names = hdf.getChildren().keySet().stream()
                    .filter(name -> !name.endsWith(EXPECTED))
                    .toList();
            assertThat(names).hasSize(4);
            for (String name : names) {
                ChunkedDataset array = (ChunkedDataset) hdf.getDatasetByPath(name);
                Chunk chunk = new ChunkIndex((DatasetBase) array, array.getChunkDimensions(), 0)
                        .read()
                        .iterator()
                        .next();
                for (int at : new int[] {0, chunk.getSize() - 5, chunk.getSize() - 1}) {
                    byte[] bytes = Files.readAllBytes(sound);
                    bytes[(int) chunk.getAddress() + at] ^= 1;
                    try (HdfFile damaged = new HdfFile(Files.write(Files.createTempFile(folder, "", ".h5"), bytes))) {
                        assertThatThrownBy(() -> new HdfVariable(damaged.getDatasetByPath(name)).coordinates())
                                .hasMessageContaining("damaged")
                                .hasMessageContaining("checksum");
                    }
                }
            }
        }
    }
}
