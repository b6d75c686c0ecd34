package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.POJONode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;

/** A list that is decoded while the file is parsed, since its tree would take many times the memory of its values. */
final class LongList<T> {
    private final JsonCodec<T> codec;
    private final ToIntFunction<T> size;
    private final long mostElements;
    private final long mostSize;
    private final String tooMany;
    private final List<T> values = new ArrayList<>();
    private long totalSize;

    /** The first fault waits here until the file's format and version are known to be right. */
    private @Nullable BadInputException refusal;

    /**
     * Makes an empty list.
     *
     * @param mostSize the limit for the sum of the elements' sizes
     * @param tooMany what a refusal says about the first element beyond a limit
     */
    LongList(JsonCodec<T> codec, long mostElements, ToIntFunction<T> size, long mostSize, String tooMany) {
        this.codec = codec;
        this.mostElements = mostElements;
        this.size = size;
        this.mostSize = mostSize;
        this.tooMany = tooMany;
    }

    /** The values, if this codec decoded the field while it was parsed. */
    @SuppressWarnings("unchecked") // The same codec gives the same type.
    static <T> Optional<List<T>> valuesOf(JsonField field, JsonCodec<T> codec) {
        if (!(field.node() instanceof POJONode node
                && node.getPojo() instanceof LongList<?> list
                && list.codec.equals(codec))) {
            return Optional.empty();
        }
        if (list.refusal != null) {
            throw list.refusal;
        }
        return Optional.of((List<T>) list.values);
    }

    void add(JsonField element) {
        if (refusal != null) {
            return;
        }
        try {
            T value = codec.read(element);
            totalSize += size.applyAsInt(value);
            if (values.size() == mostElements || totalSize > mostSize) {
                throw element.refusal(tooMany);
            }
            values.add(value);
        } catch (BadInputException e) {
            refusal = e;
        }
    }
}
