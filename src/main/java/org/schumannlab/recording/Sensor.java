package org.schumannlab.recording;

import java.util.Collection;
import java.util.stream.DoubleStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/** One channel's gain and clip level, in the unit of its samples. */
final class Sensor {
    /** A clip level above this cannot be meant as a fraction of full scale. */
    private static final double LEAST_COUNTS = 10;

    /** The top of a 16-bit converter's range, as a share of its bottom. */
    private static final double NEARLY_FULL = 1 - 0x1p-15;

    final String name;
    final double clipLevel;
    final Dropouts dropouts;
    final boolean hasNoMarks;

    /** Whether segments of outstanding power are left out, as those with a mark of a missing value usually are. */
    final boolean dropsTransients;

    /** These factors turn |X(k)|² into the power density of each row. */
    final double[] factors;

    /** The usual ends of a converter's range, if the samples have no clip level. */
    private final double[] rangeEnds;

    /** Prepares one channel. A sentence on each conversion of units is added to {@code notes}. */
    Sensor(Channel channel, WelchSettings settings, SpectrumRows rows, Collection<String> notes) {
        name = channel.name();
        dropouts = new Dropouts(channel, rows);
        hasNoMarks = channel.hasNoMarks();
        dropsTransients = settings.transientRatio() != null;
        Double clip = settings.clip();
        clipLevel = clip == null ? channel.clipLevel() : clipLevel(channel, clip, notes);
        rangeEnds = Double.isFinite(clipLevel)
                ? new double[0]
                : DoubleStream.of(1, 0x1p15, 0x1p23, 0x1p31)
                        .skip(isInFullScale(channel) ? 0 : 1)
                        .toArray();
        Calibration calibration = settings.calibration(name);
        double scale = calibration == null ? 1 : scale(channel, calibration.per(), notes);
        if (calibration != null && calibration.per().isEmpty() && hidesUnit(calibration, channel.unit())) {
            notes.add("The file gives the samples of channel " + name + " in " + channel.unit()
                    + ". That unit is not used:"
                    + " the calibration, with any voltage that you gave, is applied to the numbers as they stand.");
        }
        double[] hz = rows.frequenciesHz();
        factors = new double[hz.length];
        for (int i = 0; i < hz.length; i++) {
            // A row at the table's end may lie beyond it by rounding.
            double gain = calibration == null
                    ? 1
                    : scale * calibration.at(Math.max(calibration.fromHz(), Math.min(calibration.toHz(), hz[i])));
            factors[i] = rows.density(i) * gain * gain;
        }
    }

    /** A field needs no calibration, and a table may have been converted with a voltage other than the file's. */
    private static boolean hidesUnit(Calibration calibration, String unit) {
        return unit.matches("[fpnµμumk]?(T|G|V/k?m)") || (calibration.isTable() && Calibration.VOLTS.containsKey(unit));
    }

    private static boolean isInFullScale(Channel channel) {
        return channel.unit().equals(Channel.FULL_SCALE);
    }

    private static String fullScale(Channel channel) {
        return "full scale is " + Numbers.plain(channel.fullScaleCounts()) + " counts";
    }

    private static double clipLevel(Channel channel, double given, Collection<String> notes) {
        if (isInFullScale(channel) && given > LEAST_COUNTS && given <= channel.fullScaleCounts()) {
            notes.add("The clip level is taken as counts; " + fullScale(channel) + ".");
            return given / channel.fullScaleCounts();
        }
        if (given > (isInFullScale(channel) ? 1 : channel.clipLevel() + 1)) {
            notes.add("The clip level is beyond full scale, so it may leave out no segment. "
                    + (isInFullScale(channel) ? "The samples are fractions of full scale." : "Check its unit."));
        }
        return given;
    }

    /** How many of the units that a gain is given for make one unit of the samples. */
    private static double scale(Channel channel, String per, Collection<String> notes) {
        boolean inFullScale = isInFullScale(channel);
        boolean known = channel.fullScaleCounts() > 0;
        if (per.isEmpty() || per.equals(channel.unit())) {
            if (inFullScale) {
                notes.add("The gain is taken to be for full scale, and not for one count"
                        + (known ? "; " + fullScale(channel) + "." : "."));
            }
            return 1;
        }
        if (Calibration.VOLTS.containsKey(per)) {
            return voltageScale(channel, per, notes);
        }
        boolean perCount = per.equals(Channel.COUNTS);
        if (known) {
            notes.add("The calibration is for " + (perCount ? "one count" : "full scale") + ", and is converted: "
                    + fullScale(channel) + ".");
            return perCount ? channel.fullScaleCounts() : 1 / channel.fullScaleCounts();
        }
        if (inFullScale || channel.unit().matches("counts|[fpnµμum]?(T|V|V/m)")) {
            throw new BadInputException("The calibration is for " + (perCount ? "one count" : "full scale")
                    + ", but the samples of channel " + channel.name() + " are in " + channel.unit()
                    + ", and the files do not give one factor between the two. Give the gain for the samples' unit,"
                    + " under a name such as " + (inFullScale ? "pt_per_full_scale." : "pt_per_unit."));
        }
        return 1;
    }

    private static double voltageScale(Channel channel, String per, Collection<String> notes) {
        String subject = "The calibration is for 1 " + per;
        Double volts = Calibration.VOLTS.get(channel.unit());
        if (volts != null) {
            notes.add(subject + ", and is converted to the samples' " + channel.unit() + ".");
            return volts / Calibration.VOLTS.getOrDefault(per, 1.0);
        }
        if (channel.unit().isEmpty() || (isInFullScale(channel) && channel.fullScaleCounts() == 0)) {
            notes.add(subject + ". The samples are taken to be in " + per + ", not in counts or full scale.");
            return 1;
        }
        throw new BadInputException(subject + ", but the samples of channel " + channel.name() + " are in "
                + channel.unit() + ". Give the volts for one unit of the samples: with --sample-volts,"
                + " or in the window when the table is opened.");
    }

    /**
     * The level at which a segment seems clipped though the format has no limit, or NaN: its largest samples, two or more,
     * lie at the end of a converter's range.
     */
    double likelyClipLevel(double[] samples, int offset, int count, double largest) {
        for (double end : rangeEnds) {
            double level = NEARLY_FULL * end;
            if (largest >= level && largest <= end) {
                int hits = 0;
                for (int j = offset; j < offset + count; j++) {
                    hits += Math.abs(samples[j]) >= level ? 1 : 0;
                }
                return hits > 1 ? level : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
