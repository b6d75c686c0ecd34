package org.schumannlab.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.cli.option.HelpTopic.Heading;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.Opened;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Samples;
import org.schumannlab.io.Table;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The PROFILE argument, and the flags that say how a table is read as one. */
@HelpTopic(Heading.READING_TABLE)
public final class ProfileInput {
    @Parameters(
            index = "0",
            paramLabel = "PROFILE",
            description =
                    "A table, a JSON profile, a study, an exported figure, or a sample: earth-mean, earth-day, earth-night, earth-median, knee; for the magnetic field, earth-plasma-day and earth-plasma-night. Flags override a study's settings.")
    private String name = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "A table's column of values, by name or by number from 1.")
    private @Nullable String column;

    @Option(names = "--altitude-column", paramLabel = "NAME", description = "A table's column of altitudes.")
    private @Nullable String altitudeColumn;

    @Option(names = "--altitude-unit", paramLabel = "UNIT", description = "km or m.")
    private @Nullable String altitudeUnit;

    @Option(
            names = "--quantity",
            paramLabel = "Q",
            description = "What the values are: sigma, lg-sigma, ne-m3 or ne-cm3.")
    private @Nullable String quantity;

    @HelpTopic(Heading.CAVITY)
    @Option(names = "--radius-km", paramLabel = "KM", description = "The planet's radius (default 6371).")
    private @Nullable Double radiusKm;

    @Mixin
    private SheetOption sheet = new SheetOption();

    @HelpTopic(Heading.CAVITY)
    @Option(
            names = "--side",
            paramLabel = "SIDE",
            description = "day or night: take that side of a day-night study as a uniform cavity.")
    private @Nullable String side;

    private @Nullable Instant timeOfSide;

    /** The time of the day–night study that {@link #study} took one side of; null without --side. */
    public @Nullable Instant timeOfSide() {
        return timeOfSide;
    }

    public Study study(Messages messages) {
        ProfileColumns columns = columns(altitudeColumn, column, altitudeUnit, quantity);
        Study study = Arguments.apply(
                open(name, "--", sheet::open, columns, radiusKm, messages),
                "--radius-km",
                radiusKm,
                (opened, km) -> opened.withSetup(opened.setup().withRadiusKm(km)));
        if (side == null) {
            return study;
        }
        Side chosen = Arguments.choice("--side", side, Side.values(), Side::key);
        Study whole = Arguments.within("--side", () -> study.withDayNight(dayNight -> dayNight.withSide(chosen)));
        timeOfSide = whole.dayAndNight().time();
        return whole.uniformSide();
    }

    static ProfileColumns columns(
            @Nullable String altitudeColumn,
            @Nullable String column,
            @Nullable String altitudeUnit,
            @Nullable String quantity) {
        return new ProfileColumns(
                altitudeColumn,
                column,
                altitudeUnit == null ? null : ProfileColumns.AltitudeUnit.ofKey(altitudeUnit),
                quantity == null ? null : ProfileColumns.Quantity.ofKey(quantity));
    }

    public static Study open(String name, ProfileColumns columns, Messages messages) {
        return open(name, "--", Opened::read, columns, null, messages);
    }

    /**
     * A file goes before a sample of the same name.
     *
     * @param prefix how the flags for this table begin
     */
    static Study open(
            String name,
            String prefix,
            Function<Path, Opened> reader,
            ProfileColumns columns,
            @Nullable Double radiusKm,
            Messages messages) {
        Path file = Arguments.path(name);
        boolean sample = Samples.ids().contains(name) && !Files.isRegularFile(file);
        if (!sample && !Files.exists(file)) {
            throw new BadInputException("There is no file or sample \"" + name + "\". The samples are "
                    + String.join(", ", Samples.ids()) + ".");
        }
        Opened opened = sample ? new Opened.OfProfile(Samples.load(name)) : reader.apply(file);
        if (opened instanceof Opened.OfTable table) {
            ProfileImport imported =
                    Arguments.within(name, () -> withHint(table.table(), ProfileImport.nameOf(file), columns, prefix));
            messages.note(imported.assumptions());
            Study study = Study.of(imported.profile());
            if (radiusKm != null
                    && imported.isFromDensity()
                    && Math.abs(radiusKm / study.setup().radiusKm() - 1) > 0.1) {
                messages.warn(
                        "The electron density was converted with the Earth's collisions and ions, which do not suit a planet of radius "
                                + Numbers.plain(radiusKm) + " km. Give that planet's conductivity instead.");
            }
            return study;
        }
        if (!columns.equals(ProfileColumns.DETECT)) {
            throw new BadInputException(
                    "The flags for columns and units apply to tables, and \"" + name + "\" is not one.");
        }
        return opened instanceof Opened.OfStudy study ? study.study() : Study.of(((Opened.OfProfile) opened).profile());
    }

    private static ProfileImport withHint(Table table, String name, ProfileColumns columns, String prefix) {
        try {
            return ProfileImport.of(table, name, columns);
        } catch (OpenChoiceException e) {
            String flag = switch (e.choice()) {
                case ALTITUDE_COLUMN -> "altitude-column NAME";
                case VALUE_COLUMN -> "column NAME";
                case ALTITUDE_UNIT -> "altitude-unit km|m";
                case QUANTITY -> "quantity sigma|lg-sigma|ne-m3|ne-cm3";
            };
            throw new BadInputException(e.getMessage() + " Choose with " + prefix + flag + ".", e);
        }
    }
}
