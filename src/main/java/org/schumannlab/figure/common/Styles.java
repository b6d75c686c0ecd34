package org.schumannlab.figure.common;

import java.util.List;
import org.schumannlab.cavity.Model;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Pin;

/** The colour and line that each profile and each method keeps in every figure. */
public final class Styles {
    /** The profile being edited. */
    public static final SeriesStyle CURRENT = SeriesStyle.line(Ink.BLUE).withWidth(2);

    /** Its east–west coil, where the north–south one has the usual line. */
    public static final SeriesStyle SECOND_COIL =
            SeriesStyle.line(Ink.INDIGO, Dash.LONG_DASH).withWidth(2);

    public static final SeriesStyle MEASURED =
            SeriesStyle.points(Ink.FOREGROUND, Symbol.CIRCLE).withSymbol(Symbol.CIRCLE, 2.5);
    public static final SeriesStyle SECOND_MEASURED =
            SeriesStyle.points(Ink.GREEN, Symbol.TRIANGLE).withSymbol(Symbol.TRIANGLE, 3);
    static final SeriesStyle LEFT_OUT =
            SeriesStyle.points(Ink.MUTED, Symbol.CROSS).withSymbol(Symbol.CROSS, 4);

    private static final List<Dash> PIN_DASHES =
            List.of(Dash.DASHED, Dash.DASH_DOT, Dash.DOTTED, Dash.LONG_DASH, Dash.DASH_DOT_DOT, Dash.DASHED);

    private Styles() {}

    public static SeriesStyle of(Pin pin) {
        return SeriesStyle.line(Ink.valueOf(pin.colour().name()), PIN_DASHES.get(pin.slot()))
                .withWidth(1.5);
    }

    public static SeriesStyle of(Model model) {
        return switch (model) {
            case FULL_WAVE -> CURRENT;
            case KNEE -> SeriesStyle.line(Ink.VERMILION, Dash.SHORT_DASH).withWidth(1.5);
            case TWO_SCALE -> SeriesStyle.line(Ink.GREEN).withWidth(1);
            case DAY_NIGHT -> SeriesStyle.line(Ink.PURPLE, Dash.DASH_DASH_DOT).withWidth(1.5);
            case DAY -> SeriesStyle.line(Ink.YELLOW, Dash.SPARSE_DASH).withWidth(1.5);
            case NIGHT -> SeriesStyle.line(Ink.INDIGO, Dash.DASH_DOT_DOT).withWidth(1.5);
            case EMPIRICAL -> SeriesStyle.line(Ink.FOREGROUND, Dash.SPARSE_DOTS).withWidth(1.5);
        };
    }

    /** A channel's curve against time. */
    public static SeriesStyle ofChannel(Component channel) {
        return switch (channel) {
            case E -> CURRENT;
            case B, B_NS -> SeriesStyle.line(Ink.VERMILION, Dash.DASHED).withWidth(2);
            case B_EW -> SeriesStyle.line(Ink.GREEN, Dash.DASH_DOT).withWidth(2);
        };
    }

    /** A channel's line in a uniform cavity is thin, so that the two differ in black and white too. */
    public static SeriesStyle ofUniformChannel(Component channel) {
        return ofChannel(channel).withWidth(1);
    }

    /** A method's line where each point is a run. */
    public static SeriesStyle withMarks(Method method) {
        return of(method)
                .withWidth(1.25)
                .withSymbol(
                        switch (method) {
                            case EXACT, SIMPSON -> Symbol.CIRCLE;
                            case ZONAL -> Symbol.DIAMOND;
                            case MONTE_CARLO -> Symbol.SQUARE;
                            case MONTE_CARLO_ANGLE -> Symbol.TRIANGLE;
                        });
    }

    /** A method's line. It is solid, which a pin's never is. As in the paper, Simpson is bold. */
    public static SeriesStyle of(Method method) {
        return switch (method) {
            case EXACT -> SeriesStyle.line(Ink.BLUE);
            case ZONAL -> SeriesStyle.line(Ink.PURPLE);
            case SIMPSON -> SeriesStyle.line(Ink.FOREGROUND).withWidth(3);
            case MONTE_CARLO -> SeriesStyle.line(Ink.VERMILION).withWidth(1.5);
            case MONTE_CARLO_ANGLE -> SeriesStyle.line(Ink.GREEN).withWidth(1.5);
        };
    }

    /** E, NS and EW have the colours that they have in the model's day. */
    public static Ink ink(List<String> channels, String channel) {
        Component component = MeanSpectrum.component(channel);
        return component != Component.B ? ofChannel(component).ink() : Ink.cycle(channels.indexOf(channel));
    }
}
