package org.schumannlab;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A result with what its user must know about its accuracy.
 *
 * @param value the result
 * @param warnings whole sentences; none if the result has its stated accuracy
 */
public record Warned<T>(T value, List<String> warnings) {

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    /** Copies the warnings. */
    public Warned {
        warnings = List.copyOf(warnings);
    }

    /** Of the warnings that differ only in their numbers, keeps the one whose first number is the largest. */
    @Internal
    public static List<String> worstOfEach(List<String> warnings) {
        Map<String, String> worst = new LinkedHashMap<>();
        warnings.forEach(warning -> worst.merge(
                NUMBER.matcher(warning).replaceAll(""),
                warning,
                BinaryOperator.maxBy(Comparator.comparingDouble(Warned::firstNumber))));
        return List.copyOf(worst.values());
    }

    private static double firstNumber(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.find() ? Double.parseDouble(number.group()) : 0;
    }

    /** A result with no warning. */
    public static <T> Warned<T> not(T value) {
        return new Warned<>(value, List.of());
    }
}
