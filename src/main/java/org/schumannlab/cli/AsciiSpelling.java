package org.schumannlab.cli;

import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells in ASCII the characters that a character set lacks: ν as nu, 10⁻² as 10^-2, é as e. */
final class AsciiSpelling {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵀᵏ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₑₖₘₙ";
    /** An exponent or an index is spelled whole, even where the console has some of its digits. */
    private static final Pattern PIECE = Pattern.compile("[" + RAISED + "]+|[" + LOWERED + "]+|[^\\p{ASCII}]");

    /** The names of the letters from α to ω, in the order of Unicode. */
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" ", -1));
    /** The spellings of the letters from а to я, in the order of Unicode. */
    private static final List<String> CYRILLIC =
            List.of("a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya".split(" ", -1));

    private static final Map<String, String> SIGNS = Map.ofEntries(
            entry("−", "-"),
            entry("‐", "-"),
            entry("‒", "-"),
            entry("–", "-"),
            entry("—", "--"),
            entry("‘", "'"),
            entry("’", "'"),
            entry("′", "'"),
            entry("“", "\""),
            entry("”", "\""),
            entry("«", "\""),
            entry("»", "\""),
            entry("›", ">"),
            entry("→", "->"),
            entry("·", "*"),
            entry("⋅", "*"),
            entry("×", "x"),
            entry("⁄", "/"),
            entry("±", "+/-"),
            entry("≤", "<="),
            entry("≥", ">="),
            entry("≈", "~"),
            entry("≠", "!="),
            entry("°", " deg"),
            entry("µ", "u"),
            entry("√", "sqrt "),
            entry("∞", "infinity"),
            entry("∂", "d"),
            entry("∫", "integral "),
            entry("§", "section "),
            entry("©", "(c)"),
            entry("ß", "ss"),
            entry("ł", "l"),
            entry("Ł", "L"),
            entry("ø", "o"),
            entry("Ø", "O"));

    private final CharsetEncoder encoder;

    AsciiSpelling(Charset charset) {
        encoder = charset.newEncoder();
    }

    String of(String text) {
        return PIECE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(piece(match.group())));
    }

    private String piece(String piece) {
        if (encoder.canEncode(piece)) {
            return piece;
        }
        String sign = SIGNS.get(piece);
        if (sign != null) {
            return sign;
        }
        int first = piece.codePointAt(0);
        int small = Character.toLowerCase(first);
        String letter = small >= 'α' && small <= 'ω'
                ? GREEK.get(small - 'α')
                : small >= 'а' && small <= 'я' ? CYRILLIC.get(small - 'а') : "";
        if (!letter.isEmpty()) {
            return small == first ? letter : Character.toUpperCase(letter.charAt(0)) + letter.substring(1);
        }
        String plain = Normalizer.normalize(piece, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        if (plain.equals(piece)) {
            return String.format(Locale.ROOT, "<U+%04X>", first);
        }
        return (RAISED.indexOf(first) >= 0 ? "^" : LOWERED.indexOf(first) >= 0 ? "_" : "") + of(plain);
    }
}
