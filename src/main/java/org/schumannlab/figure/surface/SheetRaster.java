package org.schumannlab.figure.surface;

import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.Sheet;

/** Turns a sheet into pixels, one tile at a time. For the JavaFX thread only. */
final class SheetRaster {
    static final int TILE_HEIGHT = 512;
    private static final int TILE_WIDTH = 2048;

    final int width;
    final int height;
    private final Sheet sheet;
    private final WritableImage tile;
    private final Canvas canvas;

    SheetRaster(Sheet sheet) {
        this.sheet = sheet;
        width = sheet.width;
        height = sheet.height;
        tile = new WritableImage(Math.min(width, TILE_WIDTH), Math.min(height, TILE_HEIGHT));
        canvas = new Canvas(tile.getWidth(), tile.getHeight());
    }

    /** Renders a strip of up to {@link #TILE_HEIGHT} rows into the buffer as ARGB, and returns how many. */
    int render(int top, int[] strip) {
        int rows = Math.min(TILE_HEIGHT, height - top);
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setFill(Color.WHITE);
        parameters.setViewport(new Rectangle2D(0, 0, tile.getWidth(), tile.getHeight()));
        for (int left = 0; left < width; left += TILE_WIDTH) {
            sheet.paint(new CanvasSurface(canvas, left, top), new Box(left, top, tile.getWidth(), tile.getHeight()));
            canvas.snapshot(parameters, tile)
                    .getPixelReader()
                    .getPixels(
                            0,
                            0,
                            Math.min(TILE_WIDTH, width - left),
                            rows,
                            PixelFormat.getIntArgbInstance(),
                            strip,
                            left,
                            width);
        }
        return rows;
    }
}
