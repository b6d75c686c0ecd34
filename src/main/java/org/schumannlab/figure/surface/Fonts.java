package org.schumannlab.figure.surface;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.scene.text.Font;

/** The bundled typeface, Inter (SIL Open Font License), which makes figures independent of the installed fonts. */
public final class Fonts {
    private static final String REGULAR = load("Inter-Regular.otf");
    private static final String SEMIBOLD = load("Inter-SemiBold.otf");

    private Fonts() {}

    /** Loads the typeface and returns its family, for {@code -fx-font-family}. */
    public static String family() {
        return regular(12).getFamily();
    }

    public static Font regular(double size) {
        return new Font(REGULAR, size);
    }

    public static Font semibold(double size) {
        return new Font(SEMIBOLD, size);
    }

    private static String load(String file) {
        try (InputStream in =
                requireNonNull(Fonts.class.getResourceAsStream("/org/schumannlab/figure/layout/" + file), file)) {
            return requireNonNull(Font.loadFont(in, 12), file).getName();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
