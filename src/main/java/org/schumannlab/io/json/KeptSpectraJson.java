package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.schumannlab.Limit;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.study.KeptSpectra;

/**
 * A recording's spectra in the study file. The powers of one spectrum are big-endian 32-bit floats in Base64, to be
 * multiplied by 2^exponent. That is a quarter of the size of decimal numbers, and reads back exactly.
 */
final class KeptSpectraJson {
    private static final Limit COUNT = new Limit("number of segments", 0, Integer.MAX_VALUE, "");
    private static final Limit EXPONENT = new Limit("exponent", -1000, 1000, "");
    private static final Limit STEP = new Limit("time step", 1e-3, 1e9, "s");
    private static final Limit RESOLUTION = new Limit("resolution", 0, 1e6, "Hz");

    private final List<Spectrogram.Slice> slices = new ArrayList<>();
    private long values;

    /** The list of spectra is taken element by element while the file is parsed. */
    Map<String, Consumer<JsonField>> longLists() {
        return Map.of("recording.spectra.intervals", this::take);
    }

    static ObjectNode toNode(KeptSpectra kept) {
        Spectrogram all = kept.all();
        ObjectNode node =
                Json.object().put("step_s", all.step().toNanos() / 1e9).put("resolution_hz", all.resolutionHz());
        ArrayNode units = node.putArray("units");
        kept.channels()
                .forEach(channel -> units.addObject().put("channel", channel).put("unit", all.unit(channel)));
        kept.notes().forEach(node.putArray("notes")::add);
        kept.problems().forEach(node.putArray("problems")::add);
        node.set(
                "left_out",
                Json.list(kept.leftOut().size(), i -> toNode(kept.leftOut().get(i))));
        node.set("frequencies_hz", Json.numbers(all.frequenciesHz()));
        node.set(
                "intervals",
                Json.list(all.slices().size(), i -> toNode(all.slices().get(i))));
        return node;
    }

    KeptSpectra read(JsonField field) {
        field.allowOnly(
                "step_s", "resolution_hz", "units", "notes", "problems", "left_out", "frequencies_hz", "intervals");
        field.get("intervals").expectList();
        double[] hz = field.get("frequencies_hz").numbers();
        if (!IntStream.range(0, hz.length).allMatch(i -> i == 0 ? hz[0] >= 0 : hz[i] > hz[i - 1])) {
            throw field.get("frequencies_hz").refusal("must rise");
        }
        if (slices.stream().anyMatch(slice -> slice.powers().length != hz.length)) {
            throw field.get("intervals").refusal("must have a power for each frequency");
        }
        Map<String, String> units = new HashMap<>();
        for (JsonField unit : field.get("units").elements()) {
            units.put(
                    unit.allowOnly("channel", "unit").get("channel").text(),
                    unit.get("unit").text());
        }
        Spectrogram all = new Spectrogram(
                hz,
                Duration.ofNanos(Math.round(1e9 * field.get("step_s").number(STEP))),
                slices,
                field.get("resolution_hz").number(RESOLUTION),
                units);
        List<LeftOut> leftOut = field.get("left_out").elements().stream()
                .map(KeptSpectraJson::leftOut)
                .toList();
        List<String> notes = texts(field.get("notes"));
        List<String> problems = texts(field.get("problems"));
        return field.within(() -> new KeptSpectra(all, leftOut, notes, problems));
    }

    private static JsonNode toNode(Spectrogram.Slice slice) {
        double[] powers = slice.powers();
        double largest = Arrays.stream(powers)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        int exponent = Math.max(-900, Math.getExponent(largest) - 100);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * powers.length);
        for (double power : powers) {
            bytes.putFloat((float) Math.scalb(power, -exponent));
        }
        return Json.object()
                .put("time", slice.time().toString())
                .put("channel", slice.channel())
                .put("segments", slice.segments())
                .put("left_out", slice.leftOut())
                .put("exponent", exponent)
                .put("powers", Base64.getEncoder().encodeToString(bytes.array()));
    }

    private void take(JsonField field) {
        field.allowOnly("time", "channel", "segments", "left_out", "exponent", "powers");
        Instant time = RecordedJson.time(field.get("time"));
        if (!slices.isEmpty() && time.isBefore(slices.get(slices.size() - 1).time())) {
            throw field.get("time").refusal("is before the time of the spectrum above it");
        }
        FloatBuffer floats;
        try {
            floats = ByteBuffer.wrap(
                            Base64.getDecoder().decode(field.get("powers").text()))
                    .asFloatBuffer();
        } catch (IllegalArgumentException e) {
            throw field.get("powers").refusal("must be Base64 text");
        }
        values += floats.limit();
        if (values > KeptSpectra.MOST_VALUES || slices.size() == KeptSpectra.MOST_SPECTRA) {
            throw field.refusal("is more than a study keeps");
        }
        int exponent = field.get("exponent").count(EXPONENT);
        double[] powers = new double[floats.limit()];
        Arrays.setAll(powers, i -> Math.scalb((double) floats.get(i), exponent));
        slices.add(new Spectrogram.Slice(
                time,
                field.get("channel").text(),
                powers,
                field.get("segments").count(COUNT),
                field.get("left_out").count(COUNT)));
    }

    private static JsonNode toNode(LeftOut span) {
        return Json.object()
                .put("channel", span.channel())
                .put("from", span.from().toString())
                .put("to", span.to().toString())
                .put("reason", RecordedJson.key(span.reason()))
                .put("segments", span.segments());
    }

    private static LeftOut leftOut(JsonField field) {
        field.allowOnly("channel", "from", "to", "reason", "segments");
        return new LeftOut(
                field.get("channel").text(),
                RecordedJson.time(field.get("from")),
                RecordedJson.time(field.get("to")),
                field.get("reason").oneOf(List.of(LeftOut.Reason.values()), RecordedJson::key),
                field.get("segments").count(COUNT));
    }

    private static List<String> texts(JsonField field) {
        return field.elements().stream().map(JsonField::text).toList();
    }
}
