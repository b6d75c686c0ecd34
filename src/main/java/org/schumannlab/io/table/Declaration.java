package org.schumannlab.io.table;

import java.text.Normalizer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Zones;
import org.schumannlab.recording.FillValues;

/**
 * Something that a remark, a heading or an attribute says about the numbers. A reader uses it or reports it.
 *
 * @param key its name in small letters and digits; empty if it stands in a sentence
 * @param value empty if a sentence speaks of the matter in a way that is not understood
 * @param words the whole remark, for messages; empty for an attribute
 */
@Internal
public record Declaration(Kind kind, String key, String value, String words) {
    static final Pattern ABOUT_TIMES = Pattern.compile("(?iu)time|zone|tz|offset|clock|\\bdate|\\bhour|врем|пояс");

    private static final int MAX_LENGTH = 500;
    private static final String SAMPLING = "sampl(?:e|ing)";
    private static final String NUMBER = "[-+]?\\d+(?:\\.\\d*)?(?:e[-+]?\\d+)?";
    private static final String MISSING = "(?:fill|missing|no[ _-]?data|undef(?:ined)?)";
    private static final Pattern NEXT_SETTING = Pattern.compile("[,;] *(?=\\p{L}[^:=,;]*[:=])");
    private static final Pattern SETTING =
            Pattern.compile("[#%/;*!\\s\"]*+(\\d?(?:[tT]0\\b|[^\\d:=\\t,;\"])++)([:=\\t,;\"\\s]*+)(.*?)[,;\"\\s]*");
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?[\\d.,]++(?: \\d{3})?(?:[eE][-+]?\\d+)?)\\s*([\\p{L}/]*)");
    private static final Pattern USUAL_SCALE = Pattern.compile("(?i)utc?|gmt|.*(unix|posix|1970).*");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^a-z0-9]");
    private static final String WRITTEN_AS = "(?:filled|marked|flagged|replaced|written|set) (?:with|as|by|to)";
    private static final Pattern MARK = Pattern.compile("(?i)(?:" + MISSING
            + "(?:[ _]?(?:values?|data|flag|code)){0,2}(?:\\s*[:=,;]|\\s+(?:is|are))?|(?:" + MISSING
            + "|\\bgaps?) (?:\\p{L}+ ){0,2}" + WRITTEN_AS + "(?! *0\\b))\\s*(" + NUMBER
            + ")f?\\s*(?:$|[;,)\\]]|\\.(?!\\d))|(" + NUMBER + ")\\s*(?:=|means|marks|is|for|indicates)\\s*(?:a )?"
            + MISSING);

    /** What is declared. Each kind is known by the names of its settings, and by the words that mention it. */
    public enum Kind {
        UNIT(
                "a unit",
                "(?:data|sample|value)?units?",
                "\\bunits? *[:=]|(?:\\bin +|[(\\[]|\\bunits of )((?<=of )\\S.*|(?-i:[fpnμumk]?[TV](?:/\\w+)?|counts)(?![\\w^/]))"),
        ZONE("a time zone", "timezone|tz|(?:utc|gmt)offset|(?:time)?offsetfrom(?:utc|gmt)", "time ?zone|часовой пояс"),
        TIME_SCALE(
                "a scale or an epoch of the times",
                "time(?:scale|sys|system|standard|origin)|(?:time|reference)?epoch|(?:start|starttime|t0)(?:units?|epoch)",
                "\\btime(?:s|stamps?)? (?:are|is|in) (?:in )?(?:gps|tai)\\b|\\b(?:gps|tai)[ _](?:seconds|time)\\b(?!\\W(?:sync|lock|source|ref))"),
        MARK(
                "a mark of missing values",
                "",
                "(?:" + MISSING + "|invalid|bad|gaps?|dummy|пропуск).*(?:(?<![\\w.])-\\d|999|\\de\\+?\\d|" + WRITTEN_AS
                        + " \\d)" + "|(?:-9|999).*" + MISSING),
        /** Only the form "values × 1000" has a value, which a list of sources applies. */
        FACTOR(
                "a factor",
                "",
                "^(?:all )?(?:values|data) (?:are )?[x×*] ?(10\\S*)|(?:multipl(?:y|ied)|divided?|scaled) (?:\\S+ ){0,2}by [\\d(]"
                        + "|(?:scal(?:e|ing)[ _]?factor|multiplier)\\W{1,4}(?!1(?:\\.0*)?\\s*$)\\d|умножен"
                        + "|^(?:scal(?:e|ing)|(?:conversion[ _]?)?factor) *[:=] *(?!1(?:\\.0*)?$)[\\d.][\\d.e+-]*$|\\b(?:ten|hundred|thousand)ths of"
                        + "|^(?-i:0\\.\\d+ ?[fpnμum][TV]|[fpnμum][TV] ?[x×*/] ?\\d\\S*)$"),
        COUNT_SIZE(
                "the size of a count",
                "",
                "\\blsb\\b\\W{1,4}\\d|\\b(?:count|bit) *= *[\\d.]+ ?\\p{L}|\\d ?\\p{L}+ ?(?:/|per )(?:count|bit|lsb)\\b"),
        RATE(
                "a sample rate",
                "(?:(?:" + SAMPLING + ")?rate|" + SAMPLING
                        + "freq(?:uency)?|fs|sr|srate|sfreq|fsamp(?:le)?|samplespersecond)(?:in)?(k?hz|sps)?",
                "(?<![\\w.,])(\\d[\\d.]* sps)\\b|\\d ?samples(?:/| per )s"
                        + "|(?:sampl|\\brate|\\bfs\\b|digiti[sz]|дискретизац).*\\d ?(?:k?hz|к?гц)"),
        PERIOD(
                "a sample rate",
                "(?:" + SAMPLING
                        + "(?:period|interval)|dt|deltat|timestep)(?:in)?([mun]?s(?:ec)?|(?:milli|micro)?seconds)?",
                "(?:sampl\\w* every|digital sampling) .*\\d"),
        START(
                "a start",
                "(?:(?:1st|first)sample(?:time(?:stamp)?)?|(?:recording)?start(?:ed)?(?:date)?(?:time)?(?:stamp)?"
                        + "|t0|tstart|timestart|begin|timestamp|datetime|timecoveragestart|timeperiodstart)(?:utc|iso|unix|s)?",
                "(?:start|\\bbeg[aiu]n|recorded|first sample|начало).*(?:\\d:\\d\\d|\\d[-./]\\d\\d?[-./]\\d)"),
        /** Any other name with a value. */
        OTHER("", "", "(?!)");

        private final String noun;
        private final Pattern keys;
        private final Pattern mention;

        Kind(String noun, String keys, String mention) {
            this.noun = noun;
            this.keys = Pattern.compile(keys);
            this.mention = Pattern.compile("(?iu)" + mention);
        }
    }

    /** Java generates some fifty classes for the first use of a record's own equals and hashCode, which delays every command. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Declaration that
                && kind == that.kind
                && key.equals(that.key)
                && value.equals(that.value)
                && words.equals(that.words);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, value, words);
    }

    /** Makes the declaration of a name with a value, such as an attribute. */
    public static Declaration of(String name, String value, String words) {
        String key = key(name);
        for (Kind kind : Kind.values()) {
            if (!key.isEmpty() && kind.keys.matcher(key).matches()) {
                return new Declaration(kind, key, value.strip(), words);
            }
        }
        return new Declaration(Kind.OTHER, key, value.strip(), words);
    }

    /** Finds all that a line declares. It may hold several settings, between commas or semicolons. */
    public static List<Declaration> in(String line) {
        String words = line.substring(0, Math.min(line.length(), MAX_LENGTH))
                .replaceFirst("^[#%!/\\s]+", "")
                .strip();
        String text = Normalizer.normalize(words, Normalizer.Form.NFKC);
        List<Declaration> found = new ArrayList<>();
        for (String part : NEXT_SETTING.split(text, -1)) {
            Matcher parts = SETTING.matcher(part);
            if (parts.matches() && !parts.group(3).isEmpty()) {
                Declaration setting = of(parts.group(1), parts.group(3), words);
                boolean inWords = List.of(Kind.UNIT, Kind.ZONE, Kind.TIME_SCALE).contains(setting.kind);
                if (inWords ? !parts.group(2).isEmpty() : hasDigit(setting.value)) {
                    found.add(setting);
                }
            }
        }
        for (Matcher mark = MARK.matcher(text); mark.find(); ) {
            String number = mark.group(mark.group(1) == null ? 2 : 1);
            double value = Double.parseDouble(number);
            // "Missing: 12" may as well count the missing cells.
            boolean certain = value < 0
                    || value >= 1e6
                    || FillValues.isUsualMark(value)
                    || number.matches("([1-9])\\1{3,}(\\.\\d*)?")
                    || text.matches("(?i).*(fill|data|value|" + WRITTEN_AS + ").*");
            if (certain || value > 0) {
                found.add(new Declaration(Kind.MARK, "", certain ? number : "", words));
            }
        }
        String zone = Zones.mention(text);
        boolean otherLocal = zone.equalsIgnoreCase("local")
                && text.matches("(?i)\\D*local \\p{L}\\D*")
                && !ABOUT_TIMES.matcher(text).find();
        if (!zone.isEmpty() && !otherLocal && found.stream().noneMatch(other -> other.covers(Kind.ZONE))) {
            found.add(new Declaration(Kind.ZONE, "", zone, words));
        }
        for (Kind kind : Kind.values()) {
            Matcher mention = kind.mention.matcher(text);
            if (found.stream().noneMatch(other -> other.covers(kind)) && mention.find()) {
                String value = mention.groupCount() == 0 ? null : mention.group(1);
                found.add(new Declaration(kind, "", value == null ? "" : value, words));
            }
        }
        return found;
    }

    /** Whether the line declares anything that a reader must heed. */
    public static boolean isMadeIn(String line) {
        return in(line).stream().anyMatch(found -> found.kind != Kind.OTHER);
    }

    /** The numbers that these declare to stand for a missing value. */
    public static List<Double> marks(Collection<Declaration> all) {
        return all.stream()
                .filter(found -> found.kind == Kind.MARK && !found.value.isEmpty())
                .map(found -> Double.valueOf(found.value))
                .toList();
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether a mention of this kind in the same line is a part of this declaration. */
    private boolean covers(Kind other) {
        return kind == other
                || (kind == Kind.PERIOD && other == Kind.RATE)
                || (kind == Kind.START
                        && other == Kind.ZONE
                        && !Zones.mention(value).isEmpty());
    }

    /** Returns a name in small letters and digits alone. */
    public static String key(String name) {
        return NOT_IN_KEY
                .matcher(name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u'))
                .replaceAll("");
    }

    /**
     * Returns a rate or a period in Hz, or NaN if the value is no number, has an unknown unit, or has a comma that may group
     * thousands.
     */
    public double hertz() {
        Matcher parts = QUANTITY.matcher(value);
        if (!parts.matches() || new DecimalMark(true).isInDoubt(parts.group(1))) {
            return Double.NaN;
        }
        double number = Cells.value(parts.group(1));
        String unit = parts.group(2).isEmpty() ? unitInKey() : key(parts.group(2));
        if (kind == Kind.PERIOD) {
            return (unit.isEmpty() ? 1 : Math.rint(1e9 / TimeScale.unitSeconds(unit)) / 1e9) / number;
        }
        return unit.equals("khz")
                ? 1000 * number
                : List.of("", "hz", "sps", "ss", "sampless").contains(unit) ? number : Double.NaN;
    }

    /** The unit at the end of the name, as in "sample_rate_khz"; empty if there is none. */
    private String unitInKey() {
        Matcher parts = kind.keys.matcher(key);
        return parts.matches() && parts.groupCount() > 0 && parts.group(1) != null ? parts.group(1) : "";
    }

    /** Whether it only confirms what is assumed anyway, or is of no kind that a reader must heed. */
    public boolean changesNothing() {
        return switch (kind) {
            case OTHER -> true;
            case ZONE -> ZoneOffset.UTC.equals(zone());
            case TIME_SCALE -> USUAL_SCALE.matcher(value).matches() || TimeScale.unitSeconds(value) <= 1;
            default -> false;
        };
    }

    /** The zone that the value names; null if its offset is not known. */
    public @Nullable ZoneId zone() {
        ZoneId whole = Zones.parse(value.equals("0") ? "UTC" : value);
        return whole != null ? whole : Zones.in(value);
    }

    /** Why a first time that looks like Unix time is in doubt, if this declares another scale or epoch. */
    public String doubtOfUnixTime() {
        return "The first time looks like Unix time, but by "
                + Cells.quote(words.isEmpty() ? key + ": " + value : words) + " it may count from another date.";
    }

    /** The note for a declaration that the reader does not use. */
    public String unusedNote() {
        return "The words \"" + words.replaceAll("\\p{Cntrl}", " ") + "\" speak of " + kind.noun
                + ", which is not used." + (kind == Kind.FACTOR ? " The numbers are read as they stand." : "");
    }
}
