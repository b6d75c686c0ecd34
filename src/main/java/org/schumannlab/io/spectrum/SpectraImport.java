package org.schumannlab.io.spectrum;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.TableParts;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Spectrogram;

/**
 * A table of spectra with their times, of any length. Its forms are in docs/files.md.
 *
 * @param assumptions sentences for the user about all that the table did not say itself
 */
@Internal
public record SpectraImport(Spectrogram spectrogram, List<String> assumptions) {

    /** Reads all frequencies, with the scale that the table gives. A refusal starts with the file's name. */
    public static SpectraImport read(Path file, Progress progress) {
        return read(file, FileAnswers.NONE, null, Measurement.FREQUENCY.max(), List.of(), progress);
    }

    /**
     * Reads the file once, so it may be a pipe. A refusal starts with the file's name.
     *
     * @param answers the sheet of a workbook that has several, and the order of the dates
     * @param scale in place of the one that the table gives
     * @param highestHz the rows above this are passed over
     * @param chosen the columns of values or the channels, or none for all
     */
    public static SpectraImport read(
            Path file,
            FileAnswers answers,
            @Nullable Scale scale,
            double highestHz,
            List<String> chosen,
            Progress progress) {
        String order = Timestamp.order(answers.to(FileQuestion.Topic.DATE_ORDER));
        return TextFile.naming(file, () -> {
            SpectraCollector collector = new SpectraCollector(new Interval(0, highestHz));
            AtomicReference<@Nullable SpectraLayout> found = new AtomicReference<>();
            TableParts.forEach(file, answers.to(FileQuestion.Topic.SHEET), progress, part -> {
                part.remarks().checkOneZone();
                SpectraLayout layout = found.get();
                Table rows = layout == null ? WideSpectra.withHeader(part) : part;
                if (layout == null) {
                    layout = WideSpectra.isOne(rows)
                            ? new WideSpectra(rows, order, scale)
                            : new SpectraList(rows, order, scale, chosen);
                    found.set(layout);
                }
                layout.notes.addAll(part.notesBeside(Declaration.Kind.MARK, Declaration.Kind.ZONE));
                layout.read(rows, collector);
            });
            SpectraLayout layout = Objects.requireNonNull(found.get());
            List<String> channels = new ArrayList<>(chosen);
            channels.removeAll(layout.columnNames);
            Spectrogram spectra = onlyChannels(collector.spectrogram(layout.units), channels);
            return new SpectraImport(spectra, layout.notes.stream().distinct().toList());
        });
    }

    /** Whether the file starts as a table of several spectra with times. */
    public static boolean isOne(Path file, @Nullable String sheet) {
        return starts(file, sheet, table -> WideSpectra.isOne(table) || SpectraList.isOne(table));
    }

    /** The spectra of the named channels, or of all if none is named. */
    public static Spectrogram onlyChannels(Spectrogram spectra, List<String> names) {
        List<String> all = spectra.channels();
        List<String> kept = names.stream().map(SpectraLayout::channel).toList();
        for (String name : kept) {
            if (!all.contains(name)) {
                throw new BadInputException(
                        "There is no channel " + Cells.quote(name) + ". The data have " + String.join(", ", all) + ".");
            }
        }
        return names.isEmpty()
                ? spectra
                : spectra.withSlices(spectra.slices().stream()
                        .filter(slice -> kept.contains(slice.channel()))
                        .toList());
    }

    /** Whether {@link #isOne} holds, or the file is a single spectrum with columns for its time and its channel. */
    public static boolean hasTimes(Path file, @Nullable String sheet) {
        Predicate<Table> single =
                table -> !table.columns(c -> table.name(c).equals("time_utc")).isEmpty()
                        && SpectraLayout.channelColumn(table).isPresent()
                        && !SpectraList.frequencyColumns(table).isEmpty();
        return starts(file, sheet, single.or(WideSpectra::isOne).or(SpectraList::isOne));
    }

    /** The time of a single spectrum whose table has that one time in every row. */
    public static Optional<Instant> onlyTime(Table table) {
        try {
            return TimeColumn.of(table)
                    .map(column -> column.settled(table, null, new ArrayList<>()))
                    .map(column -> IntStream.range(0, table.rowCount())
                            .mapToObj(row -> column.at(table, row))
                            .distinct()
                            .toList())
                    .filter(times -> times.size() == 1)
                    .map(times -> times.get(0));
        } catch (BadInputException notTimes) {
            return Optional.empty();
        }
    }

    /** Whether the file starts as a table with frequencies, with or without times, and so holds no raw samples. */
    public static boolean hasFrequencies(Path file, @Nullable String sheet) {
        return starts(
                file,
                sheet,
                table -> WideSpectra.isOne(table)
                        || !SpectraList.frequencyColumns(table).isEmpty());
    }

    private static boolean starts(Path file, @Nullable String sheet, Predicate<Table> test) {
        try {
            return Files.isRegularFile(file) && test.test(WideSpectra.withHeader(TableParts.first(file, sheet)));
        } catch (FileQuestion e) {
            throw e;
        } catch (BadInputException e) {
            // The reader that takes the file instead names the fault.
            return false;
        }
    }
}
