package org.schumannlab.io;

import org.schumannlab.BadInputException;
import org.schumannlab.noise.Place;

/** The columns of a table that hold latitude and longitude: by name, or the first two if there is no header. */
record PlaceColumns(Table table, int latitudeColumn, int longitudeColumn) {

    static PlaceColumns of(Table table) {
        return table.hasHeader()
                ? new PlaceColumns(
                        table,
                        find(table, "latitude", "(?<!\\p{L})lat|широт"),
                        find(table, "longitude", "(?<!\\p{L})(lon|lng)|долгот"))
                : new PlaceColumns(table, 0, 1);
    }

    double latitude(int row) {
        return table.number(row, latitudeColumn, Place.LATITUDE);
    }

    double longitude(int row) {
        return table.number(row, longitudeColumn, Place.LONGITUDE);
    }

    private static int find(Table table, String what, String pattern) {
        int column = table.onlyColumn("the " + what, pattern)
                .orElseThrow(() ->
                        new BadInputException("No column is named as the " + what + ". Call it " + what + "_deg."));
        if (table.nameMatches(column, "(?<!\\p{L})(rad(ians?)?|west|south|w|s)(?!\\p{L})")) {
            throw new BadInputException(
                    "The values in " + table.describe(column) + " must be in degrees north and east.");
        }
        return column;
    }
}
