package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.noise.Place;

/** The latitudes or longitudes of a table, in degrees north or east whichever way they are written. */
final class CoordinateColumn {
    private static final Pattern RADIANS = Pattern.compile("(?<!\\p{L})rad(ians?)?(?!\\p{L})");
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
    private final List<String> notes = new ArrayList<>();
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
        if (table.nameMatches(column(), OTHER_MEASURE)) {
            throw new BadInputException(
                    "The values in " + table.describe(column()) + " must be plain geographic degrees.");
        }
        readName();
        SourceUnits.remarks(table).forEach(this::readRemark);
        if (radians) {
            notes.add("The " + axis.word() + "s are converted from radians.");
        }
        if (reversed) {
            notes.add("The " + axis.word() + "s are read as degrees " + axis.back + ".");
        }
    }

    private void readName() {
        String back = "(?<!\\p{L})(deg(rees?)?)?(" + axis.back + "(wards?)?|" + axis.back.charAt(0)
                + (axis == Axis.LATITUDE ? "|ю\\.? ?ш" : "|з\\.? ?д") + ")(?!\\p{L})";
        String ahead = "(?<!\\p{L})(" + axis.ahead + "|" + axis.ahead.charAt(0) + ")(?!\\p{L})";
        radians = table.nameMatches(column(), RADIANS.pattern())
                || UnitList.entry(table, column())
                        .filter(unit -> RADIANS.matcher(unit.text().toLowerCase(Locale.ROOT))
                                .find())
                        .isPresent();
        reversed = table.nameMatches(column(), positive(back));
        signIsOpen = !reversed
                && table.nameMatches(column(), back)
                && !table.nameMatches(
                        column(), ahead + "|neg|[-−] ?" + back + "|" + back + " ?[-−<]|d[ _:°]?m[ _:']?s");
        reversed |= signIsOpen;
    }

    private void readRemark(String remark) {
        String text = remark.toLowerCase(Locale.ROOT);
        boolean own = Pattern.compile(axis.pattern() + "|coordinates|angles|positions")
                .matcher(text)
                .find();
        radians |= own && text.contains("radian") && !text.contains("deg") && !table.nameMatches(column(), "deg|°");
        String back = axis.back + "(wards?|ern)?";
        boolean positive = Pattern.compile(positive(back)).matcher(text).find();
        boolean unit = own
                && !text.contains("neg")
                && !text.contains(axis.ahead)
                && Pattern.compile("(in |[(\\[:] ?)(deg(rees)?[ _.]*|° ?)(" + back + "|" + axis.back.charAt(0) + ")\\b")
                        .matcher(text)
                        .find();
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

    IntStream columns() {
        return IntStream.concat(
                parts.stream().mapToInt(part -> part), IntStream.of(letters).filter(column -> column >= 0));
    }

    List<String> notes() {
        return notes;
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
        value = signed(
                row, radians && angle == null ? Math.toDegrees(value) : value, angle == null ? "" : angle.hemisphere());
        try {
            return axis.limit().check(value);
        } catch (BadInputException e) {
            throw table.refusal(row, column(), String.valueOf(e.getMessage()));
        }
    }

    private double signed(int row, double value, String own) {
        String side = letters < 0 ? own : letter(table.text(row, letters), axis);
        if (letters >= 0 && ((side.isEmpty() && value > 0) || (!own.isEmpty() && !own.equals(side)))) {
            throw table.refusal(
                    row,
                    letters,
                    "The " + axis.word() + "'s hemisphere is needed here, not " + Cells.quote(table.text(row, letters))
                            + ".");
        }
        if (side.isEmpty()) {
            if (signIsOpen && value < 0) {
                throw table.refusal(
                        row,
                        column(),
                        "A negative number of degrees " + axis.back
                                + " is ambiguous. Write \"positive " + axis.back + "\" or \"positive " + axis.ahead
                                + "\" in the column's name.");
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
