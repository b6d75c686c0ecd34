package org.schumannlab.figure.view;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.StoredPainting;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;
import org.schumannlab.figure.surface.CanvasSurface;

/** Shows parts of a panel's surround on a canvas, which is left alone while they stay the same. Text is slow to paint. */
final class SurroundCanvas {
    private final Canvas canvas;
    private final List<PanelPainter.Surround> parts;
    private Box box = Box.EMPTY;
    private StoredPainting shown = new StoredPainting();

    SurroundCanvas(Canvas canvas, PanelPainter.Surround... parts) {
        this.canvas = canvas;
        this.parts = List.of(parts);
        canvas.setCache(false);
        canvas.setManaged(false);
    }

    /**
     * Paints one rectangle of the panel.
     *
     * @param holder the point of the panel at which the canvas' parent has its corner
     */
    void show(Panel panel, Box newBox, Point2D holder) {
        canvas.relocate(newBox.left() - holder.getX(), newBox.top() - holder.getY());
        StoredPainting painting = new StoredPainting();
        parts.forEach(part -> part.paint(painting, panel));
        if (!newBox.equals(box) || !painting.paintsTheSameAs(shown)) {
            box = newBox;
            shown = painting;
            canvas.setWidth(Math.max(0, box.width()));
            canvas.setHeight(Math.max(0, box.height()));
            painting.paint(new CanvasSurface(canvas, box.left(), box.top()));
        }
    }
}
