package org.schumannlab.io;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.schumannlab.BadInputException;

/** Opens a NetCDF-4 file, which is an HDF5 file, and lists its variables. Links to other files are not followed. */
final class NetCdfFile {
    private static final int MAX_NODES = 10_000;
    private static final int MAX_DEPTH = 16;

    /** Kept in a field, since a logger that nobody holds forgets its level. jHDF logs each file that it opens. */
    private static final Logger JHDF_LOG = Logger.getLogger("io.jhdf");

    private final List<NetCdfVariable> variables = new ArrayList<>();
    private int nodeCount;

    private NetCdfFile() {}

    /** False also for a file that cannot be read: the reader of text names that cause. */
    static boolean isOne(Path file) {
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
    static <T> T read(Path file, Function<List<NetCdfVariable>, T> reading) {
        JHDF_LOG.setLevel(Level.OFF);
        try (HdfFile hdf = new HdfFile(file)) {
            if (hdf.size() < hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
                throw new BadInputException("This NetCDF-4 file is damaged: it is shorter than its header says.");
            }
            NetCdfFile contents = new NetCdfFile();
            contents.collect(hdf, 0);
            return reading.apply(contents.variables);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(
                    "This NetCDF-4 file is damaged or cut short, or uses a part of HDF5 that is not read ("
                            + e.getMessage() + ").",
                    e);
        }
    }

    private void collect(Group group, int depth) {
        for (Node node : group.getChildren().values()) {
            if (++nodeCount > MAX_NODES || depth > MAX_DEPTH) {
                throw new BadInputException("It has more than the limit of 10 000 variables, or of 16 nested groups.");
            }
            if (node.isLink()) {
                continue;
            }
            if (node instanceof Group inner) {
                collect(inner, depth + 1);
            } else if (node instanceof Dataset dataset && HdfNumbers.areIn(dataset)) {
                variables.add(new NetCdfVariable(dataset));
            }
        }
    }
}
