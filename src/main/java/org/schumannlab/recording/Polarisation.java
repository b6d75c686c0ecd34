package org.schumannlab.recording;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Internal;

/**
 * The powers of the two coils and their cross-spectrum at one frequency. With N and E the Fourier transforms of the coils, the
 * cross-spectrum is the mean of N·conj(E), scaled as the powers are: SciPy's {@code csd(ew, ns)}. A quantity that is not defined
 * is NaN.
 */
@Internal
public record Polarisation(double ns, double ew, double crossRe, double crossIm) {

    public static final String NS = "NS";
    public static final String EW = "EW";

    /** The channels of a {@link Spectrogram} that holds these four values, in the order of the components. */
    public static final List<String> CHANNELS = List.of(NS, EW, "cross_re", "cross_im");

    /** What a user must know about any measured polarisation. */
    public static final String CAUTION =
            "A coil that is wired the other way round changes the sign of the cross-spectrum, and unequal phase responses turn it.";

    /** A linear part below this share of the power is rounding, and has no direction. */
    private static final double ROUNDING = 1e-9;

    /** The values at each frequency, from one array for each of the {@link #CHANNELS}. */
    public static List<Polarisation> of(List<double[]> columns) {
        return IntStream.range(0, columns.get(0).length)
                .mapToObj(i ->
                        new Polarisation(columns.get(0)[i], columns.get(1)[i], columns.get(2)[i], columns.get(3)[i]))
                .toList();
    }

    /** Says which coil is missing among these channels. Empty if both are there. */
    public static String missingCoil(List<String> channels) {
        List<String> missing =
                Stream.of(NS, EW).filter(coil -> !channels.contains(coil)).toList();
        return missing.isEmpty()
                ? ""
                : "The polarisation needs the two coils NS and EW, but " + String.join(" and ", missing)
                        + (missing.size() == 1 ? " is" : " are") + " missing: the recording has only "
                        + (channels.size() == 1 ? "the channel " : "the channels ") + String.join(", ", channels) + ".";
    }

    /** The values if one of the coils is turned round, or else these. */
    public Polarisation reversedIf(boolean reversed) {
        return reversed ? new Polarisation(ns, ew, -crossRe, -crossIm) : this;
    }

    /** 2 Im cross/(NS + EW), from −1 to 1. It is negative where the field turns anticlockwise, seen from above. */
    public double circularity() {
        return Math.max(-1, Math.min(1, 2 * crossIm / (ns + ew)));
    }

    /** 90° + ½ atan2(2 Re cross, NS − EW), from 0° to 180°: the line, east of north, along which the waves mainly travel. */
    public double bearingDeg() {
        return Math.hypot(2 * crossRe, ns - ew) > ROUNDING * (ns + ew)
                ? 90 + Math.toDegrees(Math.atan2(2 * crossRe, ns - ew)) / 2
                : Double.NaN;
    }

    /** |cross|²/(NS·EW), from 0 to 1. Independent noise gives about 1/segments. */
    public double coherence() {
        return Math.min(1, (crossRe / ns) * (crossRe / ew) + (crossIm / ns) * (crossIm / ew));
    }
}
