package org.schumannlab.figure.surface;

import java.io.IOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.schumannlab.figure.drawing.Typeface;

/** The bundled typeface as FontBox reads it, for embedding in a file. */
final class ParsedFont {
    private ParsedFont() {}

    static TrueTypeFont of(Typeface face) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
        // The layout has one glyph for each character.
        font.setEnableGsub(false);
        return font;
    }
}
