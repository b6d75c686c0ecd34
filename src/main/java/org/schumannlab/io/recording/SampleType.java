package org.schumannlab.io.recording;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.Cells;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.RecordingRequest.Setting;

/** How a sample is stored in a binary file. */
record SampleType(Kind kind, int bytes, ByteOrder order) {
    private static final Pattern NAME = Pattern.compile("(int|uint|float)(8|16|24|32|64)(le|be)?");

    static final List<String> COMMON = Stream.concat(
                    Stream.of("int16", "int24", "int32", "float32", "float64", "uint16")
                            .flatMap(type -> Stream.of(type + "le", type + "be")),
                    Stream.of("int8", "uint8"))
            .toList();

    enum Kind {
        INT,
        UINT,
        /** Unsigned, and counted from 0 as times are. */
        COUNT,
        FLOAT
    }

    SampleType {
        if (!(kind == Kind.FLOAT ? List.of(4, 8) : List.of(1, 2, 3, 4, 8)).contains(bytes)) {
            throw new BadInputException(
                    "Samples of the type " + kind.name().toLowerCase(Locale.ROOT) + 8 * bytes + " are not read.");
        }
    }

    /** Returns the type with a name such as int16le. */
    static SampleType named(String name) {
        Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""));
        if (!parts.matches()) {
            throw new FileQuestion(Setting.SAMPLES, Cells.quote(name) + " is not a type of samples.", COMMON);
        }
        int bytes = Integer.parseInt(parts.group(2)) / 8;
        if (bytes > 1 && parts.group(3) == null) {
            List<String> both = List.of(parts.group() + "le", parts.group() + "be");
            throw new FileQuestion(
                    Setting.SAMPLES,
                    "The type " + name + " needs a byte order: " + String.join(" or ", both) + ".",
                    both);
        }
        return new SampleType(
                Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), bytes, order("be".equals(parts.group(3))));
    }

    static ByteOrder order(boolean bigEndian) {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    SampleType swapped() {
        return new SampleType(kind, bytes, order(order.equals(ByteOrder.LITTLE_ENDIAN)));
    }

    SampleType fromZero() {
        return new SampleType(Kind.COUNT, bytes, order);
    }

    String name() {
        return kind.name().toLowerCase(Locale.ROOT)
                + 8 * bytes
                + (bytes == 1 ? "" : order.equals(ByteOrder.BIG_ENDIAN) ? "be" : "le");
    }

    String unit() {
        return kind == Kind.FLOAT ? "" : Channel.COUNTS;
    }

    /** Half of an integer's range: 32768 for 16 bits. */
    double halfRange() {
        return Math.scalb(1.0, 8 * bytes - 1);
    }

    double clipLevel() {
        return kind == Kind.FLOAT ? Double.POSITIVE_INFINITY : halfRange() - 1;
    }

    /**
     * Decodes samples that lie {@code stride} bytes apart. Unsigned samples count from the middle of their range, so that
     * both ends are at the clip level. An infinite sample is missing.
     */
    void decode(byte[] stored, int from, int stride, double[] into, int offset, int count) {
        ByteBuffer buffer = ByteBuffer.wrap(stored).order(order);
        if (kind == Kind.FLOAT) {
            for (int i = 0, at = from; i < count; i++, at += stride) {
                double value = bytes == 4 ? buffer.getFloat(at) : buffer.getDouble(at);
                into[offset + i] = Double.isInfinite(value) ? Double.NaN : value;
            }
            return;
        }
        if (kind == Kind.INT && bytes == 2) {
            decodeShorts(stored, from, stride, into, offset, count);
            return;
        }
        long middle = kind == Kind.UINT ? -1L << (8 * bytes - 1) : 0;
        long mask = kind == Kind.COUNT ? -1L >>> (64 - 8 * bytes) : -1;
        int high = order.equals(ByteOrder.BIG_ENDIAN) ? 0 : 2;
        for (int i = 0, at = from; i < count; i++, at += stride) {
            long signed = switch (bytes) {
                case 1 -> stored[at];
                case 2 -> buffer.getShort(at);
                case 3 -> stored[at + high] << 16 | (stored[at + 1] & 0xFF) << 8 | (stored[at + 2 - high] & 0xFF);
                case 4 -> buffer.getInt(at);
                default -> buffer.getLong(at);
            };
            into[offset + i] = (double) ((signed < 0 ? signed - middle : signed + middle) & mask);
        }
    }

    /** Most stations store this type, and a loop of its own is several times faster. */
    private void decodeShorts(byte[] stored, int from, int stride, double[] into, int offset, int count) {
        int high = order.equals(ByteOrder.BIG_ENDIAN) ? 0 : 1;
        for (int i = 0, at = from; i < count; i++, at += stride) {
            into[offset + i] = stored[at + high] << 8 | (stored[at + 1 - high] & 0xFF);
        }
    }
}
