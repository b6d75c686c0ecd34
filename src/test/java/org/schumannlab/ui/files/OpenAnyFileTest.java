package org.schumannlab.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class OpenAnyFileTest extends FilesDriver {
    private static final Path SAMPLES = Path.of("src/test/resources/releases/1.0.0");

    private String tab() {
        return onFx(() -> ((TabPane) workspace.stage().getScene().lookup("#tabs"))
                .getSelectionModel()
                .getSelectedItem()
                .getText());
    }

    @Test
    void aDroppedSpectrumGoesToTheFitTab() {
        Path file = Path.of("src/test/resources/org/schumannlab/io/twin-spectrum.csv");
        interact(() -> window.documents().dropped(List.of(file.toFile())));
        pressInDialog(KeyCode.ENTER);
        assertThat(study().observed().measurement().name()).isEqualTo("twin-spectrum");
        assertThat(tab()).isEqualTo("Fit");
    }

    @Test
    void aListGoesToTheSourcesTab() {
        open(SAMPLES.resolve("storms.csv"));
        await(() -> !workspace.study().sources().regions().isEmpty());
        assertThat(tab()).isEqualTo("Sources");
    }

    @Test
    void anEsriGridGoesToTheSourcesTab() throws IOException {
        open(Files.writeString(
                folder.resolve("map.txt"), "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1.5 2\n3 4\n"));
        await(() -> workspace.study().sources().map() != null);
        assertThat(tab()).isEqualTo("Sources");
    }

    @Test
    void asksWhereATableCouldBeEither() throws IOException {
        Path file =
                Files.writeString(folder.resolve("either.csv"), "lat,lon,intensity\n0,0,1\n0,10,2\n10,0,3\n10,10,4");
        open(file);
        pressInDialog(KeyCode.ESCAPE);
        assertThat(study().sources().isEmpty()).isTrue();

        open(file);
        RadioButton list = (RadioButton) dialog().lookup("#kind-sources");
        interact(list::fire);
        pressInDialog(KeyCode.ENTER);
        await(() -> !workspace.study().sources().isEmpty());
        assertThat(study().sources().regions()).hasSize(4);
    }
}
