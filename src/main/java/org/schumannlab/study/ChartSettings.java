package org.schumannlab.study;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.schumannlab.Internal;

/**
 * What the user has chosen for one figure. No computed number depends on it.
 *
 * @param curves by the curve's key, in the order of the keys; only those with a choice
 */
@Internal
public record ChartSettings(AxisSettings x, AxisSettings y, Map<String, CurveSettings> curves) {
    public static final ChartSettings NONE = new ChartSettings(AxisSettings.NONE, AxisSettings.NONE, Map.of());

    public ChartSettings {
        Map<String, CurveSettings> chosen = new TreeMap<>(curves);
        chosen.values().removeIf(CurveSettings.NONE::equals);
        curves = Collections.unmodifiableMap(chosen);
    }

    public CurveSettings curve(String key) {
        return curves.getOrDefault(key, CurveSettings.NONE);
    }

    public ChartSettings withX(AxisSettings value) {
        return new ChartSettings(value, y, curves);
    }

    public ChartSettings withY(AxisSettings value) {
        return new ChartSettings(x, value, curves);
    }

    public ChartSettings withCurves(Map<String, CurveSettings> value) {
        return new ChartSettings(x, y, value);
    }

    public ChartSettings withCurve(String key, UnaryOperator<CurveSettings> change) {
        Map<String, CurveSettings> all = new TreeMap<>(curves);
        all.put(key, change.apply(curve(key)));
        return withCurves(all);
    }

    public ChartSettings withoutLimits() {
        return new ChartSettings(x.withLimits(null), y.withLimits(null), curves);
    }

    /** Changes every curve whose key starts with this text. */
    ChartSettings withCurvesOf(String keyStart, UnaryOperator<CurveSettings> change) {
        Map<String, CurveSettings> all = new TreeMap<>(curves);
        all.replaceAll((key, curve) -> key.startsWith(keyStart) ? change.apply(curve) : curve);
        return withCurves(all);
    }
}
