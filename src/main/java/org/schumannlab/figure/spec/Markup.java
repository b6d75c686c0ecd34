package org.schumannlab.figure.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.Numbers;

/** Subscripts and superscripts in text: <code>E_{r}</code>, <code>M^{−1/2}</code>. Nothing else is special. */
public final class Markup {
    /** The height of a run of text. */
    public enum Level {
        BASE,
        SUB,
        SUPER
    }

    /** A stretch of text at one height. */
    public record Run(String text, Level level) {}

    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");
    private static final String DIGITS = "0123456789−-+";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺";

    private Markup() {}

    public static List<Run> parse(String text) {
        List<Run> runs = new ArrayList<>();
        Matcher script = SCRIPT.matcher(text);
        int end = 0;
        while (script.find()) {
            runs.add(new Run(text.substring(end, script.start()), Level.BASE));
            runs.add(new Run(script.group(2), script.group(1).equals("_") ? Level.SUB : Level.SUPER));
            end = script.end();
        }
        runs.add(new Run(text.substring(end), Level.BASE));
        runs.removeIf(run -> run.text().isEmpty());
        return List.copyOf(runs);
    }

    /** The text for a table header or a screen reader: Er, 10⁻¹², M^(−1/2). */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (Run run : parse(text)) {
            plain.append(run.level() == Level.SUPER ? raised(run.text()) : run.text());
        }
        return plain.toString();
    }

    private static String raised(String text) {
        StringBuilder raised = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int index = DIGITS.indexOf(text.charAt(i));
            if (index < 0) {
                return "^(" + text + ")";
            }
            raised.append(RAISED.charAt(index));
        }
        return raised.toString();
    }

    /** A number rounded to some significant digits, as markup: −0.25, <code>1.5×10^{−12}</code>. */
    public static String number(double value, int digits) {
        return Numbers.rounded(value, digits)
                .replaceFirst("e(-?\\d+)$", "×10^{$1}")
                .replace('-', '−');
    }
}
