package org.schumannlab.study;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.Sun;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;

/** The cavities whose day at the station can be computed: the study's own, and the uniform ones that stand beside it. */
final class DayCavities {
    private static final int RINGS = 18_000;

    private DayCavities() {}

    /** The spectrum at any time, by the study's method. The function may be called from several threads at once. */
    static Function<Instant, Spectrum> spectra(
            Study study, DayChoices.Beside uniform, double[] hz, Analyses analyses, Progress progress) {
        Integration integration = study.setup().integration();
        Lightning lightning = study.lightning();
        if (study.isDayNight() && uniform == DayChoices.Beside.NONE) {
            DayNightCavity cavity = analyses.dayNightCavity(study);
            return time -> cavity.spectrum(hz, Sun.at(time), lightning.at(time), integration, progress);
        }
        List<Mode> modes = switch (uniform) {
            case MEAN -> meanModes(study, hz, progress);
            case NONE, DAY -> modes(study, Side.DAY, hz, progress);
            case NIGHT -> modes(study, Side.NIGHT, hz, progress);
        };
        return time -> integration.spectrum(modes, lightning.at(time), progress);
    }

    /**
     * The modes of the uniform cavity whose heights h_e and h_m are the day–night cavity's means over the globe. The
     * night's share of them is right to 3·10⁻⁵.
     */
    static List<Mode> meanModes(Study study, double[] hz, Progress progress) {
        Terminator terminator = study.dayAndNight().terminator();
        // The rings about the Sun's axis have equal areas, since they are evenly spaced in cos χ.
        double nightShare = IntStream.range(0, RINGS)
                .mapToDouble(i -> terminator.nightShare(Math.acos((2 * i + 1.0) / RINGS - 1)))
                .average()
                .orElseThrow();
        List<Mode> day = modes(study, Side.DAY, hz, progress);
        List<Mode> night = modes(study, Side.NIGHT, hz, progress);
        return IntStream.range(0, hz.length)
                .mapToObj(i -> day.get(i).towards(night.get(i), nightShare))
                .toList();
    }

    private static List<Mode> modes(Study study, Side side, double[] hz, Progress progress) {
        return new Cavity(study.profile(side).profile(), study.setup().radiusKm()).modes(hz, progress);
    }
}
