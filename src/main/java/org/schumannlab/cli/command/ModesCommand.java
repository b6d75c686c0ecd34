package org.schumannlab.cli.command;

import org.apache.commons.math3.complex.Complex;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cli.option.FrequencyOption;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The propagation constant nu and the complex height N0 at each frequency.")
final class ModesCommand extends TableCommand {
    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Override
    CsvWriter table(Study opened) {
        Study study = opened.uniformSide();
        if (!opened.kind().isUniform()) {
            tell("Note: The study has day and night. These are the modes of its "
                    + opened.dayAndNight().side().key() + " side, "
                    + study.profile().name() + ". Choose with --side day or --side night.");
        }
        CsvWriter table = new CsvWriter("frequency_hz", "nu_re", "nu_im", "n0_re_km", "n0_im_km");
        for (Mode mode : modes(study, frequencies.frequenciesHz(study))) {
            Complex heightKm = mode.heightMetres().divide(1e3);
            table.row(
                    mode.frequencyHz(),
                    mode.nu().getReal(),
                    mode.nu().getImaginary(),
                    heightKm.getReal(),
                    heightKm.getImaginary());
        }
        return table;
    }
}
