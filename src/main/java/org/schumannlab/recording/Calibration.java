package org.schumannlab.recording;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;

/**
 * The amplitude of the field for one unit of the samples: one gain, or a table against frequency. A table is
 * interpolated linearly in log f and log gain, and never extrapolated.
 *
 * @param frequenciesHz rising; empty for one gain at all frequencies
 * @param gains one for each frequency, or the one gain
 * @param unit of the field, as in pT; empty for the channel's usual one, which is mV/m for E and pT for the others
 * @param per what a gain is for: {@link Channel#COUNTS} for one count, {@link Channel#FULL_SCALE}, a key of
 *     {@link #VOLTS}, or empty for one unit of the samples
 */
@Internal
public record Calibration(List<Double> frequenciesHz, List<Double> gains, String unit, String per) {
    public static final Limit GAIN = new Limit("gain", 1e-30, 1e30, "");
    public static final Limit SAMPLE_VOLTS = new Limit("voltage for one unit of the samples", 1e-15, 1e6, "V");

    /** The size of each unit of voltage. */
    public static final Map<String, Double> VOLTS = Map.of("nV", 1e-9, "µV", 1e-6, "mV", 1e-3, "V", 1.0, "kV", 1e3);

    public Calibration {
        frequenciesHz = List.copyOf(frequenciesHz);
        gains = List.copyOf(gains);
        if (gains.size() != Math.max(1, frequenciesHz.size()) || frequenciesHz.size() == 1) {
            throw new BadInputException(
                    "A calibration table needs two rows or more, each with a frequency and a gain.");
        }
        gains.forEach(GAIN::check);
        double before = 0;
        for (double hz : frequenciesHz) {
            if (!(hz > before && Double.isFinite(hz))) {
                throw new BadInputException("The frequencies of a calibration table must be positive and rise, but "
                        + Numbers.plain(hz) + " Hz does not.");
            }
            before = hz;
        }
    }

    /** Makes a calibration whose gains are for one unit of the samples. */
    public Calibration(List<Double> frequenciesHz, List<Double> gains, String unit) {
        this(frequenciesHz, gains, unit, "");
    }

    /** The same gain at all frequencies, to pT or mV/m. */
    public static Calibration ofGain(double gain) {
        return new Calibration(List.of(), List.of(gain), "");
    }

    public boolean isForVoltage() {
        return VOLTS.containsKey(per);
    }

    /** The calibration for samples of which one unit is this many volts. One that is for no voltage stays. */
    public Calibration withSampleVolts(double volts) {
        double factor = SAMPLE_VOLTS.check(volts) / VOLTS.getOrDefault(per, 1.0);
        return isForVoltage()
                ? new Calibration(
                        frequenciesHz, gains.stream().map(gain -> gain * factor).toList(), unit)
                : this;
    }

    public boolean isTable() {
        return !frequenciesHz.isEmpty();
    }

    /** The lowest frequency with a gain. */
    public double fromHz() {
        return isTable() ? frequenciesHz.get(0) : 0;
    }

    /** The highest frequency with a gain. */
    public double toHz() {
        return isTable() ? frequenciesHz.get(frequenciesHz.size() - 1) : Double.POSITIVE_INFINITY;
    }

    /** The gain, or NaN outside the table. */
    public double at(double frequencyHz) {
        if (!isTable()) {
            return gains.get(0);
        }
        if (!(frequencyHz >= fromHz() && frequencyHz <= toHz())) {
            return Double.NaN;
        }
        int found = Collections.binarySearch(frequenciesHz, frequencyHz);
        if (found >= 0) {
            return gains.get(found);
        }
        int below = -found - 2;
        double share = Math.log(frequencyHz / frequenciesHz.get(below))
                / Math.log(frequenciesHz.get(below + 1) / frequenciesHz.get(below));
        return gains.get(below) * Math.pow(gains.get(below + 1) / gains.get(below), share);
    }

    /** Returns false for a magnetic unit and the channel E, or an electric unit and a coil. */
    boolean suits(String channel) {
        return channel.equals("E") ? !unit.equals("pT") : !(unit.equals("mV/m") && channel.matches("NS|EW"));
    }

    /** The unit of a channel's field. */
    public String unitOf(String channel) {
        return !unit.isEmpty() ? unit : channel.equals("E") ? "mV/m" : "pT";
    }

    /** The unit of the gains, such as pT per V. */
    public String gainUnit(String channel) {
        return unitOf(channel) + " per "
                + (per.isEmpty() ? "unit of the samples" : per.replace(Channel.COUNTS, "count"));
    }
}
