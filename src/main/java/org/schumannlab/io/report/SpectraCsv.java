package org.schumannlab.io.report;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.Internal;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.spectrum.PowerUnit;
import org.schumannlab.recording.Spectrogram;

/** The table of {@code psd}, one spectrum at a time. A day has a million rows, so they are put together as bytes. */
@Internal
public final class SpectraCsv {
    /** The most characters of a double. */
    private static final int NUMBER_LENGTH = 25;

    /** Powers from 10⁻²⁸⁰ to 10²⁸⁰ take the fast way. The two tables begin at that lowest exponent. */
    private static final int MAX_EXPONENT = 280;

    private static final double[] TO_EIGHT_DIGITS = IntStream.rangeClosed(-MAX_EXPONENT, MAX_EXPONENT)
            .mapToDouble(exponent -> Math.pow(10, 7 - exponent))
            .toArray();
    private static final byte[][] EXPONENTS = IntStream.rangeClosed(-MAX_EXPONENT, MAX_EXPONENT)
            .mapToObj(exponent -> bytes(exponent == 0 ? "" : "e" + exponent))
            .toArray(byte[][]::new);

    private final byte[][] frequencies;
    private final Spectrogram layout;
    private final boolean withUnit;
    private byte[] text = new byte[0];
    private int length;

    /**
     * Only the frequencies and the units are taken from the layout.
     *
     * @param withUnit whether a last column gives the unit of the power
     */
    public SpectraCsv(Spectrogram layout, boolean withUnit) {
        this.withUnit = withUnit;
        this.layout = layout;
        frequencies = Arrays.stream(layout.frequenciesHz())
                .mapToObj(hz -> bytes(CsvWriter.number(hz) + ","))
                .toArray(byte[][]::new);
    }

    public String header() {
        return "time_utc,channel,frequency_hz,power,segments" + (withUnit ? ",unit" : "") + "\n";
    }

    /** A spectrum's lines. A power has eight digits, as many as a slice keeps; one that is not known is left empty. */
    public String lines(Spectrogram.Slice slice) {
        byte[] before = bytes(slice.time() + "," + CsvWriter.text(slice.channel()) + ",");
        String unit = withUnit ? "," + CsvWriter.text(PowerUnit.cell(layout.unit(slice.channel()))) : "";
        byte[] after = bytes("," + slice.segments() + unit + "\n");
        int room = frequencies.length * (before.length + 2 * NUMBER_LENGTH + 1 + after.length);
        if (text.length < room) {
            text = new byte[room];
        }
        length = 0;
        appendRows(before, slice.powers(), after);
        return new String(text, 0, length, StandardCharsets.UTF_8);
    }

    private void appendRows(byte[] before, double[] powers, byte[] after) {
        for (int i = 0; i < powers.length; i++) {
            append(before);
            append(frequencies[i]);
            append(powers[i]);
            append(after);
        }
    }

    private void append(byte[] piece) {
        System.arraycopy(piece, 0, text, length, piece.length);
        length += piece.length;
    }

    private void append(double power) {
        double logarithm = Math.log10(power);
        if (!(Math.abs(logarithm) < MAX_EXPONENT)) {
            append(bytes(CsvWriter.number(power)));
            return;
        }
        int index = (int) Math.floor(logarithm) + MAX_EXPONENT;
        int digits = (int) Math.round(power * TO_EIGHT_DIGITS[index]);
        if (digits == 100_000_000) {
            digits /= 10;
            index++;
        }
        for (int place = 8; place > 1; place--, digits /= 10) {
            text[length + place] = (byte) ('0' + digits % 10);
        }
        text[length] = (byte) ('0' + digits);
        text[length + 1] = '.';
        length += 9;
        append(EXPONENTS[index]);
    }

    private static byte[] bytes(String piece) {
        return piece.getBytes(StandardCharsets.UTF_8);
    }
}
