package org.schumannlab.io.recording;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.table.FileFormats;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.time.TimeScale;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.io.time.WrittenTimes;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Tells the files of a recording from other files, by their first bytes or rows. */
@Internal
public final class RecordingFiles {
    /** A table with fewer rows is a recording only if it states a rate. */
    private static final int MANY_ROWS = 400;

    private static final double MAX_DEGREES = 360;

    private RecordingFiles() {}

    /**
     * Whether the file holds samples. It gives false for a file that cannot be read, and for a binary file with
     * neither a header nor an info file.
     */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            byte[] bytes = FileFormats.firstBytes(file, Recordings.HEAD_BYTES);
            String head = new String(bytes, StandardCharsets.ISO_8859_1);
            if (WavFile.isOne(head) || NpyFile.isOne(head) || InfoFile.isOne(file) || InfoFile.beside(file) != null) {
                return true;
            }
            return HdfContents.isOne(file) ? HdfSamples.holdsSamples(file) : TextLines.isText(bytes) && isTable(file);
        } catch (FileQuestion e) {
            return e.setting() != Setting.CHANNELS || file.toFile().length() > 10L * MANY_ROWS;
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static boolean isTable(Path file) throws IOException {
        ReadingSettings none = ReadingSettings.of(RecordingRequest.of(List.of()));
        TextLayout layout;
        try (TextLines lines = new TextLines(file)) {
            layout = new TextLayout(lines, none);
        }
        List<String> names = layout.channels.stream().map(layout::title).toList();
        if (names.stream().anyMatch(name -> name.matches("(?i)(lat|lon|alt|height|psd|power).*|.*hz.*"))) {
            return false;
        }
        double[] first = layout.firstValues(layout.channels.get(0));
        boolean bothSigns = 10 * Arrays.stream(first).filter(value -> value < 0).count() > first.length
                && 10 * Arrays.stream(first).filter(value -> value > 0).count() > first.length;
        if (layout.time < 0) {
            boolean looksLikeSamples = layout.head.width == 1
                    || names.stream().anyMatch(name -> name.matches("(?i)[bh]?_?(ns|ew)(\\W.*|_.*)?|ch\\w*\\d"))
                    || (bothSigns && Arrays.stream(first).anyMatch(value -> Math.abs(value) > MAX_DEGREES));
            return layout.facts.rate() != null || (first.length >= MANY_ROWS && looksLikeSamples);
        }
        if (first.length < MANY_ROWS) {
            return false;
        }
        if (layout.writtenTime) {
            List<String> texts = layout.firstTimes();
            // Within a few hundred rows, any valid order of day and month gives the same steps.
            Timestamp stamp = Timestamp.parse(texts.get(0), "");
            String order = stamp == null
                    ? null
                    : Timestamp.ORDERS.stream()
                            .filter(stamp::allows)
                            .findFirst()
                            .orElse(null);
            WrittenTimes times = new WrittenTimes(texts.get(0), order, null);
            return isEven(texts.stream().mapToDouble(times::seconds).toArray(), none);
        }
        // With no name, a rising column may as well be frequency or altitude. A spectrum in dB crosses zero only
        // slowly.
        long crossings = IntStream.range(1, first.length)
                .filter(i -> first[i] * first[i - 1] < 0)
                .count();
        double[] values = layout.firstValues(layout.time);
        NumberedTime time = NumberedTime.of(layout.title(layout.time), values[0]);
        boolean named = TimeScale.isTimeName(layout.title(layout.time)) || time.start() != null;
        return (named || (layout.title(layout.time).isEmpty() && bothSigns && 20 * crossings > first.length))
                && isEven(Arrays.stream(values).map(time::seconds).toArray(), none);
    }

    private static boolean isEven(double[] seconds, ReadingSettings none) {
        TimeSteps steps = new TimeSteps();
        Arrays.stream(seconds).forEach(steps::add);
        SampleFile probe = new SampleFile(Path.of(""));
        try {
            steps.finish(probe, none);
        } catch (FileQuestion e) {
            return false;
        }
        return probe.rate != null && Recording.RATE.contains(probe.rate.hertz());
    }
}
