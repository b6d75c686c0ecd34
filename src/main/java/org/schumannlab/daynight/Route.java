package org.schumannlab.daynight;

/** The way from one pole of the Sun's axis to the other, with the tables that all frequencies share. Immutable. */
final class Route {
    final Orders orders;

    /**
     * The values of s = ln tan(χ/2) at the ends of the transition's steps. A sharp terminator has one edge and no step.
     */
    final double[] edges;

    /** The Bessel table of each whole step. */
    final double[][] tables;

    /**
     * A ring at which a solution is wanted.
     *
     * @param step the index of the step that holds the ring: −1 on the near side, and the number of steps on the far
     *     side
     * @param count the number of orders
     * @param table the Bessel table inside the transition, and exp(−2m(s − last edge)) on the far side
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Stop(double s, int step, int count, double[] table) {}

    Route(Orders orders, double[] edges) {
        this.orders = orders;
        this.edges = edges;
        tables = new double[edges.length - 1][];
        for (int i = 0; i < tables.length; i++) {
            tables[i] = TransitionStep.besselTable(orders, orders.m.length, edges[i + 1] - edges[i]);
        }
    }

    Stop stop(double s, int count) {
        int step = -1;
        while (step < tables.length && s > edges[step + 1]) {
            step++;
        }
        if (step < 0) {
            return new Stop(s, step, count, new double[0]);
        }
        double distance = s - edges[step];
        return new Stop(
                s,
                step,
                count,
                step < tables.length
                        ? TransitionStep.besselTable(orders, count, distance)
                        : orders.decay(2 * distance, count));
    }
}
