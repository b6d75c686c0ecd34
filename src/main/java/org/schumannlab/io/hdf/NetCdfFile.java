package org.schumannlab.io.hdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.schumannlab.Internal;
import org.schumannlab.io.table.FileFormats;

/** Opens a NetCDF-4 file, which is an HDF5 file, and lists its variables. */
@Internal
public final class NetCdfFile {
    private NetCdfFile() {}

    /**
     * Whether the file is in HDF5. A file that cannot be read gives false, and the reader of text then names the
     * cause.
     */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return FileFormats.isHdf5(in.readNBytes(FileFormats.HEAD_BYTES));
        } catch (IOException e) {
            return false;
        }
    }

    /** The variables can be read only while the function runs. */
    public static <T> T read(Path file, Function<List<NetCdfVariable>, T> reading) {
        return HdfContents.read(
                file,
                "NetCDF-4",
                contents -> reading.apply(contents.datasets().stream()
                        .filter(HdfNumbers::areIn)
                        .map(NetCdfVariable::new)
                        .toList()));
    }
}
