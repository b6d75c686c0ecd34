package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.ui.widget.TextTable;

class MagnetisedWindowTest extends WindowDriver {

    private static final String AS_ISOTROPIC = "“Earth, plasma, day” is a plasma profile read as isotropic";

    @BeforeEach
    void turnToTheMagneticField() {
        change(study -> study.withBand(new Band(7, 9, 1))
                .withSources(study.sources().withRegions(List.of(new Source(new Place(0, -80), 8e4, 0)))));
        choose("magnetised");
    }

    @Test
    void aDragShowsAMarkedDraftAndItsReleaseTheFullResult() {
        String table = table();
        interact(() -> workspace.session().beginGesture());
        change(study -> study.withDayNight(old -> old.withTime(old.time().plusSeconds(20_000))));
        double[] draft = curve(FigureId.SPECTRUM_E);
        Figure exported = FigureId.SPECTRUM_E.build(study(), workspace.analyses(), Progress.NONE);

        assertThat(draftMarks()).isEqualTo(2);
        assertThat(table()).as("the table, which waits").isEqualTo(table);

        interact(() -> workspace.session().endGesture());
        settle();
        double[] full = curve(FigureId.SPECTRUM_E);
        Series inFile = exported.series().get(0);

        assertThat(draftMarks()).isZero();
        assertThat(table()).isNotEqualTo(table);
        assertThat(draft[1]).isNotEqualTo(full[1]).isCloseTo(full[1], withinPercentage(10));
        assertThat(inFile.y(1)).isEqualTo(full[1]);
    }

    @Test
    void theDipoleIsTypedAndTheTableHasEachMeanAboveItsLines() {
        List<String[]> rows = table().lines().map(row -> row.split("\t", -1)).toList();
        double mean = rows.subList(4, 7).stream()
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .average()
                .orElseThrow();
        assertThat(rows).hasSize(1 + 3 + 3 + 5 + 7);
        assertThat(rows.get(1)[0]).isEqualTo("1, mean");
        assertThat(Double.parseDouble(rows.get(1)[1])).isCloseTo(mean, within(1e-3));

        double[] before = curve(FigureId.SPECTRUM_H);
        interact(() -> lookup("#settings").queryAs(ScrollPane.class).setVvalue(1));
        enter("dipole-g10", "29350");
        settle();

        assertThat(study().kind().dipole()).contains(new Dipole(29350, -1410.3, 4545.5));
        assertThat(curve(FigureId.SPECTRUM_H)).isNotEqualTo(before);
        assertThat(onFx(() -> workspace.session().undoNameProperty().get())).isEqualTo("change of the dipole");
    }

    @Test
    void aBandAboveTheLimitIsRefusedButKept() {
        enter("band-stop", "121");
        assertThat(textOf("band-stop-error")).contains("120 Hz");

        choose("uniform");
        change(study -> study.withBand(new Band(7, 507, 100)));
        choose("magnetised");
        assertThat(textOf("warnings")).contains("507 Hz", "120 Hz");

        choose("uniform");
        assertThat(textOf("warnings")).isEmpty();
        assertThat(study().setup().band().stopHz()).isEqualTo(507);
    }

    @Test
    void theWarningsAreThoseOfTheOpenView() {
        assertThat(textOf("warnings")).isEmpty();
        change(study -> study.withSources(study.sources().withStation(new Place(5, 20)))
                .withDay(day -> day.withStepMinutes(720)));
        assertThat(textOf("warnings")).containsOnlyOnce("dipole's equator");

        for (String tab : List.of("sources", "day", "propagation")) {
            clickOn("#tab-" + tab);
            settle();
            assertThat(textOf("warnings"))
                    .as(tab)
                    .containsOnlyOnce(tab.equals("propagation") ? AS_ISOTROPIC : "dipole's equator");
        }
    }

    @Test
    void aPlasmaPinIsNamedInAnotherCavityAndInItsSavedNumbers() throws Exception {
        clickOn("#pin");
        choose("uniform");
        assertThat(textOf("warnings")).contains("The pin " + AS_ISOTROPIC);

        picks.add(folder.resolve("numbers.csv"));
        interact(() -> workspace.exportItems(FigureId.SPECTRUM_E).stream()
                .filter(item -> "save-numbers".equals(item.getId()))
                .forEach(MenuItem::fire));
        settle();

        assertThat(Files.readAllLines(folder.resolve("numbers.csv")).get(0))
                .contains("# Warning: The pin " + AS_ISOTROPIC);
    }

    private void choose(String key) {
        ComboBox<CavityKind> cavity = lookup("#cavity").queryComboBox();
        interact(() -> cavity.setValue(CavityKinds.named(key)));
        settle();
    }

    private String table() {
        return onFx(lookup("#resonances").queryAs(TextTable.class)::text);
    }

    private long draftMarks() {
        return onFx(() -> workspace.stage().getScene().getRoot().lookupAll(".draft-mark").stream()
                .filter(Node::isVisible)
                .count());
    }
}
