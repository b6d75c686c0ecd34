package org.schumannlab.cli.option;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.Dipole;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.CavityState;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import picocli.CommandLine.Option;

/** The flags that give the cavity a night side, a terminator and a magnetic field. {@link SunOptions} has those for the time. */
@HelpTopic(Heading.READING_TABLE)
public final class CavityOptions {
    @HelpTopic(Heading.DAY_NIGHT)
    @Option(
            names = "--night",
            paramLabel = "NIGHT",
            description = "The night side's profile, of any kind that PROFILE can be. PROFILE is then the day side.")
    private @Nullable String name;

    @HelpTopic(Heading.DAY_NIGHT)
    @Option(
            names = "--terminator-deg",
            paramLabel = "DEG",
            description = "The terminator's angle from the point under the Sun (default 98).")
    private @Nullable Double angleDeg;

    @HelpTopic(Heading.DAY_NIGHT)
    @Option(
            names = "--terminator-width-deg",
            paramLabel = "DEG",
            description = "The width of the transition; 0 is sharp (default 8).")
    private @Nullable Double widthDeg;

    @HelpTopic(Heading.MAGNETIC_FIELD)
    @Option(
            names = "--geomagnetic",
            description =
                    "Put the cavity in the Earth's dipole field of 2025, up to 120 Hz. The profiles then give the conductivity along the field, as earth-plasma-day and earth-plasma-night do. Without --night, PROFILE holds everywhere.")
    private boolean geomagnetic;

    @HelpTopic(Heading.MAGNETIC_FIELD)
    @Option(
            names = "--dipole",
            paramLabel = "G10,G11,H11",
            description =
                    "The same with this dipole, as its Gauss coefficients in nT. That of 2025 is -29350,-1410.3,4545.5.")
    private @Nullable String dipole;

    @Option(names = "--night-column", paramLabel = "NAME", description = "As --column, for NIGHT.")
    private @Nullable String column;

    @Option(names = "--night-altitude-column", paramLabel = "NAME", description = "As --altitude-column, for NIGHT.")
    private @Nullable String altitudeColumn;

    @Option(names = "--night-altitude-unit", paramLabel = "UNIT", description = "As --altitude-unit, for NIGHT.")
    private @Nullable String altitudeUnit;

    @Option(names = "--night-quantity", paramLabel = "Q", description = "As --quantity, for NIGHT.")
    private @Nullable String quantity;

    @Option(names = "--night-sheet", paramLabel = "NAME", description = "As --sheet, for NIGHT.")
    private @Nullable String sheet;

    /** The study with these flags. Without --night, --geomagnetic and --dipole, its cavity stays of the kind that it is. */
    public Study apply(Study given, Messages messages) {
        if (name == null
                && Stream.of(column, altitudeColumn, altitudeUnit, quantity, sheet)
                        .anyMatch(Objects::nonNull)) {
            throw new BadInputException("The flags that say how the night's table is read need --night NIGHT.");
        }
        Study study = name == null ? given : withNight(given, read(name, given, messages));
        return withField(withTerminator(study), messages);
    }

    private Study withTerminator(Study study) {
        if (angleDeg == null && widthDeg == null) {
            return study;
        }
        if (!study.kind().hasTwoSides()) {
            throw new BadInputException((asksForField() ? "A cavity with one profile" : "A uniform cavity")
                    + " has no terminator. Give the night side with --night NIGHT.");
        }
        Terminator old = study.dayAndNight().terminator();
        double angle = Arguments.apply(
                old.angleDeg(), "--terminator-deg", angleDeg, (was, deg) -> Terminator.ANGLE.check(deg));
        Terminator terminator = Arguments.within(
                widthDeg == null ? "--terminator-deg" : "--terminator-width-deg",
                () -> new Terminator(angle, widthDeg == null ? old.widthDeg() : widthDeg));
        return study.withDayNight(dayNight -> dayNight.withTerminator(terminator));
    }

    /** The study's profiles stay, whatever magnetised cavity it may hold that is not in use. */
    private Study withField(Study study, Messages messages) {
        if (!asksForField()) {
            return study;
        }
        Dipole field = dipole == null ? Dipole.EARTH_2025 : readDipole(dipole);
        if (study.kind().dipole().isPresent()) {
            if (dipole == null && !study.kind().dipole().get().equals(field)) {
                messages.tell("Note: --geomagnetic takes the dipole of 2025. Leave it out to keep the study's own.");
            }
            return study.withDipole(field);
        }
        return study.withCavity(new CavityState(
                CavityKinds.inField(field),
                study.profile(),
                study.kind().hasTwoSides() ? study.dayAndNight() : DayNight.of(study.profile())));
    }

    private boolean asksForField() {
        return geomagnetic || dipole != null;
    }

    private static Dipole readDipole(String text) {
        double[] nt = Arguments.numbers("--dipole", text, ",", "G10,G11,H11");
        return Arguments.within("--dipole", () -> new Dipole(nt[0], nt[1], nt[2]));
    }

    /** Whether the study has one profile everywhere in a magnetic field, so that the Sun has no effect. */
    public static boolean hasOneProfileInField(Study study) {
        return study.kind().dipole().isPresent()
                && study.profile(Side.DAY)
                        .profile()
                        .equals(study.profile(Side.NIGHT).profile());
    }

    /** The start of a sentence that says what the study's cavity, which is not uniform, needs. */
    public static String needs(Study study) {
        return study.kind().dipole().isPresent() ? "The magnetised cavity needs" : "Day and night need";
    }

    /** The refusal of something that cannot work in the study's cavity, with the ways out. */
    public static BadInputException needsUniform(Study study, String subject, String instead) {
        return new BadInputException(
                study.kind().dipole().isPresent()
                        ? subject + " needs an isotropic cavity. In the magnetic field, use " + instead + "."
                        : subject + " needs a uniform cavity. With day and night, use " + instead
                                + ". For one side alone, leave out --night, or give a study --side day or --side night.");
    }

    /** A uniform study may hold a day–night cavity that is not in use. Nothing of that one is taken. */
    private static Study withNight(Study study, NamedProfile night) {
        return study.kind().hasTwoSides()
                ? study.withProfile(Side.NIGHT, night)
                : study.asDayNight(study.profile(), night)
                        .withProfile(study.profile())
                        .withDayNight(old -> DayNight.of(night));
    }

    private NamedProfile read(String file, Study day, Messages messages) {
        Study opened = Arguments.within(
                "--night",
                () -> ProfileInput.open(
                        file,
                        "--night-",
                        path -> SheetOption.open(path, sheet, "--night-sheet"),
                        ProfileInput.columns(altitudeColumn, column, altitudeUnit, quantity),
                        day.setup().radiusKm(),
                        messages));
        if (opened.kind().hasTwoSides()) {
            messages.tell("Note: " + file + " has day and night. Its night side is taken.");
        }
        return opened.profile(Side.NIGHT);
    }
}
