package org.schumannlab.study;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.DayNightKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.globe.OneProfile;
import org.schumannlab.globe.UniformKind;
import org.schumannlab.magnetised.MagnetisedKind;
import org.schumannlab.noise.Place;
import org.schumannlab.profile.NamedProfile;

/** The kinds of cavity, and the change from one to another. Each kind keeps its own profiles while another is in use. */
@Internal
public final class CavityKinds {
    public static final CavityKind UNIFORM = new UniformKind();
    public static final CavityKind DAY_NIGHT = new DayNightKind();

    /** Every kind with its standard settings, in the window's order. */
    public static final List<CavityKind> ALL = List.of(UNIFORM, DAY_NIGHT, new MagnetisedKind());

    /** The end of the source of a profile that has left a cavity in which it gave the conductivity along the field. */
    public static final String FROM_MAGNETISED = "Taken from a magnetised cavity.";

    private CavityKinds() {}

    /** The kind that has this magnetic field. */
    public static CavityKind inField(Dipole dipole) {
        return new MagnetisedKind(dipole);
    }

    /** The kind with this key and its standard settings. */
    public static CavityKind named(String key) {
        return ALL.stream().filter(kind -> kind.key().equals(key)).findFirst().orElseThrow();
    }

    /**
     * Turns to a cavity as it was left, and keeps the present one. The time and the placed Sun are shared by all cavities.
     *
     * @param profiles its day side and its night side, if the study has not had this kind; with none, it takes the study's profile
     */
    public static Study turnedTo(Study study, CavityKind kind, List<NamedProfile> profiles) {
        if (study.kind().key().equals(kind.key())) {
            return study;
        }
        DayNight clock = Stream.concat(
                        Stream.of(study.dayNight()),
                        study.otherCavities().stream().map(CavityState::dayNight))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return study.withCavity(study.otherCavities().stream()
                .filter(other -> other.kind().key().equals(kind.key()))
                .findFirst()
                .orElseGet(() -> new CavityState(
                        kind,
                        profiles.isEmpty() ? takenFrom(study, study.profile()) : profiles.get(0),
                        kind.hasTwoSides() ? DayNight.of(profiles.get(profiles.size() - 1)) : null))
                .atTimeOf(clock));
    }

    /** The profile for use in another cavity. If it is a side of the study's magnetised one, its source then says so. */
    static NamedProfile takenFrom(Study study, NamedProfile profile) {
        boolean own = Stream.of(Side.values()).map(study::profile).anyMatch(profile::equals);
        return own && study.kind().dipole().isPresent() && !profile.source().contains(FROM_MAGNETISED)
                ? new NamedProfile(
                        profile.name(),
                        (profile.source() + " " + FROM_MAGNETISED).strip(),
                        profile.profile(),
                        profile.parametric())
                : profile;
    }

    /** The study's cavity as it is set, under the Sun of its time. */
    public static CavityModel model(Study study) {
        DayNight dayNight = study.dayNight();
        return study.kind()
                .model(new CavityKind.Settings(
                        study.profile().profile(),
                        study.profile(Side.NIGHT).profile(),
                        study.setup().radiusKm(),
                        dayNight == null ? Terminator.STANDARD : dayNight.terminator(),
                        dayNight == null ? new Place(0, 0) : dayNight.sun()));
    }

    /** The study's profile all round the globe. */
    public static OneProfile uniform(Study study) {
        return new OneProfile(study.profile().profile(), study.setup().radiusKm());
    }
}
