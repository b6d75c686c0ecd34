package org.schumannlab.io.lightning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Place;

/**
 * The even grid on which a file's coordinates lie.
 *
 * @param longitudes without a last meridian that repeats the first
 * @param turnDeg what is taken from the file's longitudes: 360 if they run past 360°, and otherwise 0
 */
record GridAxes(FlashMap.Axis latitudes, FlashMap.Axis longitudes, double turnDeg) {
    /** How far a coordinate may be from its cell's centre, in steps. Tables round them. */
    static final double SLACK = 0.05;

    static GridAxes of(GridSource source, List<String> notes) {
        FlashMap.Axis latitudes = axis(
                "latitudes",
                Arrays.stream(source.latitudesDeg()).map(Place.LATITUDE::check).toArray());
        double turn = Arrays.stream(source.longitudesDeg()).anyMatch(longitude -> longitude > 360) ? 360 : 0;
        FlashMap.Axis longitudes = axis(
                "longitudes",
                Arrays.stream(source.longitudesDeg())
                        .map(longitude -> Place.LONGITUDE.check(longitude - turn))
                        .toArray());
        if (Math.abs((longitudes.count() - 1) * longitudes.stepDeg() - 360) < SLACK * longitudes.stepDeg()) {
            longitudes = new FlashMap.Axis(longitudes.firstDeg(), longitudes.stepDeg(), longitudes.count() - 1);
            notes.add("The last longitude is the same meridian as the first, and is left out.");
        }
        checkSize(latitudes.count(), longitudes.count());
        double step = latitudes.stepDeg();
        if (Math.abs(latitudes.count() * step - 180) < SLACK * step
                && Math.abs(latitudes.edgeDeg(0) + 90) > (0.5 - SLACK) * step) {
            notes.add("The latitudes include one pole but not the other, so they may be the cells' edges. They are"
                    + " read as centres. If they are edges, shift the coordinates by half a step.");
        }
        return new GridAxes(latitudes, longitudes, turn);
    }

    static void checkSize(long rows, long columns) {
        if ((double) rows * columns > FlashMap.CELL_COUNT.max()) {
            throw new BadInputException("The grid has " + rows + " × " + columns + " cells. The limit on the number of"
                    + " grid cells is 1 100 000, which is a global grid of 0.25°. Use a coarser grid.");
        }
    }

    int cellCount() {
        return latitudes.count() * longitudes.count();
    }

    /** The cell's place among the values of a {@link FlashMap}, or −1 on the repeated meridian. */
    int cell(double latitudeDeg, double longitudeDeg) {
        int column = index(longitudes, longitudeDeg - turnDeg);
        return column == longitudes.count() ? -1 : index(latitudes, latitudeDeg) * longitudes.count() + column;
    }

    private static FlashMap.Axis axis(String what, double[] coordinates) {
        double[] sorted =
                Arrays.stream(coordinates).map(value -> value + 0.0).sorted().toArray();
        double[] values = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > 1e-9)
                .mapToDouble(i -> sorted[i])
                .toArray();
        if (values.length < 2) {
            throw new BadInputException("A grid needs at least two " + what + ".");
        }
        double[] gaps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        double span = values[values.length - 1] - values[0];
        double steps = Math.rint(span
                / Arrays.stream(gaps)
                        .filter(gap -> gap < 1.5 * gaps[0])
                        .average()
                        .orElseThrow());
        FlashMap.Axis axis = new FlashMap.Axis(values[0], span / steps, (int) FlashMap.CELL_COUNT.check(steps + 1));
        for (double value : values) {
            if (Math.abs((value - values[0]) / axis.stepDeg() - index(axis, value)) > SLACK) {
                throw new BadInputException("The " + what + " are not evenly spaced: " + Numbers.plain(value)
                        + " is off a grid of " + Numbers.rounded(axis.stepDeg(), 4)
                        + "°. Scattered points are read as a list of sources.");
            }
        }
        return axis;
    }

    private static int index(FlashMap.Axis axis, double value) {
        return (int) Math.round((value - axis.firstDeg()) / axis.stepDeg());
    }
}
