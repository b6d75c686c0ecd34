package org.schumannlab.io.unit;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/** A column's name or a remark, in which a reader looks for words, units and logarithms. Patterns are in small letters. */
@Internal
public class Wording {
    /** Each pattern is compiled once, since a wide table asks the same of every column's name. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private static final String DECIMAL = "(?<!\\p{L})(lg(?!\\p{L})|log[_ ]?(10|₁₀))";
    private static final String NATURAL = word("ln|log[_ ]?e|natural log\\p{L}*");

    private final String text;
    private final String lower;

    public Wording(String text) {
        this.text = text;
        lower = text.toLowerCase(Locale.ROOT);
    }

    /** The pattern for any of these words, with no letter before or after it. */
    public static String word(String alternatives) {
        return "(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})";
    }

    public final String text() {
        return text;
    }

    public final boolean has(String pattern) {
        return COMPILED.computeIfAbsent(pattern, Pattern::compile)
                .matcher(lower)
                .find();
    }

    public final boolean hasWord(String alternatives) {
        return has(word(alternatives));
    }

    public final boolean hasUnit(Predicate<Unit> wanted) {
        return !UnitText.of(text, wanted).units().isEmpty();
    }

    /** Whether any of its units has such a symbol and power. */
    public final boolean hasTerm(Predicate<Unit.Term> wanted) {
        return hasUnit(unit -> unit.terms().stream().anyMatch(wanted));
    }

    public final boolean isDecibels() {
        return has("(?<!\\p{L})(db|дб)|decibel|(?<!\\d)[12]0 ?[*·×_]? ?(lg|log)");
    }

    /** The first logarithm that is named with its base. */
    public final Logarithm logarithm() {

        if (has(NATURAL) && !has(DECIMAL + ".*" + NATURAL)) {
            return Logarithm.NATURAL;
        }
        return has(DECIMAL) ? Logarithm.DECIMAL : Logarithm.NONE;
    }

    /** Whether it says "log" with no base, which may be decimal, natural, or a loose word for decibels. */
    public final boolean hasOpenBase() {
        return hasWord("log") && logarithm() == Logarithm.NONE;
    }

    public final boolean isLogarithm() {
        return hasOpenBase() || logarithm() != Logarithm.NONE;
    }
}
