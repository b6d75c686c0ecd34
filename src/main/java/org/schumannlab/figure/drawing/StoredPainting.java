package org.schumannlab.figure.drawing;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the steps of a painting, so that the window can compare two paintings and leave a canvas alone while its painting stays the same. */
public final class StoredPainting implements Surface {

    /**
     * One call of a surface.
     *
     * @param content all that decides its pixels, as values that can be compared
     */
    private record Step(List<?> content, Consumer<Surface> painting) {}

    private List<Step> steps = new ArrayList<>();

    public boolean paintsTheSameAs(StoredPainting other) {
        return contents().equals(other.contents());
    }

    public void paint(Surface surface) {
        steps.forEach(step -> step.painting.accept(surface));
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        TracedOutline traced = new TracedOutline(outline);
        add(surface -> surface.fill(outline, colour), "fill", traced.numbers(), colour);
    }

    @Override
    public void stroke(Outline outline, LineStyle stroke) {
        TracedOutline traced = new TracedOutline(outline);
        add(surface -> surface.stroke(outline, stroke), "stroke", traced.numbers(), stroke);
    }

    @Override
    public void fillBox(Box box, Colour colour) {
        add(surface -> surface.fillBox(box, colour), "box", box, colour);
    }

    @Override
    public void fillRounded(Box box, double radius, Colour colour) {
        add(surface -> surface.fillRounded(box, radius, colour), "rounded", box, radius, colour);
    }

    @Override
    public void text(TextLine line, Colour colour) {
        add(surface -> surface.text(line, colour), "text", line, colour);
    }

    @Override
    public void image(int[] pixels, int columns, Box box) {
        add(surface -> surface.image(pixels, columns, box), "image", box, columns, IntBuffer.wrap(pixels));
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        List<Step> outside = steps;
        StoredPainting inside = new StoredPainting();
        steps = inside.steps;
        painting.run();
        steps = outside;
        add(surface -> surface.clipped(box, () -> inside.paint(surface)), "clip", box, inside.contents());
    }

    private void add(Consumer<Surface> painting, Object... content) {
        steps.add(new Step(List.of(content), painting));
    }

    private List<List<?>> contents() {
        List<List<?>> contents = new ArrayList<>(steps.size());
        for (Step step : steps) {
            contents.add(step.content);
        }
        return contents;
    }
}
