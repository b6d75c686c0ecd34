package org.schumannlab.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;

/** JSON text to and from trees. It does without Jackson's ObjectMapper, which is slow to start. */
final class Json {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(50)
                    .maxTokenCount(2_000_000)
                    .maxStringLength(50_000_000)
                    .build())
            .build();

    private Json() {}

    static ObjectNode object() {
        return NODES.objectNode();
    }

    /** The start of a file of this format. */
    static ObjectNode document(String format, int version) {
        return object().put("format", format).put("version", version);
    }

    static JsonNode parse(TextFile text) {
        try (JsonParser parser = FACTORY.createParser(text.reader())) {
            try {
                if (parser.nextToken() == null) {
                    throw new BadInputException("It is empty.");
                }
                JsonNode root = value(parser);
                if (parser.nextToken() != null) {
                    throw new JsonParseException(parser, "More text follows the closing bracket");
                }
                return root;
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage()
                        .replaceAll("(?s) ?\\((start marker|for \\w+ starting|not recognized|consider).*", "")
                        .replaceAll("(?s): enable `.*|, from `[^`]*`", "");
                throw new BadInputException(
                        "Line " + parser.currentLocation().getLineNr() + " cannot be read as JSON: " + cause + ".", e);
            }
        } catch (IOException e) {
            throw new BadInputException("It cannot be read as JSON (" + e.getMessage() + ").", e);
        }
    }

    private static JsonNode value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = object();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    object.set(name, value(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? NODES.numberNode(parser.getDoubleValue())
                        : NODES.numberNode(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    /** Indented text with a final line end. A list of plain values stays on one line, and doubles read back exactly. */
    static String write(JsonNode root) {
        return text(root, "\n") + "\n";
    }

    private static String text(JsonNode node, String newLine) {
        if (!node.isContainerNode()) {
            if (node.isFloatingPointNumber()) {
                // "0" and "-0" would both read back as +0.
                return Double.compare(node.doubleValue(), -0.0) == 0 ? "-0.0" : Numbers.plain(node.doubleValue());
            }
            return node.isTextual() ? quote(node.asText()) : node.asText();
        }
        String inner = newLine + "  ";
        List<String> parts = new ArrayList<>();
        if (node.isObject()) {
            node.properties().forEach(field -> parts.add(quote(field.getKey()) + ": " + text(field.getValue(), inner)));
        } else {
            node.forEach(element -> parts.add(text(element, inner)));
        }
        boolean flat = parts.isEmpty() || (node.isArray() && !node.get(0).isContainerNode());
        String body = flat ? String.join(", ", parts) : inner + String.join("," + inner, parts) + newLine;
        return node.isObject() ? "{" + body + "}" : "[" + body + "]";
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

    /** Appends numbers to a list, and null for each NaN. */
    static void fill(ArrayNode list, double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                list.addNull();
            } else {
                list.add(value);
            }
        }
    }
}
