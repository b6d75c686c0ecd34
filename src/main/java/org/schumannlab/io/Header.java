package org.schumannlab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What stands above the rows.
 *
 * @param names empty if no line names the columns
 * @param titles the other lines, without comment marks
 */
record Header(List<String> names, List<String> titles) {
    private static final Pattern UNIT =
            Pattern.compile("(?iu)[(\\[].*[)\\]]|k?m|к?м|ft|hz|гц|deg|\\S{0,3}(s/c?m|см/м)|(1?/)?c?m\\^?[-⁻]?[3³]");

    /** The header of rows that mostly have {@code width} cells, and never more than {@code maxWidth}. */
    static Header find(List<String> above, Separator separator, int width, int maxWidth) {
        int index = above.size() - 1;
        while (index >= 0 && Separator.isComment(above.get(index))) {
            index--;
        }
        List<String> names = index < 0 ? List.of() : fit(above.get(index), separator, width, maxWidth);
        if (names.isEmpty()) {
            index = above.size() - 1;
            boolean comment = index >= 0 && Separator.isComment(above.get(index));
            names = comment ? fit(above.get(index), separator, width, maxWidth) : names;
        }
        List<String> rest = new ArrayList<>(above);
        if (!names.isEmpty()) {
            rest.remove(index);
            if (index > 0 && names.stream().anyMatch(UNIT.asMatchPredicate())) {
                List<String> upper = fit(above.get(index - 1), separator, names.size(), names.size());
                if (!upper.isEmpty()) {
                    rest.remove(index - 1);
                    List<String> units = names;
                    names = IntStream.range(0, upper.size())
                            .mapToObj(i -> (upper.get(i) + " " + units.get(i)).strip())
                            .toList();
                }
            }
        }
        return new Header(
                names, rest.stream().map(line -> title(line, separator)).toList());
    }

    private static List<String> fit(String line, Separator separator, int width, int maxWidth) {
        boolean comment = Separator.isComment(line);
        String text = comment ? line.replaceFirst("^\\s*(\"?)[#%!/]+ *", "$1") : line;
        if (comment && text.matches("(?s)\"?(name|source):.*")) {
            return List.of();
        }
        List<String> cells = separator.split(text);
        if (separator != Separator.SPACES) {
            int named = Cells.width(cells);
            if (named >= width && named <= maxWidth) {
                return cells.subList(0, named);
            }
            if (cells.size() >= width && named < width && cells.stream().anyMatch(UNIT.asMatchPredicate())) {
                return cells.subList(0, width);
            }
            if (!comment) {
                return List.of();
            }
        }
        List<String> words = Separator.SPACES.split(text);
        return Stream.of(
                        List.of(text.strip().split("\\s{2,}|\t")), joinUnits(words), words, Separator.COMMA.split(text))
                .filter(names -> names.size() == width)
                .findFirst()
                .orElse(List.of());
    }

    /** Rejoins names that spaces have cut up: "z, km", "Height (km)", "lg σ". */
    private static List<String> joinUnits(List<String> words) {
        List<String> names = new ArrayList<>();
        String previous = "";
        for (String word : words.subList(0, Math.min(words.size(), 1000))) {
            boolean continues = previous.matches("(?i)lg|ln|log|log10|electron|[(\\[][^)\\]]*")
                    || UNIT.matcher(word).matches()
                    || word.startsWith("(")
                    || word.startsWith("[");
            names.add(continues && !names.isEmpty() ? names.remove(names.size() - 1) + " " + word : word);
            previous = word;
        }
        return names;
    }

    private static String title(String line, Separator separator) {
        List<String> cells = separator.split(line);
        boolean oneCell = Cells.width(cells) == 1 && (cells.size() > 1 || line.startsWith("\""));
        boolean verbatim = line.startsWith("# name:") || line.startsWith("# source:");
        return (oneCell && !verbatim ? cells.get(0) : line)
                .replaceFirst("^\\s*[#%!/]+", "")
                .strip();
    }
}
