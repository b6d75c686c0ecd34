package org.schumannlab.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;

class TraceReaderTest {
    private static final Instant MIDNIGHT = Instant.parse("2025-03-20T00:00:00Z");
    private static final double RATE = 256;

    private static TraceReader reader(Stretch... stretches) {
        return new TraceReader(new Channel("NS", "pT", Double.POSITIVE_INFINITY, List.of(stretches)), RATE, MIDNIGHT);
    }

    private static Trace read(TraceReader reader, double from, double to) {
        return reader.read(from, to, Progress.NONE, part -> {});
    }

    private static double[] values(Trace trace) {
        return IntStream.range(0, trace.size()).mapToDouble(trace::value).toArray();
    }

    @Test
    void everyPointIsATrueSampleAndASpikeIsThereAtEveryZoom() {
        double[] samples = new Random(1).doubles(5_000_001, -1, 1).toArray();
        int spike = 3_219_447;
        samples[spike] = 9;
        samples[spike + 1] = -7;
        TraceReader reader = reader(Stretch.of(MIDNIGHT.plusSeconds(100), samples));
        double at = 100 + spike / RATE;
        for (double span = 86_400; span > 0.02; span /= 3) {
            Trace trace = read(reader, at - 0.3 * span, at + 0.7 * span);
            assertThat(trace.size()).isLessThanOrEqualTo(2 * TraceReader.MOST_GROUPS + 4);
            assertThat(trace.value(trace.indexAt(at))).isEqualTo(9);
            assertThat(trace.value(trace.indexAt(at) + 1)).isEqualTo(-7);
            double[] times =
                    IntStream.range(0, trace.size()).mapToDouble(trace::seconds).toArray();
            assertThat(times).isSorted();
            assertThat(Arrays.equals(
                            values(trace),
                            Arrays.stream(times)
                                    .map(time -> samples[(int) ((time - 100) * RATE)])
                                    .toArray()))
                    .isTrue();
        }
    }

    @Test
    void aShortSpanHasEverySampleAndOneMoreOnEachSide() {
        Trace trace = read(reader(Stretch.of(MIDNIGHT, new double[] {0, 1, 2, 3, 4, 5, 6})), 2.5 / RATE, 4.5 / RATE);
        assertThat(trace.groupSize()).isEqualTo(1);
        assertThat(values(trace)).containsExactly(2, 3, 4, 5);
    }

    @Test
    void gapsAndMissingSamplesBreakTheLine() {
        TraceReader reader = reader(
                Stretch.of(MIDNIGHT, new double[] {1, Double.NaN, Double.POSITIVE_INFINITY, 2}),
                Stretch.of(MIDNIGHT.plusSeconds(5), new double[] {3, 4}));
        assertThat(Arrays.toString(values(read(reader, -1, 10)))).isEqualTo("[1.0, NaN, 2.0, NaN, 3.0, 4.0]");
        assertThat(Arrays.toString(values(read(reader, -1, 1e9)))).isEqualTo("[1.0, NaN, 2.0, NaN, 3.0, 4.0]");
        assertThat(read(reader, 2, 3).size()).isZero();
        assertThat(read(reader, 1e15, 2e15).size()).isZero();
    }

    @Test
    void aLongSpanReadsNoSampleTwice() {
        AtomicLong count = new AtomicLong();
        long length = 86_400 * 256;
        TraceReader reader =
                reader(new Stretch(MIDNIGHT, length, (first, into, offset, size) -> count.addAndGet(size)));
        read(reader, 0, 86_400);
        read(reader, 3000, 40_000);
        assertThat(count).hasValue(length);
        read(reader, 3000, 3010);
        assertThat(count).hasValue(length + 2561);
    }

    @Test
    void readingCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> reader(Stretch.of(MIDNIGHT, new double[9])).read(0, 1, cancelled, part -> {}))
                .isInstanceOf(CancellationException.class);
    }
}
