package org.schumannlab.io.report;

import static org.schumannlab.io.report.RowBytes.bytes;

import java.util.Arrays;
import org.schumannlab.Internal;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.spectrum.PowerUnit;
import org.schumannlab.recording.Spectrogram;

/** The table of {@code psd}, one spectrum at a time. A day has a million rows, so they are put together as bytes. */
@Internal
public final class SpectraCsv {

    private final byte[][] frequencies;
    private final Spectrogram layout;
    private final boolean withUnit;
    private final RowBytes text = new RowBytes();

    /**
     * Only the frequencies and the units are taken from the layout.
     *
     * @param withUnit whether a last column gives the unit of the power
     */
    public SpectraCsv(Spectrogram layout, boolean withUnit) {
        this.withUnit = withUnit;
        this.layout = layout;
        frequencies = Arrays.stream(layout.frequenciesHz())
                .mapToObj(hz -> bytes(CsvWriter.number(hz) + ","))
                .toArray(byte[][]::new);
    }

    public String header() {
        return "time_utc,channel,frequency_hz,power,segments" + (withUnit ? ",unit" : "") + "\n";
    }

    /** A spectrum's lines. A power has eight digits, as many as a slice keeps; one that is not known is left empty. */
    public String lines(Spectrogram.Slice slice) {
        byte[] before = bytes(slice.time() + "," + CsvWriter.text(slice.channel()) + ",");
        String unit = withUnit ? "," + CsvWriter.text(PowerUnit.cell(layout.unit(slice.channel()))) : "";
        byte[] after = bytes("," + slice.segments() + unit + "\n");
        text.start(frequencies.length * (before.length + 2 * RowBytes.NUMBER_LENGTH + 1 + after.length));
        appendRows(before, slice.powers(), after);
        return text.text();
    }

    private void appendRows(byte[] before, double[] powers, byte[] after) {
        for (int i = 0; i < powers.length; i++) {
            text.append(before);
            text.append(frequencies[i]);
            text.append(powers[i]);
            text.append(after);
        }
    }
}
