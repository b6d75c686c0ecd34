package org.schumannlab.cli.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.FrequencyOption;
import org.schumannlab.cli.option.NightOptions;
import org.schumannlab.cli.option.SpectrumOptions;
import org.schumannlab.cli.option.SunOptions;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Overview;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "The power spectra of the electric and magnetic field. Monte Carlo adds columns with its standard errors.")
final class SpectrumCommand extends TableCommand {
    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Mixin
    private SpectrumOptions options = new SpectrumOptions();

    @Mixin
    private NightOptions night = new NightOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Override
    CsvWriter table(Study given) {
        Study study = SunOptions.withStormsSettled(
                sun.apply(options.apply(night.apply(given, this), this), given, this), input(), this);
        options.checkDayNight(study, given);
        Integration integration = study.setup().integration();
        double[] hz = frequencies.frequenciesHz(study);
        Spectrum spectrum = spectrum(study, hz);

        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("frequency_hz", spectrum.frequenciesHz());
        UnaryOperator<Component> computed = column -> study.components().contains(column) ? column : Component.B;
        for (Component column : options.columns(study)) {
            columns.put(
                    column.column(),
                    spectrum.has(computed.apply(column)) ? spectrum.power(computed.apply(column)) : new double[0]);
        }
        if (integration.method().isRandom()) {
            options.columns(study)
                    .forEach(column -> columns.put(
                            column.column().replaceFirst("_(?=mv2|pt2)", "_sd_"),
                            spectrum.standardError(computed.apply(column))));
        }
        if (Arrays.stream(spectrum.power(Component.E)).allMatch(power -> power == 0)) {
            warn("There is no lightning outside the exclusion radius.");
        }
        return CsvWriter.columns(columns);
    }

    private Spectrum spectrum(Study study, double[] hz) {
        Integration integration = study.setup().integration();
        Lightning lightning = study.setupAtTime().storms().lightning();
        CavityModel cavity = cavity(study);
        Memory memory = new Memory();
        Spectrum spectrum = cavity.spectrum(hz, integration, lightning, memory, progress());
        qualify(study, hz);
        if (integration.method() == Method.SIMPSON) {
            Overview.simpsonWarning(
                            spectrum, cavity.spectrum(hz, Integration.STANDARD, lightning, memory, Progress.NONE))
                    .ifPresent(this::warn);
        } else if (integration.method() == Method.ZONAL) {
            tell(
                    "Note: The zonal series covers the whole sphere, the excluded cap too. B diverges there, so its column is empty.");
        }
        return spectrum;
    }
}
