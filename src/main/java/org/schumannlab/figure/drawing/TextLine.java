package org.schumannlab.figure.drawing;

import java.util.List;

/**
 * One line of plain text, laid out from an anchor on its baseline.
 *
 * @param align where the anchor is: 0 at the line's start, 0.5 in its middle, 1 at its end
 * @param upright whether the line is turned to read upwards
 */
public record TextLine(double x, double y, double align, boolean upright, Typeface face, List<Piece> pieces) {
    /**
     * Text of one size. Either the typeface has its characters, or it has none of them but the spaces.
     *
     * @param along the distance from the anchor to the start of the piece
     * @param drop how far the piece's baseline lies below the line's
     */
    public record Piece(String text, double size, double along, double drop) {}

    public double startX(Piece piece) {
        return x + (upright ? piece.drop : piece.along);
    }

    public double startY(Piece piece) {
        return y + (upright ? -piece.along : piece.drop);
    }
}
