package org.schumannlab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/**
 * The spectra of a study's cavity and its pins: what follows every edit. A pin is a uniform cavity under the same storms.
 *
 * @param study of a day–night study whose method needs a uniform cavity, the {@link Study#uniformSide chosen side}
 * @param channels the measurement's channels in use, of which {@code measured} is the first
 */
public record Overview(
        Study study,
        Spectrum current,
        List<Pinned<Spectrum>> pinned,
        @Nullable Sample measured,
        List<String> warnings,
        @Internal List<Sample> channels) {
    /** Simpson's rule is flagged when it is further than this from the exact form. */
    private static final double SIMPSON_WARNING = 1e-3;

    @Internal
    public Overview {}

    /** An overview with at most one measured channel. */
    public Overview(
            Study study,
            Spectrum current,
            List<Pinned<Spectrum>> pinned,
            @Nullable Sample measured,
            List<String> warnings) {
        this(study, current, pinned, measured, warnings, measured == null ? List.of() : List.of(measured));
    }

    public static Overview of(Study whole, Analyses analyses, Progress progress) {
        Study study = Inputs.SPECTRA.subject(whole);
        Setup setup = study.setupAtTime();
        BiFunction<Profile, Progress, Spectrum> solve =
                (profile, part) -> analyses.run(profile, setup, part).spectrum();
        double share = 1.0 / (1 + study.pins().size());
        Profile profile = study.profile().profile();
        Spectrum current = analyses.run(study, progress.part(0, share)).spectrum();
        List<String> warnings = new ArrayList<>();
        if (setup.integration().method() == Method.SIMPSON) {
            Spectrum exact = analyses.run(
                            profile, setup.withIntegration(Integration.STANDARD), progress.part(share, share))
                    .spectrum();
            simpsonWarning(current, exact).ifPresent(warnings::add);
        }
        List<Pinned<Spectrum>> pinned = Pinned.each(study, progress.part(share, 1), solve, warnings::add);
        List<Sample> channels = study.observation() == null ? List.of() : analyses.samples(study.observed());
        return new Overview(
                study, current, pinned, channels.isEmpty() ? null : channels.get(0), List.copyOf(warnings), channels);
    }

    /** Simpson's rule has no error estimate of its own, and with too few steps it is wrong without a sign. */
    public static Optional<String> simpsonWarning(Spectrum simpson, Spectrum exact) {
        double worst = simpson.largestDeviationFrom(exact);
        return worst > SIMPSON_WARNING
                ? Optional.of("Simpson's rule is off by up to " + Numbers.rounded(100 * worst, 2)
                        + "% here. Take more steps, or the exact method.")
                : Optional.empty();
    }
}
