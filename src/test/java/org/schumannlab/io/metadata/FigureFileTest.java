package org.schumannlab.io.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.BadInputException;
import org.schumannlab.io.Opened;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.json.LargeStudies;
import org.schumannlab.io.json.StudyExcerpt;
import org.schumannlab.study.Study;

class FigureFileTest {
    private static final Study STUDY = Study.of(Samples.load("knee").withName("Земля <σ> & more"));
    private static final String TEXT = StudyJson.toText(STUDY);

    @TempDir
    Path folder;

    private Opened open(byte[] bytes) throws IOException {
        return Opened.read(Files.write(folder.resolve("figure"), bytes));
    }

    private void assertRefused(byte[] bytes, String... fragments) {
        assertThatThrownBy(() -> open(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(fragments);
    }

    /** A PNG with just one chunk before its end. */
    private static byte[] png(String type, String start, byte[] text, boolean deflated) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.writeBytes((type + start).getBytes(ISO_8859_1));
        try (var out = deflated ? new DeflaterOutputStream(chunk) : chunk) {
            out.write(text);
        }
        CRC32 checksum = new CRC32();
        checksum.update(chunk.toByteArray());
        return ByteBuffer.allocate(chunk.size() + 28)
                .putLong(0x89504e470d0a1a0aL)
                .putInt(chunk.size() - 4)
                .put(chunk.toByteArray())
                .putInt((int) checksum.getValue())
                .putInt(0)
                .put("IEND".getBytes(UTF_8))
                .array();
    }

    private static byte[] png(String text) throws IOException {
        return png("iTXt", "Study\0\1\0\0\0", text.getBytes(UTF_8), true);
    }

    private static String entry(String text) {
        return "<metadata><entry key=\"Study\">" + text + "</entry></metadata>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static byte[] svg(String prolog, String content) {
        return (prolog + "<svg xmlns=\"http://www.w3.org/2000/svg\">" + content + "</svg>").getBytes(UTF_8);
    }

    @Test
    void aFigureOfTheFirstReleaseOpens() throws IOException {
        try (InputStream in = FigureFileTest.class.getResourceAsStream("/org/schumannlab/io/release-1.0.0.png")) {
            Study study = ((Opened.OfStudy) open(in.readAllBytes())).study();
            assertThat(study.profile().profile()).isEqualTo(Samples.load("knee").profile());
            assertThat(study.setup().band().stopHz()).isEqualTo(30);
        }
    }

    @Test
    void everyKindOfPngTextIsRead() throws IOException {
        Opened expected = new Opened.OfStudy(STUDY);
        assertThat(open(png(TEXT))).isEqualTo(expected);
        assertThat(open(png("zTXt", "Study\0\0", TEXT.getBytes(UTF_8), true))).isEqualTo(expected);
        assertThat(open(png("tEXt", "Study\0", TEXT.getBytes(UTF_8), false))).isEqualTo(expected);
        assertThat(FigureFile.read(png(TEXT))).contains(STUDY);
    }

    @Test
    void aDamagedPngIsRefusedWhereverItIsCutOrChanged() throws IOException {
        byte[] whole = png(TEXT);
        for (int at = 4; at < whole.length - 12; at += 7) {
            assertRefused(Arrays.copyOf(whole, at), "damaged");
            byte[] changed = whole.clone();
            changed[at] ^= 0x55;
            assertRefused(changed, "This PNG file");
        }
    }

    @Test
    void aFigureWithNoStudyOrABadOneSaysSo() throws IOException {
        assertRefused(png("tEXt", "Title\0", TEXT.getBytes(UTF_8), false), "PNG file holds no study");
        assertRefused(svg("", "<text>Study</text>"), "SVG file holds no study");
        assertRefused(png(TEXT.substring(0, 200)), "The study in this figure cannot be opened");
        assertRefused(Arrays.copyOf(svg("", entry(escaped(TEXT))), 300), "SVG file is damaged");
        assertRefused("%PDF-1.7\nrubbish".getBytes(UTF_8), "PDF file is damaged");
    }

    @Test
    void aStudyWithAPartLeftOutIsRefused() throws IOException {
        String text = StudyExcerpt.of(LargeStudies.of(1, 50, 100, 360, 720, 1000), 1_000_000)
                .text();
        assertRefused(png(text), "incomplete", "lightning.grid");
    }

    @Test
    void aTextThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        assertRefused(png("zTXt", "Study\0\0", new byte[FigureFile.MOST_STUDY_BYTES + 1], true), "50 MB");
    }

    @Test
    void anSvgSavedAgainByADrawingProgramOpensWithoutItsDtd() throws IOException {
        Path dtd = Files.writeString(folder.resolve("svg.dtd"), "Reading this would be an error.");
        String prolog =
                "\uFEFF<?xml version=\"1.0\"?>\r\n<!-- Saved again -->\n<!DOCTYPE svg SYSTEM \"" + dtd.toUri() + "\">";
        assertThat(open(svg(prolog, entry("<![CDATA[" + TEXT + "]]>")))).isEqualTo(new Opened.OfStudy(STUDY));
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), escaped(TEXT));
        assertRefused(
                svg("<!DOCTYPE svg [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>", entry("&other;")),
                "outside the file");
    }

    @Test
    void joinedFiguresOpenOnlyIfTheyHaveOneStudy() throws IOException {
        String one = entry(escaped(TEXT));
        assertThat(open(svg("", one + "<g>" + one + "</g>"))).isEqualTo(new Opened.OfStudy(STUDY));
        assertRefused(svg("", one + one.replace("more", "less")), "different studies");
    }

    @Test
    void aStudyIsNeverWrittenOverAFigure() throws IOException {
        Path file = Files.write(folder.resolve("figure.png"), png(TEXT));
        assertThatThrownBy(() -> StudyJson.write(file, STUDY)).hasMessageContaining("is a figure");
        assertThat(file).hasBinaryContent(png(TEXT));
    }
}
