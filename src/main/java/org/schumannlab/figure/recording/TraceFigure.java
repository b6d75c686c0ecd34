package org.schumannlab.figure.recording;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Trace;
import org.schumannlab.recording.TraceReader;

/**
 * A channel's trace over a span of time, with the segments that its spectra leave out. The window and the export take their
 * words and marks from here.
 *
 * @param seconds the span, counted from the trace's origin
 * @param leftOut of any channel and time
 * @param synthetic whether the recording was generated
 */
public record TraceFigure(Trace trace, Range seconds, List<LeftOut> leftOut, boolean synthetic) {
    public static final Ink LINE = Ink.BLUE;
    public static final Ink LEFT_OUT = Ink.VERMILION;

    /** A time further from the origin than this, 3000 years, is given no date. The wheel can zoom out so far. */
    public static final double FARTHEST_SECONDS = 1e11;

    /** With no more samples than this in the span, each gets a dot. */
    private static final int MOST_DOTS = 160;

    /** A mark that is narrower than this share of the span is exported this wide, so that it can be seen. */
    private static final double NARROW = 0.008;

    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    public String title() {
        return "Trace of " + trace.channel() + (synthetic ? " (synthetic)" : "");
    }

    /** The samples keep their file's unit: a calibration acts on the spectra alone. */
    public AxisSpec valueAxis() {
        return AxisSpec.linear(trace.channel(), trace.unit());
    }

    /** What the line shows. */
    public String lineName() {
        return trace.groupSize() == 1 ? "Every sample" : "Least and greatest of each " + trace.groupSize() + " samples";
    }

    public boolean hasDots() {
        return trace.groupSize() == 1 && inSpan().count() <= MOST_DOTS;
    }

    /** The indexes of the points in the span. */
    public IntStream inSpan() {
        return IntStream.range(trace.indexAt(seconds.min()), trace.indexAt(Math.nextUp(seconds.max())));
    }

    /** The number of left-out segments under the marks of this span, by reason; empty if there are none. */
    public String leftOutName() {
        String counts = Stream.of(LeftOut.Reason.values())
                .flatMap(reason -> {
                    int count = shownLeftOut()
                            .filter(part -> part.reason() == reason)
                            .mapToInt(LeftOut::segments)
                            .sum();
                    return count == 0 ? Stream.empty() : Stream.of(count + " " + words(reason));
                })
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "" : "Segments left out: " + counts;
    }

    /** The left-out times in the span, in seconds and in order. Those that overlap are joined. */
    public List<Range> marks() {
        List<Range> marks = new ArrayList<>();
        shownLeftOut().sorted(Comparator.comparing(LeftOut::from)).forEach(part -> {
            Range mark = new Range(secondsOf(part.from()), secondsOf(part.to()));
            int last = marks.size() - 1;
            if (last >= 0 && mark.min() <= marks.get(last).max()) {
                marks.set(
                        last,
                        new Range(
                                marks.get(last).min(),
                                Math.max(mark.max(), marks.get(last).max())));
            } else {
                marks.add(mark);
            }
        });
        return marks;
    }

    /** The figure for a file. Its time counts from a round time just before the span, in hours, minutes or seconds. */
    public Figure figure() {
        double span = seconds.span();
        int unit = span > 7200 ? 3600 : span > 300 ? 60 : 1;
        int round = unit == 3600 ? 86_400 : unit == 60 ? 3600 : span > 10 ? 60 : 1;
        // A span that starts at a round time may miss it by a rounding error.
        double zero =
                Math.abs(seconds.min()) > FARTHEST_SECONDS ? 0 : Math.floor((seconds.min() + 1e-6) / round) * round;
        String from = START.format(trace.origin().plusSeconds((long) zero).atOffset(ZoneOffset.UTC));
        AxisSpec time = AxisSpec.linear("Time from " + from + " UTC", unit == 3600 ? "h" : unit == 60 ? "min" : "s")
                .withRange((seconds.min() - zero) / unit, (seconds.max() - zero) / unit);
        SeriesStyle style = SeriesStyle.line(LINE).withWidth(1);
        Series line = Series.of(
                        lineName(),
                        inSpan().mapToDouble(i -> (trace.seconds(i) - zero) / unit)
                                .toArray(),
                        inSpan().mapToDouble(trace::value).toArray(),
                        hasDots() ? style.withSymbol(Symbol.CIRCLE, 3) : style)
                .withKey("trace");
        List<Marker> markers = marks().stream()
                .map(mark -> {
                    double more = Math.max(0, NARROW * span - mark.span()) / 2;
                    return Marker.betweenX((mark.min() - more - zero) / unit, (mark.max() + more - zero) / unit)
                            .withInk(LEFT_OUT);
                })
                .toList();
        String note = line.size() == 0
                ? "There are no samples in this span."
                : markers.isEmpty()
                        ? ""
                        : leftOutName()
                                + (marks().stream().anyMatch(mark -> mark.span() < NARROW * span)
                                        ? " (shaded; short ones are drawn wider)."
                                        : " (shaded).");
        return Figure.of(title(), time, valueAxis())
                .with(line)
                .withMarkers(markers)
                .withNote(note);
    }

    private Stream<LeftOut> shownLeftOut() {
        return leftOut.stream()
                .filter(part -> part.channel().equals(trace.channel())
                        && secondsOf(part.to()) > seconds.min()
                        && secondsOf(part.from()) < seconds.max());
    }

    private double secondsOf(Instant time) {
        return TraceReader.secondsBetween(trace.origin(), time);
    }

    private static String words(LeftOut.Reason reason) {
        return switch (reason) {
            case CLIPPED -> "clipped";
            case MISSING -> "with missing samples";
            case DROPOUT -> "with a dropout";
            case TRANSIENT -> "with a transient";
        };
    }
}
