package org.schumannlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Samples;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Observation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The DATA argument, and the flags that say how it is read and which rows count. */
final class DataInput {
    private static final String EXAMPLE = "example";

    @Parameters(
            index = "0",
            paramLabel = "DATA",
            description = "A measured spectrum as a table, or 'example' for a synthetic one.")
    private String name = "";

    @Option(names = "--column", paramLabel = "NAME", description = "The column of values, by name or by number from 1.")
    private @Nullable String column;

    @Option(names = "--frequency-column", paramLabel = "NAME", description = "The column of frequencies in Hz.")
    private @Nullable String frequencyColumn;

    @Option(names = "--error-column", paramLabel = "NAME", description = "The column of standard errors, or none.")
    private @Nullable String errorColumn;

    @Option(names = "--scale", paramLabel = "S", description = "What the values are: power, amplitude or db.")
    private @Nullable String scale;

    @Option(names = "--field", paramLabel = "F", description = "e, b, b-ns or b-ew.")
    private @Nullable String field;

    @Option(names = "--band", paramLabel = "LO:HI", description = "The frequencies to use, in Hz.")
    private @Nullable String band;

    @Option(names = "--mask", paramLabel = "LO:HI", description = "Leave these frequencies out. May be repeated.")
    private List<String> masks = new ArrayList<>();

    @Option(names = "--keep-lines", description = "Do not mask narrow interference lines.")
    private boolean keepLines;

    @Mixin
    private SheetOption sheet = new SheetOption();

    boolean hasBand() {
        return band != null;
    }

    Observation observation(BaseCommand command) {
        Observation observation = Observation.of(measurement(command));
        Selection selection = observation.selection().withMaskLines(!keepLines);
        if (band != null) {
            Interval chosen = interval("--band", band);
            selection = Arguments.apply(selection, "--band", chosen, Selection::withBand);
        }
        for (String mask : masks) {
            selection = selection.masking(interval("--mask", mask));
        }
        return observation.withSelection(selection);
    }

    private Measurement measurement(BaseCommand command) {
        Path file = Arguments.path(name);
        if (name.equals(EXAMPLE) && !Files.isRegularFile(file)) {
            return Samples.syntheticSpectrum();
        }
        SpectrumColumns columns = new SpectrumColumns(
                frequencyColumn,
                column,
                errorColumn,
                scale == null
                        ? null
                        : Arguments.choice(
                                "--scale", scale, SpectrumColumns.Scale.values(), SpectrumColumns.Scale::key),
                field == null ? null : Arguments.choice("--field", field, Component.values(), Component::key));
        Table table = sheet.table(file);
        try {
            MeasurementImport imported =
                    Arguments.within(name, () -> MeasurementImport.of(table, ProfileImport.nameOf(file), columns));
            command.note(imported.assumptions());
            return imported.measurement();
        } catch (BadInputException e) {
            throw new BadInputException(withFlag(String.valueOf(e.getMessage())), e);
        }
    }

    /** The reader's messages serve the window too, so they name the open choice and not its flag. */
    static String withFlag(String message) {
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

    static Interval interval(String flag, String text) {
        double[] ends = Arguments.numbers(flag, text, ":", "LO:HI");
        return Arguments.within(flag, () -> new Interval(ends[0], ends[1]));
    }
}
