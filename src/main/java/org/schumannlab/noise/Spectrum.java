package org.schumannlab.noise;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Constants;

/** Power densities against frequency, in the units that {@link Component} names. Immutable: arrays are copies. */
public final class Spectrum {
    /** These two factors turn a squared field in SI units, times an intensity in C²km²/s, into mV²/m²/Hz and pT²/Hz. */
    private static final double ELECTRIC_UNIT = 1e6 * 1e6;

    private static final double MAGNETIC_UNIT = 1e6 * 1e24 * Constants.MU_0 * Constants.MU_0;

    private final double[] frequenciesHz;
    private final Map<Component, double[]> power = new EnumMap<>(Component.class);
    private final Map<Component, double[]> error = new EnumMap<>(Component.class);
    private final double effort;

    /** Empty if the cross-spectrum was not computed. */
    private final List<Complex> cross;

    private final List<String> warnings;

    private Spectrum(double[] frequenciesHz, List<Component> components, double effort) {
        this.frequenciesHz = frequenciesHz;
        this.effort = effort;
        cross = List.of();
        warnings = List.of();
        for (Component component : components) {
            power.put(component, new double[frequenciesHz.length]);
            error.put(component, new double[frequenciesHz.length]);
        }
    }

    private Spectrum(Spectrum powers, List<Complex> cross, List<String> warnings) {
        frequenciesHz = powers.frequenciesHz;
        effort = powers.effort;
        power.putAll(powers.power);
        error.putAll(powers.error);
        this.cross = List.copyOf(cross);
        this.warnings = List.copyOf(warnings);
    }

    static Spectrum of(List<Mode> modes, Sums[] sums, Lightning lightning, Method method) {
        Spectrum spectrum = new Spectrum(
                modes.stream().mapToDouble(Mode::frequencyHz).toArray(),
                method == Method.ZONAL ? List.of(Component.E) : lightning.components(),
                Arrays.stream(sums).mapToLong(Sums::effort).average().orElse(0));
        for (Component component : spectrum.components()) {
            for (int i = 0; i < sums.length; i++) {
                Sums.Estimate sum = switch (component) {
                    case E -> sums[i].electric();
                    case B, B_EW -> sums[i].eastWest();
                    case B_NS -> sums[i].northSouth();
                };
                double factor = factor(modes.get(i), component) * lightning.decayFactor(spectrum.frequenciesHz[i]);
                spectrum.set(component, i, factor * sum.value(), factor * sum.error());
            }
        }
        if (!spectrum.has(Component.B_NS)) {
            return spectrum;
        }
        List<Complex> cross = IntStream.range(0, sums.length)
                .mapToObj(i -> new Complex(factor(modes.get(i), Component.B_NS)
                        * lightning.decayFactor(spectrum.frequenciesHz[i])
                        * sums[i].cross()))
                .toList();
        return new Spectrum(spectrum, cross, List.of());
    }

    /**
     * Makes the spectra E, B_NS and B_EW from intensity-weighted sums of |E/M_c|² and |H/M_c|², with the fields in SI
     * units.
     *
     * @param sums at each frequency the three sums, and then their standard errors
     */
    @Internal
    public static Spectrum ofStation(double[] frequenciesHz, double[][] sums, Lightning lightning, double effort) {
        List<Component> components = List.of(Component.E, Component.B_NS, Component.B_EW);
        Spectrum spectrum = new Spectrum(frequenciesHz.clone(), components, effort);
        for (int i = 0; i < sums.length; i++) {
            for (int k = 0; k < components.size(); k++) {
                double factor = (k == 0 ? ELECTRIC_UNIT : MAGNETIC_UNIT) * lightning.decayFactor(frequenciesHz[i]);
                spectrum.set(components.get(k), i, factor * sums[i][k], factor * sums[i][3 + k]);
            }
        }
        return spectrum;
    }

    /** A copy with the cross-spectrum, from intensity-weighted sums of H_north·conj(H_east)/M_c² in SI units. */
    @Internal
    public Spectrum withCross(List<Complex> sums, Lightning lightning) {
        return new Spectrum(
                this,
                IntStream.range(0, size())
                        .mapToObj(i -> sums.get(i).multiply(MAGNETIC_UNIT * lightning.decayFactor(frequenciesHz[i])))
                        .toList(),
                warnings);
    }

    @Internal
    public Spectrum withWarnings(List<String> value) {
        return new Spectrum(this, cross, value);
    }

    private void set(Component component, int index, double value, double standardError) {
        if (!Double.isFinite(value)) {
            throw new ComputationException(
                    "The power at " + Numbers.plain(frequenciesHz[index]) + " Hz is too large to compute.");
        }
        column(power, component)[index] = value;
        column(error, component)[index] = standardError;
    }

    /** The power density per unit of an intensity-weighted sum of |G|² or |G′|². */
    static double factor(Mode mode, Component component) {
        Complex field = component == Component.E ? mode.electricFactor() : mode.magneticFactor();
        double square = field.getReal() * field.getReal() + field.getImaginary() * field.getImaginary();
        return square * (component == Component.E ? ELECTRIC_UNIT : MAGNETIC_UNIT);
    }

    /** Joins consecutive parts of one spectrum. */
    public static Spectrum join(List<Spectrum> parts) {
        double[] frequencies = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.frequenciesHz))
                .toArray();
        double effort =
                parts.stream().mapToDouble(part -> part.effort * part.size()).sum() / frequencies.length;
        Spectrum whole = new Spectrum(frequencies, parts.get(0).components(), effort);
        int at = 0;
        for (Spectrum part : parts) {
            for (Component component : whole.components()) {
                System.arraycopy(column(part.power, component), 0, column(whole.power, component), at, part.size());
                System.arraycopy(column(part.error, component), 0, column(whole.error, component), at, part.size());
            }
            at += part.size();
        }
        return new Spectrum(
                whole,
                parts.stream().flatMap(part -> part.cross.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.warnings.stream())
                        .distinct()
                        .toList());
    }

    /** The number of frequencies. */
    public int size() {
        return frequenciesHz.length;
    }

    /** The frequencies in Hz. */
    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** The components that were computed. The zonal series gives E alone. */
    public List<Component> components() {
        return List.copyOf(power.keySet());
    }

    /** Whether this component was computed. */
    public boolean has(Component component) {
        return power.containsKey(component);
    }

    /**
     * The power density at each frequency, in mV²/m²/Hz for E and in pT²/Hz for B. It is two-sided: there is no factor
     * 2 for negative frequencies.
     */
    public double[] power(Component component) {
        return column(power, component).clone();
    }

    /**
     * The {@link #power} of the component, or of the nearest one that was computed. B stands in for B_NS and B_EW, and
     * the mean of B_NS and B_EW stands in for B.
     */
    public double[] powerLike(Component component) {
        if (has(component) || component == Component.E) {
            return power(component);
        }
        if (component != Component.B) {
            return power(Component.B);
        }
        double[] eastWest = column(power, Component.B_EW);
        double[] northSouth = column(power, Component.B_NS);
        return IntStream.range(0, size())
                .mapToDouble(i -> (northSouth[i] + eastWest[i]) / 2)
                .toArray();
    }

    /** The standard error of a Monte Carlo estimate, in the unit of {@link #power}; zeros for any other method. */
    public double[] standardError(Component component) {
        return column(error, component).clone();
    }

    /** Whether it has the coils' cross-spectrum, as every spectrum with B_NS and B_EW does. */
    public boolean hasCross() {
        return !cross.isEmpty();
    }

    /** The cross-spectrum B_NS·conj(B_EW) at each frequency, in pT²/Hz and two-sided as the {@link #power} is. */
    public List<Complex> cross() {
        if (cross.isEmpty()) {
            throw new BadInputException("This spectrum has no cross-spectrum.");
        }
        return cross;
    }

    /**
     * The circularity 2 Im cross/(B_NS + B_EW) at each frequency, from −1 to 1. It is negative where the field turns
     * anticlockwise, seen from above, and zero where the coils receive nothing.
     */
    public double[] circularity() {
        double[] mean = powerLike(Component.B);
        return IntStream.range(0, size())
                .mapToDouble(i -> mean[i] == 0 ? 0 : cross().get(i).getImaginary() / mean[i])
                .toArray();
    }

    /** What the user must know about this spectrum's accuracy, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** The mean number of strokes, nodes or terms summed at one frequency. */
    public double effort() {
        return effort;
    }

    /**
     * The relative deviation, power/reference − 1, at each frequency of this spectrum. The reference must start with
     * the same frequencies.
     */
    public double[] deviationFrom(Spectrum reference, Component component) {
        if (reference.size() < size() || !Arrays.equals(frequenciesHz, 0, size(), reference.frequenciesHz, 0, size())) {
            throw new BadInputException("The two spectra are at different frequencies.");
        }
        double[] mine = column(power, component);
        double[] theirs = column(reference.power, component);
        return IntStream.range(0, size())
                .mapToDouble(i -> mine[i] == theirs[i] ? 0 : mine[i] / theirs[i] - 1)
                .toArray();
    }

    private static double[] column(Map<Component, double[]> columns, Component component) {
        double[] values = columns.get(component);
        if (values == null) {
            throw new BadInputException(
                    "This spectrum has no component " + component + ", only " + columns.keySet() + ".");
        }
        return values;
    }

    /** The largest relative deviation of any component at any frequency, without its sign. */
    public double largestDeviationFrom(Spectrum reference) {
        return components().stream()
                .flatMapToDouble(component -> Arrays.stream(deviationFrom(reference, component)))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
