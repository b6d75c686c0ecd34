package org.schumannlab.io.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * How a text is written in bytes.
 *
 * @param unitBytes 1, or 2 for UTF-16, or 4 for UTF-32
 * @param start the position after any byte-order marks
 */
record Encoding(Charset charset, int unitBytes, boolean bigEndian, int start) {
    static Encoding of(byte[] opening) {
        String head = new String(opening, 0, Math.min(opening.length, 4), StandardCharsets.ISO_8859_1);
        // Without a byte-order mark, UTF-16 shows in the zero halves of its digits.
        int length = Math.min(opening.length, 4096);
        int evenZeros = 0;
        for (int i = 0; i < length; i++) {
            evenZeros += opening[i] != 0 ? 0 : i % 2 == 0 ? 1 : -1;
        }
        boolean marked = head.startsWith("\377\376") || head.startsWith("\376\377");
        int unitBytes = head.equals("\377\376\0\0") || head.equals("\0\0\376\377")
                ? 4
                : marked || 16 * Math.abs(evenZeros) > length ? 2 : 1;
        boolean bigEndian = (marked || unitBytes == 4) ? opening[0] != (byte) 0xFF : evenZeros > 0;
        Charset unicode = Charset.forName("UTF-" + 8 * unitBytes + (unitBytes == 1 ? "" : bigEndian ? "BE" : "LE"));
        byte[] mark = "\uFEFF".getBytes(unicode);
        int start = 0;
        while (Arrays.equals(mark, Arrays.copyOfRange(opening, start, start + mark.length))
                && start + mark.length <= opening.length) {
            start += mark.length;
        }
        return new Encoding(
                unitBytes > 1 || isUtf8(opening) ? unicode : codePage(opening), unitBytes, bigEndian, start);
    }

    /** The last character may be cut short. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), false);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Russian words are runs of high bytes; Western accents stand alone among ASCII letters. */
    private static Charset codePage(byte[] bytes) {
        int balance = 0;
        for (int i = 1; i < bytes.length; i++) {
            int a = bytes[i - 1] & 0xFF;
            int b = bytes[i] & 0xFF;
            if (a >= 0xC0 && b >= 0xC0) {
                balance++;
            } else if (Math.max(a, b) >= 0xC0 && Math.min(a, b) < 0x80 && Character.isLetter(Math.min(a, b))) {
                balance--;
            }
        }
        return Charset.forName(balance > 0 ? "windows-1251" : "windows-1252");
    }

    /** The code unit at a position, which equals the character if that is ASCII. */
    int unit(byte[] bytes, int position) {
        if (unitBytes == 1) {
            return bytes[position] & 0xFF;
        }
        int unit = 0;
        for (int i = 0; i < unitBytes; i++) {
            unit = unit << 8 | (bytes[position + (bigEndian ? i : unitBytes - 1 - i)] & 0xFF);
        }
        return unit < 0 || unit > Character.MAX_CODE_POINT ? '\uFFFD' : unit;
    }

    /** Decodes a line of code units. An opening in plain ASCII leaves it to each later line to show its code page. */
    String decode(String units) {
        if (unitBytes > 1) {
            return units;
        }
        byte[] bytes = units.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, codePage(bytes));
    }
}
