package org.schumannlab.io.recording;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.RecordingQuestion;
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
 */
record ReadingSettings(
        @Nullable Double rateHz,
        @Nullable SampleType samples,
        int channelCount,
        List<String> channelNames,
        @Nullable Instant start,
        List<String> datasets,
        @Nullable String dateOrder) {

    static ReadingSettings of(RecordingRequest request) {
        String rate = request.get(Setting.SAMPLE_RATE);
        String samples = request.get(Setting.SAMPLES);
        String start = request.get(Setting.START);
        List<String> names = list(request.get(Setting.CHANNELS));
        int count = names.size();
        if (count == 1 && !Double.isNaN(Cells.value(names.get(0)))) {
            count = (int) Recording.CHANNELS.checkWhole(Cells.value(names.get(0)));
            names = List.of();
        }
        return new ReadingSettings(
                rate == null ? null : rate(rate),
                samples == null ? null : SampleType.named(samples),
                count,
                names,
                start == null ? null : Timestamp.instant(start),
                list(request.get(Setting.DATASET)),
                Timestamp.order(request.get(Setting.DATE_ORDER)));
    }

    /** Returns these settings without the channels, for files that each hold one of the named channels. */
    ReadingSettings withoutChannels() {
        return new ReadingSettings(rateHz, samples, 0, List.of(), start, datasets, dateOrder);
    }

    private static double rate(String text) {
        String number = text.replaceFirst("(?i)\\s*hz$", "");
        if (Double.isNaN(Cells.value(number)) || (number.contains(",") && Cells.mayGroupThousands(number))) {
            throw new RecordingQuestion(
                    Setting.SAMPLE_RATE,
                    Cells.quote(text) + " is not a sample rate. Write it as in 256.016 or 44100.",
                    List.of());
        }
        return Recording.RATE.check(Cells.value(number));
    }

    private static List<String> list(@Nullable String text) {
        return text == null
                ? List.of()
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }
}
