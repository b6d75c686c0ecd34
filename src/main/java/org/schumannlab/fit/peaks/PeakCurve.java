package org.schumannlab.fit.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.schumannlab.Internal;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Sample;

/**
 * The curve of fitted Lorentzians with their background, a + bf + Σ Aₙ/(1 + (2Qₙ(f/fₙ − 1))²), in the measurement's unit.
 *
 * <p>{@link Peaks} does not keep a and b. They are found again as the weighted straight line through what the Lorentzians
 * leave, which is exactly the fit's own line if all the peaks of one fit are given with the sample of that fit.
 */
@Internal
public record PeakCurve(double offset, double slopePerHz, List<Peaks.Peak> peaks) {
    /** What a reader must know beside a table of peaks. */
    public static final String CENTRE_NOTE =
            "f is the centre of a fitted Lorentzian. It is not the spectrum’s maximum, nor"
                    + " the cavity’s eigenfrequency, and may differ from them by tenths of a hertz. The ± leaves out this bias.";

    /** The sample must have at least two used rows. */
    public static PeakCurve of(Sample sample, List<Peaks.Peak> peaks) {
        double[] hz = sample.usedHz();
        double[] powers = sample.usedPowers();
        double[] errors = sample.usedErrors();
        double[] lorentzians = new PeakCurve(0, 0, peaks).at(hz);
        double[][] rows = new double[hz.length][];
        double[] rest = new double[hz.length];
        for (int i = 0; i < hz.length; i++) {
            double weight = errors.length == 0 ? 1 : errors[0] / errors[i];
            rows[i] = new double[] {weight, weight * hz[i]};
            rest[i] = weight * (powers[i] - lorentzians[i]);
        }
        double[] line = new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(rest, false))
                .toArray();
        return new PeakCurve(line[0], line[1], List.copyOf(peaks));
    }

    /** The Lorentzians and the background together. */
    public double[] at(double[] frequenciesHz) {
        double[] parameters = DoubleStream.concat(
                        DoubleStream.of(offset, slopePerHz), peaks.stream().flatMapToDouble(PeakCurve::parameters))
                .toArray();
        return Arrays.stream(frequenciesHz)
                .map(hz -> Lorentzians.value(parameters, Lorentzians.TERMS, hz))
                .toArray();
    }

    /** The background alone. */
    public PeakCurve background() {
        return new PeakCurve(offset, slopePerHz, List.of());
    }

    /** One of the Lorentzians on the background. */
    public PeakCurve only(Peaks.Peak peak) {
        return new PeakCurve(offset, slopePerHz, List.of(peak));
    }

    private static DoubleStream parameters(Peaks.Peak peak) {
        return DoubleStream.of(
                peak.frequencyHz().value(), peak.q().value(), peak.level().value());
    }
}
