package org.schumannlab.io.report;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.schumannlab.io.CsvWriter;

/** Puts the rows of a long table together as bytes, with eight digits in each number. */
final class RowBytes {

    /** The most characters of a double. */
    static final int NUMBER_LENGTH = 25;

    /** Sizes from 10⁻²⁸⁰ to 10²⁸⁰ take the fast way. The two tables begin at that lowest exponent. */
    private static final int MAX_EXPONENT = 280;

    private static final double[] TO_EIGHT_DIGITS = IntStream.rangeClosed(-MAX_EXPONENT, MAX_EXPONENT)
            .mapToDouble(exponent -> Math.pow(10, 7 - exponent))
            .toArray();
    private static final byte[][] EXPONENTS = IntStream.rangeClosed(-MAX_EXPONENT, MAX_EXPONENT)
            .mapToObj(exponent -> bytes(exponent == 0 ? "" : "e" + exponent))
            .toArray(byte[][]::new);

    private byte[] text = new byte[0];
    private int length;

    /** Starts a text of up to so many bytes. */
    void start(int room) {
        if (text.length < room) {
            text = new byte[room];
        }
        length = 0;
    }

    void append(byte[] piece) {
        System.arraycopy(piece, 0, text, length, piece.length);
        length += piece.length;
    }
    /** NaN leaves its cell empty. */
    void append(double value) {
        double size = Math.abs(value);
        double logarithm = Math.log10(size);
        if (!(Math.abs(logarithm) < MAX_EXPONENT)) {
            append(bytes(CsvWriter.number(value + 0.0)));
            return;
        }
        if (value < 0) {
            text[length++] = '-';
        }
        int index = (int) Math.floor(logarithm) + MAX_EXPONENT;
        int digits = (int) Math.round(size * TO_EIGHT_DIGITS[index]);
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

    String text() {
        return new String(text, 0, length, StandardCharsets.UTF_8);
    }

    static byte[] bytes(String piece) {
        return piece.getBytes(StandardCharsets.UTF_8);
    }
}
