package org.schumannlab.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Samples;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.io.spectrum.ChannelImport;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Observation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a table of measured spectra is read, and which rows count. */
@HelpTopic(Heading.READING_TABLE)
public final class MeasurementInput {
    private static final String EXAMPLE = "example";

    /** A single spectrum, with its time if the table gives one. */
    public record Single(Observation observation, Optional<Instant> time) {}

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of values, by name or by number from 1. Repeat it for a joint fit.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--frequency-column", paramLabel = "NAME", description = "The column of frequencies in Hz.")
    private @Nullable String frequencyColumn;

    @Option(names = "--error-column", paramLabel = "NAME", description = "The column of standard errors, or none.")
    private List<String> errorColumns = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "S", description = "What the values are: power, amplitude or db.")
    private @Nullable String scale;

    @Option(names = "--field", paramLabel = "F", description = "e, b, b-ns or b-ew.")
    private List<String> fields = new ArrayList<>();

    @HelpTopic(Heading.GENERAL)
    @Option(names = "--band", paramLabel = "LO:HI", description = "The frequencies to use, in Hz.")
    private @Nullable String band;

    @HelpTopic(Heading.GENERAL)
    @Option(names = "--mask", paramLabel = "LO:HI", description = "Leave these frequencies out. May be repeated.")
    private List<String> masks = new ArrayList<>();

    @HelpTopic(Heading.GENERAL)
    @Option(names = "--keep-lines", description = "Do not mask interference lines.")
    private boolean keepLines;

    @Mixin
    private SheetOption sheet = new SheetOption();

    public boolean hasBand() {
        return band != null;
    }

    public List<String> columns() {
        return columns;
    }

    public static boolean isExample(Path file) {
        return file.toString().equals(EXAMPLE) && !Files.isRegularFile(file);
    }

    public boolean hasTimes(Path file) {
        return sheet.with(name -> SpectraImport.hasTimes(file, name));
    }

    public boolean hasSeveralSpectra(Path file) {
        return sheet.with(name -> SpectraImport.isOne(file, name));
    }

    public boolean hasFrequencies(Path file) {
        return sheet.with(name -> SpectraImport.hasFrequencies(file, name));
    }

    /** The band and the masks. */
    public TrackSettings rows() {
        return new TrackSettings(
                null,
                band == null ? null : interval("--band", band),
                masks.stream().map(mask -> interval("--mask", mask)).toList(),
                !keepLines);
    }

    /** Reads the powers as the table has them. */
    public Single read(Path file, Messages messages) {
        return read(file, UnaryOperator.identity(), messages);
    }

    /** Reads the powers as the window does for a fit. */
    public Single readForFit(Path file, Messages messages) {
        return read(file, ChannelImport::forFit, messages);
    }

    private Single read(Path file, UnaryOperator<ChannelImport> prepare, Messages messages) {
        Single single;
        if (isExample(file) && columns.size() < 2) {
            single = new Single(Observation.of(Samples.syntheticSpectrum()), Optional.empty());
        } else if (isExample(file)) {
            throw new BadInputException("The example has one channel, so it gives no joint fit.");
        } else {
            Table table = sheet.table(file);
            ChannelImport imported = prepare.apply(channels(table, file));
            messages.note(imported.assumptions());
            single = new Single(Observation.ofChannels(imported.channels()), SpectraImport.onlyTime(table));
        }
        TrackSettings rows = rows();
        Selection selection = Arguments.apply(
                single.observation.selection().withMaskLines(!keepLines), "--band", rows.band(), Selection::withBand);
        for (Interval mask : rows.masks()) {
            selection = selection.masking(mask);
        }
        return new Single(single.observation.withSelection(selection), single.time);
    }

    public SpectraImport spectra(Path file, RecordingInput files, double highestHz, Progress progress) {
        return namingFlags(() ->
                sheet.with(files, answers -> SpectraImport.read(file, answers, scale(), highestHz, columns, progress)));
    }

    /** The field of one of so many columns, if it is given. */
    public @Nullable Component field(int index, int count) {
        String field = forColumn("--field", fields, index, count);
        return field == null ? null : Arguments.choice("--field", field, Component.values(), Component::key);
    }

    private ChannelImport channels(Table table, Path file) {
        int count = Math.max(1, columns.size());
        if (count > 1 && errorColumns.size() == 1 && !errorColumns.contains(SpectrumColumns.NO_ERRORS)) {
            throw new BadInputException("Give --error-column once for each --column, or once as none.");
        }
        List<SpectrumColumns> chosen = IntStream.range(0, count)
                .mapToObj(i -> new SpectrumColumns(
                        frequencyColumn,
                        columns.isEmpty() ? null : columns.get(i),
                        forColumn("--error-column", errorColumns, i, count),
                        scale(),
                        field(i, count)))
                .toList();
        return namingFlags(() ->
                Arguments.within(file.toString(), () -> ChannelImport.of(table, ProfileImport.nameOf(file), chosen)));
    }

    private SpectrumColumns.@Nullable Scale scale() {
        return scale == null
                ? null
                : Arguments.choice("--scale", scale, SpectrumColumns.Scale.values(), SpectrumColumns.Scale::key);
    }

    private static @Nullable String forColumn(String flag, List<String> values, int index, int count) {
        if (values.size() > 1 && values.size() != count) {
            throw new BadInputException("Give " + flag + " once, or once for each --column of a single spectrum.");
        }
        return values.isEmpty() ? null : values.get(Math.min(index, values.size() - 1));
    }

    private static <T> T namingFlags(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(withFlag(String.valueOf(e.getMessage())), e);
        }
    }

    /** The reader's messages serve the window too, so they name the open choice and not its flag. */
    public static String withFlag(String message) {
        return Stream.of(
                        Map.entry("value column.", "--column NAME"),
                        Map.entry("frequency column.", "--frequency-column NAME"),
                        Map.entry("error column.", "--error-column none"),
                        Map.entry("that scale.", "--scale db"),
                        Map.entry("the scale.", "--scale power|amplitude|db"))
                .filter(choice -> message.endsWith(choice.getKey()))
                .findFirst()
                .map(choice -> message.substring(0, message.length() - 1) + " with " + choice.getValue() + ".")
                .orElse(message);
    }

    public static Interval interval(String flag, String text) {
        double[] ends = Arguments.numbers(flag, text, ":", "LO:HI");
        return Arguments.within(flag, () -> new Interval(ends[0], ends[1]));
    }
}
