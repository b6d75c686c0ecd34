package org.schumannlab.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;

/** What cells from a spreadsheet do to a part of the table. */
final class KnotPaste {
    private KnotPaste() {}

    /** The numbers of a copied spreadsheet column, or nothing unless each line holds just one. A decimal comma is accepted. */
    static Optional<double[]> singleColumn(String text) {
        try {
            return Optional.of(
                    text.strip().lines().mapToDouble(TableReader::number).toArray());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** Writes one column of cells over the altitudes or over lg σ, from a row downwards. */
    static Profile column(Profile profile, double[] cells, int firstRow, boolean altitudes) {
        if (firstRow + cells.length > profile.size()) {
            throw new BadInputException("The clipboard has " + cells.length + " numbers, and only "
                    + (profile.size() - firstRow) + " rows follow the chosen cell.");
        }
        List<Knot> knots = new ArrayList<>(profile.knots());
        for (int row = 0; row < cells.length; row++) {
            knots.set(firstRow + row, withCell(knots.get(firstRow + row), altitudes, cells[row]));
        }
        return Profile.sorted(knots);
    }

    /** Puts rows of km and lg σ in the place of the chosen knots. */
    static Profile rows(Profile profile, Table cells, Set<Integer> replaced) {
        if (cells.columnCount() != 2) {
            throw new BadInputException("To replace some rows, paste two columns: altitude in km, and lg σ.");
        }
        List<Knot> pasted = IntStream.range(0, cells.rowCount())
                .mapToObj(row -> new Knot(cells.number(row, 0), cells.number(row, 1)))
                .toList();
        if (pasted.stream().allMatch(knot -> knot.lgSigma() > 0)) {
            throw new BadInputException(
                    "The second column looks like σ, and this table holds lg σ. Paste as profile reads either.");
        }
        return Profile.sorted(Stream.concat(
                        IntStream.range(0, profile.size())
                                .filter(i -> !replaced.contains(i))
                                .mapToObj(profile::knot),
                        pasted.stream())
                .toList());
    }

    static Knot withCell(Knot knot, boolean altitude, double value) {
        return altitude ? new Knot(value, knot.lgSigma()) : new Knot(knot.altitudeKm(), value);
    }
}
