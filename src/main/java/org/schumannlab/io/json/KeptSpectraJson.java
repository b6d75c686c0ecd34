package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.TIME;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.schumannlab.Limit;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.recording.KeptSpectra;

/**
 * A recording's spectra in the study file. The powers of one spectrum are big-endian 32-bit floats in Base64, to be
 * multiplied by 2^exponent. That is a quarter of the size of decimal numbers, and reads back exactly.
 */
final class KeptSpectraJson {
    private static final Limit COUNT = new Limit("number of segments", 0, Integer.MAX_VALUE, "");
    private static final Limit EXPONENT = new Limit("exponent", -1000, 1000, "");
    private static final Limit STEP = new Limit("time step", 1e-3, 1e9, "s");
    private static final Limit RESOLUTION = new Limit("resolution", 0, 1e6, "Hz");

    private static final JsonCodec<byte[]> BYTES =
            JsonCodec.of(bytes -> TEXT.write(Base64.getEncoder().encodeToString(bytes)), KeptSpectraJson::decode);

    private static final JsonRecord<Spectrogram.Slice> SLICE = JsonRecord.of(PackedSlice.class)
            .field("time", PackedSlice::time, TIME)
            .field("channel", PackedSlice::channel, TEXT)
            .field("segments", PackedSlice::segments, count(COUNT))
            .field("left_out", PackedSlice::leftOut, count(COUNT))
            .field("exponent", PackedSlice::exponent, count(EXPONENT))
            .field("powers", PackedSlice::floats, BYTES)
            .build()
            .as(PackedSlice::unpack, PackedSlice::of);

    private static final JsonRecord<LeftOut> LEFT_OUT = JsonRecord.of(LeftOut.class)
            .field("channel", LeftOut::channel, TEXT)
            .field("from", LeftOut::from, TIME)
            .field("to", LeftOut::to, TIME)
            .field("reason", LeftOut::reason, oneOf(LeftOut.Reason.values(), JsonCodec::key))
            .field("segments", LeftOut::segments, count(COUNT))
            .build();

    private static final JsonRecord<Saved> SAVED = JsonRecord.of(Saved.class)
            .field("step_s", Saved::stepSeconds, number(STEP))
            .field("resolution_hz", Saved::resolutionHz, number(RESOLUTION))
            .field("units", Saved::units, JsonRecord.single("unit", TEXT).keyedBy("channel"))
            .field("notes", Saved::notes, TEXT.list())
            .field("problems", Saved::problems, TEXT.list())
            .field("left_out", Saved::leftOut, LEFT_OUT.list())
            .field("frequencies_hz", Saved::hz, JsonCodec.NUMBERS.where(KeptSpectraJson::rises, "must rise"))
            .field("intervals", Saved::slices, SLICE.list())
            .optional("polarisation", Saved::polarisation, SLICE.list(), List.of())
            .optional("no_polarisation", Saved::noPolarisation, TEXT, "")
            .build();

    static final JsonCodec<KeptSpectra> SPECTRA = JsonCodec.of(KeptSpectraJson::write, KeptSpectraJson::read);

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Saved(
            double stepSeconds,
            double resolutionHz,
            Map<String, String> units,
            List<String> notes,
            List<String> problems,
            List<LeftOut> leftOut,
            double[] hz,
            List<Spectrogram.Slice> slices,
            List<Spectrogram.Slice> polarisation,
            String noPolarisation) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record PackedSlice(Instant time, String channel, int segments, int leftOut, int exponent, byte[] floats) {
        static PackedSlice of(Spectrogram.Slice slice) {
            double[] powers = slice.powers();
            double largest = Arrays.stream(powers)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            int exponent = Math.max(-900, Math.getExponent(largest) - 100);
            byte[] floats = new byte[Float.BYTES * powers.length];
            ByteBuffer buffer = ByteBuffer.wrap(floats);
            for (double power : powers) {
                buffer.putFloat((float) Math.scalb(power, -exponent));
            }
            return new PackedSlice(slice.time(), slice.channel(), slice.segments(), slice.leftOut(), exponent, floats);
        }

        Spectrogram.Slice unpack() {
            ByteBuffer buffer = ByteBuffer.wrap(floats);
            double[] powers = new double[floats.length / Float.BYTES];
            Arrays.setAll(powers, i -> Math.scalb((double) buffer.getFloat(Float.BYTES * i), exponent));
            return new Spectrogram.Slice(time, channel, powers, segments, leftOut);
        }
    }

    private KeptSpectraJson() {}

    static LongList<Spectrogram.Slice> sliceList() {
        return new LongList<>(
                SLICE,
                KeptSpectra.MOST_SPECTRA,
                slice -> slice.powers().length,
                KeptSpectra.MOST_VALUES,
                "is more than a study keeps");
    }

    private static JsonNode write(KeptSpectra kept) {
        Spectrogram all = kept.all();
        Map<String, String> units = new LinkedHashMap<>();
        kept.channels().forEach(channel -> units.put(channel, all.unit(channel)));
        return SAVED.write(new Saved(
                all.step().toNanos() / 1e9,
                all.resolutionHz(),
                units,
                kept.notes(),
                kept.problems(),
                kept.leftOut(),
                all.frequenciesHz(),
                all.slices(),
                kept.polarisation().slices(),
                kept.noPolarisation()));
    }

    private static KeptSpectra read(JsonField field) {
        Saved saved = SAVED.read(field);
        double[] hz = saved.hz();
        List<Spectrogram.Slice> slices = saved.slices();
        check(slices, hz.length, field, "intervals");
        check(saved.polarisation(), hz.length, field, "polarisation");
        Duration step = Duration.ofNanos(Math.round(1e9 * saved.stepSeconds()));
        return field.within(() -> new KeptSpectra(
                        new Spectrogram(hz, step, slices, saved.resolutionHz(), saved.units()),
                        saved.leftOut(),
                        saved.notes(),
                        saved.problems())
                .withPolarisation(saved.polarisation(), saved.noPolarisation()));
    }

    private static void check(List<Spectrogram.Slice> slices, int rows, JsonField parent, String name) {
        for (int i = 0; i < slices.size(); i++) {
            if (slices.get(i).powers().length != rows) {
                throw parent.get(name).element(i).refusal("must have a power for each frequency");
            }
            if (i > 0 && slices.get(i).time().isBefore(slices.get(i - 1).time())) {
                throw parent.get(name).element(i).refusal("is before the time of the spectrum above it");
            }
        }
    }

    private static boolean rises(double[] hz) {
        return IntStream.range(0, hz.length).allMatch(i -> i == 0 ? hz[0] >= 0 : hz[i] > hz[i - 1]);
    }

    private static byte[] decode(JsonField field) {
        try {
            return Base64.getDecoder().decode(field.text());
        } catch (IllegalArgumentException e) {
            throw field.refusal("must be Base64 text");
        }
    }
}
