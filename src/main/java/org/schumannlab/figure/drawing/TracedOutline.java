package org.schumannlab.figure.drawing;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** An outline written out as numbers, which can be compared. */
final class TracedOutline implements Outline.Tracer {
    private static final int MOVE = 0;
    private static final int LINE = 1;
    private static final int CURVE = 2;
    private static final int CLOSE = 3;

    private double[] numbers = new double[48];
    private int size;

    TracedOutline(Outline outline) {
        outline.trace(this);
    }

    DoubleBuffer numbers() {
        return DoubleBuffer.wrap(numbers, 0, size);
    }

    @Override
    public void moveTo(double x, double y) {
        add(MOVE, x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        add(LINE, x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        add(CURVE, x1, y1);
        add(CURVE, x2, y2);
        add(CURVE, x, y);
    }

    @Override
    public void close() {
        add(CLOSE, 0, 0);
    }

    private void add(int kind, double x, double y) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = kind;
        numbers[size++] = x;
        numbers[size++] = y;
    }
}
