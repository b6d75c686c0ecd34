package org.schumannlab.io;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.OpenChoiceException.Choice;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileColumns.Quantity;
import org.schumannlab.profile.Knot;

/** Settles the open parts of {@link ProfileColumns}: from the header first, then from the values, saying so. */
final class ColumnDetector {
    private static final int SAMPLE_CELLS = 20_000;

    /** Air near the ground conducts far less than this many S/m, and no altitude or density is so small. */
    private static final double TINY = 1e-5;

    private final Table table;
    private final boolean strict;
    private final List<ColumnLabel> labels;
    private final List<List<Double>> samples = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    record Result(int altitude, int value, AltitudeUnit unit, Quantity quantity, List<String> assumptions) {
        ProfileColumns columns() {
            return new ProfileColumns(String.valueOf(altitude + 1), String.valueOf(value + 1), unit, quantity);
        }
    }

    /** Unless strict, an ambiguous choice falls on the likeliest answer. */
    ColumnDetector(Table table, boolean strict) {
        this.table = table;
        this.strict = strict;
        labels = table.columns(c -> true).stream()
                .map(c -> new ColumnLabel(table.name(c)))
                .toList();
        labels.forEach(label -> samples.add(new ArrayList<>()));
        int step = 1 + (int) ((long) table.rowCount() * labels.size() / SAMPLE_CELLS);
        for (int row = table.rowCount() - 1; row >= 0; row -= step) {
            for (int column = 0; column < labels.size(); column++) {
                String number = Cells.number(table.text(row, column));
                if (number != null) {
                    samples.get(column).add(Double.parseDouble(number.replace(',', '.')));
                }
            }
        }
    }

    Result detect(ProfileColumns given) {
        if (strict && table.columnCount() < 2) {
            throw new BadInputException("A profile needs two columns, altitude and conductivity, but line "
                    + table.line(0) + " has only " + Cells.quote(table.text(0, 0)) + ".");
        }
        int chosen = given.valueColumn() == null ? -1 : table.column(given.valueColumn());
        int altitude = given.altitudeColumn() == null ? altitudeColumn(chosen) : table.column(given.altitudeColumn());
        int value = chosen < 0 ? valueColumn(altitude) : chosen;
        if (strict && altitude == value) {
            throw new OpenChoiceException(
                    Choice.VALUE_COLUMN, "Altitude and conductivity cannot both be " + table.describe(value) + ".");
        }
        AltitudeUnit unit = given.altitudeUnit() == null ? unit(altitude) : given.altitudeUnit();
        Quantity quantity = given.quantity() == null ? quantity(value) : given.quantity();
        return new Result(altitude, value, unit, quantity, List.copyOf(assumptions));
    }

    private int altitudeColumn(int taken) {
        List<Integer> named = table.columns(c -> c != taken && labels.get(c).isAltitude());
        if (!named.isEmpty()) {
            return only(named, Choice.ALTITUDE_COLUMN, "altitude");
        }
        List<Integer> free = table.columns(
                c -> c != taken && !labels.get(c).isValue() && !samples.get(c).isEmpty());
        List<Integer> likely = free.stream()
                .filter(c -> range(c).getMin() >= 0 && !hasTinyValues(c))
                .toList();
        int column = only(likely.isEmpty() ? free : likely, Choice.ALTITUDE_COLUMN, "altitude");
        assumptions.add("The altitude was taken from " + table.describe(column) + ".");
        return column;
    }

    private int valueColumn(int taken) {
        List<Integer> named = table.columns(c -> c != taken && labels.get(c).isValue());
        if (!named.isEmpty()) {
            return only(named, Choice.VALUE_COLUMN, "conductivity");
        }
        List<Integer> free = table.columns(c -> c != taken && !samples.get(c).isEmpty());
        int column = only(free, Choice.VALUE_COLUMN, "conductivity");
        assumptions.add("The conductivity was taken from " + table.describe(column) + ".");
        return column;
    }

    private int only(List<Integer> candidates, Choice choice, String what) {
        if (candidates.isEmpty()) {
            open(choice, "No column was found for the " + what + " among " + table.describe(table.columns(c -> true)));
            return choice == Choice.ALTITUDE_COLUMN ? 0 : table.columnCount() - 1;
        }
        if (candidates.size() > 1) {
            open(choice, "More than one column could give the " + what + ": " + table.describe(candidates));
        }
        return candidates.get(0);
    }

    private AltitudeUnit unit(int column) {
        ColumnLabel label = labels.get(column);
        if (label.hasUnsupportedLength()) {
            open(
                    Choice.ALTITUDE_UNIT,
                    "Altitudes must be in km or m, but " + table.describe(column) + " says otherwise");
        }
        AltitudeUnit stated = label.unit();
        if (stated != null) {
            return stated;
        }
        checkTitle(Choice.ALTITUDE_UNIT);
        double top = range(column).getMax();
        AltitudeUnit unit = top > Knot.ALTITUDE.max() ? AltitudeUnit.M : AltitudeUnit.KM;
        if (unit == AltitudeUnit.M && top < 20_000) {
            open(Choice.ALTITUDE_UNIT, "Altitudes up to " + Numbers.plain(top) + " are too high for km and low for m");
        }
        assumptions.add("Altitudes were read in " + unit.key() + ", as they reach " + Numbers.plain(top) + ".");
        return unit;
    }

    private Quantity quantity(int column) {
        ColumnLabel label = labels.get(column);
        String place = table.describe(column);
        DoubleSummaryStatistics range = range(column);
        if (label.hasUnsupportedQuantity()) {
            open(
                    Choice.QUANTITY,
                    "The unit or scale of " + place
                            + " is not supported. Convert it to σ in S/m, lg σ, or electron density in m⁻³ or cm⁻³");
        }
        Quantity stated = label.quantity();
        if (stated == Quantity.SIGMA && range.getMax() < 0 && range.getCount() > 0) {
            open(Choice.QUANTITY, "The name of " + place + " says σ, but its values are negative, like those of lg σ");
            return Quantity.LG_SIGMA;
        }
        if (stated == Quantity.LG_SIGMA && range.getMin() > 0 && hasTinyValues(column)) {
            open(Choice.QUANTITY, "The name of " + place + " says lg σ, but its values look like those of σ");
            return Quantity.SIGMA;
        }
        if (stated != null) {
            if (label.hasOpenBase()) {
                assumptions.add("The logarithm in " + place + " was taken as decimal.");
            }
            return stated;
        }
        if (label.isDensity()) {
            open(Choice.QUANTITY, "The electron density in " + place + " may be in m⁻³ or in cm⁻³");
            return range.getMax() > 1e7 ? Quantity.NE_M3 : Quantity.NE_CM3;
        }
        checkTitle(Choice.QUANTITY);
        boolean logarithm = range.getMin() < -1 && range.getMax() <= Knot.LG_SIGMA.max() && !hasTinyValues(column);
        if (!logarithm && !hasTinyValues(column)) {
            open(Choice.QUANTITY, "Nothing says whether " + place + " holds σ, lg σ or an electron density");
            return range.getMax() > 1e7 ? Quantity.NE_M3 : range.getMax() > 10 ? Quantity.NE_CM3 : Quantity.SIGMA;
        }
        Quantity quantity = logarithm ? Quantity.LG_SIGMA : Quantity.SIGMA;
        assumptions.add("From their size, the values in " + place + " were read as " + quantity.label() + ".");
        return quantity;
    }

    /** A header that could not be matched to the columns ends up among the titles, and its units still count. */
    private void checkTitle(Choice choice) {
        for (String title : table.titles()) {
            if (new ColumnLabel(title).mentionsUnsupportedUnit()) {
                open(choice, "The title " + Cells.quote(title) + " names a unit or scale that is not supported");
            }
        }
    }

    private DoubleSummaryStatistics range(int column) {
        return samples.get(column).stream().mapToDouble(x -> x).summaryStatistics();
    }

    private boolean hasTinyValues(int column) {
        return samples.get(column).stream().anyMatch(x -> x > 0 && x < TINY)
                && range(column).getMin() > -1;
    }

    private void open(Choice choice, String sentence) {
        if (strict) {
            throw new OpenChoiceException(choice, sentence + ".");
        }
    }
}
