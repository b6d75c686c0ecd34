package org.schumannlab.figure.view;

import javafx.scene.canvas.Canvas;
import org.schumannlab.figure.layout.Box;
import org.schumannlab.figure.layout.Recording;
import org.schumannlab.figure.surface.CanvasSurface;

/** A canvas that shows one rectangle of a painting, and is left alone while that rectangle stays the same. */
final class Tile {
    final Canvas canvas;
    private Box box = Box.EMPTY;
    private Recording shown = new Recording();

    Tile(Canvas canvas) {
        this.canvas = canvas;
        canvas.setManaged(false);
    }

    void show(Recording painting, Box newBox) {
        Recording part = painting.within(newBox);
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
