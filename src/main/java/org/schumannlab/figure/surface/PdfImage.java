package org.schumannlab.figure.surface;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Stores a colour map in a PDF without loss. */
final class PdfImage {
    private PdfImage() {}

    static PDImageXObject of(PDDocument document, int[] argb, int columns, boolean grey) throws IOException {
        PDImageXObject image =
                grey ? channels(document, argb, columns, 0) : channels(document, argb, columns, 16, 8, 0);
        if (Arrays.stream(argb).anyMatch(pixel -> pixel == 0)) {
            image.getCOSObject().setItem(COSName.SMASK, channels(document, argb, columns, 24));
        }
        return image;
    }

    /** An image of the bytes that lie at these bit positions in each pixel. */
    private static PDImageXObject channels(PDDocument document, int[] argb, int columns, int... shifts)
            throws IOException {
        byte[] samples = new byte[argb.length * shifts.length];
        int at = 0;
        for (int pixel : argb) {
            for (int shift : shifts) {
                samples[at++] = (byte) (pixel >> shift);
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(samples);
        }
        return new PDImageXObject(
                document,
                new ByteArrayInputStream(packed.toByteArray()),
                COSName.FLATE_DECODE,
                columns,
                argb.length / columns,
                8,
                shifts.length == 1 ? PDDeviceGray.INSTANCE : PDDeviceRGB.INSTANCE);
    }
}
