package org.schumannlab.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.FrequencyOption;
import org.schumannlab.cli.option.StationOption;
import org.schumannlab.cli.option.StrokeOptions;
import org.schumannlab.cli.option.SunOptions;
import org.schumannlab.daynight.StationField;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Sources;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The electric and magnetic field of one stroke, at a distance or at a station.")
final class FieldCommand extends TableCommand {
    @Option(
            names = "--distance-km",
            paramLabel = "D",
            description = "The distance from the stroke along the ground, in a uniform cavity.")
    private @Nullable Double distanceKm;

    @Option(
            names = "--stroke",
            paramLabel = "LAT,LON",
            description = "The stroke's place, instead of a distance. H then has a northward and an eastward part.")
    private @Nullable String strokePlace;

    @Mixin
    private StationOption station = new StationOption();

    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Mixin
    private StrokeOptions stroke = new StrokeOptions();

    @Mixin
    private CavityOptions cavityFlags = new CavityOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Override
    CsvWriter table(Study given) {
        // The storms and their daily cycles have no part in the field of one stroke.
        Sources stationAlone =
                Sources.NONE.withStation(station.apply(given.sources()).station());
        Study study = cavityFlags
                .apply(given, this)
                .withStorms(stroke.apply(given.setup().storms()).withSources(stationAlone));
        if (distanceKm != null) {
            if (!study.kind().isUniform()) {
                throw CavityOptions.needsUniform(study, "--distance-km", "--station LAT,LON and --stroke LAT,LON");
            }
            if (strokePlace != null || station.isGiven()) {
                throw new BadInputException("Give either --distance-km, or --station and --stroke.");
            }
            return atDistance(sun.apply(study, given, this), distanceKm);
        }
        if (strokePlace == null) {
            throw new BadInputException(
                    !study.kind().isUniform()
                            ? CavityOptions.needs(study) + " the stroke's place. Give it with --stroke LAT,LON."
                            : "Give --distance-km D, or --station LAT,LON and --stroke LAT,LON.");
        }
        Place place = Arguments.place("--stroke", strokePlace);
        station.require(given, "--stroke needs");
        return atStation(sun.apply(study, given, this), place);
    }

    private CsvWriter atDistance(Study study, double km) {
        double distance = checked("--distance-km", km, study);
        CsvWriter table =
                new CsvWriter("frequency_hz", "e_re_v_s_per_m", "e_im_v_s_per_m", "h_re_a_s_per_m", "h_im_a_s_per_m");
        for (Mode mode : modes(study, frequencies.frequenciesHz(study))) {
            StrokeField field = study.setup().storms().strokeField(mode, distance);
            table.row(
                    mode.frequencyHz(),
                    field.electric().getReal(),
                    field.electric().getImaginary(),
                    field.magnetic().getReal(),
                    field.magnetic().getImaginary());
        }
        return table;
    }

    private CsvWriter atStation(Study study, Place place) {
        checked(
                "--stroke and --station",
                study.sources().station().angleTo(place) * study.setup().radiusKm(),
                study);
        double[] hz = frequencies.frequenciesHz(study);
        Warned<List<StationField>> fields = cavity(study)
                .field(
                        hz,
                        study.sources().station(),
                        place,
                        study.setup().storms().moment(),
                        new Memory(),
                        progress());
        fields.warnings().forEach(this::warn);
        qualify(study, hz);
        CsvWriter table = new CsvWriter(
                "frequency_hz",
                "e_re_v_s_per_m",
                "e_im_v_s_per_m",
                "h_north_re_a_s_per_m",
                "h_north_im_a_s_per_m",
                "h_east_re_a_s_per_m",
                "h_east_im_a_s_per_m");
        for (int i = 0; i < hz.length; i++) {
            StationField field = fields.value().get(i).times(study.lightning().sourceSpectrum(hz[i]));
            table.row(
                    hz[i],
                    field.electric().getReal(),
                    field.electric().getImaginary(),
                    field.north().getReal(),
                    field.north().getImaginary(),
                    field.east().getReal(),
                    field.east().getImaginary());
        }
        return table;
    }

    private static double checked(String flags, double km, Study study) {
        return Arguments.within(
                flags, () -> StrokeField.distanceLimit(study.setup().radiusKm()).check(km));
    }
}
