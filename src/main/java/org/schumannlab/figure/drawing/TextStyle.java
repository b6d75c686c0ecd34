package org.schumannlab.figure.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.schumannlab.figure.spec.Markup;

/** Measures, wraps and draws markup in one size and weight. */
public record TextStyle(double size, boolean bold) {
    private static final double SCRIPT_SIZE = 0.76;
    private static final int CACHE_LIMIT = 4000;
    private static final Map<String, Measured> REGULAR = new ConcurrentHashMap<>();
    private static final Map<String, Measured> BOLD = new ConcurrentHashMap<>();
    /** A space that is not inside braces. */
    private static final Pattern BREAK = Pattern.compile(" (?![^{]*})");

    /** A character with its subscripts and superscripts. */
    private static final Pattern GLYPH = Pattern.compile("(?:[_^]\\{[^{}]*}|\\X)(?:[_^]\\{[^{}]*})*");

    /** Text of one level and one font; its width is for a size of 1. */
    private record Part(String text, Markup.Run run, double width) {}

    private record Measured(List<Part> parts, double width) {}

    public double lineHeight() {
        return 1.36 * size;
    }

    public double width(String markup) {
        return size * measured(markup).width;
    }

    public double widest(List<String> lines) {
        return lines.stream().mapToDouble(this::width).max().orElse(0);
    }

    private Measured measured(String markup) {
        Map<String, Measured> cache = bold ? BOLD : REGULAR;
        if (cache.size() > CACHE_LIMIT) {
            cache.clear();
        }
        return cache.computeIfAbsent(markup, this::measure);
    }

    private Measured measure(String markup) {
        List<Part> parts = new ArrayList<>();
        double width = 0;
        for (Markup.Run run : Markup.parse(markup)) {
            for (String text : face().split(run.text())) {
                Part part = new Part(text, run, face().width(text));
                parts.add(part);
                width += factor(run) * part.width;
            }
        }
        return new Measured(parts, width);
    }

    /** Breaks the text at spaces; empty text has no lines. */
    public List<String> wrap(String markup, double width) {
        return lines(markup, width, false);
    }

    /** Breaks the text at spaces, and also within a word that is wider than a line, such as a file's name. */
    public List<String> fit(String markup, double width) {
        return lines(markup, width, true);
    }

    private List<String> lines(String markup, double width, boolean breakWords) {
        if (!markup.isEmpty() && !markup.startsWith(" ") && markup.indexOf('\n') < 0 && width(markup) <= width) {
            return List.of(markup);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : BREAK.split(markup.replace('\n', ' '), -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer) > width) {
                lines.add(line);
                line = word;
            } else {
                line = longer;
            }
            if (breakWords && width(line) > width) {
                line = breakWord(line, width, lines);
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** Adds the full lines of an overlong word, and returns what is left of it. */
    private String breakWord(String word, double width, List<String> lines) {
        String rest = "";
        for (MatchResult glyph : GLYPH.matcher(word).results().toList()) {
            String longer = rest + glyph.group();
            if (!rest.isEmpty() && width(longer) > width) {
                lines.add(rest);
                rest = glyph.group();
            } else {
                rest = longer;
            }
        }
        return rest;
    }

    /** Draws one line in the current fill, with capitals centred on {@code middle}; {@code align} is 1 to end at x. */
    public void drawLine(Drawing g, String markup, double x, double middle, double align) {
        g.text(new TextLine(x, baseline(middle), align, false, face(), pieces(markup, align)));
    }

    /** Draws lines downwards from {@code top}; {@code align} is 0 to start at x, 0.5 to centre on it. */
    public void draw(Drawing g, List<String> lines, double x, double top, double align) {
        for (int i = 0; i < lines.size(); i++) {
            drawLine(g, lines.get(i), x, top + (i + 0.5) * lineHeight(), align);
        }
    }

    /** Draws lines that read upwards, the first one at {@code left}. */
    public void drawUpright(Drawing g, List<String> lines, double left, double middle) {
        for (int i = 0; i < lines.size(); i++) {
            double x = Math.rint(left) + baseline((i + 0.5) * lineHeight());
            g.text(new TextLine(x, Math.rint(middle), 0.5, true, face(), pieces(lines.get(i), 0.5)));
        }
    }

    private double baseline(double middle) {
        return Math.rint(middle + 0.36 * size);
    }

    private List<TextLine.Piece> pieces(String markup, double align) {
        List<TextLine.Piece> pieces = new ArrayList<>();
        double along = -align * width(markup);
        for (Part part : measured(markup).parts) {
            Markup.Run run = part.run;
            double drop = switch (run.level()) {
                case BASE -> 0;
                case SUB -> 0.2;
                case SUPER -> -0.36;
            };
            pieces.add(new TextLine.Piece(part.text, size * factor(run), along, Math.rint(drop * size)));
            along += size * factor(run) * part.width;
        }
        return pieces;
    }

    private Typeface face() {
        return bold ? Typeface.SEMIBOLD : Typeface.REGULAR;
    }

    private static double factor(Markup.Run run) {
        return run.level() == Markup.Level.BASE ? 1 : SCRIPT_SIZE;
    }
}
