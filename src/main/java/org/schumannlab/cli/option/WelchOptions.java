package org.schumannlab.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.spectrum.CalibrationImport;
import org.schumannlab.recording.Calibration;
import org.schumannlab.recording.WelchSettings;
import picocli.CommandLine.Option;

/** The flags that say how samples become spectra. */
@HelpTopic(Heading.WELCH)
public class WelchOptions {
    /** The same flags with --band, for a command that has no --band of its own. */
    public static final class WithBand extends WelchOptions {
        @Option(names = "--band", paramLabel = "LO:HI", description = "The frequencies to use, in Hz.")
        void band(@Nullable String value) {
            setBand(value);
        }
    }

    @Option(
            names = "--gain",
            paramLabel = "[CHANNEL=]G",
            description = "pT, or mV/m for E, for one unit of the samples. May be repeated for other channels.")
    private List<String> gains = new ArrayList<>();

    @Option(
            names = "--calibration",
            paramLabel = "[CHANNEL=]FILE",
            description =
                    "A table of that gain against frequency, or of a response with its unit, such as mV/nT. May be repeated for other channels.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--calibration-unit",
            paramLabel = "UNIT",
            description = "The unit of a table that gives none, such as mV/nT, V/(nT*Hz) or pT/count.")
    private @Nullable String tableUnit;

    @Option(
            names = "--calibration-section",
            paramLabel = "on|off",
            description = "The state of the coil's chopper, for a table with a section for each.")
    private @Nullable String tableSection;

    @Option(
            names = "--sample-volts",
            paramLabel = "V",
            description = "The volts for one unit of the samples, such as a count, if the table is for a voltage.")
    private @Nullable Double sampleVolts;

    @Option(
            names = "--clip",
            paramLabel = "LEVEL",
            description =
                    "Leave out a segment that reaches ±LEVEL, in the samples' unit (default: an integer format's limit).")
    private @Nullable Double clip;

    @Option(
            names = "--transient-ratio",
            paramLabel = "R",
            description = "Leave out a segment with more than R times the median power of its interval; try 4.")
    private @Nullable Double transientRatio;

    @Option(names = "--segment-s", paramLabel = "S", description = "The length of a segment (default 10).")
    private @Nullable Double segmentSeconds;

    @Option(
            names = "--step-hz",
            paramLabel = "HZ",
            description = "A finer step of frequency, by padding with zeros (default: 1 / segment).")
    private @Nullable Double stepHz;

    @Option(names = "--interval-min", paramLabel = "MIN", description = "The time for one spectrum (default 10).")
    private @Nullable Double intervalMinutes;

    private @Nullable String band;

    final void setBand(@Nullable String value) {
        band = value;
    }

    /** Returns the settings, and gives {@code notes} what was assumed about a calibration table. */
    public WelchSettings settings(Consumer<String> notes) {
        WelchSettings settings = WelchSettings.DEFAULT;
        settings = Arguments.apply(settings, "--clip", clip, WelchSettings::withClip);
        settings = Arguments.apply(settings, "--transient-ratio", transientRatio, WelchSettings::withTransientRatio);
        settings = Arguments.apply(settings, "--segment-s", segmentSeconds, WelchSettings::withSegmentSeconds);
        settings = Arguments.apply(settings, "--step-hz", stepHz, WelchSettings::withStepHz);
        settings = Arguments.apply(settings, "--interval-min", intervalMinutes, WelchSettings::withIntervalMinutes);
        if (band != null) {
            double[] edges = Arguments.numbers("--band", band, ":", "LO:HI");
            settings = Arguments.apply(settings, "--band", edges, (old, hz) -> old.withBand(hz[0], hz[1]));
        }
        for (String gain : gains) {
            settings = Arguments.apply(settings, "--gain", gain, WelchOptions::withGain);
        }
        if (tables.isEmpty() && (tableUnit != null || tableSection != null || sampleVolts != null)) {
            throw new BadInputException("The flags that say how to read a calibration need --calibration FILE.");
        }
        for (String table : tables) {
            settings = Arguments.apply(settings, "--calibration", table, (old, text) -> withTable(old, text, notes));
        }
        return settings;
    }

    private static WelchSettings withGain(WelchSettings settings, String text) {
        int mark = text.lastIndexOf('=');
        return with(settings, channel(text, mark), Calibration.ofGain(TableReader.number(text.substring(mark + 1))));
    }

    private WelchSettings withTable(WelchSettings settings, String text, Consumer<String> notes) {
        int mark = Files.exists(Arguments.path(text)) ? -1 : text.indexOf('=');
        String channel = channel(text, mark);
        Map<String, Calibration> columns = read(Arguments.path(text.substring(mark + 1)), notes);
        if (!channel.isEmpty()) {
            Calibration chosen =
                    columns.size() == 1 ? columns.values().iterator().next() : columns.get(channel);
            if (chosen == null) {
                throw new BadInputException("The table has columns for " + String.join(", ", columns.keySet())
                        + ", but none for " + channel + ".");
            }
            return with(settings, channel, chosen);
        }
        WelchSettings result = settings;
        for (Map.Entry<String, Calibration> column : columns.entrySet()) {
            result = with(result, column.getKey(), column.getValue());
        }
        return result;
    }

    private Map<String, Calibration> read(Path file, Consumer<String> notes) {
        FileAnswers answers = FileAnswers.NONE
                .with(FileQuestion.Topic.UNIT, tableUnit)
                .with(FileQuestion.Topic.SECTION, tableSection);
        CalibrationImport table;
        try {
            table = CalibrationImport.read(file, answers, true);
        } catch (FileQuestion question) {
            throw new BadInputException(
                    question.getMessage()
                            + switch (question.topic()) {
                                case UNIT -> " Give it with --calibration-unit UNIT.";
                                case SECTION -> " Choose with --calibration-section on or --calibration-section off.";
                                default -> "";
                            },
                    question);
        }
        table.notes().forEach(notes);
        Map<String, Calibration> columns = new LinkedHashMap<>(table.calibrations());
        Double volts = sampleVolts;
        if (volts != null) {
            if (columns.values().stream().noneMatch(Calibration::isForVoltage)) {
                notes.accept("--sample-volts is not used for " + file + ", which is for no voltage.");
            }
            columns.replaceAll((channel, calibration) -> calibration.withSampleVolts(volts));
        }
        return columns;
    }

    /** The name before the equals sign. The three usual names may be typed in small letters, as their flags are. */
    private static String channel(String text, int mark) {
        String name =
                mark < 0 ? WelchSettings.ALL_CHANNELS : text.substring(0, mark).strip();
        return name.matches("(?i)ns|ew|e") ? name.toUpperCase(Locale.ROOT) : name;
    }

    private static WelchSettings with(WelchSettings settings, String channel, Calibration calibration) {
        if (settings.calibrations().containsKey(channel)) {
            throw new BadInputException((channel.isEmpty() ? "The channels have" : "The channel " + channel + " has")
                    + " a gain or a table already. Give one to each, as in --gain NS=0.01 --gain EW=0.02.");
        }
        return settings.withCalibration(channel, calibration);
    }
}
