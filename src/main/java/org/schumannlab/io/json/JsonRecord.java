package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.table.Cells;

/**
 * A record as a JSON object. Each component is declared once, in the record's order, and that declaration both writes and
 * reads it. Any field that is not declared is refused.
 *
 * @param names the names of the object's fields
 * @param writer adds the fields to an object
 * @param reader reads the fields from an object that may have others too
 */
record JsonRecord<T>(List<String> names, BiConsumer<T, ObjectNode> writer, Function<JsonField, T> reader)
        implements JsonCodec<T> {

    static <T extends Record> Builder<T> of(Class<T> type) {
        return new Builder<>(type);
    }

    /** An object with one field. */
    static <T> JsonRecord<T> single(String name, JsonCodec<T> codec) {
        return new JsonRecord<>(
                List.of(name),
                (value, node) -> node.set(name, codec.write(value)),
                field -> codec.read(field.get(name)));
    }

    @Override
    public ObjectNode write(T value) {
        ObjectNode node = Json.object();
        writer.accept(value, node);
        return node;
    }

    @Override
    public T read(JsonField field) {
        return readBeside(field, List.of());
    }

    /** Reads an object that may also have the named fields, which the caller reads. */
    T readBeside(JsonField field, List<String> others) {
        return reader.apply(
                field.allowOnly(Stream.concat(others.stream(), names.stream()).toList()));
    }

    @Override
    public <U> JsonRecord<U> as(Function<T, U> fromFile, Function<U, T> toFile) {
        return new JsonRecord<>(names, (value, node) -> writer.accept(toFile.apply(value), node), field -> {
            T value = reader.apply(field);
            return field.within(() -> fromFile.apply(value));
        });
    }

    /** A map as a list of these objects, each with its key in one more field. */
    JsonCodec<Map<String, T>> keyedBy(String keyName) {
        return JsonCodec.of(map -> writeKeyed(map, keyName), list -> readKeyed(list, keyName));
    }

    private ArrayNode writeKeyed(Map<String, T> map, String keyName) {
        ArrayNode list = Json.NODES.arrayNode();
        map.forEach((key, value) -> writer.accept(value, list.addObject().put(keyName, key)));
        return list;
    }

    private Map<String, T> readKeyed(JsonField list, String keyName) {
        Map<String, T> map = new LinkedHashMap<>();
        for (JsonField element : list.elements()) {
            T value = readBeside(element, List.of(keyName));
            JsonField key = element.get(keyName);
            if (map.put(key.text(), value) != null) {
                throw key.refusal("repeats " + Cells.quote(key.text()));
            }
        }
        return map;
    }

    static final class Builder<T extends Record> {
        private final Class<T> type;
        private final List<String> names = new ArrayList<>();
        private final List<Function<JsonField, @Nullable Object>> readers = new ArrayList<>();
        private BiConsumer<T, ObjectNode> writer = (value, node) -> {};

        private Builder(Class<T> type) {
            this.type = type;
        }

        /** A field that must be in the file. */
        <V> Builder<T> field(String name, Function<T, V> getter, JsonCodec<V> codec) {
            return inline(getter, single(name, codec));
        }

        /** A field that is left out while its value is null. */
        <V> Builder<T> optional(String name, Function<T, @Nullable V> getter, JsonCodec<V> codec) {
            return optional(name, getter, codec, null);
        }

        /** A field that is left out while it has the standard value. Older files then stay readable. */
        <V> Builder<T> optional(
                String name, Function<T, @Nullable V> getter, JsonCodec<V> codec, @Nullable V standard) {
            names.add(name);
            writer = writer.andThen((value, node) -> {
                V component = getter.apply(value);
                if (!Objects.equals(component, standard)) {
                    node.set(name, component == null ? node.nullNode() : codec.write(component));
                }
            });
            readers.add(field -> field.find(name).map(codec::read).orElse(standard));
            return this;
        }

        /** A field that is always written, but has the standard value if a file lacks it. */
        <V> Builder<T> defaulted(
                String name, Function<T, @Nullable V> getter, JsonCodec<V> codec, @Nullable V standard) {
            // The standard value is written first, and any other replaces it.
            writer = writer.andThen(
                    (value, node) -> node.set(name, standard == null ? node.nullNode() : codec.write(standard)));
            return optional(name, getter, codec, standard);
        }

        /** A component whose own fields stand directly in this object. */
        <V> Builder<T> inline(Function<T, V> getter, JsonRecord<V> part) {
            names.addAll(part.names());
            writer = writer.andThen((value, node) -> part.writer().accept(getter.apply(value), node));
            readers.add(field -> part.reader().apply(field));
            return this;
        }

        /** Fails if a component is not declared, so that a new setting cannot be missing from the file. */
        JsonRecord<T> build() {
            Class<?>[] types = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            if (types.length != readers.size()) {
                throw new IllegalStateException(type.getSimpleName() + " has " + types.length
                        + " components, but its JSON declares " + readers.size() + ".");
            }
            return new JsonRecord<>(List.copyOf(names), writer, field -> {
                Object[] components =
                        readers.stream().map(read -> read.apply(field)).toArray();
                return field.within(() -> construct(types, components));
            });
        }

        private T construct(Class<?>[] types, Object[] components) {
            try {
                Constructor<T> constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
                return constructor.newInstance(components);
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
            }
        }
    }
}
