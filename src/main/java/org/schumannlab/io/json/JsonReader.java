package org.schumannlab.io.json;

import static org.schumannlab.io.json.Json.NODES;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.function.Supplier;
import org.schumannlab.BadInputException;

/**
 * Builds a tree from the tokens of Jackson's parser. A tree takes many times the memory of its values, so its size is limited, and the lists that may
 * be long are decoded element by element.
 */
final class JsonReader {
    private static final int MOST_NODES = 2_000_000;
    private static final int MOST_CHARACTERS = 50_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(50)
                    .maxStringLength(MOST_CHARACTERS)
                    .build())
            .build();

    private final JsonParser parser;
    private final Map<String, Supplier<LongList<?>>> longLists;

    /** What the tree holds so far: values and names of fields, and the characters of all their texts. */
    private int nodes;

    private long characters;

    private JsonReader(JsonParser parser, Map<String, Supplier<LongList<?>>> longLists) {
        this.parser = parser;
        this.longLists = longLists;
    }

    /**
     * Reads a whole text and closes it.
     *
     * @param longLists the lists that are decoded while they are parsed, by their paths
     */
    static JsonField read(Reader text, Map<String, Supplier<LongList<?>>> longLists) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new BadInputException("It is empty.");
                }
                JsonNode root = new JsonReader(parser, longLists).value("");
                if (parser.nextToken() != null) {
                    throw new JsonParseException(parser, "More text follows the closing bracket");
                }
                return new JsonField(root, "");
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage()
                        .replaceAll("(?s) ?\\((start marker|for \\w+ starting|not recognized|consider).*", "")
                        .replaceAll("(?s): enable `.*|, from `[^`]*`", "");
                throw new BadInputException(
                        "Line " + parser.currentLocation().getLineNr() + " cannot be read as JSON: " + cause + ".", e);
            }
        } catch (CharacterCodingException e) {
            throw new BadInputException("A JSON file of this size must be in UTF-8, and this one is not.", e);
        } catch (IOException e) {
            throw new BadInputException("It cannot be read as JSON (" + e.getMessage() + ").", e);
        }
    }

    /** The path matters only on the way to a long list, so all the elements of a list share one. */
    private JsonNode value(String path) throws IOException {
        count();
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(path);
            case START_ARRAY -> list(path);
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

    private JsonNode object(String path) throws IOException {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            count();
            String name = parser.currentName();
            boolean hasParts = parser.nextToken().isStructStart();
            object.set(name, value(hasParts && !path.isEmpty() ? path + "." + name : name));
        }
        return object;
    }

    private JsonNode list(String path) throws IOException {
        LongList<?> taker = longLists.containsKey(path) ? longLists.get(path).get() : null;
        ArrayNode list = NODES.arrayNode();
        int nodesBefore = nodes;
        long charactersBefore = characters;
        for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
            JsonNode element = value("[]");
            if (taker == null) {
                list.add(element);
            } else {
                taker.add(new JsonField(element, path + "[" + i + "]"));
                nodes = nodesBefore;
                characters = charactersBefore;
            }
        }
        return taker == null ? list : NODES.pojoNode(taker);
    }

    private void count() throws IOException {
        JsonToken token = parser.currentToken();
        // A list or an object counts for both of its brackets.
        nodes += token.isStructStart() ? 2 : 1;
        if (token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME) {
            characters += parser.getTextLength();
        }
        if (nodes > MOST_NODES || characters > MOST_CHARACTERS) {
            throw new JsonParseException(parser, "It holds more than any profile or study can");
        }
    }
}
