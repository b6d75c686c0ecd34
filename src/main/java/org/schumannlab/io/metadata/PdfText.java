package org.schumannlab.io.metadata;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.schumannlab.BadInputException;

/** Finds an entry of a PDF file's document information. No page is read. */
final class PdfText {
    private PdfText() {}

    /** Throws {@link IOException} if the file is damaged. */
    static Optional<String> find(InputStream pdf, String key) throws IOException {
        // A lenient parser would repair the file by guessing, and could take an entry that a later edit has replaced.
        try (RandomAccessRead source = new RandomAccessReadBuffer(pdf);
                PDDocument document = new PDFParser(source).parse(false)) {
            return Optional.ofNullable(document.getDocumentInformation().getCustomMetadataValue(key));
        } catch (InvalidPasswordException e) {
            throw new BadInputException("This PDF file is protected by a password, so its study cannot be read.", e);
        } catch (RuntimeException | StackOverflowError e) {
            throw new IOException(e);
        }
    }
}
