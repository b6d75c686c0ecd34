package org.schumannlab.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/**
 * A stroke's |G|² and |G′|² at one frequency as piecewise polynomials of the uniform random number u that places it,
 * to 1e-7 of their local mean. The pieces halve in width towards u = 0 and u = 1, so the bits of u find the piece with
 * no search. The few strokes beyond the last halving are evaluated directly.
 *
 * <p>One instance serves one thread: {@link #evaluate} leaves its results in two fields.
 */
final class StrokeTable {
    /** The halving stops where so few strokes are left that evaluating them is cheaper than tabulating. */
    private static final int DIRECT_STROKES = 32;

    private static final int TERMS = 8;
    private static final double TOLERANCE = 5e-8;
    private static final int MOST_PIECES = 1 << 14;

    /** Below this many strokes a table costs more than it saves. */
    private static final long WORTHWHILE = 600;

    /** Chebyshev nodes on [0, 1], and the matrix from values there to the coefficients of 1, s, s², … */
    private static final double[] NODES = IntStream.range(0, TERMS)
            .mapToDouble(j -> (1 - Math.cos(Math.PI * (j + 0.5) / TERMS)) / 2)
            .toArray();

    private static final double[][] TO_POWERS = MatrixUtils.inverse(MatrixUtils.createRealMatrix(Arrays.stream(NODES)
                    .mapToObj(s -> IntStream.range(0, TERMS)
                            .mapToDouble(k -> Math.pow(s, k))
                            .toArray())
                    .toArray(double[][]::new)))
            .getData();

    /** How u places a stroke, and the weight that makes the mean over u a mean over the sphere. */
    enum Placement {
        /** u = sin²(θ/2), the share of the sphere nearer than θ: θ = arccos(2·rand − 1) with rand = 1 − u. */
        AREA,
        /** θ = πu, with the weight (π/2) sin θ. */
        ANGLE;

        double theta(double u) {
            return this == AREA ? 2 * Math.asin(Math.sqrt(u)) : Math.PI * u;
        }

        double u(double theta) {
            return this == AREA ? Math.pow(Math.sin(theta / 2), 2) : theta / Math.PI;
        }

        double weight(double theta) {
            return this == AREA ? 1 : Math.PI / 2 * Math.sin(theta);
        }
    }

    private final Legendre legendre;
    private final Placement placement;
    private final double directBelow;
    /**
     * The polynomials' coefficients in each slot. Each octave of the distance from an end has two slots: the first near
     * u = 0, and the second near u = 1.
     */
    private final double[][] pieces;

    private final double[] pieceCounts;

    double electric;
    double magnetic;

    StrokeTable(Mode mode, Placement placement, long strokes) {
        legendre = new Legendre(mode.nu());
        this.placement = placement;
        int octaves = strokes < WORTHWHILE ? 0 : Math.getExponent((double) strokes / DIRECT_STROKES);
        directBelow = Math.scalb(1.0, -octaves - 1);
        pieces = new double[2 * octaves][];
        pieceCounts = new double[2 * octaves];
        for (int slot = 0; slot < pieces.length; slot++) {
            double span = Math.abs(placement.theta(u(slot, 1)) - placement.theta(u(slot, 0)));
            int count = (int) Math.max(3, Math.ceil(2.2 * span * (mode.nu().abs() + 0.5)));
            while (!tabulate(slot, count)) {
                count += count / 2;
                if (count > MOST_PIECES) {
                    throw new ComputationException("At " + Numbers.plain(mode.frequencyHz())
                            + " Hz the field changes too fast with distance for Monte Carlo. Use the exact method.");
                }
            }
        }
    }

    /** Tallies the strokes at or beyond the cap's u, each with its antenna's share of the magnetic power. */
    void addTo(Tally electricTally, Tally magneticTally, double[] places, double[] shares, int count, double cap) {
        double electricSum = 0;
        double electricSquares = 0;
        double magneticSum = 0;
        double magneticSquares = 0;
        for (int i = 0; i < count; i++) {
            if (places[i] >= cap) {
                evaluate(places[i]);
                double seen = shares[i] * magnetic;
                electricSum += electric;
                electricSquares += electric * electric;
                magneticSum += seen;
                magneticSquares += seen * seen;
            }
        }
        electricTally.add(electricSum, electricSquares);
        magneticTally.add(magneticSum, magneticSquares);
    }

    /** Sets {@link #electric} and {@link #magnetic} for 0 < u ≤ 1. */
    void evaluate(double u) {
        double x = 0.5 - Math.abs(u - 0.5);
        if (x < directBelow || x == 0.5) {
            evaluateDirectly(u);
            return;
        }
        long bits = Double.doubleToRawLongBits(x);
        int slot = 2 * (1021 - (int) (bits >>> 52)) + (int) (Double.doubleToRawLongBits(0.5 - u) >>> 63);
        double position =
                (Double.longBitsToDouble((bits & 0xFFFFFFFFFFFFFL) | 0x3FF0000000000000L) - 1) * pieceCounts[slot];
        int piece = (int) position;
        double s = position - piece;
        double square = s * s;
        int at = 2 * TERMS * piece;
        electric = polynomial(pieces[slot], at, s, square);
        magnetic = polynomial(pieces[slot], at + TERMS, s, square);
    }

    private static double polynomial(double[] c, int at, double s, double square) {
        return c[at]
                + s * c[at + 1]
                + square * (c[at + 2] + s * c[at + 3])
                + square * square * (c[at + 4] + s * c[at + 5] + square * (c[at + 6] + s * c[at + 7]));
    }

    private void evaluateDirectly(double u) {
        double theta = placement.theta(u);
        double weight = placement.weight(theta);
        Legendre.Value value = legendre.at(theta);
        electric = weight * value.power();
        magnetic = weight * value.slopePower();
    }

    /** The value of u at a share of the way through a slot's octave. */
    private static double u(int slot, double share) {
        double x = Math.scalb(1 + share, -2 - (slot >> 1));
        return slot % 2 == 0 ? x : 1 - x;
    }

    /** Fills one slot, and tells whether that many pieces are enough. */
    private boolean tabulate(int slot, int count) {
        double[] c = new double[2 * TERMS * count];
        for (int piece = 0; piece < count; piece++) {
            int at = 2 * TERMS * piece;
            double electricMean = Double.MIN_NORMAL;
            double magneticMean = Double.MIN_NORMAL;
            for (int j = 0; j < TERMS; j++) {
                evaluateDirectly(u(slot, (piece + NODES[j]) / count));
                electricMean += electric / TERMS;
                magneticMean += magnetic / TERMS;
                for (int k = 0; k < TERMS; k++) {
                    c[at + k] += TO_POWERS[k][j] * electric;
                    c[at + TERMS + k] += TO_POWERS[k][j] * magnetic;
                }
            }
            // The last Chebyshev coefficient estimates the error. It equals the coefficient of the highest power
            // divided by 2¹³.
            double allowed = Math.scalb(TOLERANCE, 2 * TERMS - 3);
            if (Math.abs(c[at + TERMS - 1]) > allowed * electricMean
                    || Math.abs(c[at + 2 * TERMS - 1]) > allowed * magneticMean) {
                return false;
            }
        }
        pieces[slot] = c;
        pieceCounts[slot] = count;
        return true;
    }
}
