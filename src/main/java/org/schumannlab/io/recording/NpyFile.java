package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.time.TimeScale;

/** Reads NumPy's .npy: one or two dimensions in either order, or a list of records with named fields. */
final class NpyFile {
    private static final int MAX_HEADER = 1 << 16;
    private static final Pattern PLAIN = Pattern.compile("'descr': *'([<>|])([iuf])(\\d)'");
    private static final Pattern FIELD =
            Pattern.compile("\\('([^']*)', *'([<>|])([iufMmbSUV])(\\d{1,4})(?:\\[([mun]?s)])?'\\)");
    private static final Pattern RECORDS = Pattern.compile("'descr': *\\[(" + FIELD + "[, ]*){1,40}]");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\dL, ]{0,60})\\)");

    private NpyFile() {}

    static boolean isOne(String head) {
        return head.startsWith("\223NUMPY");
    }

    static void read(SampleFile file, ReadingSettings overrides) throws IOException {
        String header;
        long data;
        try (RandomAccessFile in = new RandomAccessFile(file.path.toFile(), "r")) {
            in.seek(6);
            int version = in.readUnsignedShort() >> 8;
            int length = version == 1 ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
            if (length < 0 || length > MAX_HEADER) {
                throw new BadInputException("The header of this .npy file is damaged.");
            }
            byte[] bytes = new byte[length];
            in.readFully(bytes);
            header = new String(bytes, version < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8)
                    .replace('"', '\'');
            data = in.getFilePointer();
        }
        Matcher shapeText = SHAPE.matcher(header);
        Matcher plain = PLAIN.matcher(header);
        boolean records = RECORDS.matcher(header).find();
        if (!shapeText.find() || !(records || plain.find())) {
            throw new BadInputException(
                    "This .npy file does not hold integers, float32 or float64. Save it with astype(float).");
        }
        ArrayShape shape = ArrayShape.of(Pattern.compile("\\d{1,15}")
                .matcher(shapeText.group(1))
                .results()
                .mapToLong(r -> Long.parseLong(r.group()))
                .toArray());
        if (records) {
            readRecords(file, header, shape, data, overrides.channelCount());
            return;
        }
        SampleType type = type(plain, 1);
        boolean interleaved = shape.timeFirst() != header.matches("(?s).*'fortran_order': *True.*");
        file.columns =
                BinarySamples.channels(file.path, type, data, shape.channels(), interleaved ? 1 : shape.length());
        long numbers = (Files.size(file.path) - data) / type.bytes();
        file.setLength(
                interleaved ? numbers / shape.channels() : numbers - (shape.channels() - 1) * shape.length(),
                shape.length());
    }

    private static void readRecords(SampleFile file, String header, ArrayShape shape, long data, int givenChannels)
            throws IOException {
        if (shape.channels() > 1) {
            throw new BadInputException("An array of records must have one dimension.");
        }
        List<MatchResult> fields = FIELD.matcher(header).results().toList();
        int stride = fields.stream().mapToInt(NpyFile::byteCount).sum();
        List<Column> columns = new ArrayList<>();
        long position = data;
        int timeField = -1;
        for (MatchResult field : fields) {
            String kind = field.group(3);
            String name = field.group(5) == null
                    ? field.group(1)
                    : "time " + field.group(5) + (kind.equals("M") ? " since 1970-01-01" : "");
            // A later field called T may be a temperature.
            boolean time = timeField < 0 && TimeScale.isTimeName(name) && (columns.isEmpty() || !name.equals("T"));
            if ("iuf".contains(kind) || (time && field.group(5) != null)) {
                SampleType type = time && kind.equals("u") ? type(field, 2).fromZero() : type(field, 2);
                timeField = time ? columns.size() : timeField;
                columns.add(Column.of(type, new BinarySamples(file.path, type, position, stride))
                        .named(name));
            } else if (!name.isEmpty()) {
                file.notes.add("The field " + Cells.quote(field.group(1)) + " holds no samples, and is not used.");
            }
            position += byteCount(field);
        }
        if (columns.size() == (timeField < 0 ? 0 : 1)) {
            throw new BadInputException("No field of its records holds samples.");
        }
        // The times go first, unless the user has named every field in its order.
        if (timeField > 0 && givenChannels != columns.size()) {
            columns.add(0, columns.remove(timeField));
        }
        file.columns = columns;
        file.setLength((Files.size(file.path) - data) / stride, shape.length());
    }

    private static int byteCount(MatchResult field) {
        return Integer.parseInt(field.group(4)) * (field.group(3).equals("U") ? 4 : 1);
    }

    private static SampleType type(MatchResult parts, int group) {
        return new SampleType(
                switch (parts.group(group + 1)) {
                    case "i", "M", "m" -> SampleType.Kind.INT;
                    case "u" -> SampleType.Kind.UINT;
                    default -> SampleType.Kind.FLOAT;
                },
                Integer.parseInt(parts.group(group + 2)),
                SampleType.order(parts.group(group).equals(">")));
    }
}
