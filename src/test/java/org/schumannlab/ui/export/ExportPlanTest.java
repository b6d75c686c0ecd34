package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Samples;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;

class ExportPlanTest {
    private static final ExportPlan PLAN = new ExportPlan(
            List.of(FigureId.SPECTRUM_H, FigureId.PROFILE, FigureId.NU, FigureId.SPECTRUM_E),
            FigureFormat.PNG,
            PageWidth.CUSTOM,
            ExportOptions.DEFAULT);

    @Test
    void aTypedJournalWidthIsItsPreset() {
        assertThat(PLAN.withWidthMm(85)).isEqualTo(PLAN.withPage(PageWidth.ONE_COLUMN));
        assertThat(PLAN.withPage(PageWidth.TWO_COLUMNS)
                        .withWidthMm(86)
                        .options()
                        .columns())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(FigureFormat.class)
    void aSavedFigureGivesItsPlanBack(FigureFormat format, @TempDir Path folder) {
        ExportPlan preset = PLAN.withFormat(format).withPage(PageWidth.ONE_COLUMN);
        ExportPlan plan =
                preset.withOptions(preset.options().withBlackAndWhite(true).withTitles(false));
        Path file = folder.resolve(plan.fileName());
        FigureSaving.write(
                file,
                new FigureOrder(Study.of(Samples.load("earth-mean")), plan.figures())
                        .build(new Analyses(), Progress.NONE),
                plan,
                Progress.NONE);
        FigureFile.Export saved = FigureFile.export(file).orElseThrow();
        assertThat(ExportPlan.of(Provenance.export(saved.entry()).orElseThrow(), FigureFormat.valueOf(saved.format())))
                .isEqualTo(plan);
        assertThat(Provenance.export(saved.entry().replace("85 mm", "0 mm"))).isEmpty();
    }
}
