package org.schumannlab.io.recording;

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
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.RecordingQuestion;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.recording.SampleFile.Column;
import org.schumannlab.io.table.Cells;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Reads the chosen datasets of an HDF5 file, with the rate and start of their attributes. */
final class HdfSamples {
    /** A shorter array is taken to describe the samples, unless it is chosen. */
    private static final int FEW_NUMBERS = 64;

    /** Attributes that may hold a factor, but have no agreed meaning. */
    private static final String OTHER_FACTORS = "(?i)scal(e|ing).*|gain|slope|(conversion|calibration)(.?factor)?|lsb";

    private final long userBlockBytes;
    private final List<Dataset> arrays;

    private HdfSamples(HdfContents contents) {
        userBlockBytes = contents.userBlockBytes();
        arrays = contents.datasets().stream()
                .filter(dataset -> dataset.getSize() > 1
                        && (dataset.getDataType() instanceof FixedPoint
                                || dataset.getDataType() instanceof FloatingPoint))
                .sorted(Comparator.comparing(Node::getPath))
                .toList();
    }

    /** The signature may follow a block of the user's own, as in MATLAB's version 7.3. */
    static boolean isOne(String head) {
        return IntStream.of(0, 512, 1024, 2048).anyMatch(at -> head.startsWith("\211HDF\r\n\032\n", at));
    }

    static void read(SampleFile file, ReadingSettings overrides) {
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
        return HdfContents.read(file, "HDF5", contents -> reading.apply(new HdfSamples(contents)));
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

    private void describe(SampleFile file, ReadingSettings overrides) {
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
                columns.add(times(file, times)
                        .named(name.length() > 5 && NumberedTime.isTimeName(name) ? name : times.getName()));
            }
        }
        SampleMetadata own = facts(first, overrides);
        for (Dataset dataset : chosen) {
            SampleMetadata facts = facts(dataset, overrides);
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
                Column column = inUnit(dataset, withFill(dataset, more.get(c)), facts.unit(), file.notes);
                columns.add(
                        more.size() == 1
                                ? column.named(dataset.getName())
                                : chosen.size() == 1 ? column : column.named(dataset.getName() + " " + (c + 1)));
            }
            file.notes.add("The samples are those of the dataset " + dataset.getPath() + ".");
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
            return shape.columns(file.path, type, userBlockBytes + contiguous.getDataAddress(), shape.timeFirst());
        }
        throw new BadInputException(
                "The dataset " + dataset.getPath() + " is compact or virtual. Store it in chunks with h5repack -l.");
    }

    /** Samples equal to the attribute _FillValue are missing. */
    private static Column withFill(Dataset dataset, Column column) {
        double fill = number(dataset, "_FillValue", Double.NaN) - middle(dataset, column);
        return Double.isNaN(fill) ? column : column.mapped(column.clipLevel(), x -> x == fill ? Double.NaN : x);
    }

    /** The stored number that is read as 0. */
    private static double middle(Dataset dataset, Column column) {
        return dataset.getDataType() instanceof FixedPoint whole && !whole.isSigned() ? column.clipLevel() + 1 : 0;
    }

    /** The stated unit is that of the numbers times scale_factor. An offset is left out, since no spectrum has the mean. */
    private static Column inUnit(Dataset dataset, Column column, @Nullable String unit, List<String> notes) {
        boolean stated = unit != null && !unit.matches("(?i)counts?");
        double scale = number(dataset, "scale_factor", Double.NaN);
        if (stated && Double.isFinite(scale) && scale != 0) {
            notes.add("The samples of " + dataset.getPath() + " are multiplied by their scale_factor.");
            return column.mapped(column.clipLevel() * Math.abs(scale), x -> x * scale)
                    .inUnit(Objects.requireNonNull(unit));
        }
        for (String name : new TreeMap<>(dataset.getAttributes()).keySet()) {
            boolean mayBeUnscaled = dataset.getDataType() instanceof FixedPoint || name.equals("scale_factor");
            if (mayBeUnscaled && name.matches(OTHER_FACTORS) && number(dataset, name, 0) != 1) {
                notes.add("The attribute " + name + " of " + dataset.getPath()
                        + " is not applied, so the samples are the stored numbers. Give the gain.");
                return column;
            }
        }
        return stated ? column.inUnit(Objects.requireNonNull(unit)) : column;
    }

    private Column times(SampleFile file, Dataset dataset) {
        Column column = columns(file, dataset).get(0);
        double scale = number(dataset, "scale_factor", 1);
        double offset = number(dataset, "add_offset", 0);
        double middle = middle(dataset, column);
        return column.mapped(column.clipLevel(), x -> (x + middle) * scale + offset);
    }

    private static double number(Dataset dataset, String attribute, double otherwise) {
        return dataset.getAttributes().containsKey(attribute)
                        && dataset.getAttribute(attribute).getSize() == 1
                        && single(dataset.getAttribute(attribute).getData()) instanceof Number number
                ? number.doubleValue()
                : otherwise;
    }

    /** The node's attributes, and for a group its datasets of one value. */
    private static SampleMetadata facts(Node node, ReadingSettings overrides) {
        SampleMetadata facts = new SampleMetadata(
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
