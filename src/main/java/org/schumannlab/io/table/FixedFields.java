package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The right-aligned fields of a Fortran format. A number that fills its field touches the one before it, and only its
 * place in the line tells the two apart.
 *
 * @param ends the position after each field; empty if the rows have no fixed fields
 */
record FixedFields(List<Integer> ends) {
    static final FixedFields NONE = new FixedFields(List.of());

    private static final Pattern WORD = Pattern.compile("\\S+");

    /** The fields of the row that has most cells, if nearly all rows keep to them. */
    static FixedFields of(List<String> rows) {
        FixedFields widest = new FixedFields(rows.stream()
                .map(FixedFields::wordEnds)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of()));
        long fitting = rows.stream().filter(row -> !widest.cut(row).isEmpty()).count();
        return fitting > 1 && fitting >= 0.8 * rows.size() ? widest : NONE;
    }

    private static List<Integer> wordEnds(String line) {
        return WORD.matcher(line).results().map(MatchResult::end).toList();
    }

    /** The row's cells, or none unless each field holds one number that ends with it. */
    List<String> cut(String row) {
        if (ends.isEmpty() || row.stripTrailing().length() != ends.get(ends.size() - 1)) {
            return List.of();
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end : ends) {
            String cell = row.substring(start, end).stripLeading();
            if (cell.contains(" ") || (Cells.number(cell) == null && !Cells.isOverflow(cell))) {
                return List.of();
            }
            cells.add(cell);
            start = end;
        }
        return cells;
    }

    /** Gives each word of a header to the field under its middle. Empty unless every field gets a name. */
    List<String> namesAbove(String header) {
        if (ends.size() < 3) {
            return List.of();
        }
        List<String> names = new ArrayList<>(Collections.nCopies(ends.size(), ""));
        int field = 0;
        for (MatchResult word : WORD.matcher(header).results().toList()) {
            while (field < ends.size() - 1 && word.start() + word.end() > 2 * ends.get(field)) {
                field++;
            }
            names.set(field, (names.get(field) + " " + word.group()).strip());
        }
        boolean above = header.stripTrailing().length() <= ends.get(ends.size() - 1) + 2;
        return above && !names.contains("") ? names : List.of();
    }
}
