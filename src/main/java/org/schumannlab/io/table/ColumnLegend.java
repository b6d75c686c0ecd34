package org.schumannlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Column names in a numbered list above the rows: "1 Height, km", or "column 2: Ne (cm-3)". */
final class ColumnLegend {
    private static final String NUMBER = "(?:col(?:umn)?\\.? ?#?)?[(\\[]?(\\d{1,3})(?:[)\\].]|\\s*[-–:=]|\\s)\\s*";
    private static final Pattern ENTRY = Pattern.compile("(?iu)[\\s#%!/]*" + NUMBER + "(\\p{L}.*)");
    private static final Pattern NEXT_ENTRY =
            Pattern.compile("(?iu)[,;]?\\s+(?=(?:col(?:umn)?\\.? ?)?\\(?\\d{1,3}(?:\\)| ?[:=]| -) ?\\p{L})");

    private ColumnLegend() {}

    static boolean isEntry(String line) {
        return ENTRY.matcher(line).matches();
    }

    /** The entries from 1 to {@code width}, if the lines hold just those and they name a known quantity. */
    static List<String> names(List<String> lines, int width) {
        List<String> names = new ArrayList<>();
        for (String line : lines) {
            for (String part : NEXT_ENTRY.splitAsStream(line).toList()) {
                Matcher entry = ENTRY.matcher(part);
                int number = entry.matches() ? Integer.parseInt(entry.group(1)) : 0;
                if (number == 1) {
                    names.clear();
                }
                if (number == names.size() + 1) {
                    names.add(entry.group(2).strip());
                }
            }
        }
        return width > 1 && names.size() == width && HeaderLine.nameQuantities(names) ? names : List.of();
    }
}
