package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.schumannlab.Limit;

/** How one kind of value is written as JSON and read back. A refusal names the field. */
interface JsonCodec<T> {
    JsonCodec<String> TEXT = of(TextNode::valueOf, JsonField::text);
    JsonCodec<Boolean> FLAG = of(BooleanNode::valueOf, JsonField::flag);
    JsonCodec<Double> NUMBER = of(DoubleNode::valueOf, JsonField::number);
    JsonCodec<Long> WHOLE = of(LongNode::valueOf, JsonField::whole);
    JsonCodec<Instant> TIME = of(time -> TextNode.valueOf(time.toString()), JsonField::time);

    /** A list of numbers, in which null stands for NaN. */
    JsonCodec<double[]> NUMBERS = of(Json::numbers, JsonField::numbers);

    JsonCodec<List<Double>> NUMBER_LIST = NUMBERS.as(
            array -> Arrays.stream(array).boxed().toList(),
            list -> list.stream().mapToDouble(Double::doubleValue).toArray());

    JsonNode write(T value);

    T read(JsonField field);

    static <T> JsonCodec<T> of(Function<T, JsonNode> writer, Function<JsonField, T> reader) {
        return new JsonCodec<>() {
            @Override
            public JsonNode write(T value) {
                return writer.apply(value);
            }

            @Override
            public T read(JsonField field) {
                return reader.apply(field);
            }
        };
    }

    static JsonCodec<Double> number(Limit limit) {
        return NUMBER.as(limit::check, value -> value);
    }

    static JsonCodec<Integer> count(Limit limit) {
        return of(IntNode::valueOf, NUMBER.as(value -> (int) limit.checkWhole(value), Integer::doubleValue)::read);
    }

    /** A list of so many numbers. The refusal of any other says that it must be {@code what}. */
    static JsonCodec<double[]> numbers(int count, String what) {
        return NUMBERS.where(numbers -> numbers.length == count, "must be " + what);
    }

    /** One of the options, written as its key. */
    static <T> JsonCodec<T> oneOf(T[] options, Function<T, String> key) {
        List<String> keys = Arrays.stream(options).map(key).toList();
        return of(option -> TextNode.valueOf(key.apply(option)), field -> {
            field.expect(keys.contains(field.text()), "one of " + String.join(", ", keys));
            return options[keys.indexOf(field.text())];
        });
    }

    /** The constant's name in small letters. */
    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A list of such values. Its elements are made one at a time while it is written. */
    default JsonCodec<List<T>> list() {
        return of(
                list -> Json.list(list.size(), i -> write(list.get(i))),
                field -> LongList.valuesOf(field, this)
                        .orElseGet(
                                () -> field.elements().stream().map(this::read).toList()));
    }

    /** Values of another type, which are converted to this one for the file. */
    default <U> JsonCodec<U> as(Function<T, U> fromFile, Function<U, T> toFile) {
        return of(value -> write(toFile.apply(value)), field -> {
            T value = read(field);
            return field.within(() -> fromFile.apply(value));
        });
    }

    /** Refuses a value that fails the test, in words that follow the field's name. */
    default JsonCodec<T> where(Predicate<T> test, String demand) {
        return of(this::write, field -> Optional.of(read(field)).filter(test).orElseThrow(() -> field.refusal(demand)));
    }
}
