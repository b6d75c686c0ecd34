package org.schumannlab.cli;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.GridImport;
import org.schumannlab.io.SourcesImport;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Storms;
import picocli.CommandLine.Option;

/** The flags that place the lightning and the station. */
final class SourceOptions {
    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description =
                    "Storm regions, with the columns latitude_deg, longitude_deg, intensity_c2_km2_per_s, radius_km. They replace uniform lightning unless --rate is given.")
    private @Nullable String list;

    @Option(
            names = "--grid",
            paramLabel = "FILE",
            description = "Lightning per unit area on a latitude-longitude grid.")
    private @Nullable String grid;

    @Option(names = "--grid-intensity", paramLabel = "S", description = "The grid's total in C2 km2/s (default 2e5).")
    private @Nullable Double gridIntensity;

    @Option(names = "--station", paramLabel = "LAT,LON", description = "The station, in degrees north and east.")
    private @Nullable String station;

    boolean hasSources() {
        return list != null || grid != null;
    }

    boolean hasStation() {
        return station != null;
    }

    Storms apply(Storms storms, BaseCommand command) {
        Sources sources = storms.sources();
        if (station != null) {
            double[] degrees = Arguments.numbers("--station", station, ",", "LAT,LON");
            sources = sources.withStation(Arguments.within("--station", () -> new Place(degrees[0], degrees[1])));
        } else if (hasSources() && sources.isEmpty()) {
            throw new BadInputException("Sources need a station. Give it with --station LAT,LON.");
        }
        if (list != null) {
            SourcesImport imported = SourcesImport.read(Arguments.path(list));
            command.note(imported.assumptions());
            sources = sources.withRegions(imported.regions());
        }
        if (grid != null) {
            GridImport imported = GridImport.read(Arguments.path(grid));
            command.note(imported.assumptions());
            sources = imported.addedTo(sources);
        }
        if (gridIntensity != null && sources.map() == null) {
            throw new BadInputException("--grid-intensity needs a grid.");
        }
        return storms.withSources(
                Arguments.apply(sources, "--grid-intensity", gridIntensity, Sources::withMapIntensity));
    }
}
