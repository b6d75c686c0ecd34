package org.schumannlab.io.spectrum;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Unit;
import org.schumannlab.io.unit.UnitText;

/** Turns the cells of a column of frequencies or periods into hertz. */
final class FrequencyAxis {
    static final String PERIOD = "period|период";

    private FrequencyAxis() {}

    /** The unit must stand in the column's name. Without one the cells are hertz, unless a remark says otherwise. */
    static DoubleUnaryOperator of(Table table, int column, List<String> notes) {
        SpectrumLabel name = SpectrumLabel.of(table, column);
        UnitText said = units(name.text(), !name.isFrequency());
        Unit unit = said.unit().orElse(null);
        boolean period = table.nameMatches(column, PERIOD) || name.text().matches("T[ _,/(\\[].*");
        String wanted = "The frequencies in " + table.describe(column)
                + " must be in Hz, or be named with their unit, as in f (kHz) or period (s)";
        if (said.hasOpenFactor()
                || name.isLogarithm()
                || (unit == null ? period || name.hasOtherFrequency() : unit.isLike("s") != period)) {
            throw new BadInputException(wanted + ".");
        }
        if (unit == null) {
            for (TableRemarks.Clause clause : table.remarks().clauses()) {
                if (speaksAgainstHertz(clause.text(), name)) {
                    throw new BadInputException(wanted + ", but " + clause.describe() + " says otherwise.");
                }
            }
        }
        double size = unit == null ? 1 : unit.factor() / (unit.isLike("rad/s") ? 2 * Math.PI : 1);
        if (period) {
            notes.add("The periods in " + table.describe(column) + " are converted to frequencies.");
            return cell -> Numbers.round(1 / (size * cell), 14);
        }
        if (size == 1) {
            return cell -> cell;
        }
        notes.add("The frequencies in " + table.describe(column) + " are converted to Hz.");
        return cell -> Numbers.round(size * cell, 14);
    }

    private static UnitText units(String text, boolean times) {
        return UnitText.of(text, unit -> unit.isLike("Hz") || unit.isLike("rad/s") || (times && isTime(unit)));
    }

    private static boolean isTime(Unit unit) {
        return unit.isLike("s") && unit.terms().get(0).power() > 0;
    }

    private static boolean speaksAgainstHertz(String remark, SpectrumLabel name) {
        SpectrumLabel said = new SpectrumLabel(remark);
        boolean otherUnit = said.hasOtherFrequency()
                || units(remark, false).units().stream().anyMatch(unit -> unit.in("Hz") != 1);
        boolean periods = !name.isFrequency() && said.has(PERIOD) && said.hasUnit(FrequencyAxis::isTime);
        return !said.isAboutEquipment() && (periods || (said.isFrequency() && otherUnit));
    }
}
