package org.schumannlab.io.unit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/**
 * The units in a heading or a remark, and the words that remain. A short word may be a name as well as a unit, as "t"
 * is, so the reader says which units it looks for.
 *
 * @param rest the other words in plain form, with a space for each unit
 */
@Internal
public record UnitText(List<Unit> units, String rest) {
    /** The pattern for the words that announce a unit. */
    public static final String LEAD = "\\b(?i:in|re|rel\\.?|relative to|units? of|units? ?[:=]) ";

    private static final int MAX_LENGTH = 1000;
    private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁻⁺⁰¹²³⁴-⁹]+");
    private static final Pattern ZERO_DECIBELS =
            Pattern.compile("(?i)(?<![\\w.,])0 ?dB ?(?:[=:≙≡]|is|equals|corresponds to) ?");
    private static final Pattern SPACES = Pattern.compile("[_\\s]+");
    private static final Pattern MARKUP = Pattern.compile("[{}$\\\\]");
    private static final Pattern LONG_NAME =
            Pattern.compile("(?i)(full)[ -](scale)|(milli|micro|nano|pico|femto)[ -](siemens|tesla|volt|mho)"
                    + "|(?<=[(\\[])([fpnμumk]) ((?-i:[TVS]))(?!\\p{L})");

    /** Finds the first of two symbols that touch, as in Sm⁻¹. */
    private static final Pattern JOINED =
            Pattern.compile("(?i)(?<!\\p{L})([fpnμumk]?[svat])(?=([ck]?m|hz) ?\\^?\\(?-)");

    private static final Pattern START = Pattern.compile("(?<![\\p{L}\\d^.])[\\p{L}\\d]|(?<=\\.)\\p{L}|[(\\[√°/]");

    /** In "σ × 10³ S/m" the factor may multiply either the values or the unit, so it is no part of the unit. */
    private static final Pattern OPEN_SIGN = Pattern.compile(".*[^(\\[,: ] ?(?:[×*·/]|(?<!\\p{L})x) ?|.*[\\^\\d]-");

    /** In "t/ms" and "σ/(S/m)" the stroke parts a name from its unit. */
    private static final Pattern NAME_OVER_UNIT = Pattern.compile("[thrHT]? ?/");

    /** Two spaces stand only where a unit was taken out, so the last form finds a number directly before a unit. */
    private static final Pattern FACTOR = Pattern.compile(
            "(?<![\\p{L}\\d])(10 ?[\\^+-]\\(?[-+]?|\\d(\\.\\d+)?[eE][-+]?)\\d|((?<!\\p{L})x|[×*·/]) ?10(0+(?!\\d)|\\^)"
                    + "|(?<![\\p{L}\\d.^-]|log )(10\\d+|10|\\d+\\.\\d+) {2}");

    /**
     * The first round number in a text in plain form, such as 10^4, 2.5e3, 1000 or 0.01.
     *
     * @param value 1 if there is none
     * @param signed whether a sign of multiplication stands before it
     * @param rest the text without it
     */
    public record Factor(double value, boolean signed, String rest) {
        private static final Pattern ROUND = Pattern.compile(
                "(?:(?<!\\p{L})([x×*]) ?|(?<![\\p{L}\\d^.]))"
                        + "((?:\\d+(?:\\.\\d+)? ?[x×*·] ?)?10\\^\\(?[-+]?\\d{1,2}\\)?|\\d+(?:\\.\\d+)?e[-+]?\\d{1,2}|10+|0\\.0*1)(?![\\d.^])");

        public static Factor in(String text) {
            Matcher found = ROUND.matcher(text);
            if (!found.find()) {
                return new Factor(1, false, text);
            }
            String number = found.group(2)
                    .replaceAll("[ ()]", "")
                    .replaceFirst("[x×*·]10\\^", "e")
                    .replace("10^", "1e");
            return new Factor(Double.parseDouble(number), found.group(1) != null, found.replaceFirst(" "));
        }
    }

    /** Finds the wanted units. Each is read as far as it goes, so "V/nT" holds neither V nor nT. */
    public static UnitText of(String text, Predicate<Unit> wanted) {
        String plain = plain(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
        List<Unit> units = new ArrayList<>();
        StringBuilder rest = new StringBuilder();
        Matcher start = START.matcher(plain);
        int kept = 0;
        for (int from = 0; from < plain.length() && start.find(from); ) {
            int at = start.start();
            UnitParser parser = new UnitParser(plain);
            boolean open = Character.isDigit(plain.charAt(at))
                    && OPEN_SIGN.matcher(plain.substring(0, at)).matches();
            Unit unit = open ? null : parser.from(at);
            from = unit == null ? at + 1 : parser.end();
            if (unit != null && wanted.test(unit)) {
                units.add(unit);
                rest.append(plain, kept, at).append(' ');
                kept = from;
            } else if (NAME_OVER_UNIT.matcher(plain).region(at, plain.length()).lookingAt()) {
                from = at + 1;
            }
        }
        String others = rest + plain.substring(kept);
        // In ne_10_cm3 the 10 is an hour or the number of a channel.
        return new UnitText(units, text.contains("_10_") ? others.replaceAll("(?<=\\p{L}{2}) 10 {2}", "  ") : others);
    }

    /** Finds the units with the dimension of this one: {@code like("Время (мс)", "s")} finds ms. */
    public static UnitText like(String text, String unit) {
        return of(text, found -> found.isLike(unit));
    }

    /** The last unit, since a name goes before its unit, as in "h (s)". */
    public Optional<Unit> unit() {
        return units.isEmpty() ? Optional.empty() : Optional.of(units.get(units.size() - 1));
    }

    /** Whether a factor stands outside the units. */
    public boolean hasOpenFactor() {
        return FACTOR.matcher(rest).find();
    }

    /** Writes "0 dB = 10 fT/√Hz" as the unit "dB re 10 fT/√Hz". */
    public static String withReference(String text) {
        return ZERO_DECIBELS.matcher(text).replaceAll("dB re ");
    }

    /** The text with powers as in 10^-4, spaces for underscores, and one form of each sign. */
    public static String plain(String text) {
        String powers = SUPERSCRIPTS.matcher(withReference(text)).replaceAll("^$0");
        String plain = Normalizer.normalize(powers, Normalizer.Form.NFKC)
                .replace("**", "^")
                .replace("\\mu ", "μ")
                .replace('−', '-')
                .replace('–', '-')
                .replace('⁄', '/')
                .replace('⋅', '·');
        plain = SPACES.matcher(MARKUP.matcher(plain).replaceAll("")).replaceAll(" ");
        return LONG_NAME.matcher(JOINED.matcher(plain).replaceAll("$1 ")).replaceAll("$1$2$3$4$5$6");
    }
}
