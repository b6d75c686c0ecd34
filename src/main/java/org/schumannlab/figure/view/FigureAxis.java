package org.schumannlab.figure.view;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.layout.Panel;
import org.schumannlab.figure.layout.PanelPainter;

/**
 * An axis of the window's chart. ChartFX holds its range, turns values into pixels and lays it out. Its ticks and its text come
 * from the same code as in a file, since ChartFX's labels have no subscripts.
 */
final class FigureAxis extends DefaultNumericAxis {
    /** A tick's label can pass the top of the plot by this many pixels. */
    private static final double LABEL_OVERHANG = 8;

    private final SurroundCanvas painted;
    private Panel.@Nullable Ruler ruler;
    private double thickness;

    FigureAxis(Side side, PanelPainter.Surround... parts) {
        super("", 0, 1, 1);
        setSide(side);
        setUnit(null);
        painted = new SurroundCanvas(getCanvas(), parts);
    }

    /**
     * Takes the range and the ticks. The scale changes at once, since a second turn of the wheel may come before the next layout.
     *
     * @param next null for the side of a colour bar that the figure lacks
     * @param across the axis' width or height in pixels, with its labels
     */
    void show(Panel.@Nullable Ruler next, double length, double across) {
        ruler = next;
        if (across != thickness) {
            thickness = across;
            requestLayout();
        }
        if (next != null) {
            // A logarithmic axis refuses a range that is not positive, so the range is set while the axis is linear.
            setLogAxis(isLogAxis() && next.scale().log());
            set(next.scale().range().min(), next.scale().range().max());
            setLogAxis(next.scale().log());
            invalidateTickLabels.run();
            updateDirtyContent(length);
        }
    }

    /** Paints the axis of this panel. Its canvas reaches beyond it, as far as its labels can. */
    void paint(Panel panel) {
        Box plot = panel.plot;
        Box frame = panel.frame;
        double top = Math.max(0, plot.top() - LABEL_OVERHANG);
        Box box = switch (getSide()) {
            case LEFT -> new Box(0, top, plot.left(), frame.height() - top);
            case RIGHT -> new Box(plot.right(), top, frame.width() - plot.right(), frame.height() - top);
            default -> new Box(0, plot.bottom(), frame.width(), thickness);
        };
        Point2D corner = switch (getSide()) {
            case LEFT -> new Point2D(0, plot.top());
            case RIGHT -> new Point2D(plot.right(), plot.top());
            default -> new Point2D(plot.left(), plot.bottom());
        };
        painted.show(panel, box, corner);
    }

    @Override
    public void drawAxis() {
        // The chart paints the axis together with the plot, so that both belong to one panel.
        getBitState().clear();
    }

    @Override
    protected void layoutChildren() {
        updateDirtyContent(Math.max(1, getSide().isHorizontal() ? getWidth() : getHeight()));
    }

    @Override
    protected double computePrefWidth(double height) {
        return thickness;
    }

    @Override
    protected double computePrefHeight(double width) {
        return thickness;
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        if (ruler != null) {
            ruler.ticks().values().forEach(value -> values.add(value.doubleValue()));
        }
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        if (ruler != null) {
            ruler.ticks().minor().forEach(value -> values.add(value.doubleValue()));
        }
    }

    @Override
    public String getTickMarkLabel(double value) {
        int index = ruler == null ? -1 : ruler.ticks().values().indexOf(value);
        return ruler == null || index < 0 ? "" : ruler.ticks().labels().get(index);
    }
}
