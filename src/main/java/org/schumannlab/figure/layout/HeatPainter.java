package org.schumannlab.figure.layout;

import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;

/** Draws the cells of a heat map, each in one flat colour. */
final class HeatPainter {
    private static final int SHADES = 256;

    private HeatPainter() {}

    /** Draws the part of the map that lies in the visible rectangle, which has whole coordinates. */
    static void paint(GraphicsContext g, Panel panel, HeatMap map, Range colours, Rectangle2D visible) {
        int left = (int) Math.max(panel.plot.getMinX(), visible.getMinX());
        int top = (int) Math.max(panel.plot.getMinY(), visible.getMinY());
        int width = (int) Math.min(panel.plot.getMaxX(), visible.getMaxX()) - left;
        int height = (int) Math.min(panel.plot.getMaxY(), visible.getMaxY()) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        int[] shades = new int[SHADES];
        Arrays.setAll(shades, i -> argb(panel.chartStyle.palette().heat(i / (SHADES - 1.0))));
        Scale shade = new Scale(colours, map.scale().log(), 0, SHADES - 1);
        int[] columns = new int[width];
        Arrays.setAll(columns, i -> cell(panel.x.scale().value(left + i + 0.5), map.x(), map.columns()));
        WritableImage image = new WritableImage(width, height);
        int[] line = new int[width];
        int lineRow = Integer.MIN_VALUE;
        for (int j = 0; j < height; j++) {
            int row = cell(panel.y.scale().value(top + j + 0.5), map.y(), map.rows());
            if (row != lineRow) {
                lineRow = row;
                for (int i = 0; i < width; i++) {
                    double index = row < 0 || columns[i] < 0 ? Double.NaN : shade.edge(map.value(row, columns[i]));
                    line[i] = Double.isNaN(index) ? 0 : shades[(int) Math.max(0, Math.min(SHADES - 1, index + 0.5))];
                }
            }
            image.getPixelWriter().setPixels(0, j, width, 1, PixelFormat.getIntArgbPreInstance(), line, 0, width);
        }
        g.drawImage(image, left, top);
    }

    private static int cell(double value, Range edges, int count) {
        return edges.contains(value) ? Math.min(count - 1, (int) ((value - edges.min()) / edges.span() * count)) : -1;
    }

    private static int argb(Color colour) {
        return 0xff000000
                | (int) Math.round(255 * colour.getRed()) << 16
                | (int) Math.round(255 * colour.getGreen()) << 8
                | (int) Math.round(255 * colour.getBlue());
    }
}
