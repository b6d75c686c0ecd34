package org.schumannlab.io.hdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.table.Cells;

/** An array of numbers in an HDF5 or NetCDF-4 file, with its attributes as the CF conventions define them (sections 2.5.1, 8.1). */
@Internal
public final class HdfVariable {
    public static final String OWN_PLACE = "the dataset's attributes";

    /** Besides missing_value, these are names such as FILLVAL, nodata and bad_value, which other conventions use. */
    private static final String MARK_NAMES = "(?i)(fill|missing|bad|no.?data).?val(ue)?|no.?data";

    private final Dataset dataset;

    HdfVariable(Dataset dataset) {
        this.dataset = dataset;
    }

    static boolean holdsNumbers(DataType type) {
        return type instanceof FixedPoint || type instanceof FloatingPoint;
    }

    /** The name, after those of any groups: {@code monthly/density}. */
    public String path() {
        return dataset.getPath().replaceFirst("^/", "");
    }

    public String name() {
        return dataset.getName();
    }

    /** The path of its group, with a closing slash unless it is empty. */
    public String folder() {
        return path().substring(0, path().length() - name().length());
    }

    public Set<String> attributeNames() {
        return new TreeSet<>(dataset.getAttributes().keySet());
    }

    public long size() {
        return dataset.getSize();
    }

    /** Whether it holds the coordinates along a dimension. */
    public boolean isDimension() {
        return text("CLASS").equals("DIMENSION_SCALE");
    }

    public int[] shape() {
        return dataset.getDimensions();
    }

    public long address() {
        return dataset.getAddress();
    }

    /** Whether this is the empty array that stands for a dimension with no coordinates. */
    public boolean isBareDimension() {
        return text("NAME").startsWith("This is a netCDF dimension but not");
    }

    /** The addresses of the variables that stand for its dimensions. Empty in HDF5 that is not NetCDF. */
    public List<Long> dimensions() {
        List<Long> listed = items("DIMENSION_LIST").stream()
                .map(item -> ((Number) item).longValue())
                .toList();
        return listed.isEmpty() && shape().length == 1 ? List.of(address()) : listed;
    }

    /** Returns the attribute's text, which is empty if there is no such attribute. */
    public String text(String attribute) {
        return String.join(" ", items(attribute).stream().map(String::valueOf).toList())
                .strip();
    }

    /** Its attributes of one value, by name. */
    public Map<String, String> attributes() {
        return singleValues(dataset);
    }

    /** Its attributes, and then the single values of each group around it, under words that say where they stand. */
    public Map<String, Map<String, String>> declarations() {
        Map<String, Map<String, String>> places = new LinkedHashMap<>();
        for (Node node = dataset; node != null; node = node.getPath().equals("/") ? null : node.getParent()) {
            places.put(node.isGroup() ? "the HDF5 group " + node.getPath() : OWN_PLACE, singleValues(node));
        }
        return places;
    }

    private static Map<String, String> singleValues(Node node) {
        Map<String, String> values = new TreeMap<>();
        for (Attribute attribute : node.getAttributes().values()) {
            if (attribute.getSize() == 1 && !attribute.isEmpty() && isPlain(attribute.getDataType())) {
                flatten(attribute.getData()).forEach(item -> values.put(attribute.getName(), item.toString()));
            }
        }
        for (Node child : node instanceof Group group ? group : List.<Node>of()) {
            if (!child.isLink()
                    && child instanceof Dataset one
                    && one.getSize() == 1
                    && isPlain(one.getDataType())
                    && !one.isEmpty()) {
                flatten(one.getData()).forEach(item -> values.putIfAbsent(one.getName(), item.toString()));
            }
        }
        return values;
    }

    private static boolean isPlain(DataType type) {
        return holdsNumbers(type) || String.class.equals(type.getJavaType());
    }

    /** The unpacked values. */
    public HdfNumbers values() {
        return unpacked(marks(true), first("scale_factor", 1), first("add_offset", 0), Double.POSITIVE_INFINITY);
    }

    /**
     * The stored numbers, of which unsigned ones count from the middle of their range. Under _Unsigned, NetCDF's default
     * fill lies in that middle, so it marks nothing. An infinite sample is missing.
     */
    public HdfNumbers samples(List<String> notes) {
        double[] marks = marks(text("_Unsigned").isEmpty() || wrap() == 0);
        Arrays.stream(marks)
                .filter(mark -> Double.isFinite(mark) && mark != defaultFill())
                .forEach(mark -> notes.add(
                        "The number " + Numbers.rounded(mark, 10) + " is declared to mark a missing sample."));
        if (limits().findAny().isPresent()) {
            notes.add("Samples outside the valid range of " + Cells.quote(path()) + " count as missing.");
        }
        return unpacked(marks, 1, 0 - middle(), Double.MAX_VALUE);
    }

    /** The stored number that {@link #samples} gives as zero. */
    public double middle() {
        return wrap() / 2;
    }

    /** Half of the range of its integers, or infinity for floating point. */
    public double halfRange() {
        return dataset.getDataType() instanceof FixedPoint integer
                ? Math.scalb(0.5, integer.getBitPrecision())
                : Double.POSITIVE_INFINITY;
    }

    /** All values of a small variable, row by row. Single precision is read as it prints, so that 0.1 stays 0.1. */
    public double[] coordinates() {
        double[] values = new double[(int) dataset.getSize()];
        values().visit(new int[shape().length], shape(), (index, value) -> {
            if (!Double.isFinite(value)) {
                throw new BadInputException("The coordinate " + Cells.quote(path()) + " has missing values.");
            }
            values[(int) HdfNumbers.position(index, shape())] =
                    isSingle() ? Double.parseDouble(Float.toString((float) value)) : value;
        });
        return values;
    }

    /** The size of a packed integer's rounding, or 0 if the values are not packed. */
    public double packingStep() {
        return isInteger() && first("add_offset", 0) != 0 ? Math.abs(first("scale_factor", 1)) : 0;
    }

    /** HDF5's own fill value is 0 unless it is set, and 0 marks nothing. NetCDF sets it to its default. */
    private double[] marks(boolean withDefault) {
        double own = dataset.getFillValue() instanceof Number number ? asStored(number.doubleValue()) : 0;
        boolean netCdf = !items("DIMENSION_LIST").isEmpty() || isDimension() || own == defaultFill();
        boolean byDefault =
                withDefault && (netCdf || !isInteger()) && dataset.getDataType().getSize() > 1;
        double fill = own != 0 && own != defaultFill() ? own : byDefault ? defaultFill() : Double.NaN;
        DoubleStream others = attributeNames().stream()
                .filter(name -> name.matches(MARK_NAMES))
                .flatMapToDouble(this::numbers);
        return DoubleStream.concat(DoubleStream.of(first("_FillValue", fill)), others)
                .map(this::asStored)
                .filter(mark -> !Double.isNaN(mark))
                .distinct()
                .toArray();
    }

    /** The value that the NetCDF library leaves where nothing was written. */
    private double defaultFill() {
        return dataset.getDataType() instanceof FixedPoint integer
                ? asStored(integer.isSigned() ? 1 - halfRange() : -1)
                : 9.969209968386869e36;
    }

    private Stream<Attribute> limits() {
        return Stream.of("valid_range", "valid_min", "valid_max")
                .map(dataset::getAttribute)
                .filter(Objects::nonNull);
    }

    private HdfNumbers unpacked(double[] marks, double scale, double offset, double largest) {
        double[] range = numbers("valid_range").toArray();
        double min = range.length == 2 ? range[0] : first("valid_min", Double.NEGATIVE_INFINITY);
        double max = range.length == 2 ? range[1] : first("valid_max", Double.POSITIVE_INFINITY);
        // Fractions as the limits of packed integers can only mean the unpacked values.
        boolean unpacked = isInteger() && limits().anyMatch(limit -> limit.getDataType() instanceof FloatingPoint);
        double[] limits = DoubleStream.of(min, max)
                .map(x -> unpacked ? Math.rint((x - first("add_offset", 0)) / first("scale_factor", 1)) : asStored(x))
                .map(x -> Math.max(-largest, Math.min(largest, x)))
                .sorted()
                .toArray();
        double wrap = wrap();
        double low = limits[0];
        double high = limits[1];
        boolean asTheyAre = isInteger() && limits().findAny().isEmpty() && scale == 1 && offset == 0;
        // Each step has a loop of its own, so that a plain recording pays for none.
        return new HdfNumbers(dataset, (numbers, from, to) -> {
            for (int i = from; wrap != 0 && i < to; i++) {
                numbers[i] += numbers[i] < 0 ? wrap : 0;
            }
            for (double mark : marks) {
                for (int i = from; i < to; i++) {
                    numbers[i] = numbers[i] == mark ? Double.NaN : numbers[i];
                }
            }
            for (int i = from; !asTheyAre && i < to; i++) {
                numbers[i] = numbers[i] < low || numbers[i] > high ? Double.NaN : numbers[i] * scale + offset;
            }
        });
    }

    private double asStored(double attribute) {
        return isSingle()
                ? (float) attribute
                : attribute < 0 && attribute >= -halfRange() ? attribute + wrap() : attribute;
    }

    /** What an integer gains if its highest bit is set and is no sign. */
    private double wrap() {
        return dataset.getDataType() instanceof FixedPoint integer
                        && (!integer.isSigned() || text("_Unsigned").equalsIgnoreCase("true"))
                ? 2 * halfRange()
                : 0;
    }

    public boolean isInteger() {
        return dataset.getDataType() instanceof FixedPoint;
    }

    private boolean isSingle() {
        return !isInteger() && dataset.getDataType().getSize() == 4;
    }

    private double first(String attribute, double otherwise) {
        return numbers(attribute).findFirst().orElse(otherwise);
    }

    /** Returns the attribute's numbers, also where a program has written them as text. */
    private DoubleStream numbers(String attribute) {
        return items(attribute).stream()
                .mapToDouble(item -> {
                    if (item instanceof Number number) {
                        return number.doubleValue();
                    }
                    String text = item.toString().strip().replaceFirst("(?<=[\\d.])f$", "");
                    if (Cells.number(text) == null && !(attribute.matches(MARK_NAMES) && text.matches("\\D*"))) {
                        throw new BadInputException("The attribute " + attribute + " of " + Cells.quote(path()) + " is "
                                + Cells.quote(text) + ", which is not a number.");
                    }
                    return Cells.value(text);
                })
                .filter(number -> !Double.isNaN(number));
    }

    private List<Object> items(String name) {
        Attribute attribute = dataset.getAttribute(name);
        return attribute == null || attribute.isEmpty()
                ? List.of()
                : flatten(attribute.getData()).toList();
    }

    private static Stream<Object> flatten(@Nullable Object data) {
        if (data == null || !data.getClass().isArray()) {
            return Stream.ofNullable(data);
        }
        return IntStream.range(0, Array.getLength(data)).boxed().flatMap(i -> flatten(Array.get(data, i)));
    }

    /** The variable as a message calls it: its name, long name and unit. */
    public String describe() {
        List<String> details = Stream.of(text("long_name"), text("units"))
                .filter(detail -> !detail.isEmpty())
                .map(Cells::quote)
                .toList();
        return path() + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
    }
}
