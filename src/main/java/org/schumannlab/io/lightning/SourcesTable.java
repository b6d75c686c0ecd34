package org.schumannlab.io.lightning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.io.Table;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.table.Workbook;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;

/** Reads and writes a table of storm regions or strokes. */
@Internal
public final class SourcesTable {
    private static final double USUAL_TOTAL = Sources.NONE.mapIntensity();

    private SourcesTable() {}

    public static SourcesImport read(Path file, FileAnswers answers, boolean askTotal) {
        Table table = Workbook.table(file, answers.to(FileQuestion.Topic.SHEET));
        String names = answers.to(FileQuestion.Topic.COLUMNS);
        return TextFile.naming(
                file,
                () -> of(names == null ? table : table.named(names), answers.to(FileQuestion.Topic.TOTAL), askTotal));
    }

    public static SourcesImport of(Table table, @Nullable String total, boolean askTotal) {
        Sources.REGION_COUNT.check(table.rowCount());
        List<String> notes = new ArrayList<>(table.notesBeside(Declaration.Kind.FACTOR));
        SourceColumns columns = new SourceColumns(table, notes);
        List<Source> regions = columns.sources();
        double sum = regions.stream().mapToDouble(Source::intensity).sum();
        if (sum == 0) {
            throw new BadInputException("Every source has zero intensity.");
        }
        if (columns.isAbsolute() && total == null) {
            return new SourcesImport(regions, List.copyOf(notes));
        }
        String shares = columns.describeShares();
        if (total == null && askTotal) {
            throw new FileQuestion(
                    FileQuestion.Topic.TOTAL,
                    shares + " a total. That of the whole Earth is about " + Numbers.plain(USUAL_TOTAL) + " C²km²/s.",
                    List.of(Numbers.plain(USUAL_TOTAL)));
        }
        double wanted = total == null ? USUAL_TOTAL : Source.INTENSITY.check(TableReader.number(total));
        if (wanted == 0) {
            throw new BadInputException("The total intensity must be above zero.");
        }
        notes.add(shares + " a total of " + Numbers.plain(wanted) + " C²km²/s"
                + (total == null ? ", about that of the whole Earth." : "."));
        return new SourcesImport(
                regions.stream()
                        .map(source -> source.withIntensity(source.intensity() * wanted / sum))
                        .toList(),
                List.copyOf(notes));
    }

    public static SourcesImport mergedTo(SourcesImport list, int limit) {
        List<Source> regions = list.regions();
        if (regions.size() <= limit || regions.stream().anyMatch(source -> source.radiusKm() > 0)) {
            return list;
        }
        MergedPoints merged = MergedPoints.of(regions, limit);
        List<String> notes = new ArrayList<>(list.assumptions());
        notes.add("The window takes " + limit + " sources, so the " + regions.size() + " points are merged into "
                + merged.points().size() + ", one for each cell of " + Numbers.plain(merged.cellDeg())
                + "°. Coarse cells can change the spectra by a few per cent. The command line uses every point.");
        return new SourcesImport(merged.points(), List.copyOf(notes));
    }

    public static String toCsv(List<Source> regions) {
        List<String> header =
                new ArrayList<>(List.of("latitude_deg", "longitude_deg", "intensity_c2_km2_per_s", "radius_km"));
        if (regions.stream().anyMatch(source -> !source.cycle().equals(DailyCycle.NONE))) {
            header.addAll(CycleColumns.NAMES);
        }
        CsvWriter table = new CsvWriter(header);
        for (Source source : regions) {
            double[] all = {
                source.place().latitudeDeg(),
                source.place().longitudeDeg(),
                source.intensity(),
                source.radiusKm(),
                source.cycle().depth(),
                source.cycle().peakHour()
            };
            table.row(Arrays.copyOf(all, header.size()));
        }
        return table.toString();
    }
}
