package org.schumannlab.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** The datasets of an open HDF5 file, of which NetCDF-4 is one kind. Links to other files are not followed. */
@Internal
public final class HdfContents {
    private static final int MAX_NODES = 10_000;
    private static final int MAX_DEPTH = 16;

    /**
     * jHDF logs each file that it opens. Its logger is kept in a field, since a logger that nobody holds forgets its
     * level.
     */
    private static final Logger JHDF_LOG = Logger.getLogger("io.jhdf");

    private final List<Dataset> datasets = new ArrayList<>();
    private final long userBlockBytes;
    private int nodeCount;

    private HdfContents(HdfFile hdf) {
        userBlockBytes = hdf.getUserBlockSize();
        collect(hdf, 0);
    }

    /**
     * The datasets can be read only while the function runs.
     *
     * @param format what a refusal calls the file's format
     */
    public static <T> T read(Path file, String format, Function<HdfContents, T> reading) {
        JHDF_LOG.setLevel(Level.OFF);
        String damaged = "This " + format + " file is damaged or cut short";
        try (HdfFile hdf = new HdfFile(file)) {
            if (hdf.size() < hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
                throw new BadInputException(damaged + ": it is shorter than its header says.");
            }
            return reading.apply(new HdfContents(hdf));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(
                    damaged + ", or uses a part of HDF5 that is not read (" + e.getMessage() + ").", e);
        }
    }

    public List<Dataset> datasets() {
        return List.copyOf(datasets);
    }

    /** The bytes before the place from which the file's addresses count. */
    public long userBlockBytes() {
        return userBlockBytes;
    }

    private void collect(Group group, int depth) {
        for (Node node : group.getChildren().values()) {
            if (++nodeCount > MAX_NODES || depth > MAX_DEPTH) {
                throw new BadInputException("It has more than the limit of 10 000 variables, or of 16 nested groups.");
            }
            if (!node.isLink() && node instanceof Group inner) {
                collect(inner, depth + 1);
            } else if (!node.isLink() && node instanceof Dataset dataset) {
                datasets.add(dataset);
            }
        }
    }
}
