package org.schumannlab.figure.layout;

import java.util.List;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/**
 * Prepares figures for black and white. A curve's new style depends on its own style alone, so it is the same in every
 * figure and on every sheet.
 */
public final class Monochrome {
    /** A line of this width is a figure's main curve. */
    private static final double BOLD = 2;

    /** The pattern of guide lines, which no profile or method has. */
    private static final Dash GUIDE = Dash.SPARSE_DOTS;

    private Monochrome() {}

    public static List<Figure> of(List<Figure> figures) {
        return figures.stream()
                .map(figure -> figure.withSeries(figure.series().stream()
                                .map(series -> series.withStyle(style(series)))
                                .toList())
                        .withMarkers(figure.markers().stream()
                                .map(marker -> marker.dash() == Dash.DASHED ? marker.withDash(GUIDE) : marker)
                                .toList()))
                .toList();
    }

    private static SeriesStyle style(Series series) {
        SeriesStyle style = series.style();
        if (series.name().isEmpty() || series.isPolygon()) {
            return style.ink() == Ink.MUTED && style.dash() == Dash.DASHED ? style.withDash(GUIDE) : style;
        }
        if (style.ownWidth() >= BOLD) {
            return style.withInk(Ink.FOREGROUND);
        }
        boolean plain = style.hasLine() && style.dash() == Dash.SOLID && style.symbol() == Symbol.NONE;
        return plain ? style.withDash(pattern(style.ink())) : style;
    }

    /** The pattern that replaces a line's colour, where the line has nothing else to tell it apart. */
    private static Dash pattern(Ink ink) {
        return switch (ink) {
            case VERMILION, DEEP_RED -> Dash.SHORT_DASH;
            case BLUE, DEEP_BLUE, FOREGROUND, MUTED, LAND, NIGHT, DAYLIGHT -> Dash.SOLID;
            case GREEN -> Dash.LONG_SHORT;
            case ORANGE -> Dash.DASHED;
            case PURPLE -> Dash.DASH_DASH_DOT;
            case SKY -> Dash.DASH_DOT;
            case YELLOW -> Dash.DOTTED;
            case INDIGO -> Dash.DASH_DOT_DOT;
        };
    }
}
