package org.schumannlab.io.profile;

import java.util.List;
import org.schumannlab.Numbers;
import org.schumannlab.io.Columns;
import org.schumannlab.io.OpenChoiceException.Choice;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.ColumnSample;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.profile.Knot;

/** Settles the open parts of {@link ProfileColumns}: from the header first, then from the values, saying so. */
final class ColumnDetector {
    private final Table table;

    private final DetectionNotes findings;
    private final List<ColumnLabel> labels;
    private final List<ColumnSample> samples;

    record Result(int altitude, int value, AltitudeUnit unit, ValueReading reading, List<String> assumptions) {
        ProfileColumns columns() {
            return new ProfileColumns(
                    String.valueOf(altitude + 1), String.valueOf(value + 1), unit, reading.quantity());
        }
    }

    /** If {@code strict} is false, an ambiguous choice takes the likeliest answer instead of asking. */
    ColumnDetector(Table table, boolean strict) {
        this.table = table.withUnitsAsNames();

        findings = new DetectionNotes(strict);
        labels = table.columns(c -> true).stream()
                .map(c -> new ColumnLabel(this.table.name(c)))
                .toList();
        samples = ColumnSample.of(table);
    }

    Result detect(ProfileColumns given) {

        int chosen = given.valueColumn() == null ? -1 : table.column(given.valueColumn());
        int altitude = given.altitudeColumn() == null ? altitudeColumn(chosen) : table.column(given.altitudeColumn());
        int value = chosen < 0 ? valueColumn(altitude) : chosen;
        if (altitude == value) {
            findings.ask(Choice.VALUE_COLUMN, "Altitude and conductivity cannot both be " + table.describe(value));
        }
        boolean crossed = table.namesMayBeSentence()
                && (labels.get(altitude).isValue() || labels.get(value).isAltitude());
        AltitudeUnit unit = given.altitudeUnit() == null
                ? unit(altitude, labels.get(crossed ? value : altitude))
                : given.altitudeUnit();
        ValueReading reading = new QuantityDetector(
                        table, value, labels.get(crossed ? altitude : value), samples.get(value), findings)
                .detect(given.quantity(), samples.get(altitude), unit);
        return new Result(altitude, value, unit, reading, findings.assumptions());
    }

    private int altitudeColumn(int taken) {
        List<Integer> named = table.columns(c -> c != taken && labels.get(c).isAltitude());
        if (!named.isEmpty()) {
            int column = only(named, Choice.ALTITUDE_COLUMN, "altitude");
            return table.namesMayBeSentence() ? checkedByValues(column, taken) : column;
        }
        List<Integer> free = table.columns(c -> isFree(c, taken)
                && (table.namesMayBeSentence() || !labels.get(c).isValue()));
        List<Integer> likely = free.stream().filter(this::mayBeAltitudes).toList();
        List<Integer> even =
                likely.stream().filter(c -> samples.get(c).isEvenlySpaced()).toList();
        if (even.size() == 1 && free.size() == 2) {
            likely = even;
        }
        int column = only(likely.isEmpty() ? free : likely, Choice.ALTITUDE_COLUMN, "altitude");
        findings.note("The altitude was taken from " + table.describe(column));
        return column;
    }

    /** A sentence may mention the quantities in any order, so the values must bear out the column that it names. */
    private int checkedByValues(int named, int taken) {
        List<Integer> rivals = table.columns(c -> c != named && c != taken && altitudeScore(c) >= altitudeScore(named));
        if (rivals.isEmpty() || (named == 0 && rivals.stream().allMatch(c -> altitudeScore(c) == altitudeScore(0)))) {
            return named;
        }
        int rival = rivals.get(0);
        if (table.columnCount() > 2 || altitudeScore(rival) == altitudeScore(named)) {
            findings.ask(
                    Choice.ALTITUDE_COLUMN,
                    "The line above the rows may be a sentence, so the altitude may be in "
                            + table.describe(List.of(Math.min(named, rival), Math.max(named, rival))));
        }
        findings.note("The line above the rows was read as a sentence. From its values, " + table.describe(rival)
                + " holds the altitudes");
        return rival;
    }

    private int altitudeScore(int column) {
        return mayBeAltitudes(column) ? 1 + samples.get(column).axisScore() : 0;
    }

    /** A curve that was digitised from a figure may start a little below zero. */
    private boolean mayBeAltitudes(int column) {
        ColumnSample sample = samples.get(column);
        return sample.max() > 0
                && sample.max() <= 1000 * Knot.ALTITUDE.max()
                && sample.min() >= -0.02 * sample.max()
                && !sample.hasTinyValues();
    }

    private int valueColumn(int taken) {
        List<Integer> named = table.columns(c -> c != taken && labels.get(c).isValue());
        if (!named.isEmpty()) {
            return only(named, Choice.VALUE_COLUMN, "conductivity");
        }
        int column = only(table.columns(c -> isFree(c, taken)), Choice.VALUE_COLUMN, "conductivity");
        findings.note("The values were taken from " + table.describe(column));
        return column;
    }

    private boolean isFree(int column, int taken) {
        return column != taken && !samples.get(column).isEmpty() && !Columns.isSpareIndex(table, column);
    }

    private int only(List<Integer> candidates, Choice choice, String what) {
        if (candidates.isEmpty()) {
            findings.ask(
                    choice,
                    "No column was found for the " + what + " among " + table.describe(table.columns(c -> true)));
            return choice == Choice.ALTITUDE_COLUMN ? 0 : table.columnCount() - 1;
        }
        if (candidates.size() > 1) {
            findings.ask(choice, "More than one column could give the " + what + ": " + table.describe(candidates));
        }
        return candidates.get(0);
    }

    private AltitudeUnit unit(int column, ColumnLabel label) {
        if (label.hasUnsupportedLength()) {
            askToConvert(table.describe(column));
        }
        AltitudeUnit stated = label.unit();
        if (stated != null) {
            return stated;
        }
        double top = samples.get(column).max();
        AltitudeUnit unit = top > Knot.ALTITUDE.max() ? AltitudeUnit.M : AltitudeUnit.KM;
        for (TableRemarks.Clause clause : table.remarks().clauses()) {
            ColumnLabel said = new ColumnLabel(clause.text());
            if (said.hasWord("k?ft|feet|miles")) {
                askToConvert(clause.describe());
            }
            if (said.isAltitude() && said.unit() == AltitudeUnit.M && unit == AltitudeUnit.KM) {
                findings.ask(
                        Choice.ALTITUDE_UNIT,
                        "The altitudes reach only " + Numbers.plain(top) + ", but " + clause.describe()
                                + " says that they are in m");
            }
        }
        if (unit == AltitudeUnit.M && top < 20_000) {
            findings.ask(
                    Choice.ALTITUDE_UNIT,
                    "Altitudes up to " + Numbers.plain(top) + " are too high for km and low for m");
        }
        findings.note("Altitudes were read in " + unit.key() + ", as they reach " + Numbers.plain(top));
        return unit;
    }

    private void askToConvert(String place) {
        findings.ask(
                Choice.ALTITUDE_UNIT,
                "Altitudes must be in km or m, but " + place
                        + " says otherwise. Convert them, unless they are in km or m after all");
    }
}
