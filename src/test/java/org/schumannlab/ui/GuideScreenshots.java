package org.schumannlab.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.CavityKinds;

/** Retakes the pictures in docs/images. It is not part of the test suite: run {@code mvn test -Dtest=GuideScreenshots}. */
class GuideScreenshots extends WindowDriver {
    @Test
    void window() throws IOException {
        save("window", workspace.stage());
    }

    @Test
    void flare() throws IOException {
        change(study -> study.withProfile(NamedProfile.of(Family.KNEE.standard())));
        clickOn("Pin");
        enter("magnetic_height_km", "91.5");
        save("flare", workspace.stage());
    }

    @Test
    void methods() throws IOException {
        clickOn("#tab-methods");
        save("methods", workspace.stage());
    }

    @Test
    void day() throws IOException {
        change(study -> study.asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withSources(study.sources().withRegions(Sources.TROPICAL_EXAMPLE)));
        clickOn("#tab-day");
        save("day", workspace.stage());
    }

    @Test
    void magnetic() throws IOException {
        change(study -> CavityKinds.turnedTo(
                study,
                CavityKinds.inField(Dipole.EARTH_2025),
                List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night"))));
        clickOn("#show-circularity");
        save("magnetic", workspace.stage());
    }

    @Test
    void recording() throws IOException {
        clickOn("#tab-recording").clickOn("#try-synthetic-day");
        await(() -> workspace.study().recording() != null);
        save("recording", workspace.stage());
    }

    private void save(String name, Window shown) throws IOException {
        moveTo(new Point2D(700, 4));
        // Previews and the status bar follow after a short pause.
        settle();
        sleep(1000);
        settle();
        WritableImage image = onFx(() -> shown.getScene().snapshot(null));
        BufferedImage copy =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < copy.getHeight(); y++) {
            for (int x = 0; x < copy.getWidth(); x++) {
                copy.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        ImageIO.write(copy, "png", Path.of("docs", "images", name + ".png").toFile());
    }
}
