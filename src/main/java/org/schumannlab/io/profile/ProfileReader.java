package org.schumannlab.io.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.Columns;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileColumns.AltitudeUnit;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.MarkedValues;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.unit.Logarithm;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.LowerAtmosphere;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/** Reads a table as a profile. */
@Internal
public final class ProfileReader {
    private static final int MAX_SOURCE_LENGTH = 2000;

    /** A curve that was digitised from a figure may start this far below the ground. */
    private static final double MAX_DEPTH_KM = 1;

    private ProfileReader() {}

    public static ProfileColumns suggest(Table table) {
        return new ColumnDetector(table, false).detect(ProfileColumns.DETECT).columns();
    }

    public static ProfileImport read(Table table, String name, ProfileColumns columns) {
        if (table.columnCount() < 2) {
            throw new BadInputException("A profile needs two columns, altitude and conductivity, but line "
                    + table.line(0) + " has only " + Cells.quote(table.text(0, 0)) + ".");
        }
        ColumnDetector.Result found = new ColumnDetector(table, true).detect(columns);
        List<String> assumptions = new ArrayList<>(found.assumptions());
        assumptions.addAll(table.notesBeside(Declaration.Kind.MARK));
        if (found.reading().logarithm() == Logarithm.NONE) {
            table.remarks().checkLinear(columns.quantity() != null, assumptions);
        }
        Profile profile = profile(table, found, assumptions);
        List<String> names = tagged(table, TableRemarks.NAME_TAG);
        NamedProfile named =
                new NamedProfile(names.isEmpty() ? name : String.join("\n", names), source(table), profile);
        return new ProfileImport(named, found.columns(), assumptions);
    }

    private static String source(Table table) {
        List<String> sources = tagged(table, TableRemarks.SOURCE_TAG);
        if (sources.size() + tagged(table, TableRemarks.NAME_TAG).size()
                == table.titles().size()) {
            return String.join("\n", sources);
        }
        String all = table.titles().stream()
                .filter(title -> !title.startsWith(TableRemarks.NAME_TAG))
                .collect(Collectors.joining(" "));
        return all.length() > MAX_SOURCE_LENGTH ? all.substring(0, MAX_SOURCE_LENGTH) + "…" : all;
    }

    private static List<String> tagged(Table table, String tag) {
        return table.titles().stream()
                .filter(title -> title.startsWith(tag))
                .map(title -> title.substring(tag.length()).strip())
                .toList();
    }

    private static Profile profile(Table table, ColumnDetector.Result found, List<String> assumptions) {
        ValueReading reading = found.reading();
        boolean density = reading.isDensity();
        Map<Double, Integer> lineAtAltitude = new HashMap<>();
        List<Knot> knots = new ArrayList<>();
        List<Integer> missing = new ArrayList<>();
        List<Integer> tooHigh = new ArrayList<>();
        double[] values =
                MarkedValues.removed(table, found.value(), table.numbersOrMissing(found.value()), assumptions);
        for (int row = 0; row < table.rowCount(); row++) {
            double given = table.numberOrMissing(row, found.altitude());
            double value = values[row];
            if (reading.isMissing(value)) {
                missing.add(table.line(row));
                continue;
            }
            if (Double.isNaN(given)) {
                throw table.refusal(row, found.altitude(), "The altitude is missing.");
            }
            double stated = (found.unit() == AltitudeUnit.M ? given / 1000 : given) + 0.0;
            boolean raised = stated < 0 && stated > -MAX_DEPTH_KM;
            if (raised) {
                assumptions.add("The altitude " + Numbers.plain(stated) + " km on line " + table.line(row)
                        + " is below the ground, and was read as 0.");
            }
            double km = raised ? 0 : stated;
            Columns.at(table, row, found.altitude(), () -> Knot.ALTITUDE.check(km));
            Integer earlier = lineAtAltitude.put(km, table.line(row));
            if (earlier != null) {
                boolean startsOver = knots.size() > 2 && knots.get(0).altitudeKm() == km;
                throw new BadInputException("The altitude " + Numbers.plain(km) + " km is given twice, on lines "
                        + earlier + " and " + table.line(row) + "."
                        + (startsOver ? " The table seems to hold several profiles or runs. Keep one in a file." : ""));
            }
            if (lineAtAltitude.size() > Profile.KNOT_COUNT.max()) {
                throw new BadInputException(
                        "A profile can have at most 10 000 knots, but the table has " + table.rowCount() + " rows.");
            }
            double lgSigma = Columns.at(table, row, found.value(), () -> reading.lgSigma(km, value));
            if (lgSigma > Knot.LG_SIGMA.max()) {
                tooHigh.add(table.line(row));
            } else {
                knots.add(new Knot(km, lgSigma));
            }
        }
        if (knots.size() < 2) {
            throw new BadInputException(
                    "A profile needs at least 2 rows with usable values, but the table has " + knots.size() + ".");
        }
        noteLeftOut(missing, "no value" + (density ? " (or −1)" : ""), assumptions);
        noteLeftOut(tooHigh, "a conductivity above the limit of 10⁸ S/m", assumptions);
        if (!density) {
            return Profile.sorted(knots);
        }
        assumptions.add("The " + reading.quantity().label() + " in " + table.describe(found.value())
                + " was converted to conductivity with the collision frequency 1.816e11 s⁻¹ · exp(−0.15 z/km),"
                + " and the ions of the knee model were added for the lower atmosphere."
                + " This suits only the Earth.");
        return LowerAtmosphere.beneath(Profile.sorted(knots));
    }

    private static void noteLeftOut(List<Integer> lines, String cause, List<String> assumptions) {
        if (!lines.isEmpty()) {
            String shown = lines.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "));
            assumptions.add("Rows with " + cause + " were left out: " + (lines.size() == 1 ? "line " : "lines ") + shown
                    + (lines.size() > 5 ? " and " + (lines.size() - 5) + " more." : "."));
        }
    }
}
