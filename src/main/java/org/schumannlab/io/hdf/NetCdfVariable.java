package org.schumannlab.io.hdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Cells;

/** An array of numbers in a NetCDF-4 file, with its attributes as the CF conventions define them (sections 2.5.1, 8.1). */
@Internal
public final class NetCdfVariable {
    private final Dataset dataset;

    NetCdfVariable(Dataset dataset) {
        this.dataset = dataset;
    }

    /** The name, after those of any groups: {@code monthly/density}. */
    public String path() {
        return dataset.getPath().replaceFirst("^/", "");
    }

    public String name() {
        return dataset.getName();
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

    /** Visits a block of values: unpacked, and NaN where they are missing. */
    public void visit(int[] from, int[] to, HdfNumbers.Visitor visitor) {
        boolean unsigned = dataset.getDataType() instanceof FixedPoint integer
                && (!integer.isSigned() || text("_Unsigned").equalsIgnoreCase("true"));
        HdfNumbers numbers = new HdfNumbers(dataset, unsigned);
        DoubleUnaryOperator unpacking = unpacking(numbers);
        numbers.visit(from, to, (index, stored) -> visitor.number(index, unpacking.applyAsDouble(stored)));
    }

    /** The values of a variable with one dimension. Single precision is read as it prints, so that 0.1 stays 0.1. */
    public double[] coordinates() {
        double[] values = new double[shape()[0]];
        visit(new int[1], shape(), (index, value) -> {
            if (!Double.isFinite(value)) {
                throw new BadInputException("The coordinate " + Cells.quote(path()) + " has missing values.");
            }
            values[index[0]] = isSingle() ? Double.parseDouble(Float.toString((float) value)) : value;
        });
        return values;
    }

    /** The size of a packed integer's rounding, or 0 if the values are not packed. */
    public double packingStep() {
        return isInteger() && first("add_offset", 0) != 0 ? Math.abs(first("scale_factor", 1)) : 0;
    }

    private DoubleUnaryOperator unpacking(HdfNumbers numbers) {
        double scale = first("scale_factor", 1);
        double offset = first("add_offset", 0);
        DoubleUnaryOperator asStored = value -> isSingle() ? (float) value : numbers.withSign(value);
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(first("_FillValue", defaultFill())), numbers("missing_value"))
                .map(asStored)
                .toArray();
        double[] range = numbers("valid_range").toArray();
        double min = range.length == 2 ? range[0] : first("valid_min", Double.NaN);
        double max = range.length == 2 ? range[1] : first("valid_max", Double.NaN);
        // Fractions as the limits of packed integers can only mean the unpacked values.
        boolean rangeIsUnpacked = isInteger()
                && Stream.of("valid_range", "valid_min", "valid_max")
                        .map(dataset::getAttribute)
                        .anyMatch(limit -> limit != null && limit.getDataType() instanceof FloatingPoint);
        double low = rangeIsUnpacked ? min - Math.abs(scale) / 2 : asStored.applyAsDouble(min);
        double high = rangeIsUnpacked ? max + Math.abs(scale) / 2 : asStored.applyAsDouble(max);
        return stored -> {
            for (double mark : marks) {
                if (stored == mark) {
                    return Double.NaN;
                }
            }
            double value = stored * scale + offset;
            double judged = rangeIsUnpacked ? value : stored;
            return judged < low || judged > high ? Double.NaN : value;
        };
    }

    /** The value that the NetCDF library leaves where nothing was written. It does not count for single bytes. */
    private double defaultFill() {
        if (!(dataset.getDataType() instanceof FixedPoint integer)) {
            return 9.969209968386869e36;
        }
        int bits = 8 * integer.getSize();
        return bits == 8 ? Double.NaN : integer.isSigned() ? 1 - Math.scalb(1.0, bits - 1) : Math.scalb(1.0, bits) - 1;
    }

    private boolean isInteger() {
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
        return items(attribute).stream().mapToDouble(item -> {
            if (item instanceof Number number) {
                return number.doubleValue();
            }
            String text = item.toString().strip().replaceFirst("(?<=[\\d.])f$", "");
            if (Cells.number(text) == null && !(attribute.equals("missing_value") && Cells.isMissing(text))) {
                throw new BadInputException("The attribute " + attribute + " of " + Cells.quote(path()) + " is "
                        + Cells.quote(text) + ", which is not a number.");
            }
            return Cells.value(text);
        });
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
