package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.io.Columns;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.Table;
import org.schumannlab.io.lightning.CoordinateColumn.Axis;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;

/** Finds what the columns of a list of sources or strokes hold, and reads its rows. */
final class SourceColumns {
    private static final String WEIGHT = "^((total|flash|stroke|strike|lightning).?)?counts?$"
            + "|^(n|num|number)?.?(of.)?(flashes|strokes|strikes)$|^(weight|share|fraction)s?\\b";
    private static final String RELATIVE =
            "%|" + Wording.word("rel(ative)?|percent(age)?|fraction|share|arb(itrary)?|a\\.u|normali[sz]ed");
    private static final String TIME = "time|date|utc|epoch|tai93|^(z?day|year|hour|t)(\\b|_)|время|дата";
    private static final String OF_A_STROKE =
            "peak|current|(?<!\\p{L})(ka|id)(?!\\p{L})|polar|multipl|type|^$|^unnamed";
    private static final String NO_VALUES = Wording.word("err|error|unc|uncertainty|sd|std|accuracy") + "|[ _]units?$";
    private static final int ABSENT = -1;

    private final Table table;
    private final List<String> notes;
    private final @Nullable CycleColumns cycles;
    private final PlaceColumns places;

    /** The columns that tell neither the place nor the cycle. */
    private final List<Integer> others;

    /** The column of intensities or weights. Without one, all rows count alike. */
    private int strength = ABSENT;

    private int radius = ABSENT;
    private boolean absolute;

    /** What was assumed, and the columns that were left out, are added to the notes. */
    SourceColumns(Table table, List<String> notes) {
        this.table = table;
        this.notes = notes;
        cycles = CycleColumns.of(table, notes);
        try {
            places = PlaceColumns.of(table);
        } catch (BadInputException e) {
            throw question(String.valueOf(e.getMessage()));
        }
        places.latitude().addNotes(notes);
        places.longitude().addNotes(notes);
        List<Integer> placed = places.columns();
        others = table.columns(
                c -> !placed.contains(c) && (cycles == null || (c != cycles.depth() && c != cycles.peak())));
        if (PlaceColumns.isNamed(table)) {
            findByName();
        } else {
            findByOrder();
        }
        List<Integer> unused = new ArrayList<>(others);
        unused.removeAll(List.of(strength, radius));
        unused.forEach(this::checkUnits);
        unused.forEach(this::checkLetters);
        unused.removeIf(column -> table.isRowIndex(column)
                || !(holdsNumbers(column)
                        || Stream.of(Axis.values()).anyMatch(axis -> PlaceColumns.holdsLetters(table, column, axis))));
        if (!unused.isEmpty()) {
            notes.add("No use is made of " + table.describe(unused) + ".");
        }
    }

    /** Whether the rows have intensities, rather than shares of a total. */
    boolean isAbsolute() {
        return absolute;
    }

    /** The start of a sentence on how a total is shared out. */
    String describeShares() {
        return strength == ABSENT
                ? "The list has no intensities, so its " + table.rowCount() + " rows get equal shares of"
                : "The rows get shares, in proportion to " + table.describe(strength) + ", of";
    }

    List<Source> sources() {
        double unit = absolute ? SourceUnits.INTENSITIES.factor(table, strength, notes) : 1;
        double km = radiusFactor();
        table.remarks().checkLinear(false, notes);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Source(
                        new Place(
                                places.latitude().degrees(row),
                                places.longitude().degrees(row)),
                        strength == ABSENT ? 1 : converted(row, strength, unit, Source.INTENSITY),
                        radius == ABSENT ? 0 : converted(row, radius, km, Source.RADIUS),
                        cycles == null ? DailyCycle.NONE : cycles.cycle(row)))
                .toList();
    }

    private double radiusFactor() {
        if (radius == ABSENT) {
            notes.add("There is no column of radii, so the sources are points.");
            return 0;
        }
        double km = SourceUnits.RADII.factor(table, radius, notes);
        if (!table.nameMatches(radius, "diamet|диаметр")) {
            return km;
        }
        notes.add("The radii are half of " + table.describe(radius) + ".");
        return km / 2;
    }

    private double converted(int row, int column, double factor, Limit limit) {
        double value = table.number(row, column) * factor;
        return Columns.at(table, row, column, () -> limit.check(value));
    }

    private void findByName() {
        radius = only("the radius", SourceUnits.RADIUS);
        strength = only("the intensity", SourceUnits.INTENSITY);
        if (strength != ABSENT) {
            absolute = !table.nameMatches(strength, RELATIVE);
            return;
        }
        if (anyNamed("(?<!\\p{L})rate|flash.?rate|dens|km.?-?[2²]") && !anyNamed("peak|current|energy|radiance")) {
            throw new BadInputException("No column is named as the intensity. A list of sources has latitude_deg,"
                    + " longitude_deg, intensity_c2_km2_per_s and radius_km; a map of flash rates is read as a grid.");
        }
        strength = only("the weight", WEIGHT);
        boolean timed = anyNamed(TIME) || others.stream().anyMatch(c -> PlaceColumns.holdsTimes(table, c));
        List<Integer> unknown = others.stream()
                .filter(c ->
                        c != radius && holdsNumbers(c) && !table.isRowIndex(c) && !table.nameMatches(c, OF_A_STROKE))
                .toList();
        if (strength == ABSENT && !timed && !unknown.isEmpty()) {
            throw question("No column is named as the intensity, which may be in " + table.describe(unknown) + ".");
        }
    }

    private void findByOrder() {
        String order = places.latitude().column() < places.longitude().column()
                ? "latitude, longitude"
                : "longitude, latitude";
        boolean strokes = others.isEmpty() || others.get(0) == 0;
        if (strokes) {
            notes.add("The table has no header. Columns " + (Collections.min(places.columns()) + 1) + " to "
                    + (Collections.max(places.columns()) + 1) + " are read as " + order + ".");
            return;
        }
        if (others.size() > 2) {
            throw question("The table has " + table.columnCount() + " columns and no header.");
        }
        Wording above = new Wording(String.join(" ", table.titles()));
        if (above.has("\\bradius\\S*( \\(.*\\))?,? intens|\\bintens\\S*( \\(.*\\))?,? l(at|on)")) {
            throw question("The table has no header, and the text above it suggests an unusual order.");
        }
        absolute = true;
        strength = others.get(0);
        radius = others.size() == 2 ? others.get(1) : ABSENT;
        notes.add("The table has no header. Its columns are read as " + order + ", intensity in C²km²/s"
                + (radius == ABSENT ? "." : " and radius in km."));
    }

    private boolean anyNamed(String pattern) {
        return others.stream().anyMatch(c -> table.nameMatches(c, pattern));
    }

    private int only(String what, String pattern) {
        List<Integer> found = others.stream()
                .filter(c -> table.nameMatches(c, pattern) && !table.nameMatches(c, NO_VALUES))
                .toList();
        if (found.size() > 1) {
            throw question("More than one column may be " + what + ": " + table.describe(found) + ".");
        }
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    private boolean holdsNumbers(int column) {
        return Columns.texts(table, column).limit(1000).anyMatch(cell -> Cells.number(cell) != null);
    }

    /** Letters far from their coordinate may be its hemispheres, unless the numbers have signs of their own. */
    private void checkLetters(int column) {
        for (Axis axis : Axis.values()) {
            CoordinateColumn coordinate = axis == Axis.LATITUDE ? places.latitude() : places.longitude();
            if (!table.nameMatches(column, "^$|" + PlaceColumns.NO_HEMISPHERE)
                    && PlaceColumns.holdsLetters(table, column, axis)
                    && IntStream.range(0, table.rowCount()).allMatch(row -> coordinate.degrees(row) >= 0)
                    && Columns.texts(table, column)
                            .anyMatch(
                                    cell -> CoordinateColumn.letter(cell, axis).matches("[SW]"))) {
                throw question("The hemispheres of the " + axis.word() + "s may be in " + table.describe(column)
                        + ". If so, call it " + (axis == Axis.LATITUDE ? "NS." : "EW."));
            }
        }
    }

    /** A column of units must say only what is assumed anyway. */
    private void checkUnits(int column) {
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

    private FileQuestion question(String cause) {
        String rest = table.columnCount() < 3 ? "" : table.columnCount() == 4 ? ",intensity,radius" : ",intensity";
        String message = cause + " " + table.quoteRow(0);
        return new FileQuestion(FileQuestion.Topic.COLUMNS, message, List.of("lat,lon" + rest, "lon,lat" + rest));
    }
}
