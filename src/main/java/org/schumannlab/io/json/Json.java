package org.schumannlab.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import org.schumannlab.Numbers;

/** Builds JSON trees and passes them to Jackson's generator. It does without the ObjectMapper, which is slow to start. */
final class Json {
    static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    /** A list whose elements exist only while they are written, so that a long one takes no memory. */
    private record LazyList(int size, IntFunction<JsonNode> element) {}

    /** Indents objects and lists, but keeps a list of plain values on one line. */
    private static final class Layout extends DefaultPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final Indenter LINES = new DefaultIndenter("  ", "\n");
        private static final Indenter ONE_LINE = NopIndenter.instance;

        Layout() {
            super(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""));
            indentObjectsWith(LINES);
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            indentArraysWith(indenter(out));
            super.writeStartArray(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            indentArraysWith(indenter(out));
            super.writeArrayValueSeparator(out);
            if (indenter(out).isInline()) {
                out.writeRaw(' ');
            }
        }

        @Override
        public void writeEndArray(JsonGenerator out, int count) throws IOException {
            indentArraysWith(indenter(out));
            super.writeEndArray(out, count);
        }

        private static Indenter indenter(JsonGenerator out) {
            return (Indenter) out.currentValue();
        }
    }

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
    static JsonNode numbers(double[] values) {
        return list(values.length, i -> Double.isNaN(values[i]) ? NODES.nullNode() : NODES.numberNode(values[i]));
    }

    static String write(JsonNode root) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(root, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Writes indented UTF-8 with a final line end. Every double reads back exactly. */
    static void write(JsonNode root, OutputStream bytes) throws IOException {
        try (JsonGenerator out = FACTORY.createGenerator(bytes).setPrettyPrinter(new Layout())) {
            write(root, out);
            out.writeRaw('\n');
        }
    }

    private static void write(JsonNode node, JsonGenerator out) throws IOException {
        switch (node.getNodeType()) {
            case POJO -> writeList((LazyList) ((POJONode) node).getPojo(), out);
            case ARRAY -> writeList(new LazyList(node.size(), node::get), out);
            case OBJECT -> {
                out.writeStartObject();
                for (Map.Entry<String, JsonNode> field : node.properties()) {
                    out.writeFieldName(field.getKey());
                    write(field.getValue(), out);
                }
                out.writeEndObject();
            }
            case NUMBER -> out.writeNumber(node.isIntegralNumber() ? node.asText() : digits(node.doubleValue()));
            case STRING -> out.writeString(node.textValue());
            case BOOLEAN -> out.writeBoolean(node.booleanValue());
            default -> out.writeNull();
        }
    }

    private static void writeList(LazyList list, JsonGenerator out) throws IOException {
        JsonNode first = list.size() == 0 ? NODES.nullNode() : list.element().apply(0);
        out.writeStartArray(first.isContainerNode() || first.isPojo() ? Layout.LINES : Layout.ONE_LINE);
        for (int i = 0; i < list.size(); i++) {
            write(list.element().apply(i), out);
        }
        out.writeEndArray();
    }

    /** Minus zero keeps its decimal point, since "-0" would read back as +0. */
    private static String digits(double value) {
        return Double.compare(value, -0.0) == 0 ? "-0.0" : Numbers.plain(value);
    }
}
