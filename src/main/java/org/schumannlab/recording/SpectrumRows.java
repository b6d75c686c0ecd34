package org.schumannlab.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/**
 * The settings in whole samples and rows, at one recording's rate. Row k has the frequency k · rate / paddedLength.
 *
 * @param segmentLength SciPy's nperseg
 * @param paddedLength SciPy's nfft
 * @param notes what was rounded or narrowed
 */
record SpectrumRows(double rateHz, int segmentLength, int paddedLength, int first, int count, List<String> notes) {
    static final double USUAL_TOP_HZ = 100;
    private static final int SHORTEST_SEGMENT = 8;
    private static final int LONGEST_SEGMENT = 4_000_000;
    private static final int MAX_ROWS = 250_000;

    /** A row this near to an edge of the band, in steps, differs from it only by rounding. */
    private static final double ROUNDING = 1e-9;

    static SpectrumRows of(Recording recording, WelchSettings settings) {
        double rate = recording.rateHz();
        List<String> notes = new ArrayList<>();
        int length = segmentLength(rate, settings.segmentSeconds());
        int padded = paddedLength(rate, length, settings);
        double step = rate / padded;
        Double askedStep = settings.stepHz();
        if (Math.abs(step / (askedStep == null ? 1 / settings.segmentSeconds() : askedStep) - 1) > ROUNDING) {
            notes.add("A segment has " + length + " samples" + (padded > length ? " and is padded to " + padded : "")
                    + ", so the step of frequency is " + Numbers.rounded(step, 7) + " Hz.");
        }

        Double askedFrom = settings.fromHz();
        Double askedTo = settings.toHz();
        double from = askedFrom == null ? 0 : askedFrom;
        double to = askedTo == null ? USUAL_TOP_HZ : askedTo;
        String band = span(from, to);
        if (to > rate / 2) {
            String limit = "half the sample rate, " + Numbers.rounded(rate / 2, 7) + " Hz.";
            if (from > rate / 2) {
                throw new BadInputException("The band " + band + " lies above " + limit);
            }
            to = rate / 2;
            if (askedTo != null) {
                notes.add("The band ends at " + limit);
            }
        }
        for (Channel channel : recording.channels()) {
            Calibration table = settings.calibration(channel.name());
            if (table != null && (table.fromHz() > from || table.toHz() < to)) {
                String covers = "The calibration table covers " + span(table.fromHz(), table.toHz());
                if (table.fromHz() > to || table.toHz() < from) {
                    throw new BadInputException(covers + ", which is outside the band " + span(from, to) + ".");
                }
                notes.add(covers + ". The frequencies beyond it are left out.");
                from = Math.max(from, table.fromHz());
                to = Math.min(to, table.toHz());
            }
        }

        int first = (int) Math.ceil(from / step - ROUNDING);
        int count = Math.min(padded / 2, (int) Math.floor(to / step + ROUNDING)) - first + 1;
        if (count < 1) {
            throw new BadInputException("The band " + span(from, to) + " holds no frequency at a step of "
                    + Numbers.rounded(step, 7) + " Hz. Widen it.");
        }
        if (count > MAX_ROWS) {
            throw new BadInputException("A spectrum would have " + count + " frequencies, and the limit is " + MAX_ROWS
                    + ". Take a narrower band or a larger step.");
        }
        return new SpectrumRows(rate, length, padded, first, count, List.copyOf(notes));
    }

    private static int segmentLength(double rate, double seconds) {
        long length = Math.round(seconds * rate);
        if (length < SHORTEST_SEGMENT || length > LONGEST_SEGMENT) {
            throw new BadInputException("A segment of " + Numbers.plain(seconds) + " s has " + length + " samples at "
                    + Numbers.rounded(rate, 7) + " Hz. It must have from " + SHORTEST_SEGMENT + " to " + LONGEST_SEGMENT
                    + ": take a " + (length < SHORTEST_SEGMENT ? "longer" : "shorter") + " one.");
        }
        return (int) length;
    }

    private static int paddedLength(double rate, int length, WelchSettings settings) {
        Double step = settings.stepHz();
        if (step == null) {
            return length;
        }
        // The tolerance lets a step such as 0.3334 Hz stand for 1/3 Hz.
        if (step * settings.segmentSeconds() > 1.001) {
            throw new BadInputException("Segments of " + Numbers.plain(settings.segmentSeconds()) + " s give a step of "
                    + Numbers.rounded(1 / settings.segmentSeconds(), 7)
                    + " Hz, and padding can only make it finer. For a step of " + Numbers.plain(step)
                    + " Hz, take segments of " + Numbers.rounded(1 / step, 7) + " s.");
        }
        return Math.max(length, Math.toIntExact(Math.round(rate / step)));
    }

    private static String span(double fromHz, double toHz) {
        return Numbers.rounded(fromHz, 7) + " to " + Numbers.rounded(toHz, 7) + " Hz";
    }

    /** The samples from one segment's start to the next one's. */
    int hop() {
        return segmentLength - segmentLength / 2;
    }

    double[] frequenciesHz() {
        return IntStream.range(first, first + count)
                .mapToDouble(k -> k * rateHz / paddedLength)
                .toArray();
    }

    /** The periodic Hann window, sin²(πj/n). */
    double[] window() {
        double[] window = new double[segmentLength];
        for (int j = 0; j < segmentLength; j++) {
            double sine = Math.sin(Math.PI * j / segmentLength);
            window[j] = sine * sine;
        }
        return window;
    }

    /**
     * What turns |X(k)|² into a one-sided power density: 2 / (rate · Σw²), with Σw² = 3n/8. The rows at 0 Hz and at half
     * the rate have no mirror image, and so no factor 2.
     */
    double density(int row) {
        int k = first + row;
        return (k == 0 || 2L * k == paddedLength ? 1 : 2) / (rateHz * 3 * segmentLength / 8);
    }
}
