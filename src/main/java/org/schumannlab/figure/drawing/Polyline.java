package org.schumannlab.figure.drawing;

import java.util.Arrays;
import java.util.BitSet;

/** An outline of straight lines, built point by point. */
public final class Polyline implements Outline {
    private final BitSet starts = new BitSet();
    private double[] coordinates = new double[16];
    private int size;

    public void moveTo(double x, double y) {
        starts.set(size);
        lineTo(x, y);
    }

    public void lineTo(double x, double y) {
        if (size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * size);
        }
        coordinates[size++] = x;
        coordinates[size++] = y;
    }

    boolean isEmpty() {
        return size == 0;
    }

    @Override
    public void trace(Tracer tracer) {
        for (int i = 0; i < size; i += 2) {
            if (starts.get(i)) {
                tracer.moveTo(coordinates[i], coordinates[i + 1]);
            } else {
                tracer.lineTo(coordinates[i], coordinates[i + 1]);
            }
        }
    }
}
