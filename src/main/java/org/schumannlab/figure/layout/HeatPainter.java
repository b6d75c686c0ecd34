package org.schumannlab.figure.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Drawing;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Range;

/** Draws the cells of a heat map, each in one flat colour. */
final class HeatPainter {
    private static final int SHADES = 256;

    private HeatPainter() {}

    /** Draws the part of the map that lies in the visible rectangle, which has whole coordinates. */
    static void paint(Drawing g, Panel panel, HeatMap map, Range colours, Box visible) {
        int left = (int) Math.max(panel.plot.left(), visible.left());
        int top = (int) Math.max(panel.plot.top(), visible.top());
        int width = (int) Math.min(panel.plot.right(), visible.right()) - left;
        int height = (int) Math.min(panel.plot.bottom(), visible.bottom()) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        Box box = new Box(left, top, width, height);
        double step = g.surface.imagePixel(box);
        int[] shades = shades(panel.chartStyle.palette(), map);
        Scale shade = new Scale(colours, map.scale().log(), 0, SHADES - 1);
        int[] columns = new int[(int) Math.ceil(width / step)];
        int rows = (int) Math.ceil(height / step);
        Arrays.setAll(
                columns,
                i -> cell(panel.x.scale().value(left + (i + 0.5) * width / columns.length), map.x(), map.columns()));
        int[] pixels = new int[rows * columns.length];
        int[] line = new int[columns.length];
        int lineRow = Integer.MIN_VALUE;
        for (int j = 0; j < rows; j++) {
            int row = cell(panel.y.scale().value(top + (j + 0.5) * height / rows), map.y(), map.rows());
            if (row != lineRow) {
                lineRow = row;
                for (int i = 0; i < line.length; i++) {
                    double index = row < 0 || columns[i] < 0 ? Double.NaN : shade.edge(map.value(row, columns[i]));
                    line[i] = Double.isNaN(index) ? 0 : shades[(int) Math.max(0, Math.min(SHADES - 1, index + 0.5))];
                }
            }
            System.arraycopy(line, 0, pixels, j * line.length, line.length);
        }
        g.surface.image(pixels, line.length, box);
    }

    /** Draws all the shades, the highest at the top. */
    static void paintBar(Drawing g, Palette palette, HeatMap map, Box box) {
        int[] shades = shades(palette, map);
        g.surface.image(
                IntStream.range(0, SHADES).map(row -> shades[SHADES - 1 - row]).toArray(), 1, box);
    }

    private static int cell(double value, Range edges, int count) {
        return edges.contains(value) ? Math.min(count - 1, (int) ((value - edges.min()) / edges.span() * count)) : -1;
    }

    private static int[] shades(Palette palette, HeatMap map) {
        return IntStream.range(0, SHADES)
                .map(i -> 0xff000000
                        | palette.heat(map.shades(), i / (SHADES - 1.0)).rgb())
                .toArray();
    }
}
