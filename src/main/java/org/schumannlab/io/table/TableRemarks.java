package org.schumannlab.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;

/**
 * The text around the rows: titles, comments and notes below the table. It may say what the columns hold, so each reader
 * looks through it for the units and scales that a header leaves open.
 */
@Internal
public final class TableRemarks {
    public static final String NAME_TAG = "name:";
    public static final String SOURCE_TAG = "source:";

    private static final int MAX_LENGTH = 500;
    private static final int MAX_NAMES = 100;
    private static final int MAX_NOTES = 20;
    private static final Pattern BREAK = Pattern.compile("(?iu)[;\t]|,(?!\\d)(?!\\s*\\S+\\s*($|[,;]))|\\. | and ");

    /** A setting with its value, as in "Gain (dB): 40" or "step = 5 km". It says nothing about a column's unit. */
    private static final Pattern SETTING =
            Pattern.compile("[:=,\t]\\s*[-+−]?(?!10\\^|1[eE]|1/)\\d[\\d.,eE+-]*\\s*\\S*\\s*$");

    /** A measure, as in "40 dB" or "2500 m", but not a power of ten before a unit, nor "10 log". */
    private static final Pattern MEASURE = Pattern.compile(
            "(?<![\\p{L}\\d^*.+−-])(?!1(\\.0*)?[eE]|10(\\^|\\*\\*|[-⁻⁰¹²³⁴-⁹])|[12]0 ?[*·]? ?l|1/)[-+−]?\\d[\\d.]*+([eE][-+]?\\d++)?+ ?\\p{L}\\S*");

    private static final Pattern FACTOR = Pattern.compile("(?iu)(multipl(y|ied)|divided?|scaled) (\\S+ ){0,2}by [\\d(]"
            + "|(scal(e|ing)[ _]?factor|multiplier)\\W{1,4}(?!1(\\.0*)?\\s*$)\\d|умножен");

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
                .filter(found -> !found.changesNothing())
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
                .flatMap(line -> BREAK.splitAsStream(line)
                        .filter(SETTING.asPredicate().negate())
                        .map(part -> new Clause(MEASURE.matcher(part).replaceAll(" "), line)))
                .toList();
    }

    public List<Declaration> declared(Kind kind) {
        return declarations.stream()
                .filter(found -> found.kind() == kind)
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
                .filter(found -> !found.words().startsWith(SOURCE_TAG))
                .filter(found -> switch (found.kind()) {
                    case UNIT -> isOverruled(found.value());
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
        List<Unit> declared = UnitText.of(units, unit -> true).units();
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

    /** The remarks which say that values were multiplied or divided. No reader applies such a factor. */
    List<String> aboutFactors() {
        return lines.stream().filter(FACTOR.asPredicate()).limit(3).toList();
    }
}
