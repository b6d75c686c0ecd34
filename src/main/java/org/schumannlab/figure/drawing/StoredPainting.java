package org.schumannlab.figure.drawing;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the steps of a painting, so that the window can compare two paintings and repaint only the parts that differ. */
public final class StoredPainting implements Surface {
    private static final Box EVERYWHERE = new Box(-1e9, -1e9, 2e9, 2e9);

    /**
     * One call of a surface.
     *
     * @param reach a box that holds every pixel that the step can change
     * @param content all that decides those pixels, as values that can be compared
     */
    private record Step(Box reach, List<?> content, Consumer<Surface> painting) {}

    private List<Step> steps = new ArrayList<>();

    /** The steps that can change a pixel in the box. */
    public StoredPainting within(Box box) {
        StoredPainting part = new StoredPainting();
        for (Step step : steps) {
            if (step.reach.intersects(box)) {
                part.steps.add(step);
            }
        }
        return part;
    }

    public boolean paintsTheSameAs(StoredPainting other) {
        return contents().equals(other.contents());
    }

    public void paint(Surface surface) {
        steps.forEach(step -> step.painting.accept(surface));
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        TracedOutline traced = new TracedOutline(outline);
        add(traced.bounds(0), surface -> surface.fill(outline, colour), "fill", traced.numbers(), colour);
    }

    @Override
    public void stroke(Outline outline, LineStyle stroke) {
        TracedOutline traced = new TracedOutline(outline);
        add(
                traced.bounds(stroke.width()),
                surface -> surface.stroke(outline, stroke),
                "stroke",
                traced.numbers(),
                stroke);
    }

    @Override
    public void fillBox(Box box, Colour colour) {
        add(box, surface -> surface.fillBox(box, colour), "box", box, colour);
    }

    @Override
    public void fillRounded(Box box, double radius, Colour colour) {
        add(box, surface -> surface.fillRounded(box, radius, colour), "rounded", box, radius, colour);
    }

    @Override
    public void text(TextLine line, Colour colour) {
        add(reach(line), surface -> surface.text(line, colour), "text", line, colour);
    }

    @Override
    public void image(int[] pixels, int columns, Box box) {
        add(box, surface -> surface.image(pixels, columns, box), "image", box, columns, IntBuffer.wrap(pixels));
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        List<Step> outside = steps;
        StoredPainting inside = new StoredPainting();
        steps = inside.steps;
        painting.run();
        steps = outside;
        add(box, surface -> surface.clipped(box, () -> inside.paint(surface)), "clip", box, inside.contents());
    }

    private void add(Box reach, Consumer<Surface> painting, Object... content) {
        steps.add(new Step(reach, List.of(content), painting));
    }

    private List<List<?>> contents() {
        List<List<?>> contents = new ArrayList<>(steps.size());
        for (Step step : steps) {
            contents.add(step.content);
        }
        return contents;
    }

    /** A box that holds the line, or the whole plane if it has a character from another font, whose size is not known. */
    private static Box reach(TextLine line) {
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        double above = 0;
        double below = 0;
        for (TextLine.Piece piece : line.pieces()) {
            if (!line.face().hasAll(piece.text())) {
                return EVERYWHERE;
            }
            double overhang = piece.size() / 4;
            start = Math.min(start, piece.along() - overhang);
            end = Math.max(end, piece.along() + piece.size() * line.face().width(piece.text()) + overhang);
            above = Math.max(above, 1.05 * piece.size() - piece.drop());
            below = Math.max(below, 0.33 * piece.size() + piece.drop());
        }
        return line.upright()
                ? new Box(line.x() - above, line.y() - end, above + below, end - start)
                : new Box(line.x() + start, line.y() - above, end - start, above + below);
    }
}
