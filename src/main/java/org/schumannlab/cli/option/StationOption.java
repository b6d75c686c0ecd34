package org.schumannlab.cli.option;

import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Study;
import picocli.CommandLine.Option;

/** The --station flag. */
@HelpTopic(Heading.PLACE_AND_TIME)
public final class StationOption {
    @Option(
            names = "--station",
            paramLabel = "LAT,LON",
            description = "The station, in degrees north and east, or as 47.6N,3.32W.")
    private @Nullable String station;

    public boolean isGiven() {
        return station != null;
    }

    public Sources apply(Sources sources) {
        return station == null ? sources : sources.withStation(Arguments.place("--station", station));
    }

    /** Refuses a station that nobody chose. A study with sources, or with two sides, has its own. The refusal starts with {@code whatNeeds}, which includes its verb. */
    public void require(Study opened, String whatNeeds) {
        if (station == null && !opened.kind().hasStation() && opened.sources().isEmpty()) {
            throw new BadInputException(whatNeeds + " a station. Give it with --station LAT,LON.");
        }
    }
}
