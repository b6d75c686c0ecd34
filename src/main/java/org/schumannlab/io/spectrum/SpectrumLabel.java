package org.schumannlab.io.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.table.Logarithm;
import org.schumannlab.io.table.PatternCache;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;

/** What the name of a spectrum's column, or a remark, says about it. */
@Internal
public final class SpectrumLabel {
    private static final String START = "(?<!\\p{L})";
    private static final String END = "(?!\\p{L})";
    private static final String SQUARE = "(?<!1/)([tтлvвam)|]|rms|pk|counts?)(\\^|\\*\\*)?[2²]|squared";
    private static final String ROOT = "sqrt|√|rt_?hz|hz\\W{0,4}(1/2|½|0[.,]5)";

    /** Plain volts, as a spectrum analyser writes them. */
    private static final String VOLTS = START + "[mµμun]?(v_?(rms|pk|pp|peak)|volts?)" + END + "|[(\\[][mµμun]?v[)\\]]";

    private static final Pattern ERROR = Pattern.compile(
            START + "(sd|se|std|stdev|stddev|stderr|err|errors?|sigma|unc|uncertaint\\p{L}*|σ|погрешност\\p{L}*|ошибка)"
                    + END + "|±");

    private final String name;

    /** These two are kept once they are found, since each row of a table asks for them. */
    private @Nullable List<Unit> units;

    private double powerFactor = Double.NaN;

    public SpectrumLabel(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    public boolean isFrequency() {
        return has("^f(_?hz)?" + END + "(?!\\d)|freq|частот|^\\W*[km]?(hz|гц)\\W*$");
    }

    /** Whether it speaks of an angular frequency, or of a unit whose prefix may be milli or mega. */
    boolean hasOtherFrequency() {
        return has(START + "(mhz|мгц|rad|omega|ω|angular|[cr]pm)" + END);
    }

    boolean isError() {
        return ERROR.matcher(lower()).find();
    }

    /** Whether this column of errors is named after that column of values. */
    boolean belongsTo(SpectrumLabel value) {
        String stem = ERROR.matcher(lower())
                .replaceAll("")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
        return !stem.isEmpty()
                && (value.lower().replaceAll("[^\\p{L}\\d]+", " ").strip() + " ").startsWith(stem + " ");
    }

    boolean isRelative() {
        return has("%|percent|" + START + "rel");
    }

    /** Whether the errors are stated as a multiple of the standard error, or as a confidence interval. */
    boolean isMultipleOfError() {
        return has("(?<![\\p{L}\\d^])[23] ?[_*×-]?(sd|se|std|sigma|σ)" + END + "|" + START + "(ci|confidence)" + END);
    }

    /** Whether it says "log" with no base, which may be decimal, natural, or a loose word for decibels. */
    boolean hasOpenBase() {
        return has(START + "log(?!\\p{L}|_?(10|e" + END + "))") && logarithm() == Logarithm.NONE && !isDecibels();
    }

    /** Decibels are a scale of their own, and do not count here. */
    Logarithm logarithm() {
        if (isDecibels()) {
            return Logarithm.NONE;
        }
        if (has(START + "(lg" + END + "|log_?(10|₁₀))")) {
            return Logarithm.DECIMAL;
        }
        return has(START + "(ln|log_?e|natural log\\p{L}*)" + END) ? Logarithm.NATURAL : Logarithm.NONE;
    }

    boolean isLogarithm() {
        return hasOpenBase() || logarithm() != Logarithm.NONE;
    }

    boolean isDecibels() {
        return has(START + "(db|дб)|decibel|(?<!\\d)[12]0 ?[*·×_]? ?(lg|log)");
    }

    /** Whether the name has a word that is often used loosely, and no unit that bears it out. */
    boolean hasLooseScale() {
        return !isDecibels() && !isUnitOfPower() && !has(SQUARE) && !has(ROOT) && !has(VOLTS);
    }

    /** Whether a remark is about the instrument or the processing, whose decibels and volts are not the values'. */
    boolean isAboutEquipment() {
        return has(
                "(?<!a)gain|atten|sampl(e|ing) (rate|freq)|snr|signal.to.noise|filter|range|sensitiv|threshold|amplifier|усилен|"
                        + START + "ref");
    }

    public Optional<SpectrumColumns.Scale> scale() {
        if (isDecibels()) {
            return Optional.of(SpectrumColumns.Scale.DECIBEL);
        }
        if (isUnitOfPower()) {
            return Optional.of(SpectrumColumns.Scale.POWER);
        }
        if (has(ROOT) || has(VOLTS) || has(START + "asd" + END + "|ampl(?!if)|амплитуд")) {
            return Optional.of(SpectrumColumns.Scale.AMPLITUDE);
        }
        if (has("psd|power|мощност")) {
            return Optional.of(SpectrumColumns.Scale.POWER);
        }
        return has(START + "(rms|mag|magnitude|abs|modulus|voltage)" + END + "|\\|.+\\|")
                ? Optional.of(SpectrumColumns.Scale.AMPLITUDE)
                : Optional.empty();
    }

    Optional<Component> component() {
        if (has(START + "[bh]?(ns|n-s)" + END + "|north")) {
            return Optional.of(Component.B_NS);
        }
        if (has(START + "[bh]?(ew|e-w)" + END + "|east")) {
            return Optional.of(Component.B_EW);
        }
        if (has("^\\W*e[rz]?" + END + "|electric")
                || unit().filter(unit -> unit.power(Base.VOLT) > 0).isPresent()) {
            return Optional.of(Component.E);
        }
        return has("^\\W*[bh][xyφ]?" + END + "|magnet") || unit().isPresent()
                ? Optional.of(Component.B)
                : Optional.empty();
    }

    /** The unit, if it is that of a field or of its square, with or without hertz. */
    Optional<Unit> unit() {
        if (units == null) {
            units = UnitText.of(name, this::isOfField).units();
        }
        return units.stream().findFirst();
    }

    /** An analyser's plain volts are no field, and a lone letter outside brackets is a name. */
    private boolean isOfField(Unit unit) {
        Unit.Term first = unit.terms().isEmpty() ? null : unit.terms().get(0);
        if (first == null || first.power() < 1 || unit.power(first.symbol().base()) < 1) {
            return false;
        }
        boolean clear = unit.power(Base.METRE) < 0 || first.power() == 2;
        return switch (first.symbol().base()) {
            case TESLA -> !unit.isLetter() || has("[(\\[][tg][)\\]]|tesla|gauss");
            case AMPERE -> clear;
            case VOLT ->
                unit.power(Base.METRE) < 0
                        || (!has("v_?rms|volt") && (clear || first.symbol().size() < 1));
            default -> false;
        };
    }

    /** The factor that turns the power into mV²/m²/Hz or pT²/Hz. A voltage counts as one for each metre. */
    double powerFactor() {
        if (Double.isNaN(powerFactor)) {
            powerFactor = findPowerFactor();
        }
        return powerFactor;
    }

    private double findPowerFactor() {
        Unit unit = unit().orElse(null);
        if (unit == null) {
            return Math.pow(scaleOfUnit(), isUnitOfPower() ? 1 : 2);
        }
        Unit.Term field = unit.terms().get(0);
        double usual = field.symbol().base() == Base.VOLT ? 1e6 : 1e24;
        return Numbers.round(unit.pow(2 / unit.power(field.symbol().base())).factor() * usual, 13)
                * (field.symbol().base() == Base.AMPERE ? Constants.MU_0 * Constants.MU_0 : 1);
    }

    /** The number that is written in the unit, as in "(10⁻³ pT²/Hz)". */
    double scaleOfUnit() {
        return scaled().unit().map(Unit::scale).orElse(1.0);
    }

    /** Whether it has a factor that is not plainly a part of the unit, as in "PSD × 10³". */
    boolean hasOpenFactor() {
        return scaled().hasOpenFactor();
    }

    private UnitText scaled() {
        return UnitText.of(name.replaceAll("(?i)\\b(units?|arb\\w*)\\b", "counts"), unit -> unit.scale() != 1);
    }

    private boolean isUnitOfPower() {
        return (has(SQUARE) && !has("(sqrt|√) ?\\([^)]*[2²]"))
                || unit().filter(unit -> unit.power(unit.terms().get(0).symbol().base()) == 2)
                        .isPresent();
    }

    private String lower() {
        return name.toLowerCase(Locale.ROOT);
    }

    boolean has(String pattern) {
        return PatternCache.find(pattern, lower());
    }
}
