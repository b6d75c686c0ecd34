package org.schumannlab.io.lightning;

import static org.schumannlab.io.FileKind.GRID;
import static org.schumannlab.io.FileKind.SOURCES;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.Columns;
import org.schumannlab.io.FileKind;
import org.schumannlab.io.Table;
import org.schumannlab.io.lightning.CoordinateColumn.Axis;

/** Tells whether a table may hold lightning, and whether as a list of sources or as a grid. */
@Internal
public record LightningKinds(Table table) {
    private static final String FLASH_RATE = "(?<!\\p{L})rate|flash.?rate|dens|km.?-[2²]|(/|per.?)km.?[2²]";
    private static final int ROWS_TRIED = 10;
    public static final String LATITUDE_NAME = Axis.LATITUDE.pattern();
    public static final String LONGITUDE_NAME = Axis.LONGITUDE.pattern();

    public boolean isMatrix() {
        return MatrixGrid.isOne(table);
    }

    public boolean hasTimes() {
        return !table.columns(c -> PlaceColumns.holdsTimes(table, c)).isEmpty();
    }

    public boolean mayBePlaces() {
        try {
            PlaceColumns places = PlaceColumns.of(table);
            for (int row = 0; row < Math.min(table.rowCount(), ROWS_TRIED); row++) {
                places.latitude().degrees(row);
                places.longitude().degrees(row);
            }
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** A grid has each of its latitudes with each of its longitudes, unless it leaves its empty cells out. */
    public List<FileKind> kinds() {
        PlaceColumns places;
        try {
            places = PlaceColumns.of(table);
        } catch (BadInputException e) {
            return List.of(SOURCES, GRID);
        }
        if (table.columnCount() == places.columns().size() || hasName(SourceUnits.RADIUS)) {
            return List.of(SOURCES);
        }
        Set<String> latitudes = new HashSet<>();
        Set<String> longitudes = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            latitudes.add(table.text(row, places.latitude().column()));
            longitudes.add(table.text(row, places.longitude().column()));
        }
        long cells = (long) latitudes.size() * longitudes.size();
        boolean repeats = Math.min(latitudes.size(), longitudes.size()) > 1
                && 2 * Math.max(latitudes.size(), longitudes.size()) <= table.rowCount();
        boolean full = repeats && table.rowCount() % cells == 0;
        if (hasName(SourceUnits.INTENSITY)) {
            return full ? List.of(GRID, SOURCES) : List.of(SOURCES);
        }
        if (full || (hasName(FLASH_RATE) && !hasName("peak|current|energy|radiance"))) {
            return List.of(GRID);
        }
        return repeats && !hasTimes() ? List.of(GRID, SOURCES) : List.of(SOURCES);
    }

    private boolean hasName(String pattern) {
        return !Columns.named(table, pattern).isEmpty();
    }
}
