package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;

/** The units of the sources' intensities and radii, from a column's name or from a remark. */
final class SourceUnits {
    static final String INTENSITY = "intens|интенс|c2.?km2|c²|c\\^2";
    static final String RADIUS = "radius|radii|radio\\b|радиус|diamet|диаметр|^r(ad)?(\\b|_)";

    private static final Pattern PART = Pattern.compile("[;\t]|, |\\. | and ");
    private static final Pattern FACTOR = Pattern.compile(
            "(?:(?<!\\p{L})([x×*]) ?|(?<![\\p{L}\\d^.]))"
                    + "(?:(?:(\\d+(?:\\.\\d+)?) ?[x×*·] ?)?10\\^\\(?([-+]?\\d{1,2})\\)?|(\\d+(?:\\.\\d+)?e[-+]?\\d{1,2}|10+|0\\.0*1))(?![\\d.^])");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?<!\\p{L})(k?a(?= *($|[)\\]]))|ka|ка|(kilo)?amp(ere)?s?|[kmf]?j|joules?|[kmg]?w|db\\w*|log\\w*|lg|ln|hz|k?c[ .·-]?k?m|km\\^?-?2"
                    + "|flash(es)?|fl|per|thousands?|millions?|deg(rees?)?|rad(ians?)?|ft|feet|[cm]m|px|pixels?)(?!\\p{L})|°");
    private static final Pattern RELATIVE = Pattern.compile(
            "%|(?<!\\p{L})(rel(ative)?|percent(age)?|fraction|share|arb(itrary)?|a\\.u|normali[sz]ed)(?!\\p{L})");
    private static final Pattern STATED = Pattern.compile("(?:\\bin |\\bunits?\\b| в |[(\\[])(.*)");
    /** The start of "units: kA" or "all values x 1000", which name no column. */
    private static final Pattern GENERAL =
            Pattern.compile("^\\W*(all )?(units? ?[:=]|(values|data) (are )?(given )?(in\\b|(?=[x×*] ?10)))");

    private static final String FILLER =
            "\\b(in|units?|of|are|is|given|mean|total|approx|source|storm|s)\\b|[\\s:=,.()\\[\\]]";

    /** What a text says about the unit: a factor to ours, if it names one, and whatever else it holds. */
    private record Reading(double factor, boolean stated, String rest) {
        boolean isPlain() {
            return rest.replaceAll(FILLER, "").isEmpty();
        }

        boolean isCurrent() {
            return rest.matches(".*(?<!\\p{L})(ka|ка|kiloamp\\w*)(?!\\p{L}).*");
        }

        boolean hasOtherUnit() {
            return OTHER_UNIT.matcher(rest).find();
        }
    }

    /**
     * The patterns that find one quantity in a text.
     *
     * @param words finds the quantity by its name or its unit
     * @param stem finds only its name
     * @param others finds the rest of a remark, from where it turns to another column
     */
    private record Kind(
            String plural, String words, String stem, String others, String unit, Function<String, Reading> reader) {}

    private static final Kind INTENSITIES = new Kind(
            "intensities",
            INTENSITY,
            "intens|интенс",
            "(radi|радиус|diamet|\\bl(at|on)).*",
            "C²km²/s",
            SourceUnits::moment);
    private static final Kind RADII =
            new Kind("radii", RADIUS, "radi|радиус|diamet", "(intens|интенс|\\bl(at|on)).*", "km", SourceUnits::length);

    private SourceUnits() {}

    /** The factor from the column's numbers to C²km²/s. */
    static double intensity(Table table, int column, List<String> notes) {
        return factor(INTENSITIES, table, column, notes);
    }

    /** The factor from the column's numbers to a radius in km. */
    static double radius(Table table, int column, List<String> notes) {
        double factor = factor(RADII, table, column, notes);
        if (!table.nameMatches(column, "diamet|диаметр")) {
            return factor;
        }
        notes.add("The radii are half of " + table.describe(column) + ".");
        return factor / 2;
    }

    /** Whether the intensities are called relative, so that they only share out a total. */
    static boolean isRelative(Table table, int column) {
        return RELATIVE.matcher(plain(table.name(column))).find();
    }

    /** Whether a cell names one of the units in which a list is read anyway. */
    static boolean isOwnUnit(String cell) {
        return cell.matches("(?i)deg(rees?)?|°")
                || Stream.of(moment(plain(cell)), length(plain(cell)))
                        .anyMatch(reading -> reading.factor() == 1 && reading.isPlain());
    }

    /** The titles, comments and notes, cut where they turn to another subject. */
    static List<String> remarks(Table table) {
        return TableRemarks.linesOf(table).stream().flatMap(PART::splitAsStream).toList();
    }

    /** The remarks in plain form. One that gives this column's unit without naming the quantity gets its name. */
    private static List<TableRemarks.Clause> clauses(Kind kind, Table table, int column) {
        Optional<TableRemarks.Clause> entry = UnitList.entry(table, column);
        List<TableRemarks.Clause> clauses = new ArrayList<>();
        entry.ifPresent(unit ->
                clauses.add(new TableRemarks.Clause(kind.plural() + " in " + plain(unit.text()), unit.remark())));
        for (String remark : remarks(table)) {
            if (entry.isEmpty() || !entry.get().remark().contains(remark)) {
                String text = plain(remark);
                boolean general = kind.equals(INTENSITIES) && !text.matches(".*(intens|radi|deg|\\bl(at|on)).*");
                clauses.add(new TableRemarks.Clause(
                        general ? GENERAL.matcher(text).replaceFirst("intensities in ") : text, remark));
            }
        }
        return clauses;
    }

    private static double factor(Kind kind, Table table, int column, List<String> notes) {
        String name = PlaceColumns.isNamed(table) ? table.name(column) : "";
        Reading own = kind.reader().apply(plain(name).replaceFirst("intensity|^r(ad)?\\b", " "));
        boolean unknown = own.rest()
                .matches(
                        ".*[(\\[/] *(?!(s|i|r|mean|total|approx)\\b)[^ )\\]-].*|.*(?<!\\p{L})(?!(19|20)\\d\\d\\b)\\b\\d\\d.*|.*[\\d^]\\d*e?-?\\d* ?\\p{L}+\\d.*");
        if (!own.isPlain() && (own.hasOtherUnit() || unknown)) {
            throw refusal(kind, "The name of " + table.describe(column), own);
        }
        double factor = own.factor();
        boolean stated = own.stated();
        for (TableRemarks.Clause clause : clauses(kind, table, column)) {
            String text = clause.text();
            boolean aboutIt = Pattern.compile(kind.words()).matcher(text).find()
                    && !text.matches(".*\\b(total|sum|earth|planet)\\b.*");
            if (!aboutIt) {
                continue;
            }
            String about = text.replaceFirst("^.*?(" + kind.stem() + ")\\p{L}*", " ");
            boolean bare = about.equals(text);
            about = about.replaceFirst(kind.others(), "").replaceAll("\\bdeg\\w* deg\\w*", " ");
            Matcher unit = STATED.matcher(about);
            boolean introduced = unit.find();
            Reading said = kind.reader().apply(introduced ? unit.group(1) : about);
            boolean found = introduced || bare || said.isCurrent();
            String where = "The remark " + Cells.quote(clause.remark());
            if (found && said.stated() && said.isPlain()) {
                if (stated && said.factor() != factor && said.factor() != 1) {
                    throw new BadInputException(
                            where + " contradicts the unit given elsewhere for " + table.describe(column) + ".");
                }
                factor = stated ? factor : said.factor();
                stated = true;
            } else if (!own.stated() && found && (said.hasOtherUnit() || said.factor() != 1)) {
                throw refusal(kind, where, said);
            } else if (said.hasOtherUnit() || said.factor() != 1) {
                notes.add(where + " was not applied to the " + kind.plural() + ".");
            }
        }
        if (factor != 1) {
            notes.add("The " + kind.plural() + " in " + table.describe(column) + " are multiplied by "
                    + Numbers.plain(factor) + " to give " + kind.unit() + ".");
        } else if (!stated && !name.isEmpty()) {
            notes.add("The " + kind.plural() + " in " + table.describe(column) + " are read in " + kind.unit() + ".");
        }
        return factor;
    }

    private static BadInputException refusal(Kind kind, String where, Reading reading) {
        return new BadInputException(where
                + (reading.isCurrent()
                        ? " gives a current in kA, which is no intensity in C²km²/s. Call the column peak_current to"
                                + " read the rows as strokes with equal shares."
                        : " has a unit or a scale that cannot be converted. Give the " + kind.plural() + " in "
                                + kind.unit() + "."));
    }

    /**
     * Returns the text in small letters, with powers as in 10^4 and spaces for underscores. Mm is kept apart from mm.
     */
    private static String plain(String text) {
        return UnitText.plain(text)
                .replaceAll("(?<!\\p{L})Mm(?!\\p{L})", "megametres")
                .toLowerCase(Locale.ROOT);
    }

    private static Reading moment(String text) {
        return reading(text, unit -> isMoment(unit) ? unit.factor() / 1e6 : Double.NaN);
    }

    private static Reading length(String text) {
        return reading(text, unit -> unit.in("km"));
    }

    /** Whether it is a squared charge moment, for a time or with the time left out. */
    static boolean isMoment(Unit unit) {
        return !unit.decibels() && Stream.of("C2 m2/s", "C2 m2", "C2 m2*s").anyMatch(unit::isLike);
    }

    /**
     * A name and the row of units below it may both give the unit, and must agree. "×10⁻⁴" may be the unit, or what the
     * values were multiplied by, so it is left as not understood.
     *
     * @param size of a unit in ours, or NaN for one of another quantity
     */
    private static Reading reading(String text, ToDoubleFunction<Unit> size) {
        Matcher number = FACTOR.matcher(text);
        boolean scaled = number.find();
        double factor = !scaled
                ? 1
                : Double.parseDouble(
                        number.group(4) != null
                                ? number.group(4)
                                : (number.group(2) == null ? "1" : number.group(2)) + "e" + number.group(3));
        boolean signed = scaled && number.group(1) != null;
        UnitText said = UnitText.of(number.replaceFirst(" "), unit -> size.applyAsDouble(unit) > 0);
        double[] sizes = said.units().stream().mapToDouble(size).distinct().toArray();
        if (sizes.length > 1 || (factor < 1 && (signed || sizes.length == 0))) {
            return new Reading(sizes.length > 1 ? sizes[0] : factor, false, "(?)");
        }
        return new Reading(
                sizes.length == 0 ? factor : sizes[0] * factor,
                sizes.length > 0 || factor != 1,
                said.rest().replaceFirst("/[\\s()]*$", ""));
    }
}
