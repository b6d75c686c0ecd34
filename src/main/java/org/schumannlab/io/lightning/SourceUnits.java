package org.schumannlab.io.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.TableRemarks.Clause;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;

/** The units of the sources' intensities and radii, from a column's name or from a remark. */
enum SourceUnits {
    INTENSITIES("C²km²/s", "intens|интенс", "radi|радиус|diamet"),
    RADII("km", "radi|радиус|diamet", "intens|интенс");

    static final String INTENSITY = "intens|интенс|c2.?km2|c²|c\\^2";
    static final String RADIUS = "radius|radii|radio\\b|радиус|diamet|диаметр|^r(ad)?(\\b|_)";

    private static final Pattern PART = Pattern.compile("[;\t]|, |\\. | and ");
    private static final Pattern LIST = Pattern.compile("(?i)\\W*units? ?[:=]\\s*(.*)");

    /** The start of "units: kA" or "all values x 1000", which name no column. */
    private static final String GENERAL =
            "^\\W*(all )?(units? ?[:=]|(values|data) (are )?(given )?(in\\b|(?=[x×*] ?10)))";

    private static final String FILLER =
            "\\b(in|units?|of|are|is|given|mean|total|approx|source|storm|s)\\b|[\\s:=,.()\\[\\]]";

    /** The measures of lightning that the grammar of units does not know. */
    private static final String OTHER_MEASURE =
            "(kilo)?amp(ere)?s?|[kmf]?j|joules?|[kmg]?w|db\\w*|log\\w*|lg|ln|k?c[ .·-]?k?m|flash(es)?|fl|per"
                    + "|thousands?|millions?|ft|feet|px|pixels?|a(?= *($|[)\\]]))";

    /** Finds a word in brackets or below a stroke, a number that is no year, or a power. */
    private static final String UNKNOWN = "[(\\[/] *(?!(s|i|r|mean|total|approx)\\b)[^ )\\]-]"
            + "|(?<!\\p{L})(?!(19|20)\\d\\d\\b)\\b\\d\\d|[\\d^]\\d*e?-?\\d* ?\\p{L}+\\d";

    /** What a text says about the unit: a factor to ours, if it names one, and whatever else it holds. */
    private record Reading(double factor, boolean stated, Wording rest) {
        boolean isPlain() {
            return rest.text().replaceAll(FILLER, "").isEmpty();
        }

        boolean isCurrent() {
            return rest.has("kiloamp")
                    || rest.hasTerm(term -> term.symbol().name().equals("kA"));
        }

        boolean hasOtherUnit() {
            return rest.hasWord(OTHER_MEASURE) || rest.hasUnit(SourceUnits::isOther);
        }
    }

    private final String unit;
    private final String own;
    private final String others;

    /**
     * The patterns serve to cut a remark.
     *
     * @param own finds the quantity's name
     * @param others finds the name of the other quantity
     */
    SourceUnits(String unit, String own, String others) {
        this.unit = unit;
        this.own = own;
        this.others = others;
    }

    /** Whether a cell names one of the units in which a list is read anyway. */
    static boolean isOwnUnit(String cell) {
        return Unit.spelling(cell).equals("°")
                || Stream.of(values())
                        .map(kind -> kind.read(plain(cell)))
                        .anyMatch(reading -> reading.factor() == 1 && reading.isPlain());
    }

    /** Whether it is a squared charge moment, for a time or with the time left out. */
    static boolean isMoment(Unit unit) {
        return !unit.decibels() && Stream.of("C2 m2/s", "C2 m2", "C2 m2*s").anyMatch(unit::isLike);
    }

    /** The titles, comments and notes, cut where they turn to another subject. */
    static List<String> remarks(Table table) {
        return TableRemarks.linesOf(table).stream().flatMap(PART::splitAsStream).toList();
    }

    /** The column's entry in a remark that gives each column's unit in turn, as in "units: deg, deg, C2 km2/s, m". */
    static Optional<Clause> listed(Table table, int column) {
        for (String line : TableRemarks.linesOf(table)) {
            Matcher list = LIST.matcher(line);
            for (String between : List.of("\\s*[,;|\t]\\s*", "\\s+")) {
                String[] units = list.matches() ? list.group(1).strip().split(between, -1) : new String[0];
                if (units.length == table.columnCount()) {
                    return Optional.of(new Clause(units[column], line));
                }
            }
        }
        return Optional.empty();
    }

    /** The factor from the column's numbers to our unit. */
    double factor(Table table, int column, List<String> notes) {
        String name = PlaceColumns.isNamed(table) ? table.name(column) : "";
        Reading named = read(plain(name).replaceFirst("intensity|^r(ad)?\\b", " "));
        if (!named.isPlain() && (named.hasOtherUnit() || named.rest().has(UNKNOWN))) {
            throw refusal("The name of " + table.describe(column), named);
        }
        Reading used = named;
        for (Clause clause : clauses(table, column)) {
            String about = clause.text().replaceFirst("^.*?(" + own + ")\\p{L}*", " ");
            boolean bare = about.equals(clause.text());
            about = about.replaceFirst("(" + others + "|\\bl(at|on)).*", "").replaceAll("\\bdeg\\w* deg\\w*", " ");
            String afterLead = about.replaceFirst(".*?(\\bin |\\bunits?\\b| в |[(\\[])", "");
            Reading said = read(afterLead);
            boolean found = !afterLead.equals(about) || bare || said.isCurrent();
            String where = "The remark " + Cells.quote(clause.remark());
            if (found && said.stated() && said.isPlain()) {
                if (used.stated() && said.factor() != used.factor() && said.factor() != 1) {
                    throw new BadInputException(
                            where + " contradicts the unit given elsewhere for " + table.describe(column) + ".");
                }
                used = used.stated() ? used : said;
            } else if (said.hasOtherUnit() || said.factor() != 1) {
                if (found && !named.stated()) {
                    throw refusal(where, said);
                }
                notes.add(where + " was not applied to the " + plural() + ".");
            }
        }
        String subject = "The " + plural() + " in " + table.describe(column);
        if (used.factor() != 1) {
            notes.add(subject + " are multiplied by " + Numbers.plain(used.factor()) + " to give " + unit + ".");
        } else if (!used.stated() && !name.isEmpty()) {
            notes.add(subject + " are read in " + unit + ".");
        }
        return used.factor();
    }

    /** The remarks on this quantity, in plain form. One that gives its unit without naming it gets its name. */
    private List<Clause> clauses(Table table, int column) {
        Optional<Clause> entry = listed(table, column);
        List<Clause> clauses = new ArrayList<>();
        entry.ifPresent(listed -> clauses.add(new Clause(plural() + " in " + plain(listed.text()), listed.remark())));
        for (String remark : remarks(table)) {
            if (entry.isEmpty() || !entry.get().remark().contains(remark)) {
                String text = plain(remark);
                boolean general = this == INTENSITIES && !text.matches(".*(intens|radi|deg|\\bl(at|on)).*");
                clauses.add(new Clause(general ? text.replaceFirst(GENERAL, "intensities in ") : text, remark));
            }
        }
        clauses.removeIf(clause -> new Wording(clause.text()).has("\\b(total|sum|earth|planet)\\b"));
        clauses.removeIf(clause -> !new Wording(clause.text()).has(this == INTENSITIES ? INTENSITY : RADIUS));
        return clauses;
    }

    /**
     * A name and the row of units below it may both give the unit, and must agree. "×10⁻⁴" may be the unit, or what the
     * values were multiplied by, so it is left as not understood.
     */
    private Reading read(String text) {
        UnitText.Factor number = UnitText.Factor.in(text);
        UnitText said = UnitText.of(number.rest(), found -> size(found) > 0);
        double[] sizes =
                said.units().stream().mapToDouble(this::size).distinct().toArray();
        if (sizes.length > 1 || (number.value() < 1 && (number.signed() || sizes.length == 0))) {
            return new Reading(sizes.length > 1 ? sizes[0] : number.value(), false, new Wording("(?)"));
        }
        double factor = number.value() * (sizes.length == 0 ? 1 : sizes[0]);
        return new Reading(
                factor, sizes.length > 0 || factor != 1, new Wording(said.rest().replaceFirst("/[\\s()]*$", "")));
    }

    /** The size of a unit in ours, or NaN for one of another quantity. */
    private double size(Unit found) {
        return this == RADII ? found.in("km") : isMoment(found) ? found.factor() / 1e6 : Double.NaN;
    }

    /** Whether it is a current, a rate, a density, an angle or a small length. A day or a year is none. */
    private static boolean isOther(Unit unit) {
        return unit.terms().stream()
                .anyMatch(term -> term.symbol().name().matches("kA|Hz|°|rad|[cm]m")
                        || (term.symbol().base() == Base.METRE && Math.abs(term.power()) == 2));
    }

    private BadInputException refusal(String where, Reading reading) {
        return new BadInputException(where
                + (reading.isCurrent()
                        ? " gives a current in kA, which is no intensity in C²km²/s. Call the column peak_current to"
                                + " read the rows as strokes with equal shares."
                        : " has a unit or a scale that cannot be converted. Give the " + plural() + " in " + unit
                                + "."));
    }

    private String plural() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The text in plain form and small letters. Mm is kept apart from mm. */
    private static String plain(String text) {
        return UnitText.plain(text).replaceAll(Wording.word("Mm"), "megametres").toLowerCase(Locale.ROOT);
    }
}
