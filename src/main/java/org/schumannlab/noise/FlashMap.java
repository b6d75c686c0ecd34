package org.schumannlab.noise;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * Lightning per unit area on a regular latitude–longitude grid, in any unit: only its shape counts. Each value holds over
 * its whole cell. Immutable.
 */
public final class FlashMap {
    /** The allowed range of the number of grid cells. */
    public static final Limit CELL_COUNT = new Limit("number of grid cells", 1, 1_100_000, "");
    /** The allowed range of the grid value. */
    public static final Limit DENSITY = new Limit("grid value", 0, 1e100, "");

    /** Evenly spaced centres of cells, in degrees. */
    public record Axis(double firstDeg, double stepDeg, int count) {
        /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
        public Axis {
            Place.LONGITUDE.check(firstDeg);
            new Limit("grid step", 1e-4, 360, "degrees").check(stepDeg);
            CELL_COUNT.check(count);
        }

        /** The lower edge of a cell; {@code edgeDeg(count())} is the end of the grid. */
        public double edgeDeg(int index) {
            return firstDeg + (index - 0.5) * stepDeg;
        }

        /**
         * On an axis of latitudes, the sine of a row's northern edge minus that of its southern edge. The area of the
         * row's cells is proportional to it.
         */
        public double zoneHeight(int row) {
            return Math.sin(latitudeEdge(row + 1)) - Math.sin(latitudeEdge(row));
        }

        private double latitudeEdge(int row) {
            return Math.toRadians(Place.LATITUDE.clamp(edgeDeg(row)));
        }
    }

    private final String name;
    private final Axis latitudes;
    private final Axis longitudes;
    private final double[] densities;
    private final double[] cumulative;
    private final int hash;

    /**
     * Makes a map from the values of its cells.
     *
     * @param densities the cells' values, row by row from the south, each row from the west
     */
    public FlashMap(String name, Axis latitudes, Axis longitudes, double[] densities) {
        CELL_COUNT.check((double) latitudes.count * longitudes.count);
        if (densities.length != latitudes.count * longitudes.count) {
            throw new BadInputException("The grid has " + latitudes.count + " × " + longitudes.count + " cells and "
                    + densities.length + " values.");
        }
        Place.LATITUDE.check(latitudes.firstDeg);
        Place.LATITUDE.check(Numbers.round(latitudes.edgeDeg(latitudes.count) - latitudes.stepDeg / 2, 9));
        if (longitudes.count * longitudes.stepDeg > 360 + 0.01 * longitudes.stepDeg) {
            throw new BadInputException("The grid spans more than 360° of longitude, so some cells would count twice.");
        }
        this.name = name;
        this.latitudes = latitudes;
        this.longitudes = longitudes;
        this.densities = densities.clone();
        cumulative = new double[densities.length];
        double sum = 0;
        for (int row = 0, cell = 0; row < latitudes.count; row++) {
            double area = latitudes.zoneHeight(row);
            for (int column = 0; column < longitudes.count; column++, cell++) {
                sum += DENSITY.check(densities[cell]) * area;
                cumulative[cell] = sum;
            }
        }
        if (!(sum > 0)) {
            throw new BadInputException("Every value of the grid is zero.");
        }
        hash = Objects.hash(name, latitudes, longitudes, Arrays.hashCode(densities));
    }

    /** The name under which it is shown. */
    public String name() {
        return name;
    }

    /** The rows' latitudes, in degrees from the south. */
    public Axis latitudes() {
        return latitudes;
    }

    /** The columns' longitudes, in degrees from the west. */
    public Axis longitudes() {
        return longitudes;
    }

    /** The lightning per unit area in one cell, in the map's own unit. Rows and columns count from 0. */
    public double density(int row, int column) {
        return densities[row * longitudes.count + column];
    }

    /** The value of the cell that holds the place, or zero outside the grid. */
    public double densityAt(double latitudeDeg, double longitudeDeg) {
        double east = longitudeDeg - longitudes.edgeDeg(0);
        int column = (int) ((east - 360 * Math.floor(east / 360)) / longitudes.stepDeg);
        int row = (int) Math.floor((latitudeDeg - latitudes.edgeDeg(0)) / latitudes.stepDeg);
        return row >= 0 && row < latitudes.count && column < longitudes.count ? density(row, column) : 0;
    }

    /** The sum of the values times their cells' solid angles in steradians. */
    public double total() {
        return cumulative[cumulative.length - 1] * Math.toRadians(longitudes.stepDeg);
    }

    /** The southern edge of a row in radians, cut off at the poles. */
    double latitudeEdge(int row) {
        return latitudes.latitudeEdge(row);
    }

    double longitudeEdge(int column) {
        return Math.toRadians(longitudes.edgeDeg(column));
    }

    /** The unit vector to a random stroke. */
    Vector3D stroke(RandomStrokes random) {
        int cell = random.pick(cumulative);
        int row = cell / longitudes.count;
        double z = Math.sin(latitudeEdge(row)) + random.uniform() * latitudes.zoneHeight(row);
        double longitude =
                longitudeEdge(cell % longitudes.count) + random.uniform() * Math.toRadians(longitudes.stepDeg);
        double level = Math.sqrt(1 - z * z);
        return new Vector3D(level * Math.cos(longitude), level * Math.sin(longitude), z);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof FlashMap map
                        && hash == map.hash
                        && name.equals(map.name)
                        && latitudes.equals(map.latitudes)
                        && longitudes.equals(map.longitudes)
                        && Arrays.equals(densities, map.densities));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
