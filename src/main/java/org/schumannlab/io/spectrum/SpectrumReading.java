package org.schumannlab.io.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.Columns;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.TableRemarks.Clause;
import org.schumannlab.io.unit.Base;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.io.unit.Wording;

/**
 * How the cells of a spectrum's column become power densities.
 *
 * @param label the column's name, with the unit from the remarks if it has none
 * @param logarithm undone first; then the scale and the unit apply
 */
record SpectrumReading(SpectrumLabel label, Logarithm logarithm, Scale scale, PowerUnit unit) {
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+−]?(inf(inity)?|∞)");

    /** The logarithm of a zero power is printed as −inf, and counts as missing. */
    static double cell(Table table, int row, int column) {
        return INFINITY.matcher(table.text(row, column)).matches() ? Double.NaN : table.numberOrMissing(row, column);
    }

    static double[] cells(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> cell(table, row, column))
                .toArray();
    }

    /** Takes the scale from the name, then from the remarks, and says what it assumes. */
    static SpectrumReading detect(Table table, int column, double[] cells, @Nullable Scale given, List<String> notes) {
        String place = table.describe(column);
        SpectrumLabel name = SpectrumLabel.of(table, column);
        SpectrumLabel label = name;
        if (name.hasLooseScale()) {
            Optional<Clause> remark = scaleRemark(table, name, place, given != null);
            if (remark.isPresent()) {
                label = new SpectrumLabel(name.text() + " " + remark.get().text());
                notes.add("The scale or unit of " + place + " is taken from "
                        + remark.get().describe() + ".");
            }
        }
        if (label.isDecibels() || given == Scale.DECIBEL) {
            label = withReference(table, label, notes);
        } else if (!label.isLogarithm()) {
            table.remarks().checkLinear(given != null, notes);
        }
        if (name.scaled().hasOpenFactor()) {
            throw new BadInputException("The factor in the name of " + place + " may multiply the values or their unit."
                    + " Write it as a part of the unit, as in (10^-3 pT^2/Hz), or remove it.");
        }
        if (label.scaleOfUnit() != 1) {
            notes.add("The unit of " + place + " has the factor "
                    + Numbers.plain(Numbers.round(label.scaleOfUnit(), 13)) + ", which is applied.");
        }
        if (label.unit()
                .filter(unit -> unit.power(Base.VOLT) > 0 && unit.power(Base.METRE) == 0)
                .isPresent()) {
            notes.add("The unit of " + place + " is a voltage. It is read as that voltage for each metre.");
        }
        // Decibels are a scale of their own, which undoes their logarithm.
        Logarithm logarithm = given == Scale.DECIBEL || label.isDecibels() ? Logarithm.NONE : label.logarithm();
        if (logarithm != Logarithm.NONE) {
            notes.add("The values in " + place + " are read as "
                    + (logarithm == Logarithm.DECIMAL ? "decimal" : "natural") + " logarithms.");
        }
        if (given != null) {
            if (label.scale().filter(stated -> stated != given).isPresent()) {
                notes.add("The chosen scale is followed, though the table gives another for " + place + ".");
            }
            return new SpectrumReading(label, logarithm, given, label.powerUnit());
        }
        boolean linear = logarithm == Logarithm.NONE && label.scale().orElse(null) != Scale.DECIBEL;
        boolean decibelRows = name.hasLooseScale()
                && Columns.named(table, PowerUnit.COLUMN).stream()
                        .anyMatch(units -> new Wording(table.text(0, units)).isDecibels());
        if (linear
                && (label.hasOpenBase()
                        || decibelRows
                        || Arrays.stream(cells).filter(x -> x < 0).count() > cells.length / 4)) {
            throw new BadInputException("The values in " + place + " look like logarithms, and nothing says which."
                    + " Put log10 or ln in the column's name, or, if they are decibels, choose that scale.");
        }
        Scale scale = label.scale().orElse(label.unit().isPresent() ? Scale.AMPLITUDE : Scale.POWER);
        if (label.scale().isEmpty()) {
            notes.add("The table does not say whether " + place + " is power, amplitude or decibels. It is read as "
                    + scale.key() + " density, and Q depends on that.");
        } else if (name.hasLooseScale() && scale == Scale.AMPLITUDE) {
            notes.add("The values in " + place + " are read as amplitudes, and squared.");
        }
        return new SpectrumReading(label, logarithm, scale, label.powerUnit());
    }

    /** Decibels whose name has no unit take their reference from a remark. One that is unclear or differs is refused. */
    private static SpectrumLabel withReference(Table table, SpectrumLabel name, List<String> notes) {
        SpectrumLabel label = name;
        for (String remark : TableRemarks.linesOf(table)) {
            SpectrumLabel said = new SpectrumLabel(remark);
            if (said.unit().isEmpty()
                    || !said.has("(?<![\\d.])0 ?db|\\b(db re|ref)")
                    || remark.startsWith(TableRemarks.SOURCE_TAG)) {
                continue;
            }
            boolean clear = said.unit().get().decibels();
            if (clear && label.unit().isEmpty()) {
                label = new SpectrumLabel(name.text() + " " + remark);
                notes.add("The reference of the decibels is taken from the remark " + Cells.quote(remark) + ".");
            } else if (clear
                    ? !said.powerUnit().equals(label.powerUnit())
                    : label.unit().isEmpty()) {
                throw new BadInputException(
                        "By the remark " + Cells.quote(remark) + " the reference of the decibels is in doubt."
                                + " State it once, as in (dB re 10 fT/sqrt(Hz)) in the column's name.");
            }
        }
        return label;
    }

    /** The remark that says most about the scale. One with a unit or a logarithm goes before one with a word alone. */
    private static Optional<Clause> scaleRemark(Table table, SpectrumLabel name, String place, boolean settled) {
        List<Clause> found = remarks(table, said -> !said.hasLooseScale() || said.logarithm() != Logarithm.NONE);
        if (found.isEmpty() && name.scale().isEmpty()) {
            found = remarks(table, said -> said.scale().isPresent());
        }
        List<Scale> scales = found.stream()
                .flatMap(clause -> new SpectrumLabel(clause.text()).scale().stream())
                .distinct()
                .toList();
        boolean againstName = name.scale().isPresent()
                && scales.stream().anyMatch(scale -> scale != name.scale().get() && scale != Scale.DECIBEL);
        if (scales.size() < 2 && !againstName) {
            return found.stream().findFirst();
        }
        if (settled) {
            return Optional.empty();
        }
        throw new BadInputException("The table gives more than one scale for " + place + ": see "
                + found.get(found.size() - 1).describe() + ". Choose the scale.");
    }

    private static List<Clause> remarks(Table table, Predicate<SpectrumLabel> test) {
        Predicate<SpectrumLabel> wanted = test.and(said -> !said.isAboutEquipment());
        return table.remarks().clauses().stream()
                .filter(clause -> wanted.test(new SpectrumLabel(clause.text())))
                .toList();
    }

    /** The reading of a single spectrum, with the unit of its rows if they all have the same field's. */
    SpectrumReading withUnitOfRows(Table table, List<String> notes) {
        List<String> cells = PowerUnit.column(table, this).stream()
                .flatMap(column -> Columns.texts(table, column))
                .distinct()
                .toList();
        Set<PowerUnit> units =
                cells.stream().map(cell -> PowerUnit.of(cell, notes)).collect(Collectors.toSet());
        if (units.size() != 1 || !PowerUnit.isField(cells.get(0))) {
            return this;
        }
        SpectrumLabel whole = new SpectrumLabel(label.text() + " (" + cells.get(0) + ")");
        return new SpectrumReading(whole, logarithm, scale, whole.powerUnit());
    }

    /** Converts a cell to a power, which is in pT²/Hz or mV²/m²/Hz if the unit is known. */
    double power(double cell) {
        return unit.factor() * scale.toPower(logarithm.undo(cell));
    }

    double powerError(double cell, double error) {
        return unit.factor() * scale.toPowerError(logarithm.undo(cell), logarithm.undoError(cell, error));
    }
}
