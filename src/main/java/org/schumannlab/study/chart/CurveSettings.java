package org.schumannlab.study.chart;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Model;
import org.schumannlab.study.Pin;

/** What the user has chosen for one curve of a figure. A null, or an empty name, keeps the figure's own. */
@Internal
public record CurveSettings(
        boolean hidden,
        String name,
        @Nullable Colour colour,
        @Nullable Line line,
        @Nullable Width width,
        @Nullable Symbol symbol) {
    public static final CurveSettings NONE = new CurveSettings(false, "", null, null);

    /** The key of the edited profile's curve, and the start of the keys of its further curves. */
    public static final String PROFILE = "profile";

    private static final int LONGEST_NAME = 200;

    /** The colours on offer. Each theme sets the shade. */
    public enum Colour {
        BLUE,
        VERMILION,
        GREEN,
        ORANGE,
        PURPLE,
        SKY,
        YELLOW,
        INDIGO,
        BLACK,
        GREY
    }

    /** The patterns on offer. */
    public enum Line {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG_DASH,
        DASH_DOT_DOT
    }

    /** The widths of a line on offer. */
    public enum Width {
        THIN,
        MEDIUM,
        THICK,
        VERY_THICK
    }

    /** The symbols on offer. */
    public enum Symbol {
        NONE,
        CIRCLE,
        RING,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS
    }

    public CurveSettings {
        name = oneLine(name, "A curve's name");
    }

    /** The choices for a curve with its own width and symbols. */
    public CurveSettings(boolean hidden, String name, @Nullable Colour colour, @Nullable Line line) {
        this(hidden, name, colour, line, null, null);
    }

    /** A typed text as one line. One that is too long is refused. */
    static String oneLine(String text, String subject) {
        String line = text.replaceAll("\\p{Cntrl}", " ").strip();
        if (line.length() > LONGEST_NAME) {
            throw new BadInputException(subject + " may have at most " + LONGEST_NAME + " characters.");
        }
        return line;
    }

    /** The key of a pin's curve, and the start of the keys of its further curves. */
    public static String keyOf(Pin pin) {
        return "pin-" + pin.slot();
    }

    public static String keyOf(Model model) {
        return "model/" + model.key();
    }

    /** The key of the curve of the run with this index in the comparison. */
    public static String keyOfRun(int index) {
        return "run/" + (index + 1);
    }

    public CurveSettings withHidden(boolean value) {
        return new CurveSettings(value, name, colour, line, width, symbol);
    }

    public CurveSettings withName(String value) {
        return new CurveSettings(hidden, value, colour, line, width, symbol);
    }

    public CurveSettings withColour(@Nullable Colour value) {
        return new CurveSettings(hidden, name, value, line, width, symbol);
    }

    public CurveSettings withLine(@Nullable Line value) {
        return new CurveSettings(hidden, name, colour, value, width, symbol);
    }

    public CurveSettings withWidth(@Nullable Width value) {
        return new CurveSettings(hidden, name, colour, line, value, symbol);
    }

    public CurveSettings withSymbol(@Nullable Symbol value) {
        return new CurveSettings(hidden, name, colour, line, width, value);
    }
}
