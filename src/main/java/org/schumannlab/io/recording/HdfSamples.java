package org.schumannlab.io.recording;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Cells;
import org.schumannlab.io.recording.SampleFile.Column;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Reads the chosen datasets of an HDF5 file, with the rate and start of their attributes. Links are not followed. */
final class HdfSamples {
    private static final int MAX_NODES = 10_000;
    private static final int MAX_DEPTH = 16;

    /** A shorter array is taken to describe the samples, unless it is chosen. */
    private static final int FEW_NUMBERS = 64;

    /** Kept in a field, since a logger that nobody holds forgets its level. jHDF logs each file that it opens. */
    private static final Logger JHDF_LOG = Logger.getLogger("io.jhdf");

    private final HdfFile hdf;
    private final List<Dataset> arrays = new ArrayList<>();
    private int nodeCount;

    private HdfSamples(HdfFile hdf) {
        this.hdf = hdf;
        collect(hdf, 0);
    }

    /** The signature may follow a block of the user's own, as in MATLAB's version 7.3. */
    static boolean isOne(String head) {
        return IntStream.of(0, 512, 1024, 2048).anyMatch(at -> head.startsWith("\211HDF\r\n\032\n", at));
    }

    static void read(SampleFile file, Overrides overrides) {
        open(file.path, contents -> {
            contents.describe(file, overrides);
            return file;
        });
    }

    /** Whether the file has an array with the shape of a recording, and none with the shape of a map. */
    static boolean holdsSamples(Path file) {
        return open(
                file,
                contents -> !contents.candidates().isEmpty()
                        && contents.arrays.stream()
                                .allMatch(array ->
                                        hasShape(array) && !array.getName().matches("(?i)lat(itude)?s?")));
    }

    private static <T> T open(Path file, Function<HdfSamples, T> reading) {
        JHDF_LOG.setLevel(Level.OFF);
        try (HdfFile hdf = new HdfFile(file)) {
            if (hdf.size() < hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
                throw new BadInputException("This HDF5 file is cut short.");
            }
            return reading.apply(new HdfSamples(hdf));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(
                    "This HDF5 file is damaged or cut short, or uses a part of HDF5 that is not read (" + e.getMessage()
                            + ").",
                    e);
        }
    }

    private void collect(Group group, int depth) {
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            if (++nodeCount > MAX_NODES || depth > MAX_DEPTH) {
                throw new BadInputException("It has more than the limit of 10 000 datasets, or of 16 nested groups.");
            }
            if (!node.isLink() && node instanceof Group inner) {
                collect(inner, depth + 1);
            } else if (!node.isLink()
                    && node instanceof Dataset dataset
                    && dataset.getSize() > 1
                    && (dataset.getDataType() instanceof FixedPoint
                            || dataset.getDataType() instanceof FloatingPoint)) {
                arrays.add(dataset);
            }
        }
    }

    private static ArrayShape shape(Dataset dataset) {
        return ArrayShape.of(
                Arrays.stream(dataset.getDimensions()).asLongStream().toArray());
    }

    private static boolean hasShape(Dataset dataset) {
        try {
            return shape(dataset).length() > 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    private List<Dataset> candidates() {
        return arrays.stream()
                .filter(array ->
                        array.getSize() > FEW_NUMBERS && hasShape(array) && !NumberedTime.isTimeName(array.getName()))
                .toList();
    }

    private List<Dataset> choose(List<String> names) {
        List<Dataset> candidates = candidates();
        List<String> paths = candidates.stream().map(Node::getPath).toList();
        String choice = " It has " + String.join(", ", paths.subList(0, Math.min(20, paths.size())))
                + (paths.size() > 20 ? " and more." : ".");
        if (names.isEmpty()) {
            if (candidates.isEmpty()) {
                throw new BadInputException("It has no array of numbers with the shape of a recording.");
            }
            boolean components = candidates.stream().allMatch(d -> d.getName().matches("(?i)[bh]?_?(ns|ew)|e"))
                    && candidates.stream().map(Node::getName).distinct().count() == candidates.size();
            if (candidates.size() > 1 && !components) {
                throw new RecordingQuestion(Setting.DATASET, "Several datasets may hold the samples." + choice, paths);
            }
            return candidates;
        }
        List<Dataset> chosen = new ArrayList<>();
        for (String name : names) {
            List<Dataset> exact = arrays.stream()
                    .filter(d -> d.getPath().equals(name) || d.getPath().equals("/" + name))
                    .toList();
            List<Dataset> found = exact.isEmpty()
                    ? arrays.stream().filter(d -> d.getName().equals(name)).toList()
                    : exact;
            if (found.size() != 1) {
                throw new RecordingQuestion(
                        Setting.DATASET,
                        Cells.quote(name) + " does not name one array of numbers." + (paths.isEmpty() ? "" : choice),
                        paths);
            }
            chosen.add(found.get(0));
        }
        return chosen;
    }

    private void describe(SampleFile file, Overrides overrides) {
        List<Dataset> chosen = choose(overrides.datasets());
        Dataset first = chosen.get(0);
        long length = shape(first).length();
        List<Column> columns = new ArrayList<>();
        for (Dataset times : arrays) {
            if (NumberedTime.isTimeName(times.getName())
                    && times.getSize() == length
                    && folder(times).equals(folder(first))
                    && !chosen.contains(times)
                    && columns.isEmpty()) {
                String name = "time "
                        + Objects.requireNonNullElse(facts(times, overrides).unit(), "");
                columns.add(columns(file, times)
                        .get(0)
                        .named(name.length() > 5 && NumberedTime.isTimeName(name) ? name : times.getName()));
            }
        }
        Facts own = facts(first, overrides);
        for (Dataset dataset : chosen) {
            Facts facts = facts(dataset, overrides);
            if (shape(dataset).length() != length
                    || !Objects.equals(facts.rate(), own.rate())
                    || !Objects.equals(facts.start(), own.start())) {
                throw new RecordingQuestion(
                        Setting.DATASET,
                        first.getPath() + " and " + dataset.getPath()
                                + " differ in length, rate or start. Read one at a time.",
                        chosen.stream().map(Node::getPath).toList());
            }
            List<Column> more = columns(file, dataset);
            for (int c = 0; c < more.size(); c++) {
                Column column = withFill(dataset, more.get(c))
                        .inUnit(Objects.requireNonNullElse(
                                facts.unit(), more.get(c).unit()));
                columns.add(
                        more.size() == 1
                                ? column.named(dataset.getName())
                                : chosen.size() == 1 ? column : column.named(dataset.getName() + " " + (c + 1)));
            }
            file.notes.add("The samples are those of the dataset " + dataset.getPath() + ".");
            if (dataset.getAttributes().containsKey("scale_factor")) {
                file.notes.add("The scale_factor of " + dataset.getPath() + " is not applied. Give it as the gain.");
            }
        }
        file.columns = columns;
        file.setLength(length);
        file.complete(own);
        for (Group group = first.getParent();
                group != null;
                group = group.getPath().equals("/") ? null : group.getParent()) {
            file.complete(facts(group, overrides));
        }
    }

    private static String folder(Node node) {
        return node.getParent().getPath();
    }

    private List<Column> columns(SampleFile file, Dataset dataset) {
        DataType stored = dataset.getDataType();
        SampleType type = new SampleType(
                stored instanceof FixedPoint whole
                        ? (whole.isSigned() ? SampleType.Kind.INT : SampleType.Kind.UINT)
                        : SampleType.Kind.FLOAT,
                stored.getSize(),
                ((OrderedDataType) stored).getByteOrder());
        ArrayShape shape = shape(dataset);
        if (dataset.isEmpty()) {
            throw new BadInputException("The dataset " + dataset.getPath() + " was never written.");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            HdfChunks chunks = new HdfChunks(file.path, chunked, type, shape);
            return IntStream.range(0, shape.channels())
                    .mapToObj(c -> Column.of(type, chunks.channel(c)))
                    .toList();
        }
        if (dataset instanceof ContiguousDataset contiguous) {
            return shape.columns(
                    file.path, type, hdf.getUserBlockSize() + contiguous.getDataAddress(), shape.timeFirst());
        }
        throw new BadInputException(
                "The dataset " + dataset.getPath() + " is compact or virtual. Store it in chunks with h5repack -l.");
    }

    /** Samples equal to the attribute _FillValue are missing. */
    private static Column withFill(Dataset dataset, Column column) {
        if (!dataset.getAttributes().containsKey("_FillValue")
                || !(single(dataset.getAttribute("_FillValue").getData()) instanceof Number number)) {
            return column;
        }
        boolean unsigned = dataset.getDataType() instanceof FixedPoint whole && !whole.isSigned();
        double fill = number.doubleValue() - (unsigned ? column.clipLevel() + 1 : 0);
        return new Column(column.name(), column.unit(), column.clipLevel(), (first, into, offset, count) -> {
            column.source().read(first, into, offset, count);
            for (int i = offset; i < offset + count; i++) {
                into[i] = into[i] == fill ? Double.NaN : into[i];
            }
        });
    }

    /** The node's attributes, and for a group its datasets of one value. */
    private static Facts facts(Node node, Overrides overrides) {
        Facts facts = new Facts(
                node instanceof Group ? "the HDF5 group " + node.getPath() : "the dataset's attributes", overrides);
        new TreeMap<>(node.getAttributes()).forEach((name, attribute) -> {
            if (attribute.getSize() == 1 && isPlain(attribute.getDataType())) {
                facts.add(name, String.valueOf(single(attribute.getData())));
            }
        });
        if (node instanceof Group group) {
            for (Node child : group) {
                if (!child.isLink()
                        && child instanceof Dataset value
                        && value.getSize() == 1
                        && !value.isEmpty()
                        && isPlain(value.getDataType())) {
                    facts.add(value.getName(), String.valueOf(single(value.getData())));
                }
            }
        }
        return facts;
    }

    private static boolean isPlain(DataType type) {
        return type instanceof FixedPoint || type instanceof FloatingPoint || String.class.equals(type.getJavaType());
    }

    private static Object single(Object data) {
        return data.getClass().isArray() ? single(Array.get(data, 0)) : data;
    }
}
