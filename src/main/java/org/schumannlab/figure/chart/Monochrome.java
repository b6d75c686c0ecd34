package org.schumannlab.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;

/** Gives series that differ only in colour different dashes or symbols, the same in every panel of a sheet. */
final class Monochrome {
    private record Key(Ink ink, Dash dash, Symbol symbol) {
        Key(SeriesStyle style) {
            this(style.ink(), style.dash(), style.symbol());
        }
    }

    private Monochrome() {}

    static List<Figure> of(List<Figure> figures) {
        List<SeriesStyle> styles = figures.stream()
                .flatMap(figure -> figure.series().stream())
                .filter(series -> !series.name().isEmpty() && !series.isPolygon())
                .map(Series::style)
                .toList();
        Map<Key, Dash> dashes = spread(
                styles.stream().filter(SeriesStyle::hasLine).toList(), SeriesStyle::dash, List.of(Dash.values()));
        Map<Key, Symbol> symbols = spread(
                styles.stream()
                        .filter(style -> !style.hasLine() && style.symbol() != Symbol.NONE)
                        .toList(),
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
                .map(figure ->
                        figure.withSeries(figure.series().stream().map(restyle).toList()))
                .toList();
    }

    /** The first style to use a pattern keeps it; later ones take patterns that none uses, while those last. */
    private static <T> Map<Key, T> spread(List<SeriesStyle> styles, Function<SeriesStyle, T> pattern, List<T> all) {
        List<T> free = new ArrayList<>(all);
        styles.forEach(style -> free.remove(pattern.apply(style)));
        Set<T> used = new HashSet<>();
        Map<Key, T> chosen = new HashMap<>();
        for (SeriesStyle style : styles) {
            T own = pattern.apply(style);
            chosen.computeIfAbsent(new Key(style), key -> used.add(own) || free.isEmpty() ? own : free.remove(0));
        }
        return chosen;
    }
}
