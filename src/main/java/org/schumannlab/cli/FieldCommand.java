package org.schumannlab.cli;

import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The electric and magnetic field of one stroke.")
final class FieldCommand extends TableCommand {
    @Option(
            names = "--distance-km",
            required = true,
            paramLabel = "D",
            description = "The distance from the stroke along the ground.")
    private double distanceKm;

    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Mixin
    private StrokeOptions stroke = new StrokeOptions();

    @Override
    CsvWriter table(Study study) {
        double distance = Arguments.within(
                "--distance-km",
                () -> StrokeField.distanceLimit(study.setup().radiusKm()).check(distanceKm));
        Storms storms = stroke.apply(study.setup().storms());
        CsvWriter table =
                new CsvWriter("frequency_hz", "e_re_v_s_per_m", "e_im_v_s_per_m", "h_re_a_s_per_m", "h_im_a_s_per_m");
        for (Mode mode : modes(study, frequencies.frequenciesHz(study))) {
            StrokeField field = storms.strokeField(mode, distance);
            table.row(
                    mode.frequencyHz(),
                    field.electric().getReal(),
                    field.electric().getImaginary(),
                    field.magnetic().getReal(),
                    field.magnetic().getImaginary());
        }
        return table;
    }
}
