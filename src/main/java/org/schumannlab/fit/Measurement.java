package org.schumannlab.fit;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.noise.Component;

/** A measured power spectrum, with every row that the file had. Immutable: arrays are copies. */
public final class Measurement {
    /** The allowed range of the number of measured frequencies. */
    public static final Limit ROW_COUNT = new Limit("number of measured frequencies", 8, 100_000, "");
    /** The allowed range of the measured frequency, in Hz. */
    public static final Limit FREQUENCY = new Limit("measured frequency", 0, 1e9, "Hz");

    /** Powers outside this range are no measurement in any unit, and their squares would overflow. */
    private static final Limit POWER = new Limit("power", 1e-100, 1e100, "");

    private final String name;
    private final Component component;
    private final double[] frequenciesHz;
    private final double[] powers;
    private final double[] errors;
    private final int hash;

    /**
     * A measurement from its columns.
     *
     * @param frequenciesHz strictly rising
     * @param powers in the component's unit, or any other if the level does not matter; NaN where a value is missing
     * @param errors standard errors of the powers, or an empty array
     */
    public Measurement(String name, Component component, double[] frequenciesHz, double[] powers, double[] errors) {
        ROW_COUNT.check(frequenciesHz.length);
        if (powers.length != frequenciesHz.length || (errors.length != 0 && errors.length != powers.length)) {
            throw new BadInputException("The measurement's columns differ in length.");
        }
        for (int i = 0; i < frequenciesHz.length; i++) {
            if (FREQUENCY.check(frequenciesHz[i]) <= (i == 0 ? -1 : frequenciesHz[i - 1])) {
                throw new BadInputException(
                        "The measured frequencies must rise, and " + Numbers.plain(frequenciesHz[i]) + " Hz does not.");
            }
        }
        this.name = name;
        this.component = component;
        this.frequenciesHz = frequenciesHz.clone();
        this.powers = finite(powers);
        this.errors = finite(errors);
        hash = Objects.hash(name, component, Arrays.hashCode(frequenciesHz), Arrays.hashCode(this.powers));
    }

    /** The name under which it is shown. */
    public String name() {
        return name;
    }

    /** The field component that was measured. */
    public Component component() {
        return component;
    }

    /** The number of rows. */
    public int size() {
        return frequenciesHz.length;
    }

    /** Each row's frequency in Hz, in rising order. */
    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** Each row's power density, in mV²/m²/Hz for E and pT²/Hz for B if it is calibrated. A missing one is NaN. */
    public double[] powers() {
        return powers.clone();
    }

    /** Returns the standard errors, or an empty array if the measurement came without them. */
    public double[] errors() {
        return errors.clone();
    }

    /** Returns false for a row whose power or uncertainty is zero, negative or missing. */
    public boolean isValid(int row) {
        return POWER.contains(powers[row]) && (errors.length == 0 || POWER.contains(errors[row]));
    }

    private static double[] finite(double[] values) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Measurement that
                        && name.equals(that.name)
                        && component == that.component
                        && Arrays.equals(frequenciesHz, that.frequenciesHz)
                        && Arrays.equals(powers, that.powers)
                        && Arrays.equals(errors, that.errors));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
