package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.NUMBERS;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import java.util.TreeMap;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Peaks;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.track.TrackSettings;
import org.schumannlab.noise.Component;
import org.schumannlab.study.fit.MeasuredChannel;

/** The parts of the study file that say what is fitted and how: the channels, the rows and the options. */
final class FitInputsJson {
    private static final JsonCodec<Interval> INTERVAL = JsonCodec.numbers(2, "two frequencies")
            .as(ends -> new Interval(ends[0], ends[1]), band -> new double[] {band.fromHz(), band.toHz()});

    static final JsonRecord<Selection> SELECTION = JsonRecord.of(Selection.class)
            .field("band_hz", Selection::band, INTERVAL)
            .field("masks_hz", Selection::masks, INTERVAL.list())
            .field("mask_lines", Selection::maskLines, FLAG)
            .field("spared_hz", Selection::spared, INTERVAL.list())
            .build();

    static final JsonRecord<TrackSettings> TRACKING = JsonRecord.of(TrackSettings.class)
            .defaulted("modes", TrackSettings::modes, count(Peaks.MODE_COUNT), null)
            .optional("band_hz", TrackSettings::band, INTERVAL)
            .field("masks_hz", TrackSettings::masks, INTERVAL.list())
            .field("mask_lines", TrackSettings::maskLines, FLAG)
            .build();

    private static final JsonRecord<Freedom> FREEDOM = JsonRecord.of(Freedom.class)
            .field("free", Freedom::free, FLAG)
            .field("min", Freedom::min, NUMBER)
            .field("max", Freedom::max, NUMBER)
            .field("prior_sd", Freedom::priorSd, number(Freedom.PRIOR))
            .build();

    static final JsonRecord<FitSettings> SETTINGS = JsonRecord.of(FitSettings.class)
            .field("keep_formula", FitSettings::parameters, FLAG)
            .field("fit_rings", FitSettings::rings, FLAG)
            .field("fit_background", FitSettings::background, FLAG)
            .field("variables", settings -> new TreeMap<>(settings.freedoms()), FREEDOM.keyedBy("key"))
            .build();

    static final JsonRecord<Measurement> MEASUREMENT = JsonRecord.of(Columns.class)
            .field("name", Columns::name, TEXT)
            .field("field", Columns::field, oneOf(Component.values(), Component::key))
            .field("frequencies_hz", Columns::frequenciesHz, NUMBERS)
            .field("powers", Columns::powers, NUMBERS)
            .field("errors", Columns::errors, NUMBERS)
            .build()
            .as(Columns::toMeasurement, Columns::of);

    static final JsonRecord<MeasuredChannel> CHANNEL = JsonRecord.of(MeasuredChannel.class)
            .field("channel", MeasuredChannel::name, TEXT)
            .inline(MeasuredChannel::measurement, MEASUREMENT)
            .field("calibrated", MeasuredChannel::calibrated, FLAG)
            .field("used", MeasuredChannel::used, FLAG)
            .build();

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Columns(String name, Component field, double[] frequenciesHz, double[] powers, double[] errors) {
        static Columns of(Measurement data) {
            return new Columns(data.name(), data.component(), data.frequenciesHz(), data.powers(), data.errors());
        }

        Measurement toMeasurement() {
            return new Measurement(name, field, frequenciesHz, powers, errors);
        }
    }

    private FitInputsJson() {}
}
