package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.lightning.CoordinateColumn.Axis;
import org.schumannlab.io.table.Cells;

/**
 * What the columns of a list of sources or strokes hold.
 *
 * @param strength the intensities or weights; absent if all rows count alike
 * @param absolute whether the strengths are intensities, rather than shares of a total
 */
record SourceColumns(PlaceColumns places, OptionalInt strength, boolean absolute, OptionalInt radius) {
    private static final String WEIGHT = "^((total|flash|stroke|strike|lightning).?)?counts?$"
            + "|^(n|num|number)?.?(of.)?(flashes|strokes|strikes)$|^(weight|share|fraction)s?\\b";
    private static final String TIME = "time|date|utc|epoch|tai93|^(z?day|year|hour|t)(\\b|_)|время|дата";
    private static final String OF_A_STROKE =
            "peak|current|(?<!\\p{L})(ka|id)(?!\\p{L})|polar|multipl|type|^$|^unnamed";

    /** Finds the columns. What was assumed, and the columns that were left out, are added to the notes. */
    static SourceColumns of(Table table, @Nullable CycleColumns cycles, List<String> notes) {
        PlaceColumns places;
        try {
            places = PlaceColumns.of(table);
        } catch (BadInputException e) {
            throw question(table, String.valueOf(e.getMessage()));
        }
        notes.addAll(places.notes());
        List<Integer> placed = places.columns();
        List<Integer> others = table.columns(column ->
                !placed.contains(column) && (cycles == null || (column != cycles.depth() && column != cycles.peak())));
        SourceColumns columns =
                PlaceColumns.isNamed(table) ? named(table, places, others) : unnamed(table, places, others, notes);
        List<Integer> unused = new ArrayList<>(others);
        IntStream.concat(columns.strength().stream(), columns.radius().stream())
                .boxed()
                .forEach(unused::remove);
        unused.forEach(column -> checkUnits(table, column));
        unused.forEach(column -> checkLetters(table, places, column));
        unused.removeIf(column -> table.isRowIndex(column)
                || !(holdsNumbers(table, column)
                        || Stream.of(Axis.values()).anyMatch(axis -> PlaceColumns.holdsLetters(table, column, axis))));
        if (!unused.isEmpty()) {
            notes.add("No use is made of " + table.describe(unused) + ".");
        }
        return columns;
    }

    private static SourceColumns named(Table table, PlaceColumns places, List<Integer> others) {
        OptionalInt radius = only(table, others, "the radius", SourceUnits.RADIUS);
        OptionalInt intensity = only(table, others, "the intensity", SourceUnits.INTENSITY);
        if (intensity.isPresent()) {
            return new SourceColumns(places, intensity, !SourceUnits.isRelative(table, intensity.getAsInt()), radius);
        }
        if (others.stream().anyMatch(c -> table.nameMatches(c, "(?<!\\p{L})rate|flash.?rate|dens|km.?-?[2²]"))
                && others.stream().noneMatch(c -> table.nameMatches(c, "peak|current|energy|radiance"))) {
            throw new BadInputException("No column is named as the intensity. A list of sources has latitude_deg,"
                    + " longitude_deg, intensity_c2_km2_per_s and radius_km; a map of flash rates is read as a grid.");
        }
        OptionalInt weight = only(table, others, "the weight", WEIGHT);
        boolean timed = others.stream().anyMatch(c -> table.nameMatches(c, TIME) || PlaceColumns.holdsTimes(table, c));
        List<Integer> unknown = others.stream()
                .filter(c -> c != radius.orElse(-1)
                        && holdsNumbers(table, c)
                        && !table.isRowIndex(c)
                        && !table.nameMatches(c, OF_A_STROKE))
                .toList();
        if (weight.isEmpty() && !timed && !unknown.isEmpty()) {
            throw question(
                    table, "No column is named as the intensity, which may be in " + table.describe(unknown) + ".");
        }
        return new SourceColumns(places, weight, false, radius);
    }

    private static SourceColumns unnamed(Table table, PlaceColumns places, List<Integer> others, List<String> notes) {
        boolean strokes = others.isEmpty() || others.get(0) == 0;
        if (!strokes && others.size() > 2) {
            throw question(table, "The table has " + table.columnCount() + " columns and no header.");
        }
        String above = String.join(" ", table.titles()).toLowerCase(Locale.ROOT);
        boolean otherOrder =
                above.matches(".*(\\bradius\\S*( \\(.*\\))?,? intens|\\bintens\\S*( \\(.*\\))?,? l(at|on)).*");
        if (!strokes && otherOrder) {
            throw question(table, "The table has no header, and the text above it suggests an unusual order.");
        }
        String order =
                places.latitudeColumn() < places.longitudeColumn() ? "latitude, longitude" : "longitude, latitude";
        if (strokes) {
            notes.add("The table has no header. Columns " + (places.columns().get(0) + 1) + " to "
                    + (places.columns().get(places.columns().size() - 1) + 1) + " are read as " + order + ".");
            return new SourceColumns(places, OptionalInt.empty(), false, OptionalInt.empty());
        }
        notes.add("The table has no header. Its columns are read as " + order + ", intensity in C²km²/s"
                + (others.size() == 2 ? " and radius in km." : "."));
        return new SourceColumns(
                places,
                OptionalInt.of(others.get(0)),
                true,
                others.size() == 2 ? OptionalInt.of(others.get(1)) : OptionalInt.empty());
    }

    private static OptionalInt only(Table table, List<Integer> columns, String what, String pattern) {
        List<Integer> found = columns.stream()
                .filter(c -> table.nameMatches(c, pattern)
                        && !table.nameMatches(
                                c, "(?<!\\p{L})(err|error|unc|uncertainty|sd|std|accuracy)(?!\\p{L})|[ _]units?$"))
                .toList();
        if (found.size() > 1) {
            throw question(table, "More than one column may be " + what + ": " + table.describe(found) + ".");
        }
        return found.stream().mapToInt(column -> column).findFirst();
    }

    private static boolean holdsNumbers(Table table, int column) {
        return IntStream.range(0, Math.min(table.rowCount(), 1000))
                .anyMatch(row -> Cells.number(table.text(row, column)) != null);
    }

    /** Letters far from their coordinate may be its hemispheres, unless the numbers have signs of their own. */
    private static void checkLetters(Table table, PlaceColumns places, int column) {
        if (table.name(column).isEmpty() || table.nameMatches(column, PlaceColumns.NO_HEMISPHERE)) {
            return;
        }
        for (Axis axis : Axis.values()) {
            IntToDoubleFunction degrees = axis == Axis.LATITUDE ? places::latitude : places::longitude;
            if (PlaceColumns.holdsLetters(table, column, axis)
                    && IntStream.range(0, table.rowCount()).mapToDouble(degrees).allMatch(value -> value >= 0)
                    && IntStream.range(0, table.rowCount())
                            .anyMatch(row -> CoordinateColumn.letter(table.text(row, column), axis)
                                    .matches("[SW]"))) {
                throw question(
                        table,
                        "The hemispheres of the " + axis.word() + "s may be in " + table.describe(column)
                                + ". If so, call it " + (axis == Axis.LATITUDE ? "NS." : "EW."));
            }
        }
    }

    /** A column of units must say only what is assumed anyway. */
    private static void checkUnits(Table table, int column) {
        if (!table.nameMatches(column, "^((intens|radius)\\w*.)?units?$")) {
            return;
        }
        for (int row = 0; row < table.rowCount(); row++) {
            String unit = table.text(row, column);
            if (!Cells.isMissing(unit) && !SourceUnits.isOwnUnit(unit)) {
                throw table.refusal(
                        row, column, "The unit " + Cells.quote(unit) + " is not applied. Use C²km²/s and km.");
            }
        }
    }

    private static FileQuestion question(Table table, String cause) {
        String rest = table.columnCount() < 3 ? "" : table.columnCount() == 4 ? ",intensity,radius" : ",intensity";
        return new FileQuestion(
                FileQuestion.Topic.COLUMNS,
                cause + " The first row is " + table.quoteRow(0) + ".",
                List.of("lat,lon" + rest, "lon,lat" + rest));
    }
}
