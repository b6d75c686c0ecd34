package org.schumannlab.io.profile;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.table.Logarithm;

/** What the name of a profile's column, or a remark, says about its content. */
@Internal
public final class ColumnLabel {
    private static final Pattern ALTITUDE =
            word("alt|altitudes?|heights?|hgt|ht|h(?!\\+)|z|elevation|h(ö|oe)he|altura|hauteur|высот\\p{L}*");
    private static final Pattern KM = word("km|км|kilomet\\p{L}*");
    private static final Pattern METRES = word("m|м|met(er|re)s?|метр\\p{L}*");
    private static final Pattern OTHER_LENGTH = word("k?ft|feet|foot|n?mi|miles?|[cmdh]m|dam|yd|re|radius|[hk]?pa");
    private static final Pattern FEET_OR_MILES = word("k?ft|feet|miles");
    private static final String CONDUCTIVITY_UNIT =
            "(?<prefix>milli|micro|nano|pico|femto|[mμunpfk]|мк|[мнп])?(?:(?<=[io]) )?(?:s|siemens|mhos?|см)"
                    + "(?: ?(?:/|per) ?|[ .·*]?(?=[ck]?m ?-1))(?<length>[ckс]|centi)?(?:m|м|met(?:er|re))(?: ?-1)?";
    private static final Pattern SIGMA_UNIT = word(CONDUCTIVITY_UNIT);
    private static final Pattern SIGMA = word(
            "sig|sigma|σ|ς|сигма|cond|conductivi\\p{L}*|leitf\\p{L}*|\\p{L}*проводимост\\p{L}*|" + CONDUCTIVITY_UNIT);

    /**
     * Matches a power of ten before a unit, as in "(10⁻³ S/m)" and "(×10⁻³ S/m)". In "σ × 10³ S/m" the factor may
     * multiply either the values or the unit, so that form is not matched.
     */
    private static final Pattern POWER_BEFORE_UNIT = Pattern.compile(
            "(?:(?<=[(\\[,] ?)[x×*·] ?|(?<![x×*·] ?|[\\d.]))(?:×10|1(?:\\.0)?e|10(?=[-+]))([-+]?\\d{1,2}) ?[*·]? ?(?="
                    + CONDUCTIVITY_UNIT + "|(?:el?\\.?|electrons)? ?/? ?(?:c?m|с?м) ?-? ?3)");

    private static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("k", 3),
            Map.entry("c", -2),
            Map.entry("с", -2),
            Map.entry("centi", -2),
            Map.entry("m", -3),
            Map.entry("м", -3),
            Map.entry("milli", -3),
            Map.entry("μ", -6),
            Map.entry("u", -6),
            Map.entry("мк", -6),
            Map.entry("micro", -6),
            Map.entry("n", -9),
            Map.entry("н", -9),
            Map.entry("nano", -9),
            Map.entry("p", -12),
            Map.entry("п", -12),
            Map.entry("pico", -12),
            Map.entry("f", -15),
            Map.entry("femto", -15));
    private static final Pattern OTHER_SIGMA_UNIT = word("([mμunpfk]|milli|micro|nano|pico)(s|siemens|mhos?)"
            + "|(s|mhos?) ?(/|per)? ?[cmk]m|(?<!(per|/) ?)s ?-1|1/s(ec)?|per s(?! per)|esu|cgse?|сгсэ?|1/с|с ?-1"
            + "|(м|мк|н|п)см|см/см|resistivity");
    private static final Pattern DENSITY = word("n ?e|electrons?|edens?|концентрац\\p{L}*|электрон\\p{L}*");
    private static final Pattern NOT_DENSITY =
            word("nmf|temp\\p{L}*|te|collisions?|frequency|ratio|percent\\p{L}*|tec|content");
    private static final Pattern PER_CM3 = word("(cm|см) ?-? ?3|cc");
    private static final Pattern PER_M3 = word("[mм] ?-? ?3");
    private static final Pattern LOG = word("log|logarithm\\p{L}*");
    private static final Pattern LG = word("lg");
    private static final Pattern LN = word("ln|log ?e|natural log\\p{L}*");
    private static final Pattern OTHER_LOG = word("log ?2|db");
    private static final Pattern LOG_OF_VALUE = Pattern.compile(
            "(?<!\\p{L})(natural log|(lg|ln|log|logarithm)( of)?( the)?[ (\\[]+(sig|σ|ς|cond|n ?e(?!\\p{L})|electron|dens))");
    private static final Pattern UNITS = word("units?|единиц\\p{L}*");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern FACTOR = Pattern.compile("10 ?[-+]\\d|\\de[-+]?\\d|[x×*·/(\\[] ?10|(?<!\\d)1000?\\b");

    private final String name;
    private final String text;

    public ColumnLabel(String name) {
        this.name = name;
        String powersMarked = name.replaceAll("10(?=\\^|\\*\\*|[⁻⁺⁰¹²³⁴-⁹])", "×10");
        text = Normalizer.normalize(powersMarked, Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[−–]", "-")
                .replaceAll("[\\^{}$\\\\]|\\*\\*", "")
                .replace('_', ' ')
                .replaceAll("log ?10", "lg ")
                .replaceAll("(?<!\\p{L})(lg|log|ln)(?=sig|σ|ς|cond|ne)", "$1 ");
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
    }

    private boolean has(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    public boolean isAltitude() {
        return !isValue() && (has(ALTITUDE) || has(KM) || text.matches("[(\\[]?[mм][)\\]]?"));
    }

    public boolean isValue() {
        return has(SIGMA) || isDensity();
    }

    boolean isDensity() {
        return !has(SIGMA) && !has(NOT_DENSITY) && (has(DENSITY) || has(PER_CM3));
    }

    boolean isAboutUnits() {
        return has(UNITS);
    }

    /** Returns this name with further words. */
    ColumnLabel and(String words) {
        return words.isBlank() ? this : new ColumnLabel(name + " " + words);
    }

    /** Whether the name says "log" with no base. */
    boolean hasOpenBase() {
        return has(LOG) && !has(LG) && !has(LN);
    }

    Logarithm logarithm() {
        return has(LN) ? Logarithm.NATURAL : has(LG) || has(LOG) ? Logarithm.DECIMAL : Logarithm.NONE;
    }

    /** Returns "lg" or "ln" if a remark speaks of that logarithm of σ or of a density, or else an empty text. */
    String logarithmOfValue() {
        return !has(LOG_OF_VALUE) ? "" : logarithm() == Logarithm.NATURAL ? "ln" : "lg";
    }

    boolean hasUnsupportedLength() {
        return has(OTHER_LENGTH) || has(FACTOR) || has(LG) || has(LOG);
    }

    boolean hasUnsupportedQuantity() {
        return has(OTHER_LOG)
                || text.matches("\\s*- ?(lg|log|ln).*")
                || FACTOR.matcher(withoutUnit()).find()
                || (!isDensity() && OTHER_SIGMA_UNIT.matcher(withoutUnit()).find());
    }

    /**
     * Whether a remark names a unit or logarithm that cannot be read. A bare number in a remark does not count as a
     * factor.
     */
    boolean mentionsUnsupportedUnit() {
        return hasUnit() ? hasUnsupportedQuantity() : has(OTHER_LOG) || has(OTHER_SIGMA_UNIT);
    }

    boolean mentionsFeetOrMiles() {
        return has(FEET_OR_MILES);
    }

    @Nullable
    AltitudeUnit unit() {
        return has(KM) ? AltitudeUnit.KM : has(METRES) ? AltitudeUnit.M : null;
    }

    @Nullable
    Quantity densityUnit() {
        return has(PER_CM3) ? Quantity.NE_CM3 : has(PER_M3) ? Quantity.NE_M3 : null;
    }

    /** Whether it has a unit of conductivity or of density. */
    boolean hasUnit() {
        return has(SIGMA_UNIT) || (!has(SIGMA) && densityUnit() != null);
    }

    /** The unit in one spelling, which reads back as the same unit. */
    String unitKey() {
        return "(1e" + powerOfTen() + (has(SIGMA_UNIT) ? " s/m)" : has(PER_CM3) ? " cm-3)" : " m-3)");
    }

    /** The unit is 10 to this power times S/m, or times the unit of density. */
    int powerOfTen() {
        Matcher power = POWER_BEFORE_UNIT.matcher(text);
        int result = power.find() ? Integer.parseInt(power.group(1)) : 0;
        Matcher unit = SIGMA_UNIT.matcher(text);
        if (unit.find()) {
            result += PREFIXES.getOrDefault(Objects.toString(unit.group("prefix"), ""), 0)
                    - PREFIXES.getOrDefault(Objects.toString(unit.group("length"), ""), 0);
        }
        return result;
    }

    /** The first text in brackets that is neither a unit nor a name of the quantity. */
    Optional<String> unknownInBrackets() {
        return BRACKETS.matcher(name)
                .results()
                .map(found -> found.group(1).strip())
                .filter(inside -> {
                    ColumnLabel label = new ColumnLabel(inside);
                    return !label.isValue() && !label.isAltitude() && !label.hasUnit();
                })
                .findFirst();
    }

    private String withoutUnit() {
        return SIGMA_UNIT
                .matcher(POWER_BEFORE_UNIT.matcher(text).replaceFirst(" "))
                .replaceFirst(" ");
    }
}
