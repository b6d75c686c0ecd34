package org.schumannlab.cli;

import org.jspecify.annotations.Nullable;
import org.schumannlab.study.Storms;
import picocli.CommandLine.Option;

/** The flags that describe one stroke. */
final class StrokeOptions {
    @Option(names = "--moment", paramLabel = "AMS", description = "A stroke's current moment in A m s (default 1e5).")
    private @Nullable Double moment;

    Storms apply(Storms storms) {
        return Arguments.apply(storms, "--moment", moment, Storms::withMoment);
    }

    boolean isGiven() {
        return moment != null;
    }
}
