package org.schumannlab.figure.drawing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bundled typeface, Inter (SIL Open Font License). Text is measured from the font's own table of widths, without
 * kerning, so a layout is the same on every machine and surface. The tables are read here because a font library would
 * slow the window's start.
 */
public enum Typeface {
    REGULAR("Inter-Regular.ttf"),
    SEMIBOLD("Inter-SemiBold.ttf");

    private static final char REPLACEMENT = 0xfffd;

    private final String file;

    /** The width in ems of each character up to U+FFFF, or NaN if the font lacks it. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final float[] widths;

    Typeface(String file) {
        this.file = file;
        widths = readWidths(ByteBuffer.wrap(read(file)));
    }

    /** The TrueType file. */
    public byte[] bytes() {
        return read(file);
    }

    public boolean has(int character) {
        return character < widths.length && !Float.isNaN(widths[character]);
    }

    public boolean hasAll(String text) {
        return text.codePoints().allMatch(this::has);
    }

    /** The width of the text in ems. A character that the font lacks gets one em, as Chinese and Japanese characters have. */
    public double width(String text) {
        double sum = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int character = text.codePointAt(i);
            sum += has(character) ? widths[character] : takesRoom(character) ? 1 : 0;
        }
        return sum;
    }

    /** The text as it is drawn, cut where it passes between characters that the font has and those that it lacks. */
    List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        boolean known = true;
        for (int written :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            int character =
                    Character.isISOControl(written) ? Character.isWhitespace(written) ? ' ' : REPLACEMENT : written;
            if (has(character) != known && character != ' ') {
                known = !known;
                parts.add(part.toString());
                part.setLength(0);
            }
            part.appendCodePoint(character);
        }
        parts.add(part.toString());
        parts.removeIf(String::isEmpty);
        return parts;
    }

    private static boolean takesRoom(int character) {
        int kind = Character.getType(character);
        return kind != Character.NON_SPACING_MARK && kind != Character.FORMAT;
    }

    private static byte[] read(String file) {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(file), file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Follows the OpenType specification: cmap (format 4) gives a character's glyph, and hmtx gives its width. */
    private static float[] readWidths(ByteBuffer font) {
        float unitsPerEm = font.getChar(table(font, "head") + 18);
        int lastWidth = font.getChar(table(font, "hhea") + 34) - 1;
        int hmtx = table(font, "hmtx");
        int cmap = table(font, "cmap");
        // The first subtable is the one for Unicode up to U+FFFF.
        int subtable = cmap + font.getInt(cmap + 8);
        int arrayBytes = font.getChar(subtable + 6);
        float[] widths = new float[Character.MAX_VALUE + 1];
        Arrays.fill(widths, Float.NaN);
        for (int segment = subtable + 14; segment < subtable + 14 + arrayBytes; segment += 2) {
            int first = font.getChar(segment + 2 + arrayBytes);
            int delta = font.getShort(segment + 2 + 2 * arrayBytes);
            int offsetAt = segment + 2 + 3 * arrayBytes;
            int offset = font.getChar(offsetAt);
            for (int character = first; character <= font.getChar(segment); character++) {
                int listed = offset == 0 ? character : font.getChar(offsetAt + offset + 2 * (character - first));
                int glyph = offset != 0 && listed == 0 ? 0 : (listed + delta) & 0xffff;
                if (glyph != 0) {
                    widths[character] = font.getChar(hmtx + 4 * Math.min(glyph, lastWidth)) / unitsPerEm;
                }
            }
        }
        return widths;
    }

    private static int table(ByteBuffer font, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != tag) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }
}
