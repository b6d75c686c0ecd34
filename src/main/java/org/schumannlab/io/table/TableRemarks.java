package org.schumannlab.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/**
 * The text around the rows: titles, comments and notes below the table. It may say what the columns hold, so each reader
 * looks through it for the units and scales that a header leaves open.
 */
@Internal
public final class TableRemarks {
    public static final String NAME_TAG = "name:";
    public static final String SOURCE_TAG = "source:";

    private static final int MAX_LENGTH = 500;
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

    TableRemarks(List<String> lines) {
        this.lines = lines.stream()
                .filter(line -> !line.startsWith(NAME_TAG))
                .map(line -> line.substring(0, Math.min(line.length(), MAX_LENGTH)))
                .toList();
    }

    public List<Clause> clauses() {
        return lines.stream()
                .flatMap(line -> BREAK.splitAsStream(line)
                        .filter(SETTING.asPredicate().negate())
                        .map(part -> new Clause(MEASURE.matcher(part).replaceAll(" "), line)))
                .toList();
    }

    /** The numbers which the remarks declare to stand for a missing value. */
    List<Double> missingMarks() {
        return lines.stream()
                .flatMap(line -> MarkedValues.declaredIn(line).stream())
                .toList();
    }

    /** The remarks which say that values were multiplied or divided. No reader applies such a factor. */
    List<String> aboutFactors() {
        return lines.stream().filter(FACTOR.asPredicate()).limit(3).toList();
    }
}
