package org.schumannlab.io.profile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.table.Logarithm;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;

/** What the name of a profile's column, or a remark, says about its content. */
@Internal
public final class ColumnLabel {
    private static final Pattern ALTITUDE =
            word("alt|altitudes?|heights?|hgt|ht|h(?!\\+)|z|elevation|h(ö|oe)he|altura|hauteur|высот\\p{L}*");
    private static final Pattern OTHER_LENGTH = word("k?ft|feet|foot|[dh]m|dam|yd|re|radius|[hk]?pa");
    private static final Pattern FEET_OR_MILES = word("k?ft|feet|miles");
    private static final Pattern SIGMA =
            word("sig|sigma|σ|ς|сигма|cond|conductivi\\p{L}*|leitf\\p{L}*|\\p{L}*проводимост\\p{L}*");

    /** In "10⁶ el/cm³" the electrons stand where the grammar of units has nothing. */
    private static final Pattern ELECTRONS = Pattern.compile("(?i)(?<=[\\d⁰¹²³⁴-⁹]) ?(el?\\.?|electrons) ?(?=/|c?m)");

    private static final Pattern OTHER_SIGMA_UNIT = word("([mμunpfk]|milli|micro|nano|pico)(s|siemens|mhos?)"
            + "|(s|mhos?) ?(/|per)? ?[cmk]m|(?<!(per|/) ?)s ?-1|1/s(ec)?|per s(?! per)|esu|cgse?|сгсэ?|1/с|с ?-1"
            + "|(м|мк|н|п)см|см/см|resistivity");
    private static final Pattern DENSITY = word("n ?e|electrons?|edens?|концентрац\\p{L}*|электрон\\p{L}*");
    private static final Pattern NOT_DENSITY =
            word("nmf|temp\\p{L}*|te|collisions?|frequency|ratio|percent\\p{L}*|tec|content");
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
    private final UnitText sigmaUnit;
    private final UnitText densityUnit;
    private final UnitText lengthUnit;

    public ColumnLabel(String name) {
        this.name = name;
        String words = name.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ").replaceAll("(?i)log_? ?(10|₁₀)", "lg ");
        text = lower(words);
        sigmaUnit = UnitText.like(words, "S/m");
        densityUnit =
                UnitText.of(ELECTRONS.matcher(words).replaceAll(" "), unit -> unit.isLike("m-3") || unit.isLike("m3"));
        lengthUnit = UnitText.like(words, "m");
    }

    private static String lower(String words) {
        return UnitText.plain(words)
                .replaceAll("10(?=\\^)", "×10")
                .replace("^", "")
                .toLowerCase(Locale.ROOT)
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
        return !isValue() && (has(ALTITUDE) || unit() == AltitudeUnit.KM || text.matches("[(\\[]?[mм][)\\]]?"));
    }

    public boolean isValue() {
        return isSigma() || isDensity();
    }

    private boolean isSigma() {
        return has(SIGMA) || sigmaUnit.unit().isPresent();
    }

    boolean isDensity() {
        return !isSigma() && !has(NOT_DENSITY) && (has(DENSITY) || densityUnit() == Quantity.NE_CM3);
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
        return has(OTHER_LENGTH)
                || lengthUnit.units().stream().anyMatch(unit -> unit.factor() != 1 && unit.factor() != 1000)
                || has(FACTOR)
                || has(LG)
                || has(LOG);
    }

    boolean hasUnsupportedQuantity() {
        return has(OTHER_LOG)
                || text.matches("\\s*- ?(lg|log|ln).*")
                || lgOfUnit() != powerOfTen()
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
        List<Double> metres = lengthUnit.units().stream().map(Unit::factor).toList();
        return metres.contains(1000.0) ? AltitudeUnit.KM : metres.contains(1.0) ? AltitudeUnit.M : null;
    }

    @Nullable
    Quantity densityUnit() {
        return densityUnit
                .unit()
                .map(unit -> unit.terms().get(0).symbol().name().startsWith("cm") ? Quantity.NE_CM3 : Quantity.NE_M3)
                .orElse(null);
    }

    /** Whether it has a unit of conductivity or of density. */
    boolean hasUnit() {
        return sigmaUnit.unit().isPresent() || (!has(SIGMA) && densityUnit() != null);
    }

    /** The unit in one spelling, which reads back as the same unit. */
    String unitKey() {
        return "(1e" + powerOfTen()
                + (sigmaUnit.unit().isPresent() ? " S/m)" : densityUnit() == Quantity.NE_CM3 ? " cm-3)" : " m-3)");
    }

    /** The unit is 10 to this power times S/m, or times the unit of density. */
    int powerOfTen() {
        return (int) Math.round(lgOfUnit());
    }

    /** A density's unit may have lost the sign of its power, as in ne_cm3. */
    private double lgOfUnit() {
        double usual = densityUnit() == Quantity.NE_CM3 ? 1e6 : 1;
        double size = sigmaUnit
                .unit()
                .map(Unit::factor)
                .or(() -> densityUnit
                        .unit()
                        .map(unit -> unit.isLike("m-3") ? unit.factor() : unit.scale() * unit.scale() / unit.factor())
                        .map(perCubicMetre -> perCubicMetre / usual))
                .orElse(1.0);
        return Math.log10(Numbers.round(size, 12));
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
        return lower((sigmaUnit.unit().isPresent() ? sigmaUnit : densityUnit).rest());
    }
}
