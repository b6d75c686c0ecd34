package org.schumannlab.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;

/** The arrays of numbers in an HDF5 file, of which NetCDF-4 is one kind. Links to other files are not followed. */
@Internal
public final class HdfContents {
    private static final int MAX_NODES = 10_000;
    private static final int MAX_DEPTH = 16;
    private static final long SIGNATURE = 0x894844460D0A1A0AL;

    /**
     * jHDF logs each file that it opens. Its logger is kept in a field, since a logger that nobody holds forgets its
     * level. The field has a class of its own, so that Java's logging starts only for a file in HDF5.
     */
    private static final class Log {
        static final Logger JHDF = Logger.getLogger("io.jhdf");
    }

    private final List<HdfVariable> variables = new ArrayList<>();
    private int nodeCount;

    private HdfContents() {}

    /**
     * Whether the file is in HDF5. The signature may follow a block of the user's own, of 512 bytes or a larger power of
     * two. A file that cannot be read gives false, and the reader of text then names the cause.
     */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            for (long at = 0; at + Long.BYTES <= in.length(); at = Math.max(512, 2 * at)) {
                in.seek(at);
                if (in.readLong() == SIGNATURE) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }

    /** The variables, which are in the order of their paths, can be used only while the function runs. */
    public static <T> T read(Path file, Function<List<HdfVariable>, T> reading) {
        Log.JHDF.setLevel(Level.OFF);
        String damaged = "This NetCDF-4 or HDF5 file is damaged or cut short";
        try (HdfFile hdf = new HdfFile(file)) {
            if (hdf.size() < hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
                throw new BadInputException(damaged + ": it is shorter than its header says.");
            }
            HdfContents contents = new HdfContents();
            contents.collect(hdf, 0);
            contents.variables.sort(Comparator.comparing(HdfVariable::path));
            return reading.apply(contents.variables);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(
                    damaged + ", or uses a part of HDF5 that is not read (" + e.getMessage() + ").", e);
        }
    }

    private void collect(Group group, int depth) {
        for (Node node : group.getChildren().values()) {
            if (++nodeCount > MAX_NODES || depth > MAX_DEPTH) {
                throw new BadInputException("It has more than the limit of 10 000 variables, or of 16 nested groups.");
            }
            if (!node.isLink() && node instanceof Group inner) {
                collect(inner, depth + 1);
            } else if (!node.isLink()
                    && node instanceof Dataset dataset
                    && HdfVariable.holdsNumbers(dataset.getDataType())) {
                variables.add(new HdfVariable(dataset));
            }
        }
    }
}
