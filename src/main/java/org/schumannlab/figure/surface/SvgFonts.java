package org.schumannlab.figure.surface;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.schumannlab.figure.drawing.Typeface;

/** Collects the characters of an SVG file, and embeds those parts of the fonts. */
final class SvgFonts {
    /** The tables that browsers require. Those for kerning and ligatures are left out, as the layout uses neither. */
    private static final List<String> TABLES = List.of(
            "OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post", "cvt ", "fpgm", "prep");

    private final Map<Typeface, Set<Integer>> used = new EnumMap<>(Typeface.class);

    static String weight(Typeface face) {
        return face == Typeface.SEMIBOLD ? "600" : "400";
    }

    void use(Typeface face, String text) {
        text.codePoints()
                .filter(face::has)
                .forEach(character ->
                        used.computeIfAbsent(face, key -> new TreeSet<>()).add(character));
    }

    String styleSheet() throws IOException {
        StringBuilder css = new StringBuilder(
                "text { font-kerning: none; font-variant-ligatures: none; text-rendering: geometricPrecision }\n");
        for (Map.Entry<Typeface, Set<Integer>> entry : used.entrySet()) {
            css.append("@font-face { font-family: Inter; font-weight: ")
                    .append(weight(entry.getKey()))
                    .append("; src: url('data:font/ttf;base64,")
                    .append(Base64.getEncoder().encodeToString(subset(entry.getKey(), entry.getValue())))
                    .append("') }\n");
        }
        return css.toString();
    }

    private static byte[] subset(Typeface face, Set<Integer> characters) throws IOException {
        try (TrueTypeFont font = ParsedFont.of(face)) {
            TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
            subsetter.addAll(characters);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            subsetter.writeToStream(file);
            return file.toByteArray();
        }
    }
}
