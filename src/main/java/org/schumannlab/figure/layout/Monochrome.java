package org.schumannlab.figure.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/**
 * Gives series that share a panel and differ only in colour different dashes or symbols, the same in every panel of a
 * sheet. A series that is alone in its panel stays as it is.
 */
public final class Monochrome {
    /** Lines whose widths differ by this factor need no dashes to tell them apart. */
    private static final double BOLD = 2;

    private record Key(Ink ink, Dash dash, Symbol symbol) {
        Key(SeriesStyle style) {
            this(style.ink(), style.dash(), style.symbol());
        }
    }

    private Monochrome() {}

    public static List<Figure> of(List<Figure> figures) {
        List<List<SeriesStyle>> panels =
                figures.stream().map(Monochrome::styles).toList();
        Map<Key, Dash> dashes = spread(panels, SeriesStyle::hasLine, SeriesStyle::dash, List.of(Dash.values()));
        Map<Key, Symbol> symbols = spread(
                panels,
                style -> !style.hasLine() && style.symbol() != Symbol.NONE,
                SeriesStyle::symbol,
                Arrays.stream(Symbol.values())
                        .filter(symbol -> symbol != Symbol.NONE)
                        .toList());
        UnaryOperator<Series> restyle = series -> {
            SeriesStyle style = series.style();
            Key key = new Key(style);
            return series.withStyle(style.withDash(dashes.getOrDefault(key, style.dash()))
                    .withSymbol(symbols.getOrDefault(key, style.symbol())));
        };
        return figures.stream()
                .map(figure -> styles(figure).size() < 2
                        ? figure
                        : figure.withSeries(
                                figure.series().stream().map(restyle).toList()))
                .toList();
    }

    private static List<SeriesStyle> styles(Figure figure) {
        return figure.series().stream()
                .filter(series -> !series.name().isEmpty() && !series.isPolygon())
                .map(Series::style)
                .distinct()
                .toList();
    }

    /**
     * A style keeps its pattern unless a rival has taken it, and otherwise takes one that no rival has or wants, while
     * those last. Panels with the fewest series choose first.
     */
    private static <T> Map<Key, T> spread(
            List<List<SeriesStyle>> panels,
            Predicate<SeriesStyle> kind,
            Function<SeriesStyle, T> pattern,
            List<T> all) {
        List<SeriesStyle> inTurn = panels.stream()
                .sorted(Comparator.comparingInt(List::size))
                .flatMap(List::stream)
                .filter(kind)
                .toList();
        Map<Key, T> chosen = new HashMap<>();
        for (SeriesStyle style : inTurn) {
            List<SeriesStyle> rivals =
                    rivals(new Key(style), panels).filter(kind).toList();
            T own = pattern.apply(style);
            List<T> free = new ArrayList<>(all);
            rivals.forEach(rival -> free.remove(chosen.getOrDefault(new Key(rival), pattern.apply(rival))));
            boolean lost = rivals.stream().anyMatch(rival -> own.equals(chosen.get(new Key(rival))));
            chosen.putIfAbsent(new Key(style), lost && !free.isEmpty() ? free.get(0) : own);
        }
        return chosen;
    }

    /** The other styles, of a like width, in the panels that use this one. */
    private static Stream<SeriesStyle> rivals(Key key, List<List<SeriesStyle>> panels) {
        return panels.stream()
                .flatMap(panel -> panel.stream()
                        .filter(style -> new Key(style).equals(key))
                        .flatMap(style ->
                                panel.stream().filter(other -> !new Key(other).equals(key) && alike(style, other))));
    }

    private static boolean alike(SeriesStyle one, SeriesStyle other) {
        return !one.hasLine() || Math.max(one.width(), other.width()) < BOLD * Math.min(one.width(), other.width());
    }
}
