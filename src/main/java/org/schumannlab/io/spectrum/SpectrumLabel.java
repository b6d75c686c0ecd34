package org.schumannlab.io.spectrum;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.Internal;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.table.Logarithm;
import org.schumannlab.io.table.PatternCache;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Component;

/** What the name of a spectrum's column, or a remark, says about it. */
@Internal
public record SpectrumLabel(String name) {
    private static final String START = "(?<!\\p{L})";
    private static final String END = "(?!\\p{L})";
    private static final String SQUARE = "(?<!1/)([tтлvвam)|]|rms|pk|counts?)(\\^|\\*\\*)?[2²]|squared";
    private static final String ROOT = "sqrt|√|rt_?hz|hz\\W{0,4}(1/2|½|0[.,]5)";

    /** Plain volts, as a spectrum analyser writes them. */
    private static final String VOLTS = START + "[mµμun]?(v_?(rms|pk|pp|peak)|volts?)" + END + "|[(\\[][mµμun]?v[)\\]]";

    private static final Pattern ERROR = Pattern.compile(
            START + "(sd|se|std|stdev|stddev|stderr|err|errors?|sigma|unc|uncertaint\\p{L}*|σ|погрешност\\p{L}*|ошибка)"
                    + END + "|±");
    private static final Pattern UNIT = Pattern.compile(START
            + "(ft|pt|nt|пт|нт|[µμu]v|mv|мв|t(?=\\)?\\^?[2²]|/)|(?:v|[mµμunp]?a)(?=\\)?\\^?[2²]|/m|_per_m))л?" + END);

    /** The size of each unit of amplitude, in pT or in mV/m. */
    private static final Map<String, Double> SIZES = Map.ofEntries(
            Map.entry("ft", 1e-3),
            Map.entry("nt", 1e3),
            Map.entry("нт", 1e3),
            Map.entry("t", 1e12),
            Map.entry("a", 1e12 * Constants.MU_0),
            Map.entry("ma", 1e9 * Constants.MU_0),
            Map.entry("ua", 1e6 * Constants.MU_0),
            Map.entry("na", 1e3 * Constants.MU_0),
            Map.entry("pa", Constants.MU_0),
            Map.entry("v", 1e3),
            Map.entry("uv", 1e-3));

    private static final String POWER_OF_TEN = "(?:10 ?(?:\\^|\\*\\*)[({]?|1(?:\\.0)?e|10(?=-))([-+]?\\d{1,2})[)}]?";

    /** Matches a power of ten before a unit, as in "(10⁻³ pT²/Hz)", "(×10⁻³ pT²/Hz)" and "dB re 1e-3 pT". */
    private static final Pattern POWER_BEFORE_UNIT =
            Pattern.compile("(?:[(\\[,:]| re| in) ?[x×*·]? ?" + POWER_OF_TEN + " ?[*·]? ?(?=\\(?\\p{L})");

    /** In "PSD × 10³" the factor may multiply either the values or the unit. */
    private static final Pattern OTHER_FACTOR = Pattern.compile(
            "(?<![\\p{L}\\d])" + POWER_OF_TEN + "|(?:" + START + "x|[×*·/]) ?(?:100+(?!\\d)|" + POWER_OF_TEN + ")");

    public SpectrumLabel {
        name = name.toLowerCase(Locale.ROOT);
    }

    public boolean isFrequency() {
        return has("^f(_?hz)?" + END + "(?!\\d)|freq|частот|^\\W*[km]?(hz|гц)\\W*$");
    }

    /** Whether the unit is kHz, mHz or that of an angular frequency. */
    boolean isOtherThanHertz() {
        return has(START + "([km]hz|[км]гц|rad|omega|ω)" + END);
    }

    boolean isKilohertz() {
        return has(START + "(khz|кгц)" + END);
    }

    boolean isError() {
        return ERROR.matcher(name).find();
    }

    /** Whether this column of errors is named after that column of values. */
    boolean belongsTo(SpectrumLabel value) {
        String stem = ERROR.matcher(name)
                .replaceAll("")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
        return !stem.isEmpty() && (value.name.replaceAll("[^\\p{L}\\d]+", " ").strip() + " ").startsWith(stem + " ");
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

    private boolean isDecibels() {
        return has(START + "(db|дб)|decibel|(?<!\\d)[12]0 ?[*·×_]? ?(lg|log)");
    }

    /** Whether the name has a word that is often used loosely, and no unit that bears it out. */
    boolean hasLooseScale() {
        return !isDecibels() && !has(SQUARE) && !has(ROOT) && !has(VOLTS);
    }

    /** Whether a remark is about the instrument or the processing, whose decibels and volts are not the values'. */
    boolean isAboutEquipment() {
        return has(
                "gain|atten|sampl(e|ing) (rate|freq)|snr|signal.to.noise|filter|range|sensitiv|threshold|amplifier|усилен|"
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
        return has(START + "(rms|mag|magnitude|abs|modulus|voltage)" + END)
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
                || unit().filter(unit -> unit.matches(".?[vв]")).isPresent()) {
            return Optional.of(Component.E);
        }
        return has("^\\W*[bh][xyφ]?" + END + "|magnet") || unit().isPresent()
                ? Optional.of(Component.B)
                : Optional.empty();
    }

    /** The field's unit without its powers, such as "pt". */
    Optional<String> unit() {
        return UNIT.matcher(name)
                .results()
                .map(found -> found.group(1).replaceAll("[µμ]", "u"))
                .findFirst();
    }

    /** The factor that turns the power into mV²/m²/Hz or pT²/Hz. */
    double powerFactor() {
        return Math.pow(unit().map(SIZES::get).orElse(1.0), 2) * Math.pow(10, powerOfTen() * (isUnitOfPower() ? 1 : 2));
    }

    /** The values' unit is 10 to this power times the one that is named. */
    int powerOfTen() {
        Matcher power = POWER_BEFORE_UNIT.matcher(withPlainPowers());
        return power.find() ? Integer.parseInt(power.group(1)) : 0;
    }

    /** Whether it has a factor that is not plainly a part of the unit. */
    boolean hasOpenFactor() {
        return OTHER_FACTOR
                .matcher(POWER_BEFORE_UNIT.matcher(withPlainPowers()).replaceFirst(" "))
                .find();
    }

    private String withPlainPowers() {
        return Normalizer.normalize(name.replaceAll("10(?=[⁻⁺⁰¹²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .replace('−', '-');
    }

    private boolean isUnitOfPower() {
        return has(SQUARE) && !has("(sqrt|√) ?\\([^)]*[2²]");
    }

    private boolean has(String pattern) {
        return PatternCache.find(pattern, name);
    }
}
