package org.schumannlab.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.FitTables;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsExample;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.ui.WindowDriver;

class FitsOverTimeTest extends WindowDriver {
    private static final int INTERVALS = 14;

    private void fire(String id) {
        interact(() -> lookup("#" + id).<ButtonBase>query().fire());
    }

    private String button() {
        return lookup("#recording-fit-all").<ButtonBase>query().getText();
    }

    @Test
    void stopKeepsWhatIsDoneAndAChangeMarksItOutOfDate() {
        change(study -> study.withRecording(FitsExample.of(INTERVALS)));
        interact(() -> workspace.show(FigureTab.RECORDING));
        settle();
        fire("view-recording-nu");
        settle();
        Study before = study();
        boolean[] stopped = {false};
        interact(() -> workspace.session().watch(study -> {
            if (study.recorded().fits() != null && !stopped[0]) {
                stopped[0] = true;
                lookup("#cancel").<ButtonBase>query().fire();
            }
        }));
        fire("recording-fit-all");
        await(() -> button().equals("Fit the rest"));
        List<IntervalFit> first = study().recorded().fits().fits();
        assertThat(first).hasSizeBetween(1, INTERVALS - 1);
        List<IntervalFit> listed = study().recorded()
                .fits()
                .withRestEmpty(study().recorded().spectra().all())
                .fits();
        assertThat(listed).hasSize(INTERVALS).startsWith(first.toArray(IntervalFit[]::new));
        assertThat(listed.get(INTERVALS - 1).status()).contains("not been fitted");

        fire("recording-fit-all");
        await(() -> button().equals("Fit every interval"));
        settle();
        Study fitted = study();
        FitsOverTime fits = fitted.recorded().fits();
        assertThat(fits.fits()).hasSize(INTERVALS).startsWith(first.toArray(IntervalFit[]::new));
        assertThat(textOf("recording-fits-summary")).contains("14 of 14", "No values in 2");
        Series total = figure(FigureId.RECORDING_NU_RE).series().get(0);
        TotalEstimate nu = fits.fits().get(3).waves().get(0).nuRe();
        assertThat(List.of(total.x(3), total.y(3), total.high(3)))
                .containsExactly(3.5, nu.value(), nu.value() + nu.totalSd());
        assertThat(total.y(1)).isNaN();
        double[] values = IntStream.range(0, INTERVALS)
                .mapToDouble(total::y)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        assertThat(Double.parseDouble(
                        textOf("recording-fits-result").replaceFirst("Median: Re ν = (\\S+) ± .*, Im ν = .*", "$1")))
                .isCloseTo((values[5] + values[6]) / 2, within(nu.totalSd() / 10));
        fire("view-recording-heights");
        assertThat(textOf("recording-fits-result")).matches("Median: electric .* km, magnetic .* km");
        fire("view-recording-nu");
        assertThat(FitTables.all(fits, List.of("NS", "EW"), "").toString().lines())
                .hasSize(1 + 3 * INTERVALS);

        StudyJson.write(folder.resolve("fits.schumann"), fitted);
        assertThat(StudyJson.read(folder.resolve("fits.schumann")).recorded().fits())
                .isEqualTo(fits);

        change(study ->
                study.withRecorded(old -> old.withTracking(rows -> rows.withMasks(List.of(new Interval(15, 16))))));
        settle();
        assertThat(textOf("recording-fits-stale")).contains("Out of date", "masks");
        assertThat(figure(FigureId.RECORDING_NU_RE).series().get(0).y(3)).isEqualTo(nu.value());

        interact(workspace.session()::undo);
        assertThat(textOf("recording-fits-stale")).isEmpty();
        interact(workspace.session()::undo);
        assertThat(study().recorded().fits().fits()).isEqualTo(first);
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(before);
    }
}
