package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.io.unit.Unit;

/** One line above the rows, cut into a name for each column where that is possible. */
@Internal
public final class HeaderLine {
    /** The pattern for a factor after a unit, as in "pT x 100". */
    public static final String OPEN_FACTOR = " ?[x×*/] ?\\d\\S*";

    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");

    /** What may follow a unit and is no part of its grammar, as in degrees_north, dBm and Vpk. */
    private static final Pattern QUALIFIER = Pattern.compile(
            OPEN_FACTOR + "$|"
                    + "(?i)(?<=^deg|^degrees)(?!ree)_?\\p{L}+|(?<=^db)\\S+|(?<=v)pk|(?<=[fpn]t|[fpn]t[2²]|[fpn]t\\^2|[mµμu]v)/\\S+");

    private static final Pattern NO_UNIT = Pattern.compile("[-−–—]{1,3}|[(\\[][-−–— ]*[)\\]]");
    private static final Pattern QUANTITY =
            Pattern.compile("(?iu)(?<!\\p{L})(alt|height|sigma|cond|dens|freq|lat|lon|intens"
                    + "|power|level|ampl|высот|частот|проводим|(h|z|f|ne|σ|psd|asd)(?!\\p{L}))");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?iu)(?<![\\p{L}_])(in|of|vs|versus|against|the|for|from|at|is|are|and|with|profile|spectrum|в|от|и)(?![\\p{L}_])");
    private static final Pattern TITLE = Pattern.compile("(?i)(\\p{L}+ ){0,3}(profile|spectrum)[,:;]");
    private static final Pattern LIST_OF_COLUMNS = Pattern.compile(
            "(?iu)^(\"?)(?:data )?(?:col(?:umn)?s?|fields|variables|столбцы)(?: are| order| names)?\\s*[:=]\\s*");

    private static final Pattern COUNT = Pattern.compile(
            "(?i)\\W*(values|points|samples|rows|count|trace|(number|no\\.?) of \\w+)[\\s:=;,\"]+\\d+\\W*");

    /** A line such as "Phase unit = deg" is a remark, though it may have a word for each column. */
    private static final Pattern SETTING = Pattern.compile("(?i)[\\p{L} ]*units? ?[=:] ?\\S+\\s*");

    private final String text;
    private final boolean comment;
    private final boolean listsColumns;

    HeaderLine(String line) {
        comment = Separator.isComment(line);
        String bare = comment ? line.replaceFirst("^\\s*(\"?)[#%!/]+ *", "$1") : line;
        listsColumns = LIST_OF_COLUMNS.matcher(bare).find();
        text = LIST_OF_COLUMNS.matcher(bare).replaceFirst("$1");
    }

    /** Whether an instrument counts its rows or traces in this line, as in "Values;900;". */
    static boolean isCount(String line) {
        return COUNT.matcher(line).matches();
    }

    /** Whether it starts with "columns:" or the like. */
    boolean listsColumns() {
        return listsColumns;
    }

    /** Whether it may be a sentence, which mentions the quantities in an order of its own. */
    boolean mayBeSentence(Separator separator) {
        boolean cutLikeRows = !comment && separator != Separator.SPACES && text.indexOf(separator.symbol()) >= 0;
        return !listsColumns && !cutLikeRows && SENTENCE.matcher(text).find();
    }

    /** Whether it opens by saying what the whole table is, as in "Conductivity profile, height in km". */
    private boolean isTitle(Separator separator) {
        return mayBeSentence(separator) && TITLE.matcher(text).lookingAt();
    }

    /** The names for rows that mostly have {@code width} cells and never more than {@code maxWidth}, or none. */
    List<String> names(Separator separator, int width, int maxWidth) {
        if (isCount(text)
                || SETTING.matcher(text).matches()
                || isTitle(separator)
                || (comment && text.matches("(?s)\"?(name|source):.*"))) {
            return List.of();
        }
        List<String> cells = separator.split(text);
        if (separator != Separator.SPACES) {
            int named = Cells.width(cells);
            if (named >= width && named <= maxWidth) {
                return cells.subList(0, named);
            }
            if (cells.size() >= width && named < width && areUnits(cells)) {
                return cells.subList(0, width);
            }
            if (!comment && (cells.size() > 1 || !nameQuantities(cells))) {
                return List.of();
            }
        }
        List<String> words = Separator.SPACES.split(text);
        return Stream.of(
                        List.of(text.strip().split("\\s{2,}|\t")),
                        joinUnits(words),
                        words,
                        Separator.COMMA.split(text),
                        Separator.SEMICOLON.split(text))
                .filter(names -> names.size() == width)
                .findFirst()
                .map(names -> names.stream()
                        .map(name -> name.replaceFirst("[,;]$", ""))
                        .toList())
                .orElse(List.of());
    }

    /** Whether these cells are a row of units, in which a dash stands for no unit. */
    static boolean areUnits(List<String> cells) {
        return cells.stream().anyMatch(cell -> isUnit(cell) || isNoUnit(cell))
                || cells.stream()
                        .allMatch(cell -> cell.matches("[-=]*|UTC") || isUnitOfTime(cell) || isUnitOfSamples(cell))
                || (!nameQuantities(cells) && cells.stream().anyMatch(cell -> cell.matches("(?![NE]/[SW]).*/.*")));
    }

    /** Whether the word is surely a unit. Units of time and most single letters are as often names: "day", "h", "A". */
    private static boolean isUnit(String word) {
        return BRACKETED.matcher(word).matches()
                || Unit.parse(QUALIFIER.matcher(word).replaceFirst(""))
                        .filter(unit -> unit.scale() == 1 || !word.matches("[\\d.]+ ?\\p{L}+"))
                        .filter(unit -> unit.decibels()
                                || Stream.of("m", "Hz", "deg", "S/m", "m^-3").anyMatch(unit::isLike)
                                || (word.length() > 1
                                        && Stream.of("T", "T^2", "V", "V/m", "A")
                                                .anyMatch(unit::isLike)))
                        .isPresent();
    }

    /** NS is a channel, and longer units name the parts of a date. */
    private static boolean isUnitOfTime(String word) {
        return Unit.parse(word)
                .filter(unit -> unit.in("s") >= 1e-6 && unit.in("s") <= 1)
                .isPresent();
    }

    /** Whether the word is a unit of a field, a voltage or a converter's counts. A small t is the time. */
    public static boolean isUnitOfSamples(String word) {
        return !word.equals("t")
                && Unit.parse(word.replaceFirst(OPEN_FACTOR + "$", ""))
                        .filter(unit -> Stream.of("T", "V", "V/m", "counts").anyMatch(unit::isLike))
                        .isPresent();
    }

    static boolean isNoUnit(String cell) {
        return NO_UNIT.matcher(cell).matches();
    }

    /** Whether a cell names one of the quantities that the program reads. */
    static boolean nameQuantities(List<String> cells) {
        return cells.stream().anyMatch(QUANTITY.asPredicate());
    }

    /** Rejoins names that spaces have cut up: "z, km", "Height (km)", "lg σ". */
    private static List<String> joinUnits(List<String> words) {
        List<String> names = new ArrayList<>();
        String previous = "";
        for (String word : words) {
            String last = names.isEmpty() ? "" : names.get(names.size() - 1);
            boolean continues = previous.matches("(?i)lg|ln|log|log10|electron|in")
                    || last.matches(".*[(\\[][^)\\]]{0,40}")
                    || word.equals("in")
                    || isUnit(word.replaceFirst("[,;]$", ""))
                    || word.startsWith("(")
                    || word.startsWith("[");
            names.add(continues && !names.isEmpty() ? names.remove(names.size() - 1) + " " + word : word);
            previous = word;
        }
        return names;
    }
}
