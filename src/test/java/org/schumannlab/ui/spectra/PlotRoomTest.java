package org.schumannlab.ui.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.ui.WindowDriver;
import org.schumannlab.ui.widget.TextTable;

/** The window is 1280 by 720 pixels. */
class PlotRoomTest extends WindowDriver {
    @Test
    void withDayAndNightNoPlotIsLowAndTheTableFitsItsWidth() {
        change(study ->
                study.withBand(new Band(4, 50, 2)).asDayNight(Samples.load("earth-day"), Samples.load("earth-night")));
        clickOn("#tab-fit").clickOn("#example-measurement");
        assertRoom("with a measurement in Fit");
        change(study ->
                study.pin(Samples.load("earth-mean")).withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE)));
        assertRoom("with a pin and storms");
        change(study ->
                study.withPins(List.of()).withObservation(study.observed().withOverSpectra(true)));
        assertRoom("with the measurement over the spectra");
    }

    @Test
    void withAPinTheMagnetisedTableShowsThreeModesAndAllItsColumns() {
        change(study -> CavityKinds.turnedTo(
                        study.withBand(new Band(4, 22, 6)).withPins(List.of()),
                        CavityKinds.named("magnetised"),
                        List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night")))
                .pin(Samples.load("earth-mean")));
        assertRoom("in the magnetised cavity");

        clickOn("#tab-spectra");
        settle();
        interact(() -> {
            TextTable table = lookup("#resonances").query();
            assertThat(table.text()).contains("isotropic");
            assertThat(from(table).lookup("3, mean").query().getBoundsInParent().getMaxY())
                    .isLessThanOrEqualTo(table.getViewportBounds().getHeight());
        });
    }

    private void assertRoom(String when) {
        SoftAssertions softly = new SoftAssertions();
        for (String tab : List.of("spectra", "sources")) {
            clickOn("#tab-" + tab);
            settle();
            settle();
            interact(() -> {
                List<FigureView> views = lookup(".figure-view").queryAllAs(FigureView.class).stream()
                        .filter(view -> Stream.<Node>iterate(view, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                        .toList();
                softly.assertThat(views).extracting(view -> view.figure().id()).contains("spectrum-e", "spectrum-h");
                views.forEach(view -> softly.assertThat(view.plotBounds().getHeight())
                        .as("%s in %s, %s", view.figure().id(), tab, when)
                        .isGreaterThanOrEqualTo(160));
                if (tab.equals("spectra")) {
                    TextTable table = lookup("#resonances").query();
                    softly.assertThat(table.getContent().getLayoutBounds().getWidth())
                            .as("the table, %s", when)
                            .isLessThanOrEqualTo(table.getViewportBounds().getWidth());
                }
            });
        }
        softly.assertAll();
    }
}
