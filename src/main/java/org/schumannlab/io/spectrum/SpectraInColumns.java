package org.schumannlab.io.spectrum;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.SpectrumColumns.Scale;
import org.schumannlab.io.Table;
import org.schumannlab.io.table.MarkedValues;

/** A wide table with the frequencies, and a column for each spectrum, named by its time and perhaps its channel. */
final class SpectraInColumns extends SpectraLayout {
    private static final Pattern NAME = Pattern.compile(
            "(?:(\\p{L}[\\p{L}\\d]*)[ _]+)?(\\d[-\\d./]{7,9}[T ]+\\d[\\d:.]+(?: ?(?:Z|UTC|[-+]\\d\\d(?::?\\d\\d)?))?)(?:[ _]+(\\p{L}[\\p{L}\\d]*))?");

    private record Spectrum(int column, Instant time, String channel) {}

    private final int frequency;
    private final List<Spectrum> spectra = new ArrayList<>();
    private final SpectrumReading reading;

    SpectraInColumns(Table table, @Nullable Scale scale) {
        frequency = SpectraList.frequencyColumns(table).stream().findFirst().orElse(0);
        MeasurementReader.checkHertz(table, frequency);
        for (int column = frequency + 1; column < table.columnCount(); column++) {
            spectra.add(spectrum(table, column));
        }
        if (spectra.isEmpty()) {
            throw new BadInputException("The frequencies must stand to the left of the spectra.");
        }
        reading = readingOfCells(table, spectra.stream().map(Spectrum::column).toList(), scale);
        spectra.forEach(spectrum -> noteUnit(spectrum.channel(), reading));
        notes.add("The frequencies are read from " + table.describe(frequency)
                + ", and the other columns' names as times, in UTC unless they have an offset.");
    }

    static boolean isOne(Table table) {
        return table.columns(column -> NAME.matcher(table.name(column)).matches())
                        .size()
                > 1;
    }

    private static Spectrum spectrum(Table table, int column) {
        Matcher parts = NAME.matcher(table.name(column));
        try {
            if (!parts.matches()) {
                return new Spectrum(column, TimeColumn.parse(table.name(column)), UNNAMED);
            }
            String name = parts.group(1) != null ? parts.group(1) : parts.group(3);
            return new Spectrum(column, TimeColumn.parse(parts.group(2)), name == null ? UNNAMED : channel(name));
        } catch (BadInputException e) {
            throw new BadInputException("The name of column " + (column + 1) + ": " + e.getMessage(), e);
        }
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
