package org.schumannlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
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
 * A text whose encoding has been found out. It stays in bytes and is decoded a line at a time, so that the largest file
 * fits in a small heap.
 */
@Internal
public final class TextFile {
    public static final int MAX_BYTES = 50 * 1024 * 1024;

    private static final Pattern JSON_START = Pattern.compile("\\A\\s*(\\{|\\[\\s*[\\[{])|(?m)^\\{\\s*\"");

    private final byte[] bytes;
    private final int start;
    private final Charset charset;

    private TextFile(byte[] bytes, int start, Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
    }

    public static TextFile of(String text) {
        checkSize(text.length());
        return new TextFile(
                text.getBytes(StandardCharsets.UTF_8), text.startsWith("\uFEFF") ? 3 : 0, StandardCharsets.UTF_8);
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

    static BadInputException refusal(IOException e) {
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
        } catch (FileQuestion e) {
            throw new FileQuestion(e.topic(), file + ": " + e.getMessage(), e.options());
        } catch (OpenChoiceException e) {
            throw new OpenChoiceException(e.choice(), file + ": " + e.getMessage());
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    public static TextFile decode(byte[] bytes) {
        checkSize(bytes.length);
        String head = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        FileFormats.checkText(bytes);
        Charset wide = wideCharset(head, bytes);
        byte[] narrow = wide == null ? bytes : toUtf8(bytes, wide);
        int end = narrow.length;
        for (int i = 0; i < end; i++) {
            boolean endOfFileMark = narrow[i] == 0x1A && i >= end - 3;
            if (endOfFileMark) {
                narrow[i] = ' ';
            } else if (narrow[i] >= 0 && narrow[i] < '\t') {
                throw new BadInputException("This is not a text file. A table must be saved as CSV or plain text.");
            }
        }
        int start = 0;
        while (start + 2 < end
                && narrow[start] == (byte) 0xEF
                && narrow[start + 1] == (byte) 0xBB
                && narrow[start + 2] == (byte) 0xBF) {
            start += 3;
        }
        return new TextFile(narrow, start, isUtf8(narrow) ? StandardCharsets.UTF_8 : codePage(narrow));
    }

    /** Decodes one line of a file that is too large to be judged as a whole. */
    static String line(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, codePage(bytes));
    }

    /** Whether the first bytes of a file are text in some encoding, and mostly ASCII as a table is. */
    public static boolean isText(byte[] head) {
        try {
            TextFile text = decode(head.clone());
            String all = text.text(0, text.length());
            return 4 * all.chars().filter(c -> c < 127).count() > all.length();
        } catch (BadInputException e) {
            return false;
        }
    }

    private static void checkSize(long size) {
        if (size > MAX_BYTES) {
            throw new BadInputException("It is larger than the limit of 50 MB.");
        }
    }

    /** Without a byte-order mark, UTF-16 shows in the zero halves of its digits. */
    private static @Nullable Charset wideCharset(String head, byte[] bytes) {
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 16 <= length) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static byte[] toUtf8(byte[] bytes, Charset charset) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length / 2 + 4096);
        try (Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
            char[] chunk = new char[2048];
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                checkSize(out.size() + 16_384L);
                writer.write(chunk, 0, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Russian words are runs of high bytes; Western accents stand alone among ASCII letters. */
    private static Charset codePage(byte[] bytes) {
        int balance = 0;
        for (int i = 1; i < bytes.length; i++) {
            int a = bytes[i - 1] & 0xFF;
            int b = bytes[i] & 0xFF;
            if (a >= 0xC0 && b >= 0xC0) {
                balance++;
            } else if (Math.max(a, b) >= 0xC0 && Math.min(a, b) < 0x80 && Character.isLetter(Math.min(a, b))) {
                balance--;
            }
        }
        return Charset.forName(balance > 0 ? "windows-1251" : "windows-1252");
    }

    /** Whether the text opens as JSON does, perhaps below a stray line that the JSON reader will name. */
    public boolean isJson() {
        return JSON_START.matcher(text(0, Math.min(length(), 4096))).find();
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, length()), charset);
    }

    public int length() {
        return bytes.length - start;
    }

    /** The byte at the position, which equals the character if that is ASCII; a line end beyond the text. */
    int at(int position) {
        return position < length() ? bytes[start + position] : '\n';
    }

    public String text(int from, int to) {
        return new String(bytes, start + from, to - from, charset);
    }
}
