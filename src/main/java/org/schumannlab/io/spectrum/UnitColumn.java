package org.schumannlab.io.spectrum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.noise.Component;

/** A column that gives the unit of the power in each row, as {@code psd --unit-column} writes it. */
@Internal
public final class UnitColumn {
    /** A unit of power. Its factor turns a cell into a power in the named unit. */
    record Unit(String name, double factor) {}

    final int column;
    private final Map<String, Unit> known = new HashMap<>();

    private UnitColumn(int column) {
        this.column = column;
    }

    /** A unit as it is written, in ASCII so that any program reads it. */
    public static String cell(String unit) {
        return unit.replace("²", "^2").replaceAll("[µμ]", "u");
    }

    /**
     * Finds the column of units. The result is empty if there is none, if its units are not those of powers, or if the
     * values have a unit of their own.
     */
    static Optional<UnitColumn> of(Table table, SpectrumReading values) {
        if (values.label().unit().isPresent() || values.scale() != Scale.POWER) {
            return Optional.empty();
        }
        return table
                .columns(column -> table.nameMatches(column, "^units?$")
                        && IntStream.range(0, table.rowCount())
                                .mapToObj(row -> table.text(row, column))
                                .distinct()
                                .allMatch(cell -> cell.isEmpty() || name(cell).endsWith("²/Hz")))
                .stream()
                .findFirst()
                .map(UnitColumn::new);
    }

    private static String name(String cell) {
        return cell.replace("^2", "²");
    }

    /** A field's unit becomes pT²/Hz or mV²/m²/Hz. Any other, such as counts²/Hz, stays. */
    Unit at(Table table, int row, List<String> notes) {
        return known.computeIfAbsent(table.text(row, column), cell -> {
            String name = name(cell);
            SpectrumLabel label = new SpectrumLabel(name);
            if (!isField(label)) {
                return new Unit(name, 1);
            }
            Unit usual = new Unit(
                    label.component().orElseThrow() == Component.E ? "mV²/m²/Hz" : "pT²/Hz", label.powerFactor());
            if (usual.factor != 1) {
                notes.add("The powers are converted from " + name + " to " + usual.name + ".");
            }
            return usual;
        });
    }

    private static boolean isField(SpectrumLabel label) {
        return label.unit()
                .filter(unit -> unit.isLike("T2/Hz") || unit.isLike("V2/m2/Hz"))
                .isPresent();
    }

    /** The reading of a single spectrum, with the unit of its rows if they have one and it is a field's. */
    SpectrumReading applyTo(Table table, SpectrumReading reading, List<String> notes) {
        Unit unit = at(table, 0, notes);
        boolean same = IntStream.range(1, table.rowCount())
                .allMatch(row -> at(table, row, notes).equals(unit));
        if (!same || !isField(new SpectrumLabel(unit.name))) {
            return reading;
        }
        String label = reading.label().name() + " (" + table.text(0, column) + ")";
        return new SpectrumReading(new SpectrumLabel(label), reading.logarithm(), reading.scale());
    }
}
