package org.schumannlab.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.recording.Spectrogram;

/**
 * A table of spectra with their times, of any length. Its forms are in docs/recordings.md.
 *
 * @param assumptions sentences for the user about all that the table did not say itself
 */
@Internal
public record SpectraImport(Spectrogram spectrogram, List<String> assumptions) {
    /** Takes the parts of a table. */
    private static final class Reader implements Consumer<Table> {
        private final SpectraCollector collector;
        private final @Nullable Scale scale;
        private final List<String> notes = new ArrayList<>();
        private @Nullable SpectraLayout layout;

        Reader(SpectraCollector collector, @Nullable Scale scale) {
            this.collector = collector;
            this.scale = scale;
        }

        @Override
        public void accept(Table part) {
            Table rows = part;
            if (layout == null) {
                rows = SpectraLayout.withHeader(part);
                notes.addAll(part.notes());
                layout = SpectraLayout.of(rows, scale);
            }
            layout.read(rows, collector);
        }

        SpectraImport result() {
            SpectraLayout found = Objects.requireNonNull(layout);
            notes.addAll(found.notes);
            return new SpectraImport(
                    collector.spectrogram(found.units),
                    notes.stream().distinct().toList());
        }
    }

    /** Reads all frequencies, with the scale that the table gives. A refusal starts with the file's name. */
    public static SpectraImport read(Path file, Progress progress) {
        return read(file, null, null, Measurement.FREQUENCY.max(), progress);
    }

    /**
     * Reads the file once, so it may be a pipe. A refusal starts with the file's name.
     *
     * @param sheet the sheet of a workbook that has several
     * @param scale in place of the one that the table gives
     * @param highestHz the rows above this are passed over
     */
    public static SpectraImport read(
            Path file, @Nullable String sheet, @Nullable Scale scale, double highestHz, Progress progress) {
        return TextFile.naming(file, () -> {
            Reader reader = new Reader(new SpectraCollector(new Interval(0, highestHz)), scale);
            TableParts.forEach(file, sheet, progress, reader);
            return reader.result();
        });
    }

    /** Whether the file starts as a table of several spectra with times. */
    public static boolean isOne(Path file, @Nullable String sheet) {
        return starts(file, sheet, table -> isWide(table) || isList(table));
    }

    /** Whether the file starts as a table with frequencies, with or without times, and so holds no raw samples. */
    public static boolean hasFrequencies(Path file, @Nullable String sheet) {
        return starts(
                file,
                sheet,
                table -> isWide(table) || !SpectraList.frequencyColumns(table).isEmpty());
    }

    private static boolean starts(Path file, @Nullable String sheet, Predicate<Table> test) {
        try {
            return Files.isRegularFile(file) && test.test(SpectraLayout.withHeader(TableParts.first(file, sheet)));
        } catch (FileQuestion e) {
            throw e;
        } catch (BadInputException e) {
            // The reader that takes the file instead names the fault.
            return false;
        }
    }

    private static boolean isWide(Table table) {
        return SpectraInRows.isOne(table) || SpectraInColumns.isOne(table);
    }

    /** A single spectrum may have a time in every row too, but it has each frequency once. */
    private static boolean isList(Table table) {
        List<Integer> frequency = SpectraList.frequencyColumns(table);
        if (frequency.isEmpty() || TimeColumn.of(table).isEmpty()) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        long repeats = IntStream.range(0, table.rowCount())
                .filter(row -> !seen.add(table.text(row, frequency.get(0))))
                .count();
        return repeats >= Measurement.ROW_COUNT.min();
    }
}
