package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.daynight.Sun;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TextFile;

/**
 * A place in a JSON tree, whose refusals name it.
 *
 * @param path such as {@code knots[2]}; empty for the root
 */
record JsonField(JsonNode node, String path) {

    static JsonField root(TextFile text) {
        return JsonReader.read(text.reader(), Map.of());
    }

    /** The value of the field "format", or empty. */
    String format() {
        return node.path("format").asText("");
    }

    /** Checks the format's name and returns the file's version. */
    int checkFormat(String format, int newestVersion) {
        if (!format().equals(format)) {
            throw new BadInputException("This JSON is not in the format \"" + format + "\": its field \"format\" is "
                    + (format().isEmpty() ? "missing" : Cells.quote(format())) + ".");
        }
        long version = get("version").whole();
        if (version > newestVersion) {
            throw new BadInputException("It was made by a newer version of Schumann Lab (format version " + version
                    + "; this program reads up to " + newestVersion + "). Update the program to open it.");
        }
        if (version < 1) {
            throw get("version").refusal("must be 1 or more");
        }
        return (int) version;
    }

    /** Refuses any other field, so that a misspelt one is not passed over. */
    JsonField allowOnly(List<String> names) {
        expect(node.isObject(), "an object in braces");
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!names.contains(field.getKey())) {
                throw child(field.getKey()).refusal("is unknown. The fields here are " + String.join(", ", names));
            }
        }
        return this;
    }

    JsonField get(String name) {
        return find(name).orElseThrow(() -> child(name).refusal("is missing"));
    }

    /** The result is empty if the field is absent or null. */
    Optional<JsonField> find(String name) {
        expect(node.isObject(), "an object in braces");
        return node.hasNonNull(name) ? Optional.of(child(name)) : Optional.empty();
    }

    private void expectList() {
        expect(node.isArray(), "a list in square brackets");
    }

    List<JsonField> elements() {
        expectList();
        return IntStream.range(0, node.size()).mapToObj(this::element).toList();
    }

    String text() {
        expect(node.isTextual(), "text in quotes");
        return node.asText();
    }

    Instant time() {
        try {
            Instant time = Instant.parse(text());
            return within(() -> Sun.check(time));
        } catch (DateTimeException e) {
            throw refusal("must be a time such as 2025-03-01T12:00:00Z");
        }
    }

    boolean flag() {
        expect(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    double number() {
        expect(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number");
        return node.doubleValue();
    }

    /** A list of numbers, in which null reads as NaN. */
    double[] numbers() {
        expectList();
        return IntStream.range(0, node.size())
                .mapToDouble(i -> node.get(i).isNull() ? Double.NaN : element(i).number())
                .toArray();
    }

    long whole() {
        expect(node.isNumber() && node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
        return node.longValue();
    }

    /** Builds a value, and puts this field's name in front of a refusal. */
    <T> T within(Supplier<T> building) {
        try {
            return building.get();
        } catch (BadInputException e) {
            throw path.isEmpty()
                    ? e
                    : new BadInputException("In the field " + Cells.quote(path) + ": " + e.getMessage(), e);
        }
    }

    /** An error that reads "The field … " and then the predicate. */
    BadInputException refusal(String predicate) {
        return new BadInputException(
                (path.isEmpty() ? "The JSON" : "The field " + Cells.quote(path)) + " " + predicate + ".");
    }

    JsonField element(int index) {
        return new JsonField(node.path(index), path + "[" + index + "]");
    }

    private JsonField child(String name) {
        return new JsonField(node.path(name), path.isEmpty() ? name : path + "." + name);
    }

    void expect(boolean met, String what) {
        if (!met) {
            String found = node.isTextual() ? "the text " + Cells.quote(node.asText()) : node.asText();
            throw refusal("must be " + what + (node.isContainerNode() ? "" : ", not " + found));
        }
    }
}
