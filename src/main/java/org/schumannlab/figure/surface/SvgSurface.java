package org.schumannlab.figure.surface;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.drawing.Colour;
import org.schumannlab.figure.drawing.LineStyle;
import org.schumannlab.figure.drawing.Outline;
import org.schumannlab.figure.drawing.Surface;
import org.schumannlab.figure.drawing.TextLine;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.layout.Sheet;

/** Writes SVG 1.1, with text as text and the part of the font that the text needs. */
final class SvgSurface implements Surface, Outline.Tracer {
    private static final String NAMESPACE = "urn:schumannlab:figure";

    private final StringBuilder body = new StringBuilder();
    private final SvgFonts fonts = new SvgFonts();
    private int clips;

    private SvgSurface() {}

    static byte[] write(Sheet sheet, double widthMm, Map<String, String> metadata) throws IOException {
        SvgSurface svg = new SvgSurface();
        Box page = new Box(0, 0, sheet.width, sheet.height);
        svg.fillBox(page, Palette.PRINT.background());
        sheet.paint(svg, page);
        StringBuilder file = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" version=\"1.1\"")
                .append(attribute("width", decimal(widthMm) + "mm"))
                .append(attribute("height", decimal(widthMm * sheet.height / sheet.width) + "mm"))
                .append(attribute("viewBox", "0 0 " + sheet.width + " " + sheet.height))
                .append(">\n<metadata>\n");
        new TreeMap<>(metadata)
                .forEach((key, text) -> file.append("<entry")
                        .append(attribute("xmlns", NAMESPACE))
                        .append(attribute("key", escaped(key).replace("\"", "&quot;")))
                        .append('>')
                        .append(escaped(text))
                        .append("</entry>\n"));
        return file.append("</metadata>\n<style type=\"text/css\">\n")
                .append(svg.fonts.styleSheet())
                .append(
                        "</style>\n<g font-family=\"Inter, Helvetica, Arial, sans-serif\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n")
                .append(svg.body)
                .append("</g>\n</svg>\n")
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        path(outline);
        body.append(paint("fill", colour)).append("/>\n");
    }

    @Override
    public void stroke(Outline outline, LineStyle stroke) {
        path(outline);
        body.append(attribute("fill", "none"))
                .append(paint("stroke", stroke.colour()))
                .append(length("stroke-width", stroke.width()));
        if (!stroke.dashes().isEmpty()) {
            body.append(attribute(
                    "stroke-dasharray",
                    stroke.dashes().stream().map(SvgSurface::decimal).collect(Collectors.joining(" "))));
        }
        body.append("/>\n");
    }

    /** Writes the pieces one after another from the anchor, so they stay aligned and apart in a program that uses another font. */
    @Override
    public void text(TextLine line, Colour colour) {
        body.append("<text xml:space=\"preserve\"")
                .append(length("x", line.x()))
                .append(length("y", line.y()))
                .append(paint("fill", colour));
        if (line.upright()) {
            body.append(attribute("transform", "rotate(-90 " + number(line.x()) + " " + number(line.y()) + ")"));
        }
        if (line.align() > 0) {
            body.append(attribute("text-anchor", line.align() < 1 ? "middle" : "end"));
        }
        body.append(attribute("font-weight", SvgFonts.weight(line.face()))).append('>');
        double drop = 0;
        for (TextLine.Piece piece : line.pieces()) {
            // Some programs drop a plain space at either end of a piece, so it becomes a no-break space.
            String text = piece.text().replaceAll("^ | $", "\u00a0");
            fonts.use(line.face(), text);
            body.append("<tspan")
                    .append(length("font-size", piece.size()))
                    .append(piece.drop() == drop ? "" : length("dy", piece.drop() - drop))
                    .append('>')
                    .append(escaped(text))
                    .append("</tspan>");
            drop = piece.drop();
        }
        body.append("</text>\n");
    }

    @Override
    public void image(int[] pixels, int columns, Box box) {
        body.append("<image")
                .append(place(box))
                .append(" preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\"")
                .append(attribute(
                        "xlink:href",
                        "data:image/png;base64,"
                                + Base64.getEncoder().encodeToString(PngWriter.withAlpha(pixels, columns))))
                .append("/>\n");
    }

    @Override
    public double imagePixel(Box box) {
        return VectorScale.imagePixel(box);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        String id = "plot" + ++clips;
        body.append("<clipPath")
                .append(attribute("id", id))
                .append("><rect")
                .append(place(box))
                .append("/></clipPath>\n");
        body.append("<g").append(attribute("clip-path", "url(#" + id + ")")).append(">\n");
        painting.run();
        body.append("</g>\n");
    }

    @Override
    public void moveTo(double x, double y) {
        step('M', x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        step('L', x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        step('C', x1, y1);
        step(' ', x2, y2);
        step(' ', x, y);
    }

    @Override
    public void close() {
        body.append('Z');
    }

    private void step(char command, double x, double y) {
        body.append(command).append(number(x)).append(' ').append(number(y));
    }

    private void path(Outline outline) {
        body.append("<path d=\"");
        outline.trace(this);
        body.append('"');
    }

    private static String paint(String property, Colour colour) {
        return attribute(
                        property,
                        "#" + Integer.toHexString(0x1000000 | colour.rgb()).substring(1))
                + (colour.opacity() < 1 ? attribute(property + "-opacity", decimal(colour.opacity())) : "");
    }

    private static String place(Box box) {
        return length("x", box.left())
                + length("y", box.top())
                + length("width", box.width())
                + length("height", box.height());
    }

    private static String length(String name, double pixels) {
        return attribute(name, number(pixels));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String number(double pixels) {
        String text = Double.toString(VectorScale.rounded(pixels));
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The text as the content of an element. A character that XML cannot hold becomes the replacement character. */
    private static String escaped(String text) {
        StringBuilder xml = new StringBuilder();
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '\r' -> xml.append("&#13;");
                default -> xml.appendCodePoint(isLegal(character) ? character : 0xfffd);
            }
        });
        return xml.toString();
    }

    private static boolean isLegal(int character) {
        return character < ' '
                ? character == '\n' || character == '\t'
                : Character.getType(character) != Character.SURROGATE && character != 0xfffe && character != 0xffff;
    }
}
