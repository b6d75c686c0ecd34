package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.MarkedValues;
import org.schumannlab.io.time.Zones;

/** A wide table with the frequencies, and a column for each spectrum, named by its time and perhaps its channel. */
final class SpectraInColumns extends SpectraLayout {
    private static final Pattern NAME =
            Pattern.compile("(?:(\\p{L}[\\p{L}\\d]*)[ _]+)?(\\d.*?)(?:[ _]+(?!(?:Z|UTC?|GMT|[AP]M|" + Zones.NAMES
                    + ")$)(\\p{L}[\\p{L}\\d]*))?");

    private record Spectrum(int column, Instant time, String channel) {}

    private final int frequency;
    private final List<Spectrum> spectra = new ArrayList<>();
    private final SpectrumReading reading;

    SpectraInColumns(Table table, @Nullable String order, @Nullable Scale scale) {
        frequency = SpectraList.frequencyColumns(table).stream().findFirst().orElse(0);
        List<String> texts = table.columns(column -> column > frequency).stream()
                .map(column -> timeIn(table.name(column)))
                .toList();
        Function<String, Instant> times = TimeColumn.written(table, "", texts, "the columns' names", order, notes);
        for (int column = frequency + 1; column < table.columnCount(); column++) {
            Matcher parts = NAME.matcher(table.name(column));
            String name = !parts.matches() ? null : parts.group(1) != null ? parts.group(1) : parts.group(3);
            try {
                spectra.add(new Spectrum(
                        column, times.apply(timeIn(table.name(column))), name == null ? UNNAMED : channel(name)));
            } catch (BadInputException e) {
                throw new BadInputException("The name of column " + (column + 1) + ": " + e.getMessage(), e);
            }
        }
        if (spectra.isEmpty()) {
            throw new BadInputException("The frequencies must stand to the left of the spectra.");
        }
        reading = readingOfCells(table, spectra.stream().map(Spectrum::column).toList(), scale);
        spectra.forEach(spectrum -> noteUnit(spectrum.channel(), reading));
        notes.add("The frequencies are read from " + table.describe(frequency)
                + ", and the other columns' names as times.");
    }

    static boolean isOne(Table table) {
        return table.columns(column -> TimeColumn.isDated(timeIn(table.name(column))))
                        .size()
                > 1;
    }

    private static String timeIn(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? parts.group(2) : name;
    }

    @Override
    void read(Table part, SpectraCollector collector) {
        IntToDoubleFunction frequencies = MeasurementReader.frequencies(part, frequency, notes);
        double[] hz =
                IntStream.range(0, part.rowCount()).mapToDouble(frequencies).toArray();
        for (Spectrum spectrum : spectra) {
            double[] cells = MeasurementReader.numbers(part, spectrum.column());
            double[] powers = reading.powers(MarkedValues.removed(part, "the table", cells, notes));
            for (int row = 0; row < hz.length; row++) {
                if (!collector.add(spectrum.time(), spectrum.channel(), hz[row], powers[row], 0)) {
                    throw repeated(part, row, spectrum.column());
                }
            }
        }
    }
}
