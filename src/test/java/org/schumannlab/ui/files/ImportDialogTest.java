package org.schumannlab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.schumannlab.profile.Knot;
import org.schumannlab.study.Study;

class ImportDialogTest extends FilesDriver {
    @Test
    void anAmbiguousColumnMustBeChosenAndCanBeCorrected() throws IOException {
        Study before = study();
        preview("h_km,lg_sigma_day,lg_sigma_night\n0,-14,-14\n55,-9,-10\n110,-1,-2\n");
        assertThat(problem()).contains("lg_sigma_day", "lg_sigma_night");
        assertThat(choice("value").getValue()).isNull();
        assertThat(dialog().lookup("#import-ok").isDisabled()).isTrue();

        pick("value", 1);
        pick("value", 2);
        assertThat(problem()).isEmpty();
        rename(" ");
        assertThat(problem()).contains("needs a name");
        rename("Night");
        answer("import-ok");
        assertThat(study().profile().name()).isEqualTo("Night");
        assertThat(study().profile().profile().lgSigmas()).containsExactly(-14, -10, -2);
        assertThat(title()).startsWith("Untitled*");
        interact(workspace.session()::undo);
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void assumptionsAreShownAndCanBeOverruled() throws IOException {
        preview("0 -14\n500 -9\n1500 -1\n");
        assertThat(((Labeled) dialog().lookup("#import-assumptions")).getText()).contains("read in km");
        pick("quantity", 0);
        assertThat(problem()).contains("Line 1", "above zero");
        assertThat(dialog().lookup("#import-ok").isDisabled()).isTrue();
        pick("quantity", 1);
        pick("unit", 1);
        answer("import-ok");
        assertThat(study().profile().profile().altitudesKm()).containsExactly(0, 0.5, 1.5);
    }

    @Test
    void eachOpenChoiceIsAskedInTurn() throws IOException {
        preview("h,a,b\n0,1,2\n5000,3,4\n");
        pick("value", 2);
        assertThat(problem()).contains("too high for km");
        pick("unit", 1);
        assertThat(problem()).contains("Nothing says whether");
        assertThat(choice("quantity").getValue()).isNull();
        pick("quantity", 1);
        answer("import-ok");
        assertThat(study().profile().profile().knots()).containsExactly(new Knot(0, 2), new Knot(5, 4));
    }

    @Test
    void columnsThatAreNamedByNumbersAreNotMixedUp() throws IOException {
        preview("# km,1,2\n0,-14,-13\n55,-9,-10\n110,-1,-2\n");
        pick("value", 1);
        answer("import-ok");
        assertThat(study().profile().profile().lgSigmas()).containsExactly(-14, -9, -1);
    }

    @Test
    void cancelChangesNothing() throws IOException {
        Study before = study();
        preview("altitude_km,lg_sigma\n0,-14\n110,-1\n");
        answer("import-cancel");
        assertThat(study()).isEqualTo(before);
    }

    private void preview(String text) throws IOException {
        open(Files.writeString(folder.resolve("table.csv"), text));
        dialog();
        settle();
    }

    private ComboBox<?> choice(String id) {
        return (ComboBox<?>) dialog().lookup("#import-" + id);
    }

    private void pick(String id, int index) {
        ComboBox<?> choice = choice(id);
        interact(() -> choice.getSelectionModel().select(index));
        settle();
    }

    private void rename(String name) {
        TextField field = (TextField) dialog().lookup("#import-name");
        interact(() -> field.setText(name));
    }

    private String problem() {
        return ((Labeled) dialog().lookup("#import-problem")).getText();
    }
}
