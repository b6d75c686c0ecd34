package org.schumannlab.fit.track;

import java.util.Arrays;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.peaks.PeakFit;
import org.schumannlab.fit.peaks.UsualModes;

/**
 * The modes that are tracked and the rows that are fitted for them: from the trough before the first mode to the trough
 * after the last, as far as the spectra and the user's band reach. So no mode that is not fitted biases the others, and
 * spectra of any extent give the same values as the model's day.
 *
 * @param fromRow the first row of the spectra that is fitted
 * @param toRow the row after the last
 */
record TrackBand(List<Integer> modes, Interval band, int fromRow, int toRow) {
    private static final int USUAL_MODES = 3;

    /** The rows of a table may be rounded, and must not fall out of the band for that. */
    private static final double ROUNDING_HZ = 1e-6;

    static TrackBand of(double[] hz, TrackSettings settings, double radiusKm) {
        Interval given = settings.band();
        double from = Math.max(hz[0], given == null ? 0 : given.fromHz());
        double to = Math.min(hz[hz.length - 1], given == null ? Double.MAX_VALUE : given.toHz());
        List<Integer> held = UsualModes.within(from, to, radiusKm);
        Integer asked = settings.modes();
        int count = asked != null ? asked : given != null ? held.size() : Math.min(USUAL_MODES, held.size());
        if (held.isEmpty() || held.size() < count) {
            throw new BadInputException("The spectra reach from " + describe(hz[0], hz[hz.length - 1])
                    + (given == null ? "" : ", and the band from " + describe(given.fromHz(), given.toHz()))
                    + ". That holds "
                    + (held.isEmpty() ? "no mode." : held.size() + " of the " + count + " modes asked for."));
        }
        List<Integer> modes = held.subList(0, count);
        Interval troughs = UsualModes.band(modes, radiusKm);
        Interval band = new Interval(Math.max(from, troughs.fromHz()), Math.min(to, troughs.toHz()));
        int fromRow = (int)
                Arrays.stream(hz).filter(f -> f < band.fromHz() - ROUNDING_HZ).count();
        int toRow = (int)
                Arrays.stream(hz).filter(f -> f <= band.toHz() + ROUNDING_HZ).count();
        if (toRow - fromRow < PeakFit.leastRows(count)) {
            throw new BadInputException("The spectra have " + (toRow - fromRow) + " frequencies from "
                    + describe(band.fromHz(), band.toHz()) + ", and the fit needs " + PeakFit.leastRows(count)
                    + ". They need longer segments, which give a finer step.");
        }
        return new TrackBand(modes, band, fromRow, toRow);
    }

    /** The fitted rows of a column of the spectra. */
    double[] cut(double[] column) {
        return Arrays.copyOfRange(column, fromRow, toRow);
    }

    /** A sentence for the user. */
    String describe() {
        int last = modes.get(modes.size() - 1);
        return (modes.size() == 1 ? "Mode " + last + " is" : "Modes " + modes.get(0) + " to " + last + " are")
                + " fitted from " + describe(band.fromHz(), band.toHz()) + ".";
    }

    private static String describe(double fromHz, double toHz) {
        return Numbers.rounded(fromHz, 5) + " to " + Numbers.rounded(toHz, 5) + " Hz";
    }
}
