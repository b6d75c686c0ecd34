package org.schumannlab.figure.drawing;

/** What a figure is painted on. Lengths are the layout's pixels, from the top left corner. */
public interface Surface {
    /** Fills by the even-odd rule. */
    void fill(Outline outline, Colour colour);

    void stroke(Outline outline, LineStyle stroke);

    void text(TextLine line, Colour colour);

    /** Stretches rows of ARGB pixels over the box, without smoothing. A pixel is opaque, or it is 0 and not drawn. */
    void image(int[] pixels, int columns, Box box);

    /** Runs the painting, and keeps only what falls in the box. */
    void clipped(Box box, Runnable painting);

    /** The side of one pixel of a colour map that covers this box. */
    default double imagePixel(Box box) {
        return 1;
    }

    default void fillBox(Box box, Colour colour) {
        fill(Outline.rectangle(box), colour);
    }

    default void fillRounded(Box box, double radius, Colour colour) {
        fill(Outline.rounded(box, radius), colour);
    }
}
