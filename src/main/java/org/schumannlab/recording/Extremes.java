package org.schumannlab.recording;

/** The least and the greatest of some samples, and their numbers. Of equal samples the first counts. */
final class Extremes {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    long leastAt;
    long greatestAt;

    /** A sample that is not finite counts as missing. */
    void add(double value, long sample) {
        if (value < least && value != Double.NEGATIVE_INFINITY) {
            least = value;
            leastAt = sample;
        }
        if (value > greatest && value != Double.POSITIVE_INFINITY) {
            greatest = value;
            greatestAt = sample;
        }
    }

    void add(Extremes later) {
        add(later.least, later.leastAt);
        add(later.greatest, later.greatestAt);
    }

    boolean isEmpty() {
        return least > greatest;
    }
}
