package org.schumannlab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;

/**
 * A table read as a list of storm regions.
 *
 * @param assumptions sentences for the user about all that the table did not say itself
 */
public record SourcesImport(List<Source> regions, List<String> assumptions) {
    private static final String COLUMNS = "latitude_deg, longitude_deg, intensity_c2_km2_per_s and radius_km";

    /** A refusal starts with the file's name. */
    public static SourcesImport read(Path file) {
        return TextFile.naming(file, () -> of(TableReader.read(TextFile.read(file))));
    }

    public static SourcesImport of(Table table) {
        List<String> assumptions = new ArrayList<>(table.notes());
        if (!table.hasHeader()) {
            if (table.columnCount() < 3 || table.columnCount() > 4) {
                throw new BadInputException("A list of sources needs the columns " + COLUMNS + ".");
            }
            assumptions.add("The table has no header. Its columns are read as latitude, longitude, intensity in C²km²/s"
                    + (table.columnCount() == 4 ? " and radius in km." : "."));
        }
        PlaceColumns places = PlaceColumns.of(table);
        int intensity = !table.hasHeader()
                ? 2
                : table.onlyColumn("the intensity", "intens|интенс|c2.?km2|c²")
                        .orElseThrow(() ->
                                new BadInputException("No column is named as the intensity. A list of sources has "
                                        + COLUMNS + "; a map of flash rates is read as a grid."));
        OptionalInt radius = table.hasHeader()
                ? table.onlyColumn("the radius", "radi(?!an)|радиус|^r(\\b|_)")
                : table.columnCount() == 4 ? OptionalInt.of(3) : OptionalInt.empty();
        if (radius.isEmpty()) {
            assumptions.add("There is no column of radii, so the sources are points.");
        } else if (table.nameMatches(
                radius.getAsInt(), "(?<!\\p{L})(m|mm|mi|miles?|met(er|re)s?|deg(rees)?|rad|м)(?!\\p{L})|°")) {
            throw new BadInputException("The radii in " + table.describe(radius.getAsInt()) + " must be in km.");
        }
        Sources.REGION_COUNT.check(table.rowCount());
        List<Source> regions = IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Source(
                        new Place(places.latitude(row), places.longitude(row)),
                        table.number(row, intensity, Source.INTENSITY),
                        radius.isEmpty() ? 0 : table.number(row, radius.getAsInt(), Source.RADIUS)))
                .toList();
        if (regions.stream().allMatch(source -> source.intensity() == 0)) {
            throw new BadInputException("Every source has zero intensity.");
        }
        return new SourcesImport(regions, List.copyOf(assumptions));
    }

    /** The regions in the form that {@link #read} takes. */
    public static String toCsv(List<Source> regions) {
        CsvWriter table = new CsvWriter("latitude_deg", "longitude_deg", "intensity_c2_km2_per_s", "radius_km");
        regions.forEach(source -> table.row(
                source.place().latitudeDeg(), source.place().longitudeDeg(), source.intensity(), source.radiusKm()));
        return table.toString();
    }
}
