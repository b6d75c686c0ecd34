package org.schumannlab.recording;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.regex.Pattern;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;

/** The numbers that loggers and programs write where they have no value. */
@Internal
public final class FillValues {
    /** A mark that nothing declares is at least this large. */
    public static final double LEAST_MARK = 999;

    /** A mark that nothing declares also stands out from the values around it by this factor. */
    public static final double LEAST_JUMP = 5;

    /** Marks such as 1e20 and 1e30 are this large, and no samples are. */
    private static final double LEAST_HUGE = 1e19;

    private static final Set<Double> OTHER_MARKS = Set.of(
            88888.0, 255.0, 32766.0, 32767.0, 32768.0, 65534.0, 65535.0, 2147483647.0, 2147483648.0, 4294967295.0);

    private static final Pattern NINES = Pattern.compile("9{2,}(\\.9+)?|9\\.9+[eE]\\+?\\d+");

    private FillValues() {}

    /** Whether the size is all nines, as 999.9 is, or the 88888 of magnetic observatories, or the end of a type of integer. */
    public static boolean isUsualMark(double size) {
        // Each segment of a recording asks, so a number is written out only if it begins with two nines.
        boolean nines = size >= 99 && Math.log10(size) % 1 > Math.log10(9.89);
        return OTHER_MARKS.contains(size)
                || (nines
                        && (NINES.matcher(Numbers.rounded(size, 7)).matches()
                                || NINES.matcher(Numbers.plain(size)).matches()));
    }

    /** Whether the least or greatest of some samples is a usual mark, and lies far outside the range of the others. */
    static boolean standsOut(double extreme, double[] samples, int offset, int count) {
        double size = Math.abs(extreme);
        if (size < LEAST_MARK || !(size >= LEAST_HUGE || isUsualMark(size))) {
            return false;
        }
        DoubleSummaryStatistics others = Arrays.stream(samples, offset, offset + count)
                .filter(sample -> sample != extreme)
                .summaryStatistics();
        return Math.abs(extreme - others.getAverage()) > LEAST_JUMP * (others.getMax() - others.getMin());
    }
}
