package org.schumannlab.io.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;

/**
 * The text around the rows: titles, comments and notes below the table. It may say what the columns hold, so each reader
 * looks through it for the units and scales that a header leaves open.
 */
@Internal
public final class TableRemarks {
    public static final String NAME_TAG = "name:";
    public static final String SOURCE_TAG = "source:";
    public static final String INCOMPLETE_TAG = "INCOMPLETE:";

    private static final int MAX_LENGTH = 500;
    private static final int MAX_NAMES = 100;
    private static final int MAX_NOTES = 20;
    private static final Pattern BREAK = Pattern.compile("(?iu)[;\t]|,(?!\\d)(?!\\s*\\S+\\s*($|[,;]))|\\. | and ");

    /** A setting with its value, as in "Gain (dB): 40" or "step = 5 km". It says nothing about a column's unit. */
    private static final Pattern SETTING =
            Pattern.compile("(?<!\\b(?i:units?) ?)[:=,\t]\\s*[-+−]?(?!10\\^|1[eE]|1/)\\d[\\d.,eE+-]*\\s*\\S*\\s*$");

    /** A measure, as in "40 dB" or "2500 m", but not a power of ten before a unit, nor "10 log". */
    private static final Pattern MEASURE = Pattern.compile(
            "(?<![\\p{L}\\d^*.+−-])(?!1(\\.0*)?[eE]|10(\\^|\\*\\*|[-⁻⁰¹²³⁴-⁹])|[12]0 ?[*·]? ?l|1/)[-+−]?\\d[\\d.]*+([eE][-+]?\\d++)?+ ?\\p{L}\\S*");

    private static final Pattern BEFORE_UNIT = Pattern.compile(".*" + UnitText.LEAD);

    /** A remark on a scale that has only these words, beside its units, is about the table's values. */
    private static final String ON_VALUES = Wording.word("(?i)all|the|an?|are|is|in|as|of|on|given|values?|data|levels?"
            + "|powers?|psd|asd|spectr\\p{L}+|amplitudes?|intensit\\p{L}+|densit\\p{L}+|scale|units?|y|axis|log\\p{L}*|lg|ln"
            + "|natural|decimal|base|db|decibels?");

    /** A part of a remark, without the measures that it quotes, and the whole remark for messages. */
    public record Clause(String text, String remark) {
        public String describe() {
            return "the remark " + Cells.quote(remark);
        }
    }

    private final List<String> lines;

    private final List<Declaration> declarations;
    private final List<String> names;

    /** The columns' names may declare things too, but their units, zones and scales of time are left to each reader. */
    TableRemarks(List<String> lines, List<String> names) {
        this.names = names;
        this.lines = lines.stream()
                .filter(line -> !line.startsWith(NAME_TAG))
                .map(line -> line.substring(0, Math.min(line.length(), MAX_LENGTH)))
                .toList();
        declarations = Stream.concat(
                        this.lines.stream().flatMap(line -> Declaration.in(line).stream()),
                        names.stream()
                                .limit(MAX_NAMES)
                                .flatMap(name -> Declaration.in(name).stream())
                                .filter(found -> !List.of(Kind.UNIT, Kind.ZONE, Kind.TIME_SCALE)
                                        .contains(found.kind())))
                .toList();
    }

    /** The titles, comments and notes of a table, each once. */
    public static List<String> linesOf(Table table) {
        return Stream.concat(
                        table.titles().stream(),
                        table.remarks().clauses().stream().map(Clause::remark))
                .map(line -> line.substring(0, Math.min(line.length(), MAX_LENGTH)))
                .distinct()
                .toList();
    }

    public List<Clause> clauses() {
        return lines.stream()
                .flatMap(line -> BREAK.splitAsStream(UnitText.withReference(line))
                        .filter(SETTING.asPredicate().negate())
                        .map(part -> new Clause(withoutMeasures(part), line)))
                .toList();
    }

    /** In "dB re 0.01 pT²/Hz" the number is a part of the unit, and stays. */
    private static String withoutMeasures(String part) {
        return MEASURE.matcher(part)
                .replaceAll(found ->
                        BEFORE_UNIT.matcher(part).region(0, found.start()).matches()
                                        && new Wording(found.group())
                                                .hasUnit(unit -> !unit.isMeasure() && !unit.decibels())
                                ? "$0"
                                : " ");
    }

    public List<Declaration> declared(Kind kind) {
        return declarations.stream()
                .filter(found -> found.kind() == kind && !found.changesNothing())
                .distinct()
                .toList();
    }

    /** The numbers which the remarks declare to stand for a missing value. */
    List<Double> missingMarks() {
        return Declaration.marks(declarations);
    }

    /** The notes on what is declared, for a reader that heeds only units and these kinds. */
    public List<String> unused(List<Kind> heeded) {
        return declarations.stream()
                .filter(found -> !found.changesNothing() && !found.words().startsWith(SOURCE_TAG))
                .filter(found -> switch (found.kind()) {
                    case UNIT -> isOverruled(found.value());
                    case COUNT_SIZE -> false;
                    case ZONE ->
                        !heeded.contains(Kind.ZONE)
                                && (found.zone() != null || !found.key().isEmpty());
                    default -> !heeded.contains(found.kind()) || found.value().isEmpty();
                })
                .map(Declaration::unusedNote)
                .distinct()
                .limit(MAX_NOTES)
                .toList();
    }

    /** Remarks give units only where the header is silent, and only those that are known. */
    private boolean isOverruled(String units) {
        // A number belongs to a unit only after a word that announces one.
        List<Unit> declared = UnitText.of("in " + units, unit -> true).units();
        List<List<Unit>> own = names.stream()
                .limit(MAX_NAMES)
                .map(name -> UnitText.of(name, unit -> true).units())
                .toList();
        return declared.isEmpty()
                ? !units.isEmpty()
                : !own.isEmpty()
                        && !own.contains(List.<Unit>of())
                        && !own.stream().flatMap(List::stream).toList().containsAll(declared);
    }

    /**
     * Looks for remarks on decibels or logarithms, for a reader that takes the numbers as they stand. One that is plainly
     * about the values is refused, unless the user has {@code chosen} their scale. Any other gets a note.
     */
    public void checkLinear(boolean chosen, List<String> notes) {
        boolean ofOtherColumn = names.stream()
                .limit(MAX_NAMES)
                .map(Wording::new)
                .anyMatch(name -> name.isDecibels() || name.isLogarithm());
        for (Clause clause : clauses()) {
            Wording said = new Wording(clause.text());
            if (clause.remark().startsWith(SOURCE_TAG)
                    || !(said.isDecibels()
                            || said.logarithm() != Logarithm.NONE
                            || said.has("logarithm|log.scale|(are|in|:) log\\b"))) {
                continue;
            }
            String rest = UnitText.of(clause.text(), unit -> !unit.isMeasure()).rest();
            if (!chosen && !ofOtherColumn && rest.replaceAll(ON_VALUES, "").matches("\\P{L}*")) {
                throw new BadInputException(
                        "By " + clause.describe() + " the values are decibels or logarithms, but no"
                                + " column's name says so. Put dB, log10 or ln in the name, convert the values, or remove the remark.");
            }
            String note = "The scale in " + clause.describe() + " is not used.";
            if (!notes.contains(note) && notes.size() < MAX_NOTES) {
                notes.add(note);
            }
        }
    }

    /** Refuses settings of different zones, since it is not known which rows each holds for. */
    public void checkOneZone() {
        List<Declaration> zones = declarations.stream()
                .filter(found -> found.kind() == Kind.ZONE && !found.key().isEmpty() && found.zone() != null)
                .toList();
        for (Declaration other : zones) {
            if (!Objects.equals(other.zone(), zones.get(0).zone())) {
                throw new BadInputException(
                        "It states two time zones, " + Cells.quote(zones.get(0).words()) + " and "
                                + Cells.quote(other.words()) + ". Keep one, or write each time with its zone.");
            }
        }
    }
}
