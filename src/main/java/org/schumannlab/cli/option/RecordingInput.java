package org.schumannlab.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.recording.Recordings;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.RecordingRequest.Source;
import org.schumannlab.recording.WelchSettings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a raw recording, and the flags that say how to read them. */
@HelpTopic(Heading.READING_RECORDING)
public class RecordingInput {
    /** The same flags with --start, for a command in which that flag has no other meaning. */
    public static final class WithStart extends RecordingInput {
        @HelpTopic(Heading.READING_RECORDING)
        @Option(
                names = "--start",
                paramLabel = "TIME",
                description = "The time of the first sample, such as 2025-03-01T12:00Z, in place of the files' own.")
        void start(@Nullable String time) {
            setStart(time);
        }
    }

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Files or folders of samples: WAV, binary with no header, text, .npy or HDF5.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--ns", paramLabel = "FILE", arity = "1..*", description = "The files of the channel NS.")
    private List<Path> northSouth = new ArrayList<>();

    @Option(names = "--ew", paramLabel = "FILE", arity = "1..*", description = "The files of the channel EW.")
    private List<Path> eastWest = new ArrayList<>();

    @Option(names = "--e", paramLabel = "FILE", arity = "1..*", description = "The files of the channel E.")
    private List<Path> electric = new ArrayList<>();

    @Option(names = "--sample-rate", paramLabel = "HZ", description = "The sample rate, in place of the files' own.")
    private @Nullable String sampleRate;

    @Option(
            names = "--samples",
            paramLabel = "TYPE",
            description = "The type of a file with no header: int16le, int16be, int32le, float32le and so on.")
    private @Nullable String samples;

    @Option(
            names = "--channels",
            paramLabel = "N|NAMES",
            description =
                    "The number of channels in a file, or their names in order, such as NS,EW. A - leaves one out.")
    private @Nullable String channels;

    private @Nullable String start;

    @Option(names = "--dataset", paramLabel = "NAMES", description = "The HDF5 datasets to read, between commas.")
    private @Nullable String dataset;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day, month and year in dates that can be read in more than one way.")
    private @Nullable String dateOrder;

    @Option(
            names = "--sample-factor",
            paramLabel = "F",
            description = "The number that multiplies the samples to give the unit that their file states.")
    private @Nullable String factor;

    @Option(
            names = "--missing-value",
            paramLabel = "X|none",
            description = "The number that marks a missing sample, such as -9999, or several between commas.")
    private @Nullable String missingValue;

    public final void setStart(@Nullable String time) {
        start = time;
    }

    public final boolean hasStart() {
        return start != null;
    }

    public final boolean isEmpty() {
        return Stream.of(files, northSouth, eastWest, electric).allMatch(List::isEmpty);
    }

    public RecordingRequest request() {
        List<Source> sources = Stream.of(
                        new Source("", files),
                        new Source("NS", northSouth),
                        new Source("EW", eastWest),
                        new Source("E", electric))
                .filter(source -> !source.paths().isEmpty())
                .toList();
        if (sources.isEmpty()) {
            throw new BadInputException("Name the recording's files or folder, alone or after --ns, --ew and --e.");
        }
        return new RecordingRequest(sources, Map.of())
                .with(Setting.SAMPLE_RATE, sampleRate)
                .with(Setting.SAMPLES, samples)
                .with(Setting.CHANNELS, channels)
                .with(Setting.START, start)
                .with(Setting.DATASET, dataset)
                .with(Setting.DATE_ORDER, dateOrder)
                .with(Setting.SAMPLE_FACTOR, factor)
                .with(Setting.MISSING_VALUE, missingValue);
    }

    /** The command notes what was assumed, and warns of the files that were passed over. */
    public Recording open(WelchSettings settings, Messages messages, Progress progress) {
        // A plain gain is for the numbers as they stand, so it settles what a remark says of a factor.
        boolean settled = factor == null
                && !settings.calibrations().isEmpty()
                && settings.calibrations().values().stream().noneMatch(Calibration::isForVoltage);
        try {
            Recording recording =
                    Recordings.open(settled ? request().with(Setting.SAMPLE_FACTOR, "1") : request(), progress);
            messages.note(recording.notes());
            recording.problems().forEach(messages::warn);
            return recording;
        } catch (FileQuestion e) {
            throw new BadInputException(e.getMessage() + " " + hint(e.setting()), e);
        }
    }

    private static String hint(Setting setting) {
        return switch (setting) {
            case SAMPLE_RATE -> "Give it with --sample-rate HZ.";
            case SAMPLES -> "Give it with --samples, such as --samples int16le.";
            case CHANNELS -> "Name the channels with --channels, such as NS,EW; a - leaves one out.";
            case START -> "Give it with --start TIME.";
            case SAMPLE_FACTOR -> "Give it with --sample-factor F.";
            case MISSING_VALUE -> "Give it with --missing-value X.";
            case DATASET -> "Choose with --dataset NAME.";
            case DATE_ORDER -> "Choose with --date-order dmy, mdy or ymd.";
        };
    }
}
