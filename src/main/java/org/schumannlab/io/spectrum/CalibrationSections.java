package org.schumannlab.io.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.TextFile;

/** Chooses among the tables of a coil's file, which has one for each state of its chopper. */
final class CalibrationSections {
    private static final Pattern LABEL = Pattern.compile("(?i)\\W*chopper\\W+(on|off)\\W*");
    private static final Pattern ROW = Pattern.compile("\\s*[-+]?\\.?\\d.*");

    private CalibrationSections() {}

    /** The text of one section under the headings above it. Other lines are blank, so each keeps its number. */
    static TextFile chosen(TextFile file, @Nullable String answer, List<String> notes) {
        List<String> lines = file.text(0, file.length()).lines().toList();
        String[] sectionOfRow = new String[lines.size()];
        String section = null;
        for (int i = 0; i < lines.size(); i++) {
            Matcher label = LABEL.matcher(lines.get(i));
            section = label.matches() ? "chopper " + label.group(1).toLowerCase(Locale.ROOT) : section;
            sectionOfRow[i] = section != null && ROW.matcher(lines.get(i)).matches() ? section : null;
        }
        List<String> names =
                Arrays.stream(sectionOfRow).filter(Objects::nonNull).distinct().toList();
        if (names.isEmpty()) {
            return file;
        }
        List<String> fitting = names.stream()
                .filter(name -> answer == null || name.endsWith(answer.strip().toLowerCase(Locale.ROOT)))
                .toList();
        if (fitting.size() != 1) {
            throw new FileQuestion(
                    FileQuestion.Topic.SECTION,
                    "The calibration has a section for " + String.join(" and one for ", names)
                            + ". The one that is used must match the recording.",
                    names);
        }
        String name = fitting.get(0);
        notes.add("The calibration is that for " + name + ".");
        return TextFile.of(IntStream.rangeClosed(0, Arrays.asList(sectionOfRow).lastIndexOf(name))
                .mapToObj(i -> LABEL.matcher(lines.get(i)).matches()
                                || (sectionOfRow[i] != null && !sectionOfRow[i].equals(name))
                        ? ""
                        : lines.get(i))
                .collect(Collectors.joining("\n")));
    }
}
