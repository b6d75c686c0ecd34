package org.schumannlab.figure.layout;

import java.util.Arrays;
import java.util.List;
import org.schumannlab.figure.drawing.Colour;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;

/** The colours of one theme. */
public enum Palette {
    /** The colours that match the window's theme Primer Light. */
    LIGHT(
            "ffffff",
            "8c959f",
            "eaedf0",
            "0072b2 d55e00 009e73 e69f00 cc79a7 56b4e9 b5a300 4b3a9e 24292f 656d76 e3e7e4 1b2a5c ffffff 0060b8 d01c1c"),
    /** The colours that match the window's theme Primer Dark. */
    DARK(
            "0d1117",
            "57606a",
            "1e242c",
            "4aa8f0 ff8543 2cc79a f0b633 e594c2 9ad7f7 f0e442 a495f5 d5dce3 8b949e 28303a 000000 9fb8d8 1f6feb da2a2a"),
    /** The colours for printing in colour. */
    PRINT(
            "ffffff",
            "222222",
            "e8e8e8",
            "0072b2 d55e00 009e73 e69f00 cc79a7 56b4e9 b5a300 4b3a9e 000000 606060 e3e7e4 1b2a5c ffffff 0060b8 d01c1c"),
    /** The greys for printing in black and white. */
    GREY(
            "ffffff",
            "222222",
            "e8e8e8",
            "000000 555555 7d7d7d 999999 404040 a8a8a8 8a8a8a 262626 000000 6e6e6e e4e4e4 000000 ffffff 000000 555555");

    /** Nine even samples of viridis (van der Walt and Smith, CC0), whose lightness rises steadily. */
    private static final List<Colour> VIRIDIS =
            colours("440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725");

    private static final List<Colour> BLUE_TO_RED = colours("123f7a 3a7dbb 9cc4df f2f0ee f0ac8c cc5a45 7d1424");

    /** A circle of hues with nearly the same lightness, so that no direction stands out. */
    private static final List<Colour> HUES = colours("e0607e d9822b a39a1f 4aa85a 12a8a0 3a9ad9 8f7fe0 cc68c0 e0607e");

    private final String background;
    private final String frame;
    private final String grid;
    /** Six hexadecimal digits for each ink, in the order of {@link Ink}. */
    private final String inks;

    Palette(String background, String frame, String grid, String inks) {
        this.background = background;
        this.frame = frame;
        this.grid = grid;
        this.inks = inks;
    }

    public Colour of(Ink ink) {
        int start = 7 * List.of(Ink.values()).indexOf(ink);
        return Colour.of(inks.substring(start, start + 6));
    }

    public Colour background() {
        return Colour.of(background);
    }

    public Colour of(Ink ink, double opacity) {
        return of(ink).withOpacity(opacity);
    }

    /** The fill of a polygon or a band. */
    public Colour area(Ink ink) {
        return of(
                ink,
                switch (ink) {
                    case LAND -> 1;
                    case NIGHT -> 0.045;
                    case DAYLIGHT -> this == DARK ? 0.14 : 0;
                    default -> 0.2;
                });
    }

    public Colour frame() {
        return Colour.of(frame);
    }

    Colour grid() {
        return Colour.of(grid);
    }

    /** The colour of tick labels and notes, which is paler than other text on screen, and black on paper. */
    Colour quietText() {
        return of(this == LIGHT || this == DARK ? Ink.MUTED : Ink.FOREGROUND);
    }

    /** The colour of a heat map at a share of its range, from 0 to 1. */
    Colour heat(HeatMap.Shades shades, double share) {
        if (this == GREY) {
            return Colour.grey(0.12 + 0.84 * share);
        }
        List<Colour> stops = switch (shades) {
            case RISING -> VIRIDIS;
            case SIGNED -> BLUE_TO_RED;
            case CYCLIC -> HUES;
        };
        double position = share * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).towards(stops.get(below + 1), position - below);
    }

    private static List<Colour> colours(String list) {
        return Arrays.stream(list.split(" ")).map(Colour::of).toList();
    }
}
