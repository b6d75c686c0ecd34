package org.schumannlab.study.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.noise.Integration;

/**
 * What the user has chosen for one figure. No computed number depends on it.
 *
 * @param curves by the curve's key, in the order of the keys; only those with a choice
 * @param title empty for the figure's own
 */
@Internal
public record ChartSettings(
        AxisSettings x, AxisSettings y, Map<String, CurveSettings> curves, String title, boolean grid) {
    public static final ChartSettings NONE = new ChartSettings(AxisSettings.NONE, AxisSettings.NONE, Map.of());

    /** Stands for a figure's key in the entry that holds the curves' names, colours and lines, which all figures share. */
    public static final String ALL = "all";

    public ChartSettings {
        Map<String, CurveSettings> chosen = new TreeMap<>(curves);
        chosen.values().removeIf(CurveSettings.NONE::equals);
        curves = Collections.unmodifiableMap(chosen);
        title = CurveSettings.oneLine(title, "A title");
    }

    /** The choices for a figure with its own title and a grid. */
    public ChartSettings(AxisSettings x, AxisSettings y, Map<String, CurveSettings> curves) {
        this(x, y, curves, "", true);
    }

    public ChartSettings withTitle(String value) {
        return new ChartSettings(x, y, curves, value, grid);
    }

    public ChartSettings withGrid(boolean value) {
        return new ChartSettings(x, y, curves, title, value);
    }

    public CurveSettings curve(String key) {
        return curves.getOrDefault(key, CurveSettings.NONE);
    }

    public ChartSettings withX(AxisSettings value) {
        return new ChartSettings(value, y, curves, title, grid);
    }

    public ChartSettings withY(AxisSettings value) {
        return new ChartSettings(x, value, curves, title, grid);
    }

    public ChartSettings withCurves(Map<String, CurveSettings> value) {
        return new ChartSettings(x, y, value, title, grid);
    }

    public ChartSettings withCurve(String key, UnaryOperator<CurveSettings> change) {
        Map<String, CurveSettings> all = new TreeMap<>(curves);
        all.put(key, change.apply(curve(key)));
        return withCurves(all);
    }

    public ChartSettings withoutZoom() {
        return new ChartSettings(x.withZoom(null), y.withZoom(null), curves, title, grid);
    }

    /** Takes the zoom of {@code now} on each axis that is the same here as in {@code start}. */
    public ChartSettings withZoomsSince(ChartSettings start, ChartSettings now) {
        return withX(x.equals(start.x) ? x.withZoom(now.x.zoom()) : x)
                .withY(y.equals(start.y) ? y.withZoom(now.y.zoom()) : y);
    }

    /** Moves the choices for each run to its place in a new list, and drops them if no run there is the same but for its strokes. */
    public ChartSettings withRunsMoved(List<Integration> before, List<Integration> after) {
        Map<String, CurveSettings> all = new TreeMap<>(curves);
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            all.remove(CurveSettings.keyOfRun(i));
        }
        List<@Nullable Integration> unclaimed = new ArrayList<>(
                after.stream().map(ChartSettings::withoutStrokes).toList());
        for (int i = 0; i < before.size(); i++) {
            int place = unclaimed.indexOf(withoutStrokes(before.get(i)));
            if (place >= 0) {
                unclaimed.set(place, null);
                all.put(CurveSettings.keyOfRun(place), curve(CurveSettings.keyOfRun(i)));
            }
        }
        return withCurves(all);
    }

    private static Integration withoutStrokes(Integration run) {
        return run.withSeed(0).withSameStrokes(false);
    }

    /** Changes every curve whose key starts with this text. */
    public ChartSettings withCurvesOf(String keyStart, UnaryOperator<CurveSettings> change) {
        Map<String, CurveSettings> all = new TreeMap<>(curves);
        all.replaceAll((key, curve) -> key.startsWith(keyStart) ? change.apply(curve) : curve);
        return withCurves(all);
    }
}
