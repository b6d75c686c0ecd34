package org.schumannlab.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.io.table.Cells;
import org.schumannlab.study.AxisSettings;
import org.schumannlab.study.ChartSettings;
import org.schumannlab.study.CurveSettings;

/** A study's field {@code charts}. Only what the user has chosen is written. */
final class ChartsJson {
    private ChartsJson() {}

    static void write(Map<String, ChartSettings> charts, ArrayNode list) {
        charts.forEach((figure, chart) -> {
            ObjectNode node = list.addObject().put("figure", figure);
            write(chart.x(), node, "x");
            write(chart.y(), node, "y");
            chart.curves()
                    .forEach((key, curve) -> write(
                            curve, node.withArrayProperty("curves").addObject().put("curve", key)));
        });
    }

    static Map<String, ChartSettings> read(JsonField list) {
        return byKey(list, "figure", ChartsJson::chart);
    }

    private static void write(AxisSettings axis, ObjectNode chart, String name) {
        if (axis.log() != null) {
            chart.withObjectProperty(name).put("log", axis.log());
        }
        write(axis.limits(), chart, name, "limits");
        write(axis.zoom(), chart, name, "zoom");
    }

    private static void write(AxisSettings.@Nullable Limits limits, ObjectNode chart, String axis, String name) {
        if (limits != null) {
            chart.withObjectProperty(axis)
                    .putObject(name)
                    .put("min", limits.min())
                    .put("max", limits.max())
                    .put("unit", limits.unit());
        }
    }

    private static void write(CurveSettings curve, ObjectNode node) {
        if (curve.hidden()) {
            node.put("hidden", true);
        }
        if (!curve.name().isEmpty()) {
            node.put("name", curve.name());
        }
        if (curve.colour() != null) {
            node.put("colour", word(curve.colour()));
        }
        if (curve.line() != null) {
            node.put("line", word(curve.line()));
        }
    }

    private static ChartSettings chart(JsonField field) {
        field.allowOnly("figure", "x", "y", "curves");
        return new ChartSettings(
                field.find("x").map(ChartsJson::axis).orElse(AxisSettings.NONE),
                field.find("y").map(ChartsJson::axis).orElse(AxisSettings.NONE),
                field.find("curves")
                        .map(list -> byKey(list, "curve", ChartsJson::curve))
                        .orElse(Map.of()));
    }

    private static AxisSettings axis(JsonField field) {
        field.allowOnly("log", "limits", "zoom");
        return new AxisSettings(
                field.find("log").map(JsonField::flag).orElse(null),
                field.find("limits").map(ChartsJson::limits).orElse(null),
                field.find("zoom").map(ChartsJson::limits).orElse(null));
    }

    private static AxisSettings.Limits limits(JsonField field) {
        field.allowOnly("min", "max", "unit");
        double min = field.get("min").number();
        double max = field.get("max").number();
        String unit = field.get("unit").text();
        return field.within(() -> new AxisSettings.Limits(min, max, unit));
    }

    private static CurveSettings curve(JsonField field) {
        field.allowOnly("curve", "hidden", "name", "colour", "line");
        boolean hidden = field.find("hidden").map(JsonField::flag).orElse(false);
        String name = field.find("name").map(JsonField::text).orElse("");
        CurveSettings.Colour colour = option(field, "colour", CurveSettings.Colour.values());
        CurveSettings.Line line = option(field, "line", CurveSettings.Line.values());
        return field.within(() -> new CurveSettings(hidden, name, colour, line));
    }

    private static <T extends Enum<T>> @Nullable T option(JsonField field, String name, T[] options) {
        return field.find(name)
                .map(found -> found.oneOf(List.of(options), ChartsJson::word))
                .orElse(null);
    }

    private static <T> Map<String, T> byKey(JsonField list, String keyName, Function<JsonField, T> read) {
        Map<String, T> all = new HashMap<>();
        for (JsonField element : list.elements()) {
            JsonField key = element.get(keyName);
            if (all.put(key.text(), read.apply(element)) != null) {
                throw key.refusal("repeats " + Cells.quote(key.text()));
            }
        }
        return all;
    }

    private static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
