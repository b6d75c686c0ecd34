package org.schumannlab.figure.surface;

import java.util.List;
import java.util.Optional;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import org.schumannlab.BadInputException;
import org.schumannlab.figure.drawing.Outline;
import org.schumannlab.figure.drawing.Typeface;

/** The shapes of text that the bundled font lacks, from this machine's fonts, as JavaFX draws them. */
final class GlyphShapes {
    private GlyphShapes() {}

    /**
     * The text's outline, starting at the origin on the baseline. It is empty for text that has no shape, such as a wide space.
     *
     * @throws BadInputException if a visible character would be missing from the figure
     */
    static Optional<Outline> of(Typeface face, double size, String text) {
        text.codePoints()
                .filter(character -> isVisible(character)
                        && elements(face, size, Character.toString(character)).isEmpty())
                .findFirst()
                .ifPresent(character -> {
                    throw new BadInputException(
                            "The character " + Character.toString(character) + " in “" + text.strip()
                                    + "” has no outline in this computer's fonts, so a PDF cannot show it. Remove it, or export SVG or PNG.");
                });
        List<PathElement> elements = elements(face, size, text);
        return elements.isEmpty() ? Optional.empty() : Optional.of(tracer -> trace(elements, tracer));
    }

    private static boolean isVisible(int character) {
        int kind = Character.getType(character);
        return !Character.isSpaceChar(character) && kind != Character.FORMAT && kind != Character.NON_SPACING_MARK;
    }

    private static List<PathElement> elements(Typeface face, double size, String text) {
        return Headless.call(() -> {
            Text node = new Text(text);
            node.setFont(JavaFxFonts.of(face, size));
            return List.copyOf(((Path) Shape.union(node, new Rectangle())).getElements());
        });
    }

    private static void trace(List<PathElement> elements, Outline.Tracer tracer) {
        double x = 0;
        double y = 0;
        for (PathElement element : elements) {
            if (element instanceof MoveTo to) {
                x = to.getX();
                y = to.getY();
                tracer.moveTo(x, y);
            } else if (element instanceof LineTo to) {
                x = to.getX();
                y = to.getY();
                tracer.lineTo(x, y);
            } else if (element instanceof CubicCurveTo to) {
                x = to.getX();
                y = to.getY();
                tracer.curveTo(to.getControlX1(), to.getControlY1(), to.getControlX2(), to.getControlY2(), x, y);
            } else if (element instanceof QuadCurveTo to) {
                double pullX = 2 * to.getControlX();
                double pullY = 2 * to.getControlY();
                tracer.curveTo(
                        (x + pullX) / 3,
                        (y + pullY) / 3,
                        (to.getX() + pullX) / 3,
                        (to.getY() + pullY) / 3,
                        to.getX(),
                        to.getY());
                x = to.getX();
                y = to.getY();
            } else {
                tracer.close();
            }
        }
    }
}
