package org.schumannlab;

import java.util.List;

/**
 * A result with what its user must know about its accuracy.
 *
 * @param value the result
 * @param warnings whole sentences; none if the result has its stated accuracy
 */
public record Warned<T>(T value, List<String> warnings) {

    /** Copies the warnings. */
    public Warned {
        warnings = List.copyOf(warnings);
    }

    /** A result with no warning. */
    public static <T> Warned<T> not(T value) {
        return new Warned<>(value, List.of());
    }
}
