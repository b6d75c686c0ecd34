package org.schumannlab.cli.option;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.FileAnswers;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.GridImport;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Storms;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that place the lightning and the station. */
@HelpTopic(Heading.LIGHTNING)
public final class SourceOptions {
    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description =
                    "Storm regions, with the columns latitude_deg, longitude_deg, intensity_c2_km2_per_s, radius_km; or a list of strokes. They replace the default uniform lightning.")
    private @Nullable String list;

    @HelpTopic(Heading.READING_LIGHTNING)
    @Option(names = "--sources-sheet", paramLabel = "NAME", description = "The list's sheet in a workbook.")
    private @Nullable String listSheet;

    @HelpTopic(Heading.READING_LIGHTNING)
    @Option(
            names = "--sources-columns",
            paramLabel = "NAMES",
            description = "Names for the list's columns, such as lon,lat,-,intensity.")
    private @Nullable String listColumns;

    @Option(
            names = "--sources-intensity",
            paramLabel = "S",
            description = "The list's total in C2 km2/s (default: its own, or 2e5 for strokes).")
    private @Nullable Double listIntensity;

    @Option(
            names = "--grid",
            paramLabel = "FILE",
            description =
                    "Lightning per unit area on a latitude-longitude grid: a table, an ESRI ASCII grid or NetCDF-4.")
    private @Nullable String grid;

    @Option(names = "--grid-intensity", paramLabel = "S", description = "The grid's total in C2 km2/s (default 2e5).")
    private @Nullable Double gridIntensity;

    @Mixin
    private GridOptions gridOptions = new GridOptions();

    @Mixin
    private StationOption station = new StationOption();

    public boolean hasSources() {
        return list != null || grid != null;
    }

    boolean hasStation() {
        return station.isGiven();
    }

    StationOption station() {
        return station;
    }

    private SourcesImport readList(String name) {
        FileAnswers answers = FileAnswers.NONE
                .with(FileQuestion.Topic.SHEET, listSheet)
                .with(FileQuestion.Topic.COLUMNS, listColumns)
                .with(FileQuestion.Topic.TOTAL, listIntensity == null ? null : listIntensity.toString());
        try {
            return SourcesImport.read(Arguments.path(name), answers);
        } catch (FileQuestion e) {
            throw new BadInputException(
                    e.getMessage()
                            + (e.topic() == FileQuestion.Topic.SHEET
                                    ? " Choose with --sources-sheet NAME."
                                    : " Name the columns in their order, as in --sources-columns "
                                            + e.options().get(0) + ", with - for one that is not used."),
                    e);
        }
    }

    public Storms apply(Storms storms, Messages messages) {
        Sources sources = station.apply(storms.sources());
        if (!station.isGiven() && hasSources() && sources.isEmpty()) {
            throw new BadInputException("Sources need a station. Give it with --station LAT,LON.");
        }
        if (list != null) {
            SourcesImport imported = readList(list);
            messages.note(imported.assumptions());
            sources = sources.withRegions(imported.regions());
        } else if (listSheet != null || listColumns != null || listIntensity != null) {
            throw new BadInputException("--sources-sheet, --sources-columns and --sources-intensity need --sources.");
        }
        if (grid != null) {
            GridImport imported = gridOptions.read(Arguments.path(grid));
            messages.note(imported.assumptions());
            sources = imported.addedTo(sources);
        } else {
            gridOptions.checkUnused();
        }
        if (gridIntensity != null && sources.map() == null) {
            throw new BadInputException("--grid-intensity needs a grid.");
        }
        return storms.withSources(
                Arguments.apply(sources, "--grid-intensity", gridIntensity, Sources::withMapIntensity));
    }
}
