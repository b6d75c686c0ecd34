package org.schumannlab.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.schumannlab.Numbers;

/** Builds JSON trees and writes them as text. It does without Jackson's ObjectMapper, which is slow to start. */
final class Json {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** A list whose elements exist only while they are written, so that a long one takes no memory. */
    private record LazyList(int size, IntFunction<JsonNode> element) {}

    private Json() {}

    static ObjectNode object() {
        return NODES.objectNode();
    }

    /** The start of a file of this format. */
    static ObjectNode document(String format, int version) {
        return object().put("format", format).put("version", version);
    }

    /** A list that can only be written. */
    static JsonNode list(int size, IntFunction<JsonNode> element) {
        return NODES.pojoNode(new LazyList(size, element));
    }

    /** A list of numbers that can only be written, with null for each NaN. */
    static JsonNode numbers(int size, IntToDoubleFunction element) {
        return list(size, i -> {
            double value = element.applyAsDouble(i);
            return Double.isNaN(value) ? NODES.nullNode() : NODES.numberNode(value);
        });
    }

    static JsonNode numbers(double[] values) {
        return numbers(values.length, i -> values[i]);
    }

    static String write(JsonNode root) {
        StringBuilder text = new StringBuilder();
        try {
            write(root, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Indented text with a final line end. A list of plain values stays on one line, and doubles read back exactly. */
    static void write(JsonNode root, Appendable out) throws IOException {
        write(root, "\n", out);
        out.append('\n');
    }

    private static void write(JsonNode node, String newLine, Appendable out) throws IOException {
        if (node instanceof POJONode wrapper && wrapper.getPojo() instanceof LazyList list) {
            writeList(list, newLine, out);
        } else if (node.isArray()) {
            writeList(new LazyList(node.size(), node::get), newLine, out);
        } else if (node.isObject()) {
            writeObject(node, newLine, out);
        } else if (node.isFloatingPointNumber()) {
            // "0" and "-0" would both read back as +0.
            out.append(Double.compare(node.doubleValue(), -0.0) == 0 ? "-0.0" : Numbers.plain(node.doubleValue()));
        } else {
            out.append(node.isTextual() ? quote(node.asText()) : node.asText());
        }
    }

    private static void writeObject(JsonNode object, String newLine, Appendable out) throws IOException {
        String inner = newLine + "  ";
        String separator = "";
        out.append('{');
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            // The names of fields are the program's own, and need no escapes.
            out.append(separator + inner + '"' + field.getKey() + "\": ");
            write(field.getValue(), inner, out);
            separator = ",";
        }
        out.append(object.isEmpty() ? "}" : newLine + "}");
    }

    private static void writeList(LazyList list, String newLine, Appendable out) throws IOException {
        String inner = newLine + "  ";
        boolean flat = list.size() == 0 || isPlain(list.element().apply(0));
        String separator = flat ? ", " : "," + inner;
        out.append(flat ? "[" : "[" + inner);
        for (int i = 0; i < list.size(); i++) {
            if (i > 0) {
                out.append(separator);
            }
            write(list.element().apply(i), inner, out);
        }
        out.append(flat ? "]" : newLine + "]");
    }

    private static boolean isPlain(JsonNode node) {
        return !node.isContainerNode() && !node.isPojo();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .codePoints()
                .forEach(point -> {
                    // UTF-8 has no bytes for half of a surrogate pair.
                    if (Character.getType(point) == Character.SURROGATE) {
                        quoted.append("\\u").append(Integer.toHexString(point));
                    } else {
                        quoted.appendCodePoint(point);
                    }
                });
        return quoted.append('"').toString();
    }
}
