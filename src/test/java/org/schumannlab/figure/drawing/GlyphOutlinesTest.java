package org.schumannlab.figure.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the bundled fonts to the two changes that were made to Inter. */
class GlyphOutlinesTest {

    @ParameterizedTest
    @EnumSource(Typeface.class)
    void noLetterHasAHoleWhereItsContoursOverlap(Typeface face) throws IOException {
        try (TrueTypeFont font = parse(face)) {
            for (char letter : "tfeABDHPRbdgkpqx4+#νσφЖф".toCharArray()) {
                GeneralPath path = outline(font, letter);
                path.setWindingRule(Path2D.WIND_NON_ZERO);
                Area holes = new Area(path);
                path.setWindingRule(Path2D.WIND_EVEN_ODD);
                holes.subtract(new Area(path));
                assertThat(holes.isEmpty()).as("%s", letter).isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Typeface.class)
    void theRightStrokeOfNuCurvesBackWhereThatOfVIsStraight(Typeface face) throws IOException {
        try (TrueTypeFont font = parse(face)) {
            double height = 0.75 * font.getOS2Windows().getHeight();
            for (char letter : "νv".toCharArray()) {
                GeneralPath path = outline(font, letter);
                assertThat(path.contains(path.getBounds2D().getMaxX() - 20, height))
                        .isEqualTo(letter == 'ν');
            }
        }
    }

    private static TrueTypeFont parse(Typeface face) throws IOException {
        return new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
    }

    private static GeneralPath outline(TrueTypeFont font, char letter) throws IOException {
        return font.getGlyph()
                .getGlyph(font.getUnicodeCmapLookup().getGlyphId(letter))
                .getPath();
    }
}
