package org.schumannlab.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.fit.Sample;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.study.spectra.LiveSpectra;

/**
 * The spectra of a study's cavity and its pins: what follows every edit. A pin is a uniform cavity under the same storms.
 *
 * @param study of a day–night study whose method needs a uniform cavity, the {@link Study#uniformSide chosen side}
 * @param measured the measurement's first channel in use, or null
 */
public record Overview(
        Study study,
        Spectrum current,
        List<Pinned<Spectrum>> pinned,
        @Nullable Sample measured,
        List<String> warnings) {
    /** Simpson's rule is flagged when it is further than this from the exact form. */
    private static final double SIMPSON_WARNING = 1e-3;

    /** Computes the spectra of the study's cavity and its pins. */
    public static Overview of(Study whole, Analyses analyses, Progress progress) {
        LiveSpectra found = LiveSpectra.RESULT.get(whole, analyses, progress);
        return new Overview(
                LiveSpectra.RESULT.subject(whole),
                found.current(),
                found.pinned(),
                found.channels().isEmpty() ? null : found.channels().get(0),
                found.warnings());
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
