package org.schumannlab.io.recording;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schumannlab.BadInputException;
import org.schumannlab.io.recording.SampleFile.Column;

/** Reads NumPy's .npy: one or two dimensions in either order, or a list of records with named fields. */
final class NpyFile {
    private static final int MAX_HEADER = 1 << 16;
    private static final String TYPE = "'([<>|])([iuf])(\\d)'";
    private static final Pattern PLAIN = Pattern.compile("'descr': *" + TYPE);
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)', *" + TYPE + "\\)");
    private static final Pattern RECORDS = Pattern.compile("'descr': *\\[(" + FIELD + "[, ]*){1,17}]");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\dL, ]{0,60})\\)");

    private NpyFile() {}

    static boolean isOne(String head) {
        return head.startsWith("\223NUMPY");
    }

    static void read(SampleFile file) throws IOException {
        String header;
        long data;
        try (RandomAccessFile in = new RandomAccessFile(file.path.toFile(), "r")) {
            in.seek(6);
            boolean firstVersion = in.readUnsignedShort() >> 8 == 1;
            int length = firstVersion ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
            if (length < 0 || length > MAX_HEADER) {
                throw new BadInputException("The header of this .npy file is damaged.");
            }
            byte[] bytes = new byte[length];
            in.readFully(bytes);
            header = new String(bytes, StandardCharsets.UTF_8).replace('"', '\'');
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
        long bytes = Files.size(file.path) - data;
        if (records) {
            readRecords(file, header, shape, data, bytes);
            return;
        }
        SampleType type = type(plain, 1);
        boolean interleaved = shape.timeFirst() != header.matches("(?s).*'fortran_order': *True.*");
        file.columns = shape.columns(file.path, type, data, interleaved);
        long numbers = bytes / type.bytes();
        file.setLength(
                interleaved ? numbers / shape.channels() : numbers - (shape.channels() - 1) * shape.length(),
                shape.length());
    }

    private static void readRecords(SampleFile file, String header, ArrayShape shape, long data, long bytes) {
        if (shape.channels() > 1) {
            throw new BadInputException("An array of records must have one dimension.");
        }
        int stride = FIELD.matcher(header)
                .results()
                .mapToInt(field -> Integer.parseInt(field.group(4)))
                .sum();
        List<Column> columns = new ArrayList<>();
        long position = data;
        for (Matcher field = FIELD.matcher(header); field.find(); ) {
            SampleType type = type(field, 2);
            columns.add(Column.of(type, new BinarySamples(file.path, type, position, stride, 1))
                    .named(field.group(1)));
            position += type.bytes();
        }
        file.columns = columns;
        file.setLength(bytes / stride, shape.length());
    }

    private static SampleType type(Matcher parts, int group) {
        return new SampleType(
                switch (parts.group(group + 1)) {
                    case "i" -> SampleType.Kind.INT;
                    case "u" -> SampleType.Kind.UINT;
                    default -> SampleType.Kind.FLOAT;
                },
                Integer.parseInt(parts.group(group + 2)),
                SampleType.order(parts.group(group).equals(">")));
    }
}
