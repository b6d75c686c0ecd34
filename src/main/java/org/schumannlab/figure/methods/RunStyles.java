package org.schumannlab.figure.methods;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;

/**
 * A distinct style for each run of a comparison. A pin is a broken line in one of the pins' hues, and a run never is: it
 * is solid, or black or grey.
 */
final class RunStyles {
    static final SeriesStyle ENVELOPE = SeriesStyle.line(Ink.MUTED).withWidth(0);
    static final SeriesStyle REFERENCE =
            SeriesStyle.line(Ink.BLUE, Dash.SHORT_DASH).withWidth(1.25);

    /** Those that are dark in grey come first, since a thin line must show over the envelope. */
    private static final List<Ink> INKS = List.of(Ink.INDIGO, Ink.GREEN, Ink.PURPLE, Ink.YELLOW, Ink.SKY);

    private static final List<Symbol> SYMBOLS = List.of(Symbol.RING, Symbol.TRIANGLE, Symbol.CROSS, Symbol.DIAMOND);

    /** Above this many points the marks of a run would merge. */
    private static final int MOST_MARKS = 100;

    private RunStyles() {}

    /** A method's most accurate run has the method's own line. Other random runs are thin, each with its own mark. */
    static SeriesStyle line(List<Integration> all, int index, int points) {
        Integration run = all.get(index);
        if (leads(all, index)) {
            return Styles.of(run.method());
        }
        boolean random = run.method().isRandom();
        int rank = (int) IntStream.range(0, index)
                .filter(i -> all.get(i).method().isRandom() == random && !leads(all, i))
                .count();
        if (!random) {
            return SeriesStyle.line(rank / 5 % 2 == 0 ? Ink.FOREGROUND : Ink.MUTED, Dash.cycle(1 + rank % 5))
                    .withWidth(rank < 10 ? 1.75 : 0.8);
        }
        SeriesStyle thin = SeriesStyle.line(INKS.get(rank % INKS.size()))
                .withWidth(points > MOST_MARKS ? 0.6 + 0.3 * Math.floorDiv(rank, INKS.size()) : 0.6);
        return points > MOST_MARKS ? thin : thin.withSymbol(SYMBOLS.get(rank % SYMBOLS.size()), 3.5);
    }

    /** Over a spectrum a random run has marks alone, since lines between them would cut the peaks. */
    static SeriesStyle overSpectrum(List<Integration> all, int index, int points) {
        SeriesStyle line = line(all, index, points);
        Method method = all.get(index).method();
        if (!method.isRandom() || points > MOST_MARKS) {
            return line.withWidth(Math.min(line.width(), 1.25));
        }
        Symbol leading = method == Method.MONTE_CARLO ? Symbol.CIRCLE : Symbol.SQUARE;
        return line.withWidth(0).withSymbol(line.symbol() == Symbol.NONE ? leading : line.symbol(), 4.5);
    }

    /** Whether the run is its method's most accurate. Of equal random runs none is, and of other equal runs the first. */
    static boolean leads(List<Integration> all, int index) {
        Integration run = all.get(index);
        return IntStream.range(0, all.size())
                .filter(i -> i != index && all.get(i).method() == run.method())
                .noneMatch(i -> effort(all.get(i)) > effort(run)
                        || (effort(all.get(i)) == effort(run)
                                && (i < index || run.method().isRandom())));
    }

    private static double effort(Integration run) {
        return switch (run.method()) {
            case EXACT -> 0;
            case ZONAL -> 1 / run.tolerance();
            case SIMPSON -> run.steps();
            case MONTE_CARLO, MONTE_CARLO_ANGLE -> (double) run.trials();
        };
    }
}
