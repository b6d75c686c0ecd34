package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Selection;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Setup;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.MeasuredChannel;

/** The part of the study file that holds a measurement and its fit. */
final class ObservationJson {
    private static final JsonRecord<Choices> CHOICES = JsonRecord.of(Choices.class)
            .field("match_level", Choices::matchLevel, FLAG)
            .optional("over_spectra", Choices::overSpectra, FLAG, true)
            .inline(Choices::selection, FitInputsJson.SELECTION)
            .inline(Choices::settings, FitInputsJson.SETTINGS)
            .build();

    private record Choices(boolean matchLevel, boolean overSpectra, Selection selection, FitSettings settings) {}

    private ObservationJson() {}

    /** The setup is needed because a fit lists only those of its inputs that differ from the study's. */
    static JsonCodec<Observation> codec(Setup setup) {
        return JsonCodec.of(observation -> write(observation, setup), field -> read(field, setup));
    }

    /** One plain channel stands in the node itself, as in version 1. Any others are listed under "channels". */
    private static ObjectNode write(Observation observation, Setup setup) {
        ObjectNode node = CHOICES.write(new Choices(
                observation.matchLevel(), observation.overSpectra(), observation.selection(), observation.settings()));
        Observation.Fit fit = observation.fit();
        if (fit != null) {
            node.set("fit", FitJson.write(fit, FitBasis.of(observation, setup)));
        }
        return observation.channels().equals(plain(observation.measurement()))
                ? node.setAll(FitInputsJson.MEASUREMENT.write(observation.measurement()))
                : node.set("channels", FitInputsJson.CHANNEL.list().write(observation.channels()));
    }

    private static Observation read(JsonField field, Setup setup) {
        Optional<JsonField> list = field.find("channels");
        List<String> others =
                new ArrayList<>(list.isPresent() ? List.of("channels") : FitInputsJson.MEASUREMENT.names());
        others.add("fit");
        Choices choices = CHOICES.readBeside(field, others);
        List<MeasuredChannel> channels = list.map(FitInputsJson.CHANNEL.list()::read)
                .orElseGet(() -> plain(FitInputsJson.MEASUREMENT.reader().apply(field)));
        Observation observation = field.within(() -> Observation.ofChannels(channels))
                .withSelection(choices.selection())
                .withSettings(choices.settings())
                .withMatchLevel(choices.matchLevel())
                .withOverSpectra(choices.overSpectra());
        return observation.withFit(field.find("fit")
                .map(fit -> FitJson.read(fit, FitBasis.of(observation, setup)))
                .orElse(null));
    }

    private static List<MeasuredChannel> plain(Measurement measurement) {
        return Observation.of(measurement).channels();
    }
}
