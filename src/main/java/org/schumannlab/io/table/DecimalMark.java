package org.schumannlab.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/** Judges whether the mark in a number such as 1,234 or 1.234 is a decimal one, by the other numbers of its file. */
@Internal
public final class DecimalMark {
    public static final String DOUBT =
            " is ambiguous: its mark may be decimal or may group thousands. Use one decimal mark throughout, and no thousands separators.";

    private static final Pattern MAY_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final boolean pointIsUsual;
    private boolean points;
    private boolean commas;

    /** If {@code pointIsUsual}, a point is decimal where no number tells. */
    public DecimalMark(boolean pointIsUsual) {
        this.pointIsUsual = pointIsUsual;
    }

    /** Takes more cells as evidence. A single number with the other mark puts 1,234 in doubt. */
    public void see(List<String> cells) {
        for (String cell : cells) {
            boolean news = (!points && cell.contains(".")) || (!commas && cell.contains(","));
            String number = news ? Cells.number(cell) : null;
            if (number != null && !MAY_GROUP.matcher(number).matches()) {
                points |= number.contains(".");
                commas |= number.contains(",");
            }
        }
    }

    /** Whether a result of {@link Cells#number} may have either of two values. */
    public boolean isInDoubt(String number) {
        boolean decimal = number.contains(",") ? commas && !points : !commas && (points || pointIsUsual);
        return !decimal && MAY_GROUP.matcher(number).matches();
    }
}
