package org.schumannlab.figure.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TypefaceTest {
    @ParameterizedTest
    @EnumSource(Typeface.class)
    void everyWidthIsTheOneThatFontBoxReads(Typeface face) throws IOException {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int character = 0; character <= Character.MAX_VALUE; character++) {
                int glyph = glyphs.getGlyphId(character);
                assertThat(face.has(character)).isEqualTo(glyph != 0);
                if (glyph != 0) {
                    assertThat(face.width(Character.toString(character)))
                            .isEqualTo((double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm());
                }
            }
        }
    }

    @Test
    void joinsAccentsAndSetsApartWhatItLacks() {
        assertThat(Typeface.REGULAR.split("e" + (char) 0x301 + "\t東京 大学σ")).containsExactly("é ", "東京 大学", "σ");
    }
}
