package org.schumannlab.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Propagation;

/** Evenly spaced frequencies with both ends included. If the step does not divide the band, the last one is shorter. */
public record Band(double startHz, double stopHz, double stepHz) {
    /** The allowed range of the frequency step, in Hz. */
    public static final Limit STEP = new Limit("frequency step", 1e-9, 1000, "Hz");
    /** The allowed range of the number of frequencies. */
    public static final Limit COUNT = new Limit("number of frequencies", 1, 100_000, "");
    /** The default band: 4 to 50 Hz in steps of 0.1 Hz. */
    public static final Band STANDARD = new Band(4, 50, 0.1);

    /** Checks the values, and throws a {@code BadInputException} if one is not allowed. */
    public Band {
        Propagation.FREQUENCY.check(startHz);
        Propagation.FREQUENCY.check(stopHz);
        STEP.check(stepHz);
        if (stopHz < startHz) {
            throw new BadInputException("The band's end, " + Numbers.plain(stopHz) + " Hz, is below its start, "
                    + Numbers.plain(startHz) + " Hz.");
        }
        COUNT.check(count(startHz, stopHz, stepHz));
    }

    /** A copy with another value of {@link #startHz()}, in Hz. */
    public Band withStartHz(double value) {
        return new Band(value, stopHz, stepHz);
    }

    /** A copy with another value of {@link #stopHz()}, in Hz. */
    public Band withStopHz(double value) {
        return new Band(startHz, value, stepHz);
    }

    /** A copy with another value of {@link #stepHz()}, in Hz. */
    public Band withStepHz(double value) {
        return new Band(startHz, stopHz, value);
    }

    /** The frequencies in Hz, in rising order. */
    public double[] frequenciesHz() {
        double[] frequencies = new double[(int) count(startHz, stopHz, stepHz)];
        // Decimal arithmetic, so that 4 + 38 × 0.1 is the 7.8 that a user would type.
        BigDecimal start = BigDecimal.valueOf(startHz);
        BigDecimal step = BigDecimal.valueOf(stepHz);
        Arrays.setAll(
                frequencies,
                i -> start.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
        frequencies[frequencies.length - 1] = stopHz;
        return frequencies;
    }

    /** The centres of this many equal parts of the band. */
    public double[] centresHz(int parts) {
        return IntStream.range(0, parts)
                .mapToDouble(i -> startHz + (stopHz - startHz) * (i + 0.5) / parts)
                .toArray();
    }

    private static double count(double startHz, double stopHz, double stepHz) {
        return stopHz == startHz ? 1 : Math.max(1, Math.ceil((stopHz - startHz) / stepHz - 1e-6)) + 1;
    }
}
