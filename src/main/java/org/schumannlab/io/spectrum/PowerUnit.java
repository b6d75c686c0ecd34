package org.schumannlab.io.spectrum;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.io.Columns;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.unit.Unit;

/**
 * The unit that a table's powers are read in. A column may give it for each row, as {@code psd --unit-column} writes.
 *
 * @param name empty if the table gives none
 * @param factor turns a power as it is written into one in the named unit
 */
@Internal
public record PowerUnit(String name, double factor) {
    /** The name of a column of units. */
    static final String COLUMN = "^units?$";

    /** A unit as it is written, in ASCII so that any program reads it. */
    public static String cell(String unit) {
        return unit.replace("²", "^2").replaceAll("[µμ]", "u");
    }

    /** The column of units, unless they are not those of powers, or the values have a unit of their own. */
    static Optional<Integer> column(Table table, SpectrumReading values) {
        return Columns.named(table, COLUMN).stream()
                .filter(column -> values.unit().name.isEmpty() && values.scale() == Scale.POWER)
                .filter(column -> Columns.texts(table, column)
                        .distinct()
                        .allMatch(cell ->
                                cell.isEmpty() || isField(cell) || cell(cell).endsWith("^2/Hz")))
                .findFirst();
    }

    /** A field's unit becomes pT²/Hz or mV²/m²/Hz. Any other, such as counts²/Hz, stays. */
    static PowerUnit of(String cell, List<String> notes) {
        String name = cell.replace("^2", "²");
        PowerUnit unit = isField(cell) ? new SpectrumLabel(name).powerUnit() : new PowerUnit(name, 1);
        if (unit.factor != 1) {
            notes.add("The powers are converted from " + name + " to " + unit.name + ".");
        }
        return unit;
    }

    static boolean isField(String cell) {
        return Unit.parse(cell)
                .filter(unit -> unit.in("T2/Hz") > 0 || unit.in("V2/m2/Hz") > 0)
                .isPresent();
    }
}
