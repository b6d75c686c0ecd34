package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Limit;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;

/**
 * The settings of a request, checked.
 *
 * @param channelCount the channels in each file; 0 if not given
 * @param channelNames empty if not given
 * @param noOtherMarks whether the user has said that no undeclared number marks a missing sample
 */
record ReadingSettings(
        @Nullable Double rateHz,
        @Nullable SampleType samples,
        int channelCount,
        List<String> channelNames,
        @Nullable Instant start,
        List<String> datasets,
        @Nullable String dateOrder,
        @Nullable Double factor,
        List<Double> marks,
        boolean noOtherMarks) {

    private static final Limit FACTOR = new Limit("factor of the samples", 1e-30, 1e30, "");

    static ReadingSettings of(RecordingRequest request) {
        String rate = request.get(Setting.SAMPLE_RATE);
        String samples = request.get(Setting.SAMPLES);
        String start = request.get(Setting.START);
        String factor = request.get(Setting.SAMPLE_FACTOR);
        String marks = request.get(Setting.MISSING_VALUE);
        boolean none = "none".equalsIgnoreCase(marks);
        List<String> names = list(request.get(Setting.CHANNELS));
        int count = names.size();
        if (count == 1 && !Double.isNaN(Cells.value(names.get(0)))) {
            count = (int) Recording.CHANNELS.checkWhole(Cells.value(names.get(0)));
            names = List.of();
        }
        return new ReadingSettings(
                rate == null ? null : Recording.RATE.check(TableReader.number(rate.replaceFirst("(?i)hz$", ""))),
                samples == null ? null : SampleType.named(samples),
                count,
                names,
                start == null ? null : Timestamp.instant(start),
                list(request.get(Setting.DATASET)),
                Timestamp.order(request.get(Setting.DATE_ORDER)),
                factor == null ? null : FACTOR.check(TableReader.number(factor)),
                none ? List.of() : list(marks).stream().map(TableReader::number).toList(),
                none);
    }

    /** The given factor, or 1. */
    double scale() {
        return factor == null ? 1 : factor;
    }

    /** Returns these settings without the channels, for files that each hold one of the named channels. */
    ReadingSettings withoutChannels() {
        return new ReadingSettings(
                rateHz, samples, 0, List.of(), start, datasets, dateOrder, factor, marks, noOtherMarks);
    }

    private static List<String> list(@Nullable String text) {
        return text == null
                ? List.of()
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }
}
