package org.schumannlab.io.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.OpenChoiceException.Choice;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.ColumnSample;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.profile.Knot;

/** Finds what a profile's value column holds: from its name, then from the remarks, then from the values' size. */
final class QuantityDetector {
    /** No ionosphere has this many electrons in a cm³, and every one has more in a m³. */
    private static final double DENSITY_DIVIDE = 1e7;

    private final Table table;
    private final String place;
    private final ColumnLabel name;
    private final ColumnSample values;
    private final DetectionNotes findings;

    QuantityDetector(Table table, int column, ColumnLabel name, ColumnSample values, DetectionNotes findings) {
        this.table = table;
        this.name = name;
        this.values = values;
        this.findings = findings;
        place = table.describe(column);
    }

    /** A given quantity settles every question, but a prefix or a logarithm that the table states still applies. */
    ValueReading detect(@Nullable Quantity given, ColumnSample altitudes, AltitudeUnit unit) {
        ColumnLabel label = withRemarks(given != null);
        if (label.hasUnsupportedQuantity()) {
            doubt(
                    given != null,
                    "The unit or scale of " + place + " is not understood. The values must be σ in S/m, lg σ,"
                            + " or an electron density in m⁻³ or cm⁻³: convert them, unless they are so already");
        }
        name.unknownInBrackets()
                .filter(text -> !name.hasUnit() && !label.hasUnsupportedQuantity())
                .ifPresent(text -> findings.note(
                        Cells.quote(text) + " in the name of " + place + " is no known unit, and was passed over"));
        Quantity quantity = given != null ? given : quantity(label, altitudes, unit);
        boolean density = quantity == Quantity.NE_M3 || quantity == Quantity.NE_CM3;
        boolean applies = label.isValue() ? label.isDensity() == density : !density;
        Logarithm logarithm = quantity == Quantity.SIGMA || !applies ? Logarithm.NONE : logarithm(label);
        if (quantity == Quantity.LG_SIGMA && logarithm == Logarithm.NONE) {
            logarithm = Logarithm.DECIMAL;
        }
        if (logarithm == Logarithm.NATURAL) {
            findings.note("The values in " + place + " were read as natural logarithms");
        } else if (logarithm == Logarithm.DECIMAL && (density || (given == null && label.hasOpenBase()))) {
            findings.note("The logarithm in " + place + " was taken as decimal");
        }
        int powerOfTen = applies ? label.powerOfTen() : 0;
        if (powerOfTen != 0) {
            findings.note("The unit of " + place + " is 1e" + powerOfTen
                    + (!density ? " S/m" : quantity == Quantity.NE_M3 ? " m⁻³" : " cm⁻³")
                    + ", and the values were converted");
        }
        return new ValueReading(quantity, logarithm, powerOfTen);
    }

    /** The name, completed by the unit and the logarithm that the remarks give where it is silent. */
    private ColumnLabel withRemarks(boolean settled) {
        Map<String, TableRemarks.Clause> units = new LinkedHashMap<>();
        String more = "";
        for (TableRemarks.Clause clause : table.remarks().clauses()) {
            ColumnLabel said = new ColumnLabel(clause.text());
            if (name.isValue() && said.isValue() && said.isDensity() != name.isDensity()) {
                continue;
            }
            if (!name.hasUnit()
                    && said.mentionsUnsupportedUnit()
                    && (said.isValue() || said.hasWord("units?|единиц\\p{L}*"))) {
                doubt(
                        settled,
                        "The unit or scale in " + clause.describe() + " is not understood."
                                + " Convert the values, unless it does not concern them");
            } else if (said.hasUnit() && said.isValue()) {
                units.putIfAbsent(said.unitKey(), clause);
            }
            if (!name.isValue() && said.isDensity() && !more.contains("ne")) {
                more += " ne";
            }
            if ((!name.isValue() || name.hasOpenBase()) && !values.hasTinyValues()) {
                more += " " + said.logarithmOfValue();
            }
        }
        if (name.hasUnit()) {
            units.remove(name.unitKey());
            units.values().stream()
                    .findFirst()
                    .ifPresent(clause -> findings.note("The name of " + place + " was followed, though "
                            + clause.describe() + " has another unit"));
            return name.and(more);
        }
        List<TableRemarks.Clause> clauses = List.copyOf(units.values());
        if (clauses.size() > 1) {
            doubt(
                    settled,
                    "The unit of " + place + " may be that in " + clauses.get(0).describe() + ", or another in "
                            + clauses.get(1).describe() + ". Put it in the column's name");
            return name.and(more);
        }
        return name.and(more + " " + String.join("", units.keySet()));
    }

    /** A profile's "log" with no base is decimal. */
    private static Logarithm logarithm(ColumnLabel label) {
        return label.hasOpenBase() ? Logarithm.DECIMAL : label.logarithm();
    }

    private void doubt(boolean settled, String sentence) {
        if (settled) {
            findings.note(sentence.substring(0, sentence.lastIndexOf(". ")) + ", so the chosen quantity was followed");
        } else {
            findings.ask(Choice.QUANTITY, sentence);
        }
    }

    private Quantity quantity(ColumnLabel label, ColumnSample altitudes, AltitudeUnit unit) {
        if (label.isDensity()) {
            return density(label);
        }
        if (name.isValue()) {
            return namedSigma(label);
        }
        boolean logarithm = values.min() < -1
                && (values.max() <= Knot.LG_SIGMA.max() || label.isLogarithm())
                && !values.hasTinyValues();
        if (!logarithm && !values.hasTinyValues() && !label.hasUnit()) {
            findings.ask(Choice.QUANTITY, "Nothing says whether " + place + " holds σ, lg σ or an electron density");
            return values.max() > DENSITY_DIVIDE
                    ? Quantity.NE_M3
                    : values.max() > 10 ? Quantity.NE_CM3 : Quantity.SIGMA;
        }
        Quantity quantity = logarithm ? Quantity.LG_SIGMA : Quantity.SIGMA;
        if (!label.isValue() && !isLikeAir(logarithm ? Logarithm.DECIMAL : Logarithm.NONE, altitudes, unit)) {
            findings.ask(
                    Choice.QUANTITY,
                    "Nothing says what " + place + " holds. As " + quantity.label()
                            + " its values are far too high for the Earth's air, so they may be an electron density");
            return logarithm ? quantity : Quantity.NE_CM3;
        }
        findings.note("From their size, the values in " + place + " were read as "
                + (label.powerOfTen() == 0 ? quantity.label() : logarithm ? "lg σ" : "σ"));
        return quantity;
    }

    private Quantity namedSigma(ColumnLabel label) {
        boolean logarithm = label.isLogarithm();
        if (!logarithm && values.max() < 0 && !values.isEmpty()) {
            findings.ask(
                    Choice.QUANTITY,
                    "The name of " + place + " says σ, but its values are negative, like those of lg σ");
            return Quantity.LG_SIGMA;
        }
        if (logarithm && values.min() > 0 && values.hasTinyValues()) {
            findings.ask(Choice.QUANTITY, "The name of " + place + " says lg σ, but its values look like those of σ");
            return Quantity.SIGMA;
        }
        return logarithm ? Quantity.LG_SIGMA : Quantity.SIGMA;
    }

    private Quantity density(ColumnLabel label) {
        if (!name.isValue() && !label.isLogarithm() && values.min() < -1) {
            findings.ask(
                    Choice.QUANTITY,
                    "A remark speaks of an electron density, but the values in " + place + " look like lg σ");
            return Quantity.LG_SIGMA;
        }
        Quantity stated = label.densityUnit();
        if (stated != null) {
            if (!name.hasUnit()) {
                findings.note("From a remark, the values in " + place + " were read as " + stated.label());
            }
            return stated;
        }
        if (logarithm(label).undo(values.max()) > DENSITY_DIVIDE) {
            findings.note("The electron density in " + place + " was read in m⁻³, as it is too high for cm⁻³");
            return Quantity.NE_M3;
        }
        findings.ask(Choice.QUANTITY, "The electron density in " + place + " may be in m⁻³ or in cm⁻³");
        return Quantity.NE_CM3;
    }

    /**
     * Whether lg σ stays below −5 up to 50 km, and below a line that rises by 0.12 per km from there to 90 km. The
     * shipped profiles stay four decades lower, and a density in cm⁻³ crosses the line.
     */
    private boolean isLikeAir(Logarithm logarithm, ColumnSample altitudes, AltitudeUnit unit) {
        return IntStream.range(0, values.size()).noneMatch(i -> {
            double km = altitudes.cell(i) / (unit == AltitudeUnit.M ? 1000 : 1);
            return km <= 90 && logarithm.lg(values.cell(i)) > -5 + 0.12 * Math.max(0, km - 50);
        });
    }
}
