package org.schumannlab.io.spectrum;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;
import org.schumannlab.io.unit.Wording;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;

/** What the name of a spectrum's column, or a remark, says about it. */
@Internal
public final class SpectrumLabel extends Wording {
    /** The square of something that the grammar of units does not know, as in |B|² or Vpk2. */
    private static final String SQUARE = "([)|]|rms|pk|tude|muv)(\\^|\\*\\*)?[2²]|squared";

    /** A root that is no part of a unit which the grammar reads, as in sqrt(PSD) or Hz(1/2). */
    private static final String ROOT = "sqrt|√|rthz|hz\\W{1,4}(1/2|½|0[.,]5)";

    /** The square of any other symbol is a channel's name, as S2 is, or belongs to the time. */
    private static final Set<Base> SQUARED = EnumSet.of(Base.TESLA, Base.VOLT, Base.AMPERE, Base.METRE, Base.COUNT);

    /** Plain volts, as a spectrum analyser writes them. */
    private static final String VOLTS = word("[mµμun]?(v_?(rms|pk|pp|peak)|volts?)") + "|[(\\[][mµμun]?v[)\\]]";

    private static final String ERROR =
            word("sd|se|std|stdev|stddev|stderr|err|errors?|sigma|unc|uncertaint\\p{L}*|σ|погрешност\\p{L}*|ошибка")
                    + "|±";

    public SpectrumLabel(String name) {
        super(name);
    }

    static SpectrumLabel of(Table table, int column) {
        return new SpectrumLabel(table.name(column));
    }

    /** The columns whose names pass the test. */
    static List<Integer> columns(Table table, Predicate<SpectrumLabel> test) {
        return table.columns(column -> test.test(of(table, column)));
    }

    public boolean isFrequency() {
        return has("^f(_?hz)?(?![\\p{L}\\d])|freq|частот|^\\W*[km]?(hz|гц)\\W*$");
    }

    /** Whether it speaks of an angular frequency, or of a unit whose prefix may be milli or mega. */
    boolean hasOtherFrequency() {
        return hasWord("mhz|мгц|rad|omega|ω|angular|[cr]pm");
    }

    boolean isError() {
        return has(ERROR);
    }

    /** Whether this column of errors is named after that column of values. */
    boolean belongsTo(SpectrumLabel value) {
        String stem = words(text().toLowerCase(Locale.ROOT).replaceAll(ERROR, ""));
        return !stem.isBlank() && words(value.text()).startsWith(stem);
    }

    private static String words(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip() + " ";
    }

    /** Whether the name has a word that is often used loosely, and no unit that bears it out. */
    boolean hasLooseScale() {
        return scaleByUnit().isEmpty() && !has(SQUARE);
    }

    /** Whether a remark is about the instrument or the processing, whose decibels and volts are not the values'. */
    boolean isAboutEquipment() {
        return has(
                "(?<!a)gain|atten|sampl(e|ing) (rate|freq)|snr|signal.to.noise|filter|range|sensitiv|threshold|amplifier|усилен|(?<!\\p{L})ref");
    }

    public Optional<Scale> scale() {
        return scaleByUnit().or(() -> Optional.ofNullable(scaleByWord()));
    }

    private Optional<Scale> scaleByUnit() {
        if (isDecibels()) {
            return Optional.of(Scale.DECIBEL);
        }
        if (isUnitOfPower()) {
            return Optional.of(Scale.POWER);
        }
        boolean root = has(ROOT) || hasTerm(term -> Math.abs(term.power()) == 0.5);
        return root || has(VOLTS) ? Optional.of(Scale.AMPLITUDE) : Optional.empty();
    }

    private @Nullable Scale scaleByWord() {
        if (hasWord("asd") || has("ampl(?!if)|амплитуд")) {
            return Scale.AMPLITUDE;
        }
        if (has("psd|power|мощност")) {
            return Scale.POWER;
        }
        return hasWord("rms|mag|magnitude|abs|modulus|voltage") || has("\\|.+\\|") ? Scale.AMPLITUDE : null;
    }

    private boolean isUnitOfPower() {
        return (has(SQUARE) && !has("(sqrt|√) ?\\([^)]*[2²]"))
                || hasTerm(term -> Math.abs(term.power()) == 2
                        && SQUARED.contains(term.symbol().base()));
    }

    Optional<Component> component() {
        if (hasWord("[bh]?(ns|n-s)") || has("north")) {
            return Optional.of(Component.B_NS);
        }
        if (hasWord("[bh]?(ew|e-w)") || has("east")) {
            return Optional.of(Component.B_EW);
        }
        if (has("^\\W*e[rz]?(?!\\p{L})|electric") || hasVolts()) {
            return Optional.of(Component.E);
        }
        return has("^\\W*[bh][xyφ]?(?!\\p{L})|magnet") || unit().isPresent()
                ? Optional.of(Component.B)
                : Optional.empty();
    }

    /** The channel that the name tells, or an empty text if it tells no direction. */
    String channel() {
        return channel(component().orElse(Component.B));
    }

    static String channel(Component component) {
        return switch (component) {
            case B_NS -> "NS";
            case B_EW -> "EW";
            case E -> "E";
            case B -> "";
        };
    }

    /** The unit, if it is that of a field or of its square, with or without hertz. */
    Optional<Unit> unit() {
        return UnitText.of(text(), this::isOfField).units().stream().findFirst();
    }

    private boolean hasVolts() {
        return unit().filter(unit -> unit.power(Base.VOLT) > 0).isPresent();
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

    /** A field's power becomes mV²/m²/Hz or pT²/Hz. A voltage counts as one for each metre. */
    PowerUnit powerUnit() {
        Unit unit = unit().orElse(null);
        if (unit == null) {
            return new PowerUnit("", Math.pow(scaleOfUnit(), isUnitOfPower() ? 1 : 2));
        }
        Base field = unit.terms().get(0).symbol().base();
        double factor = Numbers.round(unit.pow(2 / unit.power(field)).factor() * (field == Base.VOLT ? 1e6 : 1e24), 13);
        return new PowerUnit(
                hasVolts() ? "mV²/m²/Hz" : "pT²/Hz",
                factor * (field == Base.AMPERE ? Constants.MU_0 * Constants.MU_0 : 1));
    }

    /** The number that is written in the unit, as in "(10⁻³ pT²/Hz)". */
    double scaleOfUnit() {
        return scaled().units().stream()
                .mapToDouble(Unit::scale)
                .filter(scale -> scale != 1)
                .findFirst()
                .orElse(1);
    }

    /** Parts the values' unit from the other words, whose factor is open, as in "PSD × 10³". */
    UnitText scaled() {
        return UnitText.of(
                text().replaceAll("(?i)\\b(units?|arb\\w*)\\b", "counts"),
                unit -> !unit.isMeasure() && !unit.terms().isEmpty());
    }
}
