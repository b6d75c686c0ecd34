package org.schumannlab.io.lightning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.hdf.HdfNumbers;
import org.schumannlab.io.hdf.HdfVariable;
import org.schumannlab.io.table.Cells;

/** One map of a NetCDF-4 file: a variable over latitude and longitude, whose other dimensions make its layers. */
final class NetCdfGrid {
    /** A variable's dimension, and the variable with the coordinates along it. */
    private record Axis(int dimension, HdfVariable coordinates) {}

    private record MapVariable(HdfVariable values, Axis latitude, Axis longitude) {}

    private final MapVariable map;
    private final double[] latitudes;
    private final double[] longitudes;
    private final int[] from;
    private final int[] to;
    private final int layerCount;

    static GridSource of(List<HdfVariable> variables, FileAnswers answers, List<String> notes) {
        GridAnswers.checkNoRows(answers);
        if (answers.to(FileQuestion.Topic.SHEET) != null) {
            throw new BadInputException("A sheet is chosen, but this is not a workbook.");
        }
        MapVariable map = choose(maps(variables), answers);
        notes.add("The values are read from the variable " + map.values().describe() + ".");
        return new NetCdfGrid(map, variables, answers, notes).source();
    }

    private NetCdfGrid(MapVariable map, List<HdfVariable> variables, FileAnswers answers, List<String> notes) {
        this.map = map;
        int[] shape = map.values().shape();
        if (Arrays.stream(shape).anyMatch(length -> length < 1)) {
            throw new BadInputException(
                    "The variable " + Cells.quote(map.values().path()) + " has no values.");
        }
        GridAxes.checkSize(
                shape[map.latitude().dimension()], shape[map.longitude().dimension()]);
        latitudes = centres(map.latitude(), variables, notes);
        longitudes = centres(map.longitude(), variables, notes);
        int[] others = IntStream.range(0, shape.length)
                .filter(d ->
                        d != map.latitude().dimension() && d != map.longitude().dimension() && shape[d] > 1)
                .toArray();
        // The cast stops at the largest int, and the limit on the unpacked size refuses so many layers.
        int count = (int) Arrays.stream(others).mapToDouble(d -> shape[d]).reduce(1, (a, b) -> a * b);
        List<String> names = Arrays.stream(others)
                .mapToObj(d -> dimensionName(map.values(), d, variables))
                .toList();
        OptionalInt layer = GridAnswers.layer(answers, count, String.join(" and, within it, ", names), notes);
        layerCount = layer.isPresent() ? 1 : count;
        from = new int[shape.length];
        to = shape.clone();
        if (layer.isPresent()) {
            int rest = layer.getAsInt();
            for (int i = others.length - 1; i >= 0; i--) {
                int d = others[i];
                from[d] = rest % shape[d];
                to[d] = from[d] + 1;
                rest /= shape[d];
            }
        }
    }

    private static List<MapVariable> maps(List<HdfVariable> variables) {
        List<HdfVariable> latitudes = coordinates(variables, "degrees?_?n(orth)?", "(grid_?|n)?lat(itude)?s?(_.*)?");
        List<HdfVariable> longitudes = coordinates(variables, "degrees?_?e(ast)?", "(grid_?|n)?lon(g|gitude)?s?(_.*)?");
        List<MapVariable> maps = variables.stream()
                .flatMap(variable -> axis(variable, latitudes).stream()
                        .flatMap(latitude -> axis(variable, longitudes).stream()
                                .filter(longitude -> longitude.dimension() != latitude.dimension())
                                .map(longitude -> new MapVariable(variable, latitude, longitude))))
                // The window offers the first, which should not be the cells' areas or the viewing time.
                .sorted(Comparator.comparing((MapVariable map) ->
                                !GridQuantity.isPerArea(map.values().text("units")))
                        .thenComparing(map -> map.values().path()))
                .toList();
        if (maps.isEmpty()) {
            throw new BadInputException("No variable of this NetCDF-4 or HDF5 file lies over one dimension of latitudes"
                    + " and one of longitudes. Projected grids, swaths and lists of flashes are not read. Its numbers are: "
                    + FileQuestion.list(
                            variables.stream().map(HdfVariable::path).toList()) + ".");
        }
        return maps;
    }

    /** The coordinates of a grid with a rotated pole have the standard names grid_latitude and grid_longitude. */
    private static List<HdfVariable> coordinates(List<HdfVariable> variables, String unit, String name) {
        return variables.stream()
                .filter(variable -> variable.shape().length == 1
                        && !variable.isBareDimension()
                        && !variable.text("standard_name").startsWith("grid_"))
                .filter(variable -> variable.text("units").matches("(?i)" + unit)
                        || Stream.of(variable.name(), variable.text("standard_name"), variable.text("long_name"))
                                .anyMatch(text -> text.matches("(?i)" + name)))
                .toList();
    }

    /** Where the file does not name a variable's dimensions, a length that only one of them has tells it. */
    private static Optional<Axis> axis(HdfVariable variable, List<HdfVariable> candidates) {
        int[] shape = variable.shape();
        List<Long> dimensions = variable.dimensions();
        List<Axis> axes = candidates.stream()
                .flatMap(candidate -> IntStream.range(0, shape.length)
                        .filter(d -> shape[d] == candidate.shape()[0]
                                && (dimensions.size() != shape.length
                                        || candidate.dimensions().contains(dimensions.get(d))))
                        .mapToObj(d -> new Axis(d, candidate)))
                .toList();
        return axes.size() == 1
                ? Optional.of(axes.get(0))
                : axes.stream()
                        .filter(axis -> dimensions.contains(axis.coordinates().address()))
                        .findFirst();
    }

    private static MapVariable choose(List<MapVariable> maps, FileAnswers answers) {
        String answer = answers.to(FileQuestion.Topic.MAP);
        List<MapVariable> chosen = maps.stream()
                .filter(map -> answer == null || map.values().path().equals(answer))
                .toList();
        if (chosen.isEmpty()) {
            chosen = maps.stream()
                    .filter(map -> map.values().name().equalsIgnoreCase(answer))
                    .toList();
        }
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        List<String> described =
                maps.stream().limit(20).map(map -> map.values().describe()).toList();
        throw new FileQuestion(
                FileQuestion.Topic.MAP,
                (answer == null ? "" : Cells.quote(answer) + " does not name one map. ") + "The file has "
                        + maps.size() + (maps.size() == 1 ? " map: " : " maps: ") + String.join("; ", described)
                        + (maps.size() > described.size() ? " and more." : "."),
                maps.stream().map(map -> map.values().path()).toList());
    }

    private static String dimensionName(HdfVariable variable, int dimension, List<HdfVariable> variables) {
        List<Long> dimensions = variable.dimensions();
        return variables.stream()
                .filter(other -> dimension < dimensions.size() && other.address() == dimensions.get(dimension))
                .map(other -> Cells.quote(other.name()))
                .findFirst()
                .orElse("dimension " + (dimension + 1));
    }

    /** A coordinate may lie anywhere between its cell's bounds. The first and last cells may be cut off at a pole. */
    private static double[] centres(Axis axis, List<HdfVariable> variables, List<String> notes) {
        String unit = axis.coordinates().text("units").toLowerCase(Locale.ROOT);
        if (!unit.matches("|.*(deg|°).*") || unit.matches(".*(west|south|[_ °][ws]$).*")) {
            throw new BadInputException(
                    "The coordinate " + axis.coordinates().describe() + " must be in degrees north or east.");
        }
        double[] places = axis.coordinates().coordinates();
        String name = axis.coordinates().text("bounds");
        String path = axis.coordinates().folder() + name;
        double[] edges = variables.stream()
                .filter(bounds ->
                        bounds.path().equals(path) && Arrays.equals(bounds.shape(), new int[] {places.length, 2}))
                .flatMapToDouble(bounds -> Arrays.stream(bounds.coordinates()))
                .toArray();
        if (edges.length < 4) {
            if (!name.isEmpty()) {
                notes.add(
                        "The bounds " + Cells.quote(name) + " are not found, so the coordinates are read as centres.");
            }
            return places;
        }
        double[] shifts = IntStream.range(0, places.length)
                .mapToDouble(i -> Math.IEEEremainder((edges[2 * i] + edges[2 * i + 1]) / 2 - places[i], 180))
                .toArray();
        double shift = shifts[places.length / 2];
        double slack = GridAxes.SLACK * Math.abs(places[1] - places[0]);
        if (Arrays.stream(shifts, 1, places.length - 1).anyMatch(other -> Math.abs(other - shift) > slack)) {
            throw new BadInputException(
                    "The bounds " + Cells.quote(name) + " give cells of unequal size. Make the grid even.");
        }
        if (Math.abs(shift) < slack / 10) {
            return places;
        }
        notes.add("The cells' centres are taken from the bounds " + Cells.quote(name) + ".");
        return Arrays.stream(places).map(place -> place + shift).toArray();
    }

    GridSource source() {
        HdfVariable values = map.values();
        var label = new GridSource.Label(
                String.join(" ", values.name(), values.text("long_name"), values.text("standard_name"))
                        .strip(),
                values.text("units"),
                Stream.of(values.text("comment"), values.text("description"), values.text("cell_methods"))
                        .filter(remark -> !remark.isEmpty() && remark.length() <= 2000)
                        .toList());
        return new GridSource(latitudes, longitudes, label, layerCount, this::visit);
    }

    /** Packing with an offset can round a zero to a slightly negative value. Such a value is read as zero. */
    private void visit(GridSource.Visitor visitor) {
        double step = map.values().packingStep();
        int row = map.latitude().dimension();
        int column = map.longitude().dimension();
        HdfNumbers.Visitor cells = (index, value) ->
                visitor.cell(latitudes[index[row]], longitudes[index[column]], value < 0 && value > -step ? 0 : value);
        map.values().values().visit(from, to, cells);
    }
}
