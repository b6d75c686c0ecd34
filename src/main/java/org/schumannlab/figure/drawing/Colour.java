package org.schumannlab.figure.drawing;

/**
 * An sRGB colour.
 *
 * @param rgb the red, green and blue parts, as 0xRRGGBB
 * @param opacity 0 for a clear colour, 1 for an opaque one
 */
public record Colour(int rgb, double opacity) {
    static final Colour BLACK = new Colour(0, 1);

    /** The opaque colour written as six hexadecimal digits, RRGGBB. */
    public static Colour of(String digits) {
        return new Colour(Integer.parseInt(digits, 16), 1);
    }

    /** The grey of this lightness, where 0 is black and 1 is white. */
    public static Colour grey(double lightness) {
        return BLACK.towards(new Colour(0xffffff, 1), lightness);
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return (rgb >> 8) & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    public Colour withOpacity(double value) {
        return new Colour(rgb, value);
    }

    public Colour towards(Colour other, double share) {
        return new Colour(
                mix(red(), other.red(), share) << 16
                        | mix(green(), other.green(), share) << 8
                        | mix(blue(), other.blue(), share),
                opacity);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
