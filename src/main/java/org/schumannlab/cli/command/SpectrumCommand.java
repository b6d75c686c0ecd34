package org.schumannlab.cli.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.FrequencyOption;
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
import picocli.CommandLine.Option;

@Command(
        description =
                "The power spectra of the electric and magnetic field. Monte Carlo adds columns with its standard errors.")
final class SpectrumCommand extends TableCommand {
    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Option(
            names = "--cross",
            description = "Add the coils' cross-spectrum B_NS*conj(B_EW) and the circularity. It needs a station.")
    private boolean cross;

    @Mixin
    private SpectrumOptions options = new SpectrumOptions();

    @Mixin
    private CavityOptions cavityFlags = new CavityOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Override
    CsvWriter table(Study given) {
        Study study = SunOptions.withStormsSettled(
                sun.apply(options.apply(cavityFlags.apply(given, this), this), given, this), input(), this);
        options.checkCavity(study, given);
        if (cross && !options.columns(study).contains(Component.B_NS)) {
            throw new BadInputException("--cross needs a station. Give it with --station LAT,LON.");
        }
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
        if (cross) {
            addCross(spectrum, columns);
        }
        if (Arrays.stream(spectrum.power(Component.E)).allMatch(power -> power == 0)) {
            warn("There is no lightning outside the exclusion radius.");
        }
        return CsvWriter.columns(columns);
    }

    private static void addCross(Spectrum spectrum, Map<String, double[]> columns) {
        // Uniform lightning in a uniform cavity has no cross-spectrum: it is zero, or left empty where B is.
        double[] none = new double[spectrum.has(Component.B) ? spectrum.size() : 0];
        boolean has = spectrum.hasCross();
        columns.put(
                "cross_re_pt2_per_hz",
                has ? spectrum.cross().stream().mapToDouble(Complex::getReal).toArray() : none);
        columns.put(
                "cross_im_pt2_per_hz",
                has
                        ? spectrum.cross().stream()
                                .mapToDouble(Complex::getImaginary)
                                .toArray()
                        : none);
        columns.put("circularity", has ? spectrum.circularity() : none);
    }

    private Spectrum spectrum(Study study, double[] hz) {
        Integration integration = study.setup().integration();
        Lightning lightning = study.setupAtTime().storms().lightning();
        CavityModel cavity = cavity(study);
        Memory memory = new Memory();
        Spectrum spectrum = cavity.spectrum(hz, integration, lightning, memory, progress());
        spectrum.warnings().forEach(this::warn);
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
