package org.schumannlab.io.profile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;

/** What the name of a profile's column, or a remark, says about its content. */
@Internal
public final class ColumnLabel extends Wording {
    private static final String ALTITUDE =
            "alt|altitudes?|heights?|hgt|ht|h(?!\\+)|z|elevation|h(ö|oe)he|altura|hauteur|высот\\p{L}*";
    private static final String SIGMA =
            "sig|sigma|σ|ς|сигма|cond|conductivi\\p{L}*|leitf\\p{L}*|\\p{L}*проводимост\\p{L}*";
    private static final String DENSITY = "n ?e|electrons?|edens?|концентрац\\p{L}*|электрон\\p{L}*";
    private static final String NOT_DENSITY =
            "nmf|temp\\p{L}*|te|collisions?|frequency|ratio|percent\\p{L}*|tec|content";
    private static final String LOG_OF_VALUE =
            "(?<!\\p{L})(natural log|(lg|ln|log)( of)?( the)?[ (\\[]+(sig|σ|ς|cond|n ?e(?!\\p{L})|electron|dens))";
    private static final String OTHER_LOG = "log ?2|db";

    /** In "10⁶ el/cm³" the electrons stand where the grammar of units has nothing. */
    private static final Pattern ELECTRONS = Pattern.compile("(?i)(?<=[\\d⁰¹²³⁴-⁹]) ?(el?\\.?|electrons) ?(?=/|c?m)");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");

    private final String name;
    private final UnitText length;

    /** It has the unit of conductivity, or else that of density. */
    private final UnitText value;

    public ColumnLabel(String name) {
        super(UnitText.plain(parted(name)));
        this.name = name;
        length = UnitText.like(text(), "m");
        UnitText sigma = UnitText.like(parted(name), "S/m");
        value = sigma.unit().isPresent()
                ? sigma
                : UnitText.of(
                        ELECTRONS.matcher(parted(name)).replaceAll(" "),
                        unit -> unit.isLike("m-3") || unit.isLike("m3"));
    }

    /** Parts the words that touch, as in "logSigma" and "log10ne", and takes the 10 from a logarithm's name. */
    private static String parted(String name) {
        return name.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ")
                .replaceAll("(?i)logarithm\\p{L}*", "log")
                .replaceAll("(?i)log[_ {]*(10|₁₀)", "lg ")
                .replaceAll("(?iu)(?<!\\p{L})(lg|log|ln)(?=sig|σ|ς|cond|ne)", "$1 ");
    }

    public boolean isAltitude() {
        return !isValue() && (hasWord(ALTITUDE) || unit() == AltitudeUnit.KM || has("^[(\\[]?[mм][)\\]]?$"));
    }

    public boolean isValue() {
        return isSigma() || isDensity();
    }

    private boolean isSigma() {
        return hasWord(SIGMA) || hasSigmaUnit();
    }

    private boolean hasSigmaUnit() {
        return value.unit().filter(unit -> unit.isLike("S/m")).isPresent();
    }

    boolean isDensity() {
        return !isSigma() && !hasWord(NOT_DENSITY) && (hasWord(DENSITY) || densityUnit() == Quantity.NE_CM3);
    }

    /** Returns this name with further words. */
    ColumnLabel and(String words) {
        return words.isBlank() ? this : new ColumnLabel(name + " " + words);
    }

    /** Returns "lg" or "ln" if a remark speaks of that logarithm of σ or of a density, or else an empty text. */
    String logarithmOfValue() {
        return !has(LOG_OF_VALUE) ? "" : logarithm() == Logarithm.NATURAL ? "ln" : "lg";
    }

    boolean hasUnsupportedLength() {
        return hasWord("k?ft|feet|foot|[dh]m|dam|yd|re|radius|[hk]?pa|lg|log")
                || length.units().stream()
                        .anyMatch(unit -> unit.scale() != 1 || (unit.factor() != 1 && unit.factor() != 1000))
                || hasFactor(length)
                || has("^\\p{L}+ (?!1 ?k?m)[\\d.]+ ?k?m$");
    }

    boolean hasUnsupportedQuantity() {
        return hasWord(OTHER_LOG)
                || has("^\\s*- ?(lg|log|ln)")
                || lgOfUnit() != powerOfTen()
                || hasFactor(value)
                || (!isDensity() && hasOtherSigmaUnit(new Wording(value.rest())));
    }

    /** Whether a remark names a unit or logarithm that cannot be read. A bare number in a remark does not count as a factor. */
    boolean mentionsUnsupportedUnit() {
        return hasUnit() ? hasUnsupportedQuantity() : hasWord(OTHER_LOG) || hasOtherSigmaUnit(this);
    }

    /** A 10 right after a word, as in ne_10, is an hour or a number. */
    private static boolean hasFactor(UnitText said) {
        return said.hasOpenFactor()
                || UnitText.Factor.in(said.rest().replaceAll("(?<=\\p{L}{2}) 10\\b", ""))
                                .value()
                        != 1;
    }

    /** Finds a conductance such as mS, also in small letters, and the Gaussian unit, which is s⁻¹. */
    private static boolean hasOtherSigmaUnit(Wording label) {
        return label.hasWord("esu|cgse?|сгсэ?|resistivity")
                || label.hasTerm(term -> term.symbol().name().matches(".[sS]"))
                || label.hasUnit(unit -> unit.power(Base.METRE) <= 0
                        && unit.terms().stream()
                                .anyMatch(term -> term.power() == -1
                                        && term.symbol().name().equals("s")));
    }

    @Nullable
    AltitudeUnit unit() {
        List<Double> metres = length.units().stream().map(Unit::factor).toList();
        return metres.contains(1000.0) ? AltitudeUnit.KM : metres.contains(1.0) ? AltitudeUnit.M : null;
    }

    @Nullable
    Quantity densityUnit() {
        return value.unit()
                .filter(unit -> !hasSigmaUnit())
                .map(unit -> unit.terms().get(0).symbol().name().startsWith("cm") ? Quantity.NE_CM3 : Quantity.NE_M3)
                .orElse(null);
    }

    /** Whether it has a unit of conductivity or of density. */
    boolean hasUnit() {
        return hasSigmaUnit() || (!hasWord(SIGMA) && densityUnit() != null);
    }

    /** The unit in one spelling, which reads back as the same unit. */
    String unitKey() {
        return "(1e" + powerOfTen()
                + (hasSigmaUnit() ? " S/m)" : densityUnit() == Quantity.NE_CM3 ? " cm-3)" : " m-3)");
    }

    /** The unit is 10 to this power times S/m, or times the unit of density. */
    int powerOfTen() {
        return (int) Math.round(lgOfUnit());
    }

    /** A density's unit may have lost the sign of its power, as in ne_cm3. */
    private double lgOfUnit() {
        double size = value.unit()
                .map(unit -> unit.isLike("m3") ? unit.scale() * unit.scale() / unit.factor() : unit.factor())
                .orElse(1.0);
        return Math.log10(Numbers.round(size / (densityUnit() == Quantity.NE_CM3 ? 1e6 : 1), 12));
    }

    /** The first text in brackets that is neither a unit nor a name of the quantity. */
    Optional<String> unknownInBrackets() {
        return BRACKETS.matcher(name)
                .results()
                .map(found -> new ColumnLabel(found.group(1).strip()))
                .filter(inside -> !inside.isValue() && !inside.isAltitude() && !inside.hasUnit())
                .map(inside -> inside.name)
                .findFirst();
    }
}
