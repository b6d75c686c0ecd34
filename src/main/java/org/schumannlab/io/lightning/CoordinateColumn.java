package org.schumannlab.io.lightning;

import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.io.Columns;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks.Clause;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.noise.Place;

/** The latitudes or longitudes of a table, in degrees north or east whichever way they are written. */
final class CoordinateColumn {

    private static final String OTHER_ANGLE = "(?<!\\p{L})(([mµμu]|milli|micro)rad|arc[ _-]?(min|sec)|gons?(?!\\p{L}))";
    private static final String OTHER_MEASURE =
            "(?<!\\p{L})(co[-_ ]lat|(geo)?mag|aacgm|k?m(?!\\p{L})|utm|d{2,3}\\.?mm(?![:'′ ]))"
                    + "|(milli|micro|centi)deg|tenths|hundredths|\\de[-+]?\\d|10[\\^⁻²³⁴-⁹0]|[x×*/] ?10|0\\.0*1";

    enum Axis {
        LATITUDE("lat(?!e[nrs])|широт", "north", "south"),
        LONGITUDE("lon|lng|долгот", "east", "west");

        private final String pattern;
        private final String ahead;
        private final String back;

        Axis(String pattern, String ahead, String back) {
            this.pattern = pattern;
            this.ahead = ahead;
            this.back = back;
        }

        Limit limit() {
            return this == LATITUDE ? Place.LATITUDE : Place.LONGITUDE;
        }

        String word() {
            return limit().name();
        }

        /** Finds the axis in a name or a remark in small letters. */
        String pattern() {
            return "(?<!\\p{L})(cent(er|re|roid)|decimal|flash|stroke|geo|g)?(" + pattern + ")";
        }

        boolean has(String hemisphere) {
            return hemisphere.equals(WrittenAngle.hemisphere(ahead))
                    || hemisphere.equals(WrittenAngle.hemisphere(back));
        }
    }

    private final Table table;
    private final Axis axis;
    private final List<Integer> parts;
    private final int letters;

    private boolean radians;
    private boolean reversed;

    /** "Longitude (W)" may mean that west is positive, or only say where the places are. */
    private boolean signIsOpen;

    /**
     * Looks through the name and the remarks for the unit and the direction.
     *
     * @param parts the column of degrees, and any of minutes and seconds
     * @param letters the column of hemispheres, or -1
     */
    CoordinateColumn(Table table, Axis axis, List<Integer> parts, int letters) {
        this.table = table;
        this.axis = axis;
        this.parts = parts;
        this.letters = letters;
        requireDegrees(!table.nameMatches(column(), OTHER_MEASURE));
        readName();
        SourceUnits.remarks(table).forEach(this::readRemark);
    }

    private void requireDegrees(boolean plain) {
        if (!plain) {
            throw new BadInputException(
                    "The values in " + table.describe(column()) + " must be plain geographic degrees.");
        }
    }

    private void readName() {
        String back = Wording.word("(deg(rees?)?)?(" + axis.back + "(wards?)?|" + axis.back.charAt(0)
                + (axis == Axis.LATITUDE ? "|ю\\.? ?ш)" : "|з\\.? ?д)"));
        String ahead = Wording.word(axis.ahead + "|" + axis.ahead.charAt(0));
        String listed = SourceUnits.listed(table, column()).map(Clause::text).orElse("");
        Wording unit = new Wording(table.name(column()) + ", " + listed);
        requireDegrees(!unit.has(OTHER_ANGLE));
        radians = unit.hasTerm(term -> term.symbol().name().equals("rad"));
        reversed = table.nameMatches(column(), positive(back));
        signIsOpen = !reversed
                && table.nameMatches(column(), back)
                && !table.nameMatches(
                        column(), ahead + "|neg|[-−] ?" + back + "|" + back + " ?[-−<]|d[ _:°]?m[ _:']?s");
        reversed |= signIsOpen;
    }

    private void readRemark(String remark) {
        Wording said = new Wording(remark);
        boolean own = said.has(axis.pattern() + "|coordinates|angles|positions");
        requireDegrees(!own || !said.has("(\\bin |[(\\[:] ?)" + OTHER_ANGLE));
        radians |= own && said.has("radian") && !said.has("deg") && !table.nameMatches(column(), "deg|°");
        String back = axis.back + "(wards?|ern)?";
        boolean positive = said.has(positive(back));
        boolean unit = own
                && !said.has("neg|" + axis.ahead)
                && said.has("(in |[(\\[:] ?)(deg(rees)?[ _.]*|° ?)(" + back + "|" + axis.back.charAt(0) + ")\\b");
        if (positive || unit) {
            if (table.nameMatches(column(), axis.ahead)) {
                throw new BadInputException("The remark " + Cells.quote(remark) + " contradicts the name of "
                        + table.describe(column()) + ".");
            }
            signIsOpen = !positive && (signIsOpen || !reversed);
            reversed = true;
        }
    }

    /** Returns a pattern that matches "positive west" or "west is positive", but not "east positive west negative". */
    private static String positive(String back) {
        return "(?<!(east|north|\\b[en])[ _]?)(positive|increas\\w+|\\+)[ _]?(is |to the |to |towards |for |= ?)?"
                + back + "|(?<!negative )" + back + "[ _]?(l\\w+ )?(is |are |= ?)?(positive|\\+)";
    }

    int column() {
        return parts.get(0);
    }

    /** All its columns, with those of minutes, seconds and hemispheres. */
    Stream<Integer> columns() {
        return Stream.concat(parts.stream(), Stream.of(letters).filter(column -> column >= 0));
    }

    /** Tells the user how the coordinates are converted. */
    void addNotes(List<String> notes) {
        if (radians) {
            notes.add("The " + axis.word() + "s are converted from radians.");
        }
        if (reversed) {
            notes.add("The " + axis.word() + "s are read as degrees " + axis.back + ".");
        }
    }

    double degrees(int row) {
        String cell = table.text(row, column());
        WrittenAngle angle = Cells.number(cell) == null ? WrittenAngle.parse(cell) : null;
        double value = angle == null ? table.number(row, column()) : angle.degrees();
        if (parts.size() > 1) {
            value = WrittenAngle.join(
                    value, table.number(row, parts.get(1)), parts.size() > 2 ? table.number(row, parts.get(2)) : 0);
            if (Double.isNaN(value)) {
                throw table.refusal(row, column(), "Degrees must be whole, and their minutes and seconds below 60.");
            }
        }
        double degrees = radians && angle == null ? Math.toDegrees(value) : value;
        double signed = signed(row, degrees, angle == null ? "" : angle.hemisphere());
        return Columns.at(table, row, column(), () -> axis.limit().check(signed));
    }

    private double signed(int row, double value, String own) {
        String side = letters < 0 ? own : letter(table.text(row, letters), axis);
        if (letters >= 0 && ((side.isEmpty() && value > 0) || (!own.isEmpty() && !own.equals(side)))) {
            String cell = Cells.quote(table.text(row, letters));
            throw table.refusal(row, letters, "The " + axis.word() + "'s hemisphere is needed here, not " + cell + ".");
        }
        if (side.isEmpty()) {
            if (signIsOpen && value < 0) {
                String advice =
                        "Write \"positive " + axis.back + "\" or \"positive " + axis.ahead + "\" in the column's name.";
                throw table.refusal(
                        row, column(), "A negative number of degrees " + axis.back + " is ambiguous. " + advice);
            }
            return reversed ? -value : value;
        }
        if (!axis.has(side)) {
            throw table.refusal(row, column(), "A " + axis.word() + " cannot be marked " + side + ".");
        }
        boolean back = side.equals("S") || side.equals("W");
        if (value < 0 && side.equals("N")) {
            throw table.refusal(row, column(), "The minus sign contradicts the N.");
        }
        return back ? -Math.abs(value) : value;
    }

    /** The hemisphere on this axis that a cell such as "S", "south" or "SW" names, or nothing. */
    static String letter(String cell, Axis axis) {
        String side = WrittenAngle.hemisphere(
                cell.matches("[NS][ /]?[EW]")
                        ? String.valueOf(cell.charAt(axis == Axis.LATITUDE ? 0 : cell.length() - 1))
                        : cell);
        return axis.has(side) ? side : "";
    }
}
