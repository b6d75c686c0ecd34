package org.schumannlab.figure.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
 * A channel's trace over a span of time, with the segments that its spectra leave out.
 *
 * @param seconds the span, counted from the trace's origin
 * @param leftOut of any channel and time
 */
record TraceFigure(Trace trace, Range seconds, List<LeftOut> leftOut) {
    private static final double HOUR = 3600;

    /** With no more samples than this in the span, each gets a dot. */
    private static final int MOST_DOTS = 160;

    /** A mark that is narrower than this share of the span is drawn this wide, so that it can be seen. */
    private static final double NARROW = 0.008;

    /** The samples keep their file's unit: a calibration acts on the spectra alone. The time is in hours from the trace's origin. */
    Figure figure(String title, AxisSpec time) {
        int inSpan = trace.indexAt(Math.nextUp(seconds.max())) - trace.indexAt(seconds.min());
        boolean every = trace.groupSize() == 1;
        SeriesStyle style = SeriesStyle.line(Ink.BLUE).withWidth(1);
        Series line = Series.of(
                        every ? "Every sample" : "Least and greatest of each " + trace.groupSize() + " samples",
                        IntStream.range(0, trace.size())
                                .mapToDouble(i -> trace.seconds(i) / HOUR)
                                .toArray(),
                        IntStream.range(0, trace.size())
                                .mapToDouble(trace::value)
                                .toArray(),
                        every && inSpan <= MOST_DOTS ? style.withSymbol(Symbol.CIRCLE, 3) : style)
                .withKey("trace");
        List<Range> marks = marks();
        double narrow = NARROW * seconds.span();
        List<Marker> markers = marks.stream()
                .map(mark -> {
                    double more = Math.max(0, narrow - mark.span()) / 2;
                    return Marker.betweenX((mark.min() - more) / HOUR, (mark.max() + more) / HOUR)
                            .withInk(Ink.VERMILION);
                })
                .toList();
        String shading = marks.stream().anyMatch(mark -> mark.span() < narrow)
                ? " (shaded; short ones are drawn wider)."
                : " (shaded).";
        return Figure.of(title, time, AxisSpec.linear(trace.channel(), trace.unit()))
                .with(line)
                .withMarkers(markers)
                .withNote(
                        inSpan == 0
                                ? "There are no samples in this span."
                                : marks.isEmpty() ? "" : "Segments left out: " + counts() + shading);
    }

    /** The number of left-out segments under the marks of this span, by reason. */
    private String counts() {
        return Stream.of(LeftOut.Reason.values())
                .flatMap(reason -> {
                    int count = shownLeftOut()
                            .filter(part -> part.reason() == reason)
                            .mapToInt(LeftOut::segments)
                            .sum();
                    return count == 0 ? Stream.empty() : Stream.of(count + " " + words(reason));
                })
                .collect(Collectors.joining(", "));
    }

    /** The left-out times in the span, in seconds and in order. Those that overlap are joined. */
    private List<Range> marks() {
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
