package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;

/** Reads WAV: RIFF, big-endian RIFX and RF64, with integer or floating-point samples, plain or extensible. */
final class WavFile {
    private static final int INTEGERS = 1;
    private static final int FLOATS = 3;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int MAX_CHUNKS = 1000;

    /**
     * The byte offsets of the date, the time and the samples since midnight in a broadcast extension (EBU Tech 3285).
     */
    private static final int BEXT_DATE = 320;

    private static final int BEXT_TIME = 330;
    private static final int BEXT_SAMPLES = 338;

    /** A program that writes to a pipe cannot go back to the header, and states a size near 2³¹ or 2³². */
    private static final long STREAMED_MARGIN = 0x11000;

    private final SampleFile file;
    private final RandomAccessFile in;
    private final ByteOrder order;

    private WavFile(SampleFile file, RandomAccessFile in) throws IOException {
        this.file = file;
        this.in = in;
        in.seek(3);
        order = SampleType.order(in.read() == 'X');
    }

    static boolean isOne(String head) {
        return head.matches("(?s)(RIFF|RIFX|RF64|BW64).{4}WAVE.*");
    }

    static void read(SampleFile file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.path.toFile(), "r")) {
            new WavFile(file, in).readChunks();
        }
    }

    private void readChunks() throws IOException {
        ByteBuffer format = null;
        ByteBuffer broadcast = null;
        long largeSize = 0;
        long data = -1;
        long dataSize = 0;
        long at = 12;
        for (int chunk = 0; chunk < MAX_CHUNKS && at + 8 <= in.length(); chunk++) {
            String id = id(at);
            long size = Integer.toUnsignedLong(bytes(at + 4, 4).getInt());
            at += 8;
            boolean whole = at + size <= in.length();
            if (id.equals("fmt ") && size >= 16) {
                format = bytes(at, (int) Math.min(size, 40));
            } else if (id.equals("ds64")) {
                largeSize = bytes(at + 8, 8).getLong();
            } else if (id.equals("bext") && whole && size >= BEXT_SAMPLES + 8) {
                broadcast = bytes(at, BEXT_SAMPLES + 8);
            } else if (id.equals("data") && data < 0) {
                data = at;
                size = largeSize > 0 ? largeSize : dataSize(at, size);
                dataSize = size;
            }
            at += Math.min(size, in.length());
            // A chunk of odd size is padded, but not by every program.
            at += size % 2 == 1 && !isChunk(at) ? 1 : 0;
        }
        if (format == null || data < 0) {
            throw new BadInputException(
                    "This WAV file is damaged or cut short: it has no " + (format == null ? "format." : "samples."));
        }
        long rate = Integer.toUnsignedLong(format.getInt(4));
        file.rate = SampleFile.Rate.stated((double) rate, "the WAV header");
        int frame = readFormat(format, data);
        file.setLength((in.length() - data) / frame, dataSize / frame);
        if (broadcast != null && rate > 0) {
            readStart(broadcast, rate);
        }
    }

    /** The stated size, unless the header was never completed. */
    private long dataSize(long data, long stated) throws IOException {
        long rest = in.length() - data;
        boolean streamed =
                stated > rest && Math.abs(stated - (stated > 3L << 30 ? 1L << 32 : 1L << 31)) < STREAMED_MARGIN;
        long end = data + stated;
        boolean moreSamples = rest - stated > (stated == 0 ? 0 : 1024)
                && !isChunk(end)
                && !isChunk(end + stated % 2)
                && !id(end).matches("(?s)(ID3|TAG).");
        if (streamed || moreSamples) {
            file.notes.add(
                    "The WAV header does not give the true length, so the samples are read to the end of the file.");
            return rest;
        }
        return stated;
    }

    /** Returns the bytes of one sample of all channels. */
    private int readFormat(ByteBuffer format, long data) throws IOException {
        int code = format.getChar(0);
        int channels = (int) Recording.CHANNELS.check(format.getChar(2));
        int frame = format.getChar(12);
        int bits = format.getChar(14);
        int validBits = bits;
        if (code == EXTENSIBLE && format.limit() == 40) {
            validBits = format.getChar(18) == 0 ? bits : Math.min(bits, format.getChar(18));
            code = format.getChar(24) == 0 ? format.getChar(26) : format.getChar(24);
        }
        if (code != INTEGERS && code != FLOATS) {
            throw new BadInputException("This WAV file is compressed (format " + code + "). Convert it to PCM.");
        }
        boolean padded = bits == 24 && frame == 4 * channels;
        if (padded && !hasPaddingOnTop(data)) {
            throw new BadInputException("This WAV file has 24 bits in four bytes, and it is not clear which byte is the"
                    + " padding. Save it with 24 or 32 bits and no padding.");
        }
        if (bits == 0 || (!padded && frame != channels * ((bits + 7) / 8))) {
            throw new BadInputException("This WAV file is damaged: " + channels + " channels of " + bits
                    + " bits do not take " + frame + " bytes.");
        }
        int bytes = frame / channels;
        SampleType type = new SampleType(
                code == FLOATS ? SampleType.Kind.FLOAT : bytes == 1 ? SampleType.Kind.UINT : SampleType.Kind.INT,
                padded ? 3 : bytes,
                order);
        double scale = code == FLOATS ? 1 : 1 / type.halfRange();
        double clip = code == FLOATS ? Double.POSITIVE_INFINITY : 1 - Math.scalb(1.0, 1 - validBits);
        file.columns = IntStream.range(0, channels)
                .mapToObj(c -> Column.of(type, new BinarySamples(file.path, type, data + (long) c * bytes, frame)))
                .map(column -> column.times(scale, clip).inUnit(Channel.FULL_SCALE))
                .toList();
        return frame;
    }

    /** ALSA's S24_LE fills the highest of four bytes with zeros or with the sign. Others leave the lowest at zero. */
    private boolean hasPaddingOnTop(long data) throws IOException {
        IntBuffer stored =
                bytes(data, (int) Math.min(in.length() - data, 1 << 16)).asIntBuffer();
        int[] words = new int[stored.remaining() / 2];
        stored.get(words);
        return order.equals(ByteOrder.LITTLE_ENDIAN)
                && Arrays.stream(words).allMatch(word -> word >> 24 == 0 || word >> 23 == -1)
                && Arrays.stream(words).anyMatch(word -> (word & 0xFF) != 0);
    }

    private void readStart(ByteBuffer broadcast, long rate) {
        String date = text(broadcast.slice(BEXT_DATE, 10)).replaceAll("\\D", "-");
        String clock = text(broadcast.slice(BEXT_TIME, 8)).replaceAll("\\D", ":");
        Timestamp stamp = Timestamp.parse(date + " " + clock, "");
        if (stamp == null || !stamp.isCertain()) {
            if (date.matches(".*[1-9].*")) {
                file.notes.add("The start " + Cells.quote(date + " " + clock) + " in the bext chunk is not read.");
            }
            return;
        }
        Instant start = stamp.in(Timestamp.CERTAIN);
        // The count of samples is finer than the clock, but some recorders use it for a time code of their own.
        double finer = (double) broadcast.getLong(BEXT_SAMPLES) / rate - Math.floorMod(start.getEpochSecond(), 86_400);
        if (Math.abs(finer) >= 2 && broadcast.getLong(BEXT_SAMPLES) != 0) {
            file.problems.add("The start may be wrong: by TimeReference in the bext chunk, the first sample is at "
                    + start.plusMillis(Math.round(finer * 1e3) % 86_400_000)
                    + ", and not at the chunk's time of creation. If so, give the start.");
        }
        file.start = Timestamp.certain(
                Math.abs(finer) < 2 ? start.plusNanos(Math.round(finer * 1e9)) : start, "the WAV file's bext chunk");
    }

    private boolean isChunk(long at) throws IOException {
        if (at + 8 > in.length() || !id(at).matches("[\\w ]{4}")) {
            return false;
        }
        return id(at).equals("data")
                || at + 7 + Integer.toUnsignedLong(bytes(at + 4, 4).getInt()) <= in.length();
    }

    private String id(long at) throws IOException {
        return at + 4 > in.length() ? "" : text(bytes(at, 4));
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }

    private ByteBuffer bytes(long at, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.seek(at);
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(order);
    }
}
