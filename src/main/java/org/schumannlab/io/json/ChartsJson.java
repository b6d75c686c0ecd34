package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.FLAG;
import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.oneOf;

import java.util.Map;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;

/** The part of the study file that holds the user's choices on the charts. Only what was chosen is written. */
final class ChartsJson {
    private static final JsonRecord<AxisSettings.Limits> LIMITS = JsonRecord.of(AxisSettings.Limits.class)
            .field("min", AxisSettings.Limits::min, NUMBER)
            .field("max", AxisSettings.Limits::max, NUMBER)
            .field("unit", AxisSettings.Limits::unit, TEXT)
            .build();

    private static final JsonRecord<AxisSettings> AXIS = JsonRecord.of(AxisSettings.class)
            .optional("log", AxisSettings::log, FLAG)
            .optional("limits", AxisSettings::limits, LIMITS)
            .optional("zoom", AxisSettings::zoom, LIMITS)
            .optional("label", AxisSettings::label, TEXT, "")
            .build();

    private static final JsonRecord<CurveSettings> CURVE = JsonRecord.of(CurveSettings.class)
            .optional("hidden", CurveSettings::hidden, FLAG, false)
            .optional("name", CurveSettings::name, TEXT, "")
            .optional("colour", CurveSettings::colour, oneOf(CurveSettings.Colour.values(), ChartsJson::word))
            .optional("line", CurveSettings::line, oneOf(CurveSettings.Line.values(), ChartsJson::word))
            .optional("width", CurveSettings::width, oneOf(CurveSettings.Width.values(), ChartsJson::word))
            .optional("symbol", CurveSettings::symbol, oneOf(CurveSettings.Symbol.values(), ChartsJson::word))
            .build();

    static final JsonRecord<ChartSettings> CHART = JsonRecord.of(ChartSettings.class)
            .optional("x", ChartSettings::x, AXIS, AxisSettings.NONE)
            .optional("y", ChartSettings::y, AXIS, AxisSettings.NONE)
            .optional("curves", ChartSettings::curves, CURVE.keyedBy("curve"), Map.of())
            .optional("title", ChartSettings::title, TEXT, "")
            .optional("grid", ChartSettings::grid, FLAG, true)
            .build();

    private ChartsJson() {}

    private static String word(Enum<?> option) {
        return JsonCodec.key(option).replace('_', '-');
    }
}
