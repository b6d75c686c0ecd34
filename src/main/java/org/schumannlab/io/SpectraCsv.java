package org.schumannlab.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.recording.Spectrogram;

/** The table of {@code psd}, one spectrum at a time. A day has a million rows, so a row makes no objects. */
@Internal
public final class SpectraCsv {
    public static final String HEADER = "time_utc,channel,frequency_hz,power,segments\n";

    private static final int LARGEST_EXPONENT = 280;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(-LARGEST_EXPONENT - 8, LARGEST_EXPONENT + 8)
            .mapToDouble(exponent -> Math.pow(10, exponent))
            .toArray();

    private final String[] frequencies;
    private final StringBuilder text = new StringBuilder();

    public SpectraCsv(double[] frequenciesHz) {
        frequencies = Arrays.stream(frequenciesHz)
                .mapToObj(hz -> CsvWriter.number(hz) + ",")
                .toArray(String[]::new);
    }

    /** A spectrum's lines. A power has eight digits, as many as a slice keeps; one that is not known is left empty. */
    public String lines(Spectrogram.Slice slice) {
        String before = slice.time() + "," + CsvWriter.text(slice.channel()) + ",";
        String after = "," + slice.segments() + "\n";
        double[] powers = slice.powers();
        text.setLength(0);
        for (int i = 0; i < powers.length; i++) {
            text.append(before).append(frequencies[i]);
            append(powers[i]);
            text.append(after);
        }
        return text.toString();
    }

    private void append(double power) {
        double logarithm = Math.log10(power);
        if (!(Math.abs(logarithm) < LARGEST_EXPONENT)) {
            text.append(CsvWriter.number(power));
            return;
        }
        int exponent = (int) Math.floor(logarithm);
        int digits = (int) Math.round(power * POWERS_OF_TEN[LARGEST_EXPONENT + 8 + 7 - exponent]);
        if (digits == 100_000_000) {
            digits /= 10;
            exponent++;
        }
        int start = text.length();
        text.append(digits).insert(start + 1, '.');
        if (exponent != 0) {
            text.append('e').append(exponent);
        }
    }
}
