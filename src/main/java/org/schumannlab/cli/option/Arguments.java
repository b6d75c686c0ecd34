package org.schumannlab.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.noise.Place;
import picocli.CommandLine.TypeConversionException;

/** Turns the text of arguments into values. */
public final class Arguments {
    private Arguments() {}

    public static double number(String text) {
        try {
            return TableReader.number(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    /** Numbers between separators, where the text must have the given form, such as {@code LO:HI}. */
    public static double[] numbers(String flag, String text, String separator, String form) {
        String[] parts = parts(flag, text, separator, form);
        return within(
                flag,
                () -> Arrays.stream(parts).mapToDouble(TableReader::number).toArray());
    }

    private static String[] parts(String flag, String text, String separator, String form) {
        String[] parts = text.split(separator, -1);
        if (!form.endsWith("...") && parts.length != form.split(separator, -1).length) {
            throw new BadInputException(flag + " must have the form " + form + ", not \"" + text + "\".");
        }
        return parts;
    }

    public static Place place(String flag, String text) {
        String[] parts = parts(flag, text, ",", "LAT,LON");
        return within(flag, () -> new Place(WrittenAngle.latitude(parts[0]), WrittenAngle.longitude(parts[1])));
    }

    /** The choice with this key. */
    public static <T> T choice(String flag, String text, T[] choices, Function<T, String> key) {
        return Arrays.stream(choices)
                .filter(choice -> key.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new BadInputException(flag + " must be one of "
                        + Arrays.stream(choices).map(key).collect(Collectors.joining(", ")) + ", not \"" + text
                        + "\"."));
    }

    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    "\"" + text + "\" cannot be a file's name here: " + e.getReason()
                            + ". If it has accents, set a UTF-8 locale.",
                    e);
        }
    }

    /** Builds a value, and puts the flag's or the file's name in front of a refusal. */
    public static <T> T within(String name, Supplier<T> building) {
        try {
            return building.get();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /** The value with a flag applied, or as it is if the flag was not given. */
    public static <T, V> T apply(T value, String flag, @Nullable V given, BiFunction<T, V, T> change) {
        return given == null ? value : within(flag, () -> change.apply(value, given));
    }
}
