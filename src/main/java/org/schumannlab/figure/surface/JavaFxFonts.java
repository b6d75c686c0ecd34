package org.schumannlab.figure.surface;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import javafx.scene.text.Font;
import org.schumannlab.figure.drawing.Typeface;

/** Gives the bundled typeface to JavaFX. */
public final class JavaFxFonts {
    private static final String REGULAR = load(Typeface.REGULAR);
    private static final String SEMIBOLD = load(Typeface.SEMIBOLD);

    private JavaFxFonts() {}

    /** Loads the typeface and returns its family, for {@code -fx-font-family}. */
    public static String family() {
        return of(Typeface.REGULAR, 12).getFamily();
    }

    static Font of(Typeface face, double size) {
        return new Font(face == Typeface.REGULAR ? REGULAR : SEMIBOLD, size);
    }

    private static String load(Typeface face) {
        return requireNonNull(Font.loadFont(new ByteArrayInputStream(face.bytes()), 12), face.name())
                .getName();
    }
}
