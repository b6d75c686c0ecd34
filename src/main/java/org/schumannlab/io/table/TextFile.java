package org.schumannlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.OpenChoiceException;

/**
 * A text whose encoding has been found out. It stays in bytes, so that the largest file fits in a small heap.
 */
@Internal
public final class TextFile {
    public static final int MAX_BYTES = 50 * 1024 * 1024;

    private static final Pattern JSON_START = Pattern.compile("\\A\\s*(\\{|\\[\\s*[\\[{])|(?m)^\\{\\s*\"");

    private final byte[] bytes;
    private final Encoding encoding;

    private TextFile(byte[] bytes) {
        this.bytes = bytes;
        encoding = Encoding.of(bytes);
    }

    public static TextFile of(String text) {
        checkSize(text.length());
        return new TextFile(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the file once, so it may be a pipe. Messages leave the file's name to {@link #naming}. */
    public static TextFile read(Path file) {
        return read(file, null);
    }

    /** Reads the file, or the given sheet if the file is a workbook. */
    public static TextFile read(Path file, @Nullable String sheet) {
        return of(bytes(file), sheet);
    }

    public static TextFile of(byte[] bytes, @Nullable String sheet) {
        if (FileFormats.isZip(bytes)) {
            return Workbook.text(bytes, sheet);
        }
        TextFile text = decode(bytes);
        if (sheet != null) {
            throw new BadInputException("A sheet is chosen, but this is not a workbook.");
        }
        return text;
    }

    public static byte[] bytes(Path file) {
        checkNotFolder(file);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                FileFormats.checkText(in.readNBytes(FileFormats.HEAD_BYTES));
            }
            checkSize(Files.size(file));
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MAX_BYTES + 1);
            checkSize(bytes.length);
            return bytes;
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    static void checkNotFolder(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("This is a folder, not a file.");
        }
    }

    public static BadInputException refusal(IOException e) {
        if (e instanceof NoSuchFileException) {
            return new BadInputException("There is no such file.", e);
        }
        return e instanceof AccessDeniedException
                ? new BadInputException("There is no permission to read this file.", e)
                : new BadInputException("The file cannot be read (" + e.getMessage() + ").", e);
    }

    /** Runs the reading, and puts the file's name in front of a refusal. */
    public static <T> T naming(Path file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw named(file, e);
        }
    }

    /** The same refusal or question, with the file's name in front. */
    public static BadInputException named(Path file, BadInputException refusal) {
        String message = file + ": " + refusal.getMessage();
        if (refusal instanceof OpenChoiceException open) {
            return new OpenChoiceException(open.choice(), message);
        }
        return refusal instanceof FileQuestion question
                ? question.about(file)
                : new BadInputException(message, refusal);
    }

    public static TextFile decode(byte[] bytes) {
        checkSize(bytes.length);
        FileFormats.checkText(bytes);
        TextFile text = new TextFile(bytes);
        int step = text.encoding.unitBytes();
        for (int i = 0; i + step <= bytes.length; i += step) {
            if (text.encoding.unit(bytes, i) < '\t') {
                throw notText();
            }
        }
        return text;
    }

    static BadInputException notText() {
        return new BadInputException("This is not a text file. A table must be saved as CSV or plain text.");
    }

    /** Whether the first bytes of a file are text in some encoding, and mostly ASCII as a table is. */
    public static boolean isText(byte[] head) {
        try {
            TextFile text = decode(head);
            String all = text.text(0, text.length());
            return 4 * all.chars().filter(c -> c < 127).count() > all.length();
        } catch (BadInputException e) {
            return false;
        }
    }

    static void checkSize(long size) {
        if (size > MAX_BYTES) {
            throw new BadInputException("It is larger than the limit of 50 MB.");
        }
    }

    /** Whether the text opens as JSON does, perhaps below a stray line that the JSON reader will name. */
    public boolean isJson() {
        return JSON_START.matcher(text(0, Math.min(length(), 4096))).find();
    }

    public TextLines lines() {
        return new TextLines(new ByteArrayInputStream(bytes));
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, encoding.start(), length()), encoding.charset());
    }

    /** The length in bytes, without the spaces and the DOS mark 1A at the end. */
    public int length() {
        int step = encoding.unitBytes();
        int end = bytes.length - bytes.length % step;
        while (end > encoding.start() && encoding.unit(bytes, end - step) <= ' ') {
            end -= step;
        }
        return end - encoding.start();
    }

    public String text(int from, int to) {
        return new String(bytes, encoding.start() + from, to - from, encoding.charset());
    }
}
