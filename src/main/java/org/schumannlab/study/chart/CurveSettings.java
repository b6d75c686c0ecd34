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
        @Nullable Line line) {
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

    public CurveSettings {
        name = name.replaceAll("\\p{Cntrl}", " ").strip();
        if (name.length() > LONGEST_NAME) {
            throw new BadInputException("A curve's name may have at most " + LONGEST_NAME + " characters.");
        }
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
        return new CurveSettings(value, name, colour, line);
    }

    public CurveSettings withName(String value) {
        return new CurveSettings(hidden, value, colour, line);
    }

    public CurveSettings withColour(@Nullable Colour value) {
        return new CurveSettings(hidden, name, value, line);
    }

    public CurveSettings withLine(@Nullable Line value) {
        return new CurveSettings(hidden, name, colour, value);
    }
}
