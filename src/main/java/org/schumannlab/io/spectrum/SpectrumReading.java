package org.schumannlab.io.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Logarithm;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Base;

/**
 * How the cells of a spectrum's column become power densities.
 *
 * @param label the column's name, with the unit from the remarks if it has none
 * @param logarithm undone first; then the scale and the unit apply
 */
record SpectrumReading(SpectrumLabel label, Logarithm logarithm, Scale scale) {

    /** Takes the scale from the name, then from the remarks, and says what it assumes. */
    static SpectrumReading detect(Table table, int column, double[] cells, @Nullable Scale given, List<String> notes) {
        String place = table.describe(column);
        SpectrumLabel name = new SpectrumLabel(table.name(column));
        List<TableRemarks.Clause> remarks = table.remarks().clauses().stream()
                .filter(clause -> !said(clause).isAboutEquipment())
                .toList();
        SpectrumLabel label = name;
        if (name.hasLooseScale()) {
            Optional<TableRemarks.Clause> remark = scaleRemark(remarks, name, place, given != null);
            if (remark.isPresent()) {
                label = new SpectrumLabel(name.name() + " " + remark.get().text());
                notes.add("The scale or unit of " + place + " is taken from "
                        + remark.get().describe() + ".");
            }
        }
        if (name.hasOpenFactor()) {
            throw new BadInputException("The factor in the name of " + place + " may multiply the values or their unit."
                    + " Write it as a part of the unit, as in (10^-3 pT^2/Hz), or remove it.");
        }
        if (label.scaleOfUnit() != 1) {
            notes.add("The unit of " + place + " has the factor " + Numbers.plain(label.scaleOfUnit())
                    + ", which is applied.");
        }
        if (label.unit()
                .filter(unit -> unit.power(Base.VOLT) > 0 && unit.power(Base.METRE) == 0)
                .isPresent()) {
            notes.add("The unit of " + place + " is a voltage. It is read as that voltage for each metre.");
        }
        Logarithm logarithm = given == Scale.DECIBEL ? Logarithm.NONE : label.logarithm();
        if (logarithm != Logarithm.NONE) {
            notes.add("The values in " + place + " are read as "
                    + (logarithm == Logarithm.DECIMAL ? "decimal" : "natural") + " logarithms.");
        }
        if (given != null) {
            if (label.scale().filter(stated -> stated != given).isPresent()) {
                notes.add("The chosen scale is followed, though the table gives another for " + place + ".");
            }
            return new SpectrumReading(label, logarithm, given);
        }
        boolean linear = logarithm == Logarithm.NONE && label.scale().orElse(null) != Scale.DECIBEL;
        if (linear
                && (label.hasOpenBase()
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
        return new SpectrumReading(label, logarithm, scale);
    }

    /** The remark that says most about the scale. One with a unit or a logarithm goes before one with a word alone. */
    private static Optional<TableRemarks.Clause> scaleRemark(
            List<TableRemarks.Clause> remarks, SpectrumLabel name, String place, boolean settled) {
        List<TableRemarks.Clause> firm = remarks.stream()
                .filter(clause -> !said(clause).hasLooseScale() || said(clause).logarithm() != Logarithm.NONE)
                .toList();
        List<TableRemarks.Clause> found = !firm.isEmpty() || name.scale().isPresent()
                ? firm
                : remarks.stream()
                        .filter(clause -> said(clause).scale().isPresent())
                        .toList();
        List<Scale> scales = found.stream()
                .flatMap(clause -> said(clause).scale().stream())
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

    private static SpectrumLabel said(TableRemarks.Clause clause) {
        return new SpectrumLabel(clause.text());
    }

    /** Converts the cells to powers, which are in pT²/Hz or mV²/m²/Hz if the unit is known. */
    double[] powers(double[] cells) {
        double factor = label.powerFactor();
        return Arrays.stream(cells)
                .map(cell -> factor * scale.toPower(logarithm.undo(cell)))
                .toArray();
    }

    double powerError(double cell, double error) {
        return label.powerFactor() * scale.toPowerError(logarithm.undo(cell), logarithm.undoError(cell, error));
    }
}
