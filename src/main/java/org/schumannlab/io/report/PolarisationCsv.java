package org.schumannlab.io.report;

import static org.schumannlab.io.report.RowBytes.bytes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.schumannlab.Internal;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.spectrum.PowerUnit;
import org.schumannlab.recording.CoilFaults;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;

/** The table of {@code polarisation}, one interval at a time. */
@Internal
public final class PolarisationCsv {

    private static final String HEADER =
            "time_utc,frequency_hz,ns,ew,cross_re,cross_im,coherence,bearing_deg,circularity,segments";

    private static final byte[] COMMA = bytes(",");
    private static final List<ToDoubleFunction<Polarisation>> MEANS =
            List.of(Polarisation::ns, Polarisation::ew, Polarisation::crossRe, Polarisation::crossIm);
    private static final List<ToDoubleFunction<Polarisation>> DERIVED =
            List.of(Polarisation::coherence, Polarisation::bearingDeg, Polarisation::circularity);

    private final byte[][] frequencies;
    private final boolean reversed;
    private final Spectrogram layout;
    private final boolean withUnit;
    private final RowBytes text = new RowBytes();

    /**
     * Only the frequencies and the unit are taken from the layout.
     *
     * @param reversed whether one coil is turned round
     * @param withUnit whether a last column gives the unit of the powers and the cross-spectrum
     */
    public PolarisationCsv(Spectrogram layout, boolean reversed, boolean withUnit) {
        this.layout = layout;
        this.withUnit = withUnit;
        this.reversed = reversed;
        frequencies = Arrays.stream(layout.frequenciesHz())
                .mapToObj(hz -> bytes(CsvWriter.number(hz)))
                .toArray(byte[][]::new);
    }

    public String header() {
        return HEADER + (withUnit ? ",unit" : "") + "\n";
    }

    /** The lines of one interval, from a slice for each of {@link Polarisation#CHANNELS}. A value that is not known is left empty. */
    public String lines(List<Spectrogram.Slice> slices) {
        byte[] before = bytes(slices.get(0).time() + ",");
        String unit = withUnit ? "," + CsvWriter.text(PowerUnit.cell(layout.unit(Polarisation.NS))) : "";
        byte[] after = bytes("," + slices.get(0).segments() + unit + "\n");
        List<Polarisation> rows =
                Polarisation.of(slices.stream().map(Spectrogram.Slice::powers).toList());
        boolean dead = CoilFaults.hasDeadCoil(slices);
        text.start(rows.size()
                * (before.length + (MEANS.size() + DERIVED.size() + 1) * (RowBytes.NUMBER_LENGTH + 1) + after.length));
        for (int i = 0; i < rows.size(); i++) {
            Polarisation row = rows.get(i).reversedIf(reversed);
            text.append(before);
            text.append(frequencies[i]);
            for (ToDoubleFunction<Polarisation> column : MEANS) {
                text.append(COMMA);
                text.append(column.applyAsDouble(row));
            }
            for (ToDoubleFunction<Polarisation> column : DERIVED) {
                text.append(COMMA);
                text.append(dead ? Double.NaN : column.applyAsDouble(row));
            }
            text.append(after);
        }
        return text.text();
    }
}
