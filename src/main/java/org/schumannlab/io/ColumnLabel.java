package org.schumannlab.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;

/** What a column's name says about its content. */
final class ColumnLabel {
    private static final Pattern ALTITUDE =
            word("alt|altitudes?|heights?|hgt|ht|h|z|elevation|h(ö|oe)he|altura|hauteur|высот\\p{L}*");
    private static final Pattern KM = word("km|км|kilomet\\p{L}*");
    private static final Pattern METRES = word("m|м|met(er|re)s?|метр\\p{L}*");
    private static final Pattern OTHER_LENGTH = word("k?ft|feet|foot|n?mi|miles?|[cmdh]m|dam|yd|re|radius|[hk]?pa");
    private static final Pattern SIGMA = word("sig|sigma|σ|ς|сигма|cond|conductivi\\p{L}*|leitf\\p{L}*"
            + "|\\p{L}*проводимост\\p{L}*|[mμunpfk]?s ?(/|per) ?c?m|см/м");
    private static final Pattern OTHER_SIGMA_UNIT = word("([mμunpfk]|milli|micro|nano|pico)(s|siemens|mhos?)"
            + "|(s|mhos?) ?(/|per)? ?[cmk]m|(?<!(per|/) ?)s ?-1|1/s(ec)?|per s(?! per)|esu|cgse?|сгсэ?|1/с|с ?-1"
            + "|(м|мк|н|п)см|см/см|resistivity");
    private static final Pattern DENSITY = word("n ?e|electrons?|edens?|концентрац\\p{L}*|электрон\\p{L}*");
    private static final Pattern NOT_DENSITY = word("nmf|temp\\p{L}*|te|collisions?|frequency");
    private static final Pattern PER_CM3 = word("(cm|см) ?-? ?3|cc");
    private static final Pattern PER_M3 = word("[mм] ?-? ?3");
    private static final Pattern LOG = word("log");
    private static final Pattern LG = word("lg");
    private static final Pattern OTHER_LOG = word("ln|log ?[e2]|natural|db");
    private static final Pattern FACTOR = Pattern.compile("10 ?[-+]\\d|\\de[-+]?\\d|[x×*·/(\\[] ?10|(?<!\\d)1000?\\b");

    private final String text;

    ColumnLabel(String name) {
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

    boolean isAltitude() {
        return !isValue() && (has(ALTITUDE) || has(KM) || text.matches("[(\\[]?[mм][)\\]]?"));
    }

    boolean isValue() {
        return has(SIGMA) || isDensity();
    }

    boolean isDensity() {
        return !has(SIGMA) && !has(NOT_DENSITY) && (has(DENSITY) || has(PER_CM3));
    }

    /** Whether the name says "log" with no base. */
    boolean hasOpenBase() {
        return has(LOG);
    }

    boolean hasUnsupportedLength() {
        return has(OTHER_LENGTH) || has(FACTOR) || has(LG) || has(LOG);
    }

    boolean hasUnsupportedQuantity() {
        return has(OTHER_LOG) || has(FACTOR) || (isDensity() ? has(LG) || has(LOG) : has(OTHER_SIGMA_UNIT));
    }

    /** For a title, where a bare number or a short word means nothing. */
    boolean mentionsUnsupportedUnit() {
        return has(OTHER_LOG) || has(OTHER_SIGMA_UNIT) || has(word("k?ft|feet|miles"));
    }

    @Nullable
    AltitudeUnit unit() {
        return has(KM) ? AltitudeUnit.KM : has(METRES) ? AltitudeUnit.M : null;
    }

    @Nullable
    Quantity quantity() {
        if (isDensity()) {
            return has(PER_CM3) ? Quantity.NE_CM3 : has(PER_M3) ? Quantity.NE_M3 : null;
        }
        if (!has(SIGMA)) {
            return null;
        }
        return has(LG) || has(LOG) ? Quantity.LG_SIGMA : Quantity.SIGMA;
    }
}
