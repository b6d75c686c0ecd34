package org.schumannlab.cli.option;

import org.jspecify.annotations.Nullable;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.study.Storms;
import picocli.CommandLine.Option;

/** The flags that describe one stroke. */
@HelpTopic(Heading.LIGHTNING)
public final class StrokeOptions {
    @Option(names = "--moment", paramLabel = "AMS", description = "A stroke's current moment in A m s (default 1e5).")
    private @Nullable Double moment;

    @Option(names = "--decay-ms", paramLabel = "MS", description = "The decay time of a stroke's current (default 0).")
    private @Nullable Double decayMs;

    public Storms apply(Storms storms) {
        Storms withMoment = Arguments.apply(storms, "--moment", moment, Storms::withMoment);
        return Arguments.apply(withMoment, "--decay-ms", decayMs, Storms::withDecayMs);
    }

    boolean hasMoment() {
        return moment != null;
    }
}
