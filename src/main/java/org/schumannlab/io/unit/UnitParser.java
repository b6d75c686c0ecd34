package org.schumannlab.io.unit;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit from a text in plain form. A product binds more tightly than a quotient, so V/nT·Hz is V/(nT·Hz).
 *
 * <pre>
 * unit    = ["dB" ["re"]] [number] product {("/" | "per") product}
 * product = factor {["·"] factor}
 * factor  = ["√"] (symbol | "(" unit ")") [power]
 * </pre>
 */
final class UnitParser {
    private static final int MAX_DEPTH = 8;
    private static final Unit ONE = new Unit(1, List.of(), false);
    private static final Pattern DECIBELS = Pattern.compile("(?iu)(dB|дБ|decibels?)");
    private static final Pattern RELATIVE = Pattern.compile("(?iu) ?((re|rel|ref|relative|отн)\\b[.:]?( to)? ?)?");
    private static final Pattern NUMBER = Pattern.compile(
            "[x×*·]?(?:(?:(\\d+(?:\\.\\d+)?)(?: ?[x×*·] ?10\\^|[eE])|10 ?(?:\\^|(?=[-+])))\\(?([-+]?\\d{1,2})(?:(?<=\\(.{1,3})\\))?|1(?:\\.0)?(?=[ /\\p{L}]))(?![\\d.]) ?[*·]? ?");

    /** 104 may be a 10⁴ that has lost its raised power. */
    private static final Pattern PLAIN = Pattern.compile("(?!10[1-9])(\\d+(?:\\.\\d+)?) ?(?=\\p{L})");

    /** A plain number is a factor only where a unit must begin. Elsewhere it may be part of a name, as in "coil 2 pT". */
    private static final Pattern UNIT_BEGINS = Pattern.compile("(?<=[(\\[] ?|" + UnitText.LEAD + ")");

    private static final Pattern OVER = Pattern.compile("(?i) ?(/|per(?!\\p{L})) ?");
    private static final Pattern TIMES = Pattern.compile(" ?[*·×] ?|[.-](?=\\p{L})| (?![(\\[])|(?<=\\d)(?=\\p{L})");
    private static final Pattern ROOT = Pattern.compile("(?i)(√|sqrt|root|rt(?= ?hz)) ?");
    private static final Pattern SQUARE = Pattern.compile("(?i)sq(uare)?\\.? ");
    private static final Pattern OPEN = Pattern.compile("[(\\[] ?");
    private static final Pattern CLOSE = Pattern.compile(" ?[)\\]]");
    private static final Pattern WORD = Pattern.compile("(?i)(nautical miles?)|(\\p{L}+|°)( ?rms)?");
    private static final Pattern POWER = Pattern.compile(
            "(?: ?\\^ ?(\\()?|(?=-?(?:[23]|1/2|0[.,]5)|-1)| (?=-[123])|(?<=[mм]) (?=3))([-+]?)(1/2|0[.,]5|\\d)(?![\\d]|\\.\\d)(?:(?<=\\(.{1,4})\\))?| (squared)");

    /** These words are names of columns and channels more often than they are factors, as in t_ms and ns_pt. */
    private static final Pattern NAME = Pattern.compile("(?i) ?(\\p{L}|ns|min|day|sec|deg|count|cc) ?");

    private final String text;
    private int at;
    private int depth;
    private @Nullable Symbol opening;

    UnitParser(String text) {
        this.text = text;
    }

    Optional<Unit> whole() {
        depth = 1;
        return Optional.ofNullable(unit()).filter(unit -> at == text.length());
    }

    /** The longest unit that starts here, or null. Brackets around all of it are no part of it. */
    @Nullable
    Unit from(int start) {
        at = start;
        Unit unit = unit();
        int end = at;
        at = start;
        boolean bracketed = take(OPEN) != null && inBrackets() != null && at == end;
        at = end;
        return bracketed ? null : unit;
    }

    int end() {
        return at;
    }

    private @Nullable Unit unit() {
        int start = at;
        if (take(DECIBELS) == null) {
            return quotient(depth > 0 || take(UNIT_BEGINS) != null);
        }
        int end = at;
        take(RELATIVE);
        Unit reference = quotient(true);
        if (reference == null) {
            at = end < text.length() && Character.isLetter(text.charAt(end)) ? start : end;
        }
        return at == start ? null : new Unit(1, List.of(), true).times(reference == null ? ONE : reference);
    }

    private @Nullable Unit quotient(boolean takesPlain) {
        MatchResult number = take(NUMBER);
        MatchResult plain = number == null && takesPlain ? take(PLAIN) : null;
        String scale = plain == null ? "1" : plain.group(1);
        if (number != null && number.group(2) != null) {
            scale = (number.group(1) == null ? "1" : number.group(1)) + "e" + number.group(2);
        }
        Unit unit = new Unit(Double.parseDouble(scale), List.of(), false);
        Unit above = product(1);
        unit = above == null ? unit : unit.times(above);
        for (int end = at; take(OVER) != null; end = at) {
            Unit below = product(-1);
            if (below == null) {
                at = end;
                break;
            }
            unit = unit.times(below);
        }
        // In "(2 km steps)" the number is no factor.
        if (unit.terms().isEmpty()
                || unit.scale() == 0
                || (plain != null
                        && unit.isMeasure()
                        && !CLOSE.matcher(text.substring(at)).lookingAt())) {
            return null;
        }
        unit = withSiemens(unit);
        // "10-3 S/m" has lost its raised power, but "10-20 Hz" is a band.
        boolean range = number != null
                && number.group().matches("10 ?-.*")
                && unit.terms().get(0).symbol().base() == Base.SECOND;
        return range ? null : unit;
    }

    /** A factor with a negative power keeps it below the line too, as in mV/m Hz^-1/2. */
    private @Nullable Unit product(int sign) {
        int start = at;
        Unit first = factor();
        if (first == null) {
            return null;
        }
        Unit unit = first.pow(sign);
        for (int end = at; take(TIMES) != null; end = at) {
            Unit next = factor();
            boolean negative = next != null && next.terms().get(0).power() < 0;
            boolean named = depth == 0
                    && !negative
                    && " -.".indexOf(text.charAt(end)) >= 0
                    && (isName(end + 1, at) || repeatsStart(next) || (sign > 0 && isName(start, end)));
            if (next == null || named) {
                at = end;
                break;
            }
            unit = unit.times(next.pow(negative ? 1 : sign));
        }
        return unit;
    }

    /** A name and the row of units below it may both give the unit, as in "height_km km". */
    private boolean repeatsStart(@Nullable Unit next) {
        if (next == null || opening == null) {
            return false;
        }
        Symbol symbol = next.terms().get(0).symbol();
        return symbol.base() == Base.SIEMENS || (symbol.base() == opening.base() && symbol.power() == opening.power());
    }

    private boolean isName(int from, int to) {
        return from < to && NAME.matcher(text).region(from, to).matches();
    }

    private @Nullable Unit factor() {
        int start = at;
        double power = take(ROOT) != null ? 0.5 : take(SQUARE) != null ? 2 : 1;
        Unit unit = take(OPEN) != null ? inBrackets() : symbol();
        MatchResult written = unit == null ? null : take(POWER);
        if (unit == null || unit.terms().isEmpty() || (at < text.length() && Character.isDigit(text.charAt(at)))) {
            at = start;
            return null;
        }
        if (written != null) {
            String digits = written.group(4) != null ? "2" : written.group(3);
            power *= ("-".equals(written.group(2)) ? -1 : 1) * (digits.length() > 1 ? 0.5 : Integer.parseInt(digits));
        }
        return unit.pow(power);
    }

    private @Nullable Unit inBrackets() {
        Unit unit = ++depth < MAX_DEPTH ? unit() : null;
        depth--;
        return unit != null && take(CLOSE) != null ? unit : null;
    }

    private @Nullable Unit symbol() {
        MatchResult word = take(WORD);
        Symbol symbol = word == null ? null : Symbol.of(word.group(1) != null ? "nmi" : word.group(2));
        opening = opening == null ? symbol : opening;
        return symbol == null ? null : new Unit(1, List.of(new Unit.Term(symbol, 1)), false);
    }

    /** In small letters S/m is s/m, and См/м is см/м. No file means a slowness or a ratio of lengths by them. */
    private static Unit withSiemens(Unit unit) {
        List<Unit.Term> terms = unit.terms();
        String first = terms.get(0).symbol().name();
        Symbol siemens = Symbol.of(
                first.equals("cm") ? "S" : first.replaceFirst("^µ", "u").replaceFirst("s$", "S"));
        boolean perLength = terms.size() == 2
                && terms.get(0).power() == 1
                && terms.get(1).power() == -1
                && terms.get(1).symbol().base() == Base.METRE;
        return perLength && siemens != null && siemens.base() == Base.SIEMENS
                ? new Unit(unit.scale(), List.of(new Unit.Term(siemens, 1), terms.get(1)), false)
                : unit;
    }

    private @Nullable MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }
}
