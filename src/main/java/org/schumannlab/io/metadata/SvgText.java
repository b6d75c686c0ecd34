package org.schumannlab.io.metadata;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds {@code <metadata><entry key="…">text</entry></metadata>} in an SVG file. Nothing outside the file is read. */
final class SvgText extends DefaultHandler {
    private final String key;
    private int openMetadata;
    private @Nullable StringBuilder entry;
    private @Nullable String found;

    private SvgText(String key) {
        this.key = key;
    }

    /** Throws {@link IOException} if the file is damaged. */
    static Optional<String> find(InputStream svg, String key) throws IOException {
        SvgText handler = new SvgText(key);
        try {
            // Drawing programs add a DOCTYPE, so one is allowed, but what it points to is never loaded.
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.newSAXParser().parse(svg, handler);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        } catch (SAXException e) {
            throw new IOException(e);
        }
        return Optional.ofNullable(handler.found);
    }

    @Override
    public void startElement(String namespace, String name, String fullName, Attributes attributes)
            throws SAXException {
        if (entry != null) {
            throw new SAXException("The entry holds an element.");
        }
        if (name.equals("metadata")) {
            openMetadata++;
        } else if (openMetadata > 0 && name.equals("entry") && key.equals(attributes.getValue("key"))) {
            entry = new StringBuilder();
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (entry != null && entry.append(text, start, length).length() > FigureFile.MOST_STUDY_BYTES) {
            throw FigureFile.tooLong();
        }
    }

    @Override
    public void skippedEntity(String name) {
        if (entry != null) {
            throw new BadInputException("The study in this figure refers to text outside the file, which is not read.");
        }
    }

    @Override
    public void endElement(String namespace, String name, String fullName) {
        if (entry != null) {
            String text = entry.toString();
            if (found != null && !found.equals(text)) {
                throw new BadInputException(
                        "This SVG file joins figures of different studies. Open one of the original figures.");
            }
            found = text;
            entry = null;
        } else if (name.equals("metadata")) {
            openMetadata--;
        }
    }
}
