package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.fit.Peaks;
import org.schumannlab.study.Display;
import org.schumannlab.study.MagneticChoices;
import org.schumannlab.study.Units;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.MappedStroke;

/** The part of the study file that says what the figures show. */
final class DisplayJson {
    private static final JsonRecord<DayChoices> DAY = JsonRecord.of(DayChoices.class)
            .field("step_min", DayChoices::stepMinutes, count(DayChoices.STEP))
            .field("modes", DayChoices::modes, count(Peaks.MODE_COUNT))
            .field("shown_mode", DayChoices::shownMode, count(Peaks.MODE_COUNT))
            .field("beside", DayChoices::beside, oneOf(DayChoices.Beside.values(), DayChoices.Beside::key))
            .build();

    private static final JsonRecord<MappedStroke> STROKE = JsonRecord.of(MappedStroke.class)
            .inline(MappedStroke::place, StormsJson.PLACE)
            .field("frequency_hz", MappedStroke::frequencyHz, number(Propagation.FREQUENCY))
            .build();

    private static final JsonRecord<MagneticChoices> MAGNETIC = JsonRecord.of(MagneticChoices.class)
            .field("circularity", MagneticChoices::circularity, FLAG)
            .field("heights_hz", MagneticChoices::heightsHz, number(Propagation.FREQUENCY))
            .build();

    static final JsonRecord<Display> DISPLAY = JsonRecord.of(Display.class)
            .field("units", Display::units, oneOf(Units.values(), Units::key))
            .field("log_scale", Display::logScale, FLAG)
            .field("sensitivity_mode", Display::sensitivityMode, count(Propagation.MODE_NUMBER))
            .field("distance_km", Display::distanceKm, NUMBER)
            .field("models", Display::models, oneOf(Model.values(), Model::key).list())
            .optional("day", Display::day, DAY, DayChoices.STANDARD)
            .optional("stroke", Display::stroke, STROKE, MappedStroke.STANDARD)
            .optional("magnetic", Display::magnetic, MAGNETIC, MagneticChoices.STANDARD)
            .build();

    private DisplayJson() {}
}
