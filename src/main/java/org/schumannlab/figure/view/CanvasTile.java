package org.schumannlab.figure.view;

import javafx.scene.canvas.Canvas;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.StoredPainting;
import org.schumannlab.figure.surface.CanvasSurface;

/** A canvas that shows one rectangle of a painting, and is left alone while that rectangle stays the same. */
final class CanvasTile {
    final Canvas canvas;
    private Box box = Box.EMPTY;
    private StoredPainting shown = new StoredPainting();

    CanvasTile(Canvas canvas) {
        this.canvas = canvas;
        canvas.setManaged(false);
    }

    void show(StoredPainting painting, Box newBox) {
        StoredPainting part = painting.within(newBox);
        if (newBox.equals(box) && part.paintsTheSameAs(shown)) {
            return;
        }
        box = newBox;
        shown = part;
        canvas.relocate(box.left(), box.top());
        canvas.setWidth(box.width());
        canvas.setHeight(box.height());
        part.paint(new CanvasSurface(canvas, box.left(), box.top()));
    }
}
