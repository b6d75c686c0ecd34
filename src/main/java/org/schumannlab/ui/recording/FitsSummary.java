package org.schumannlab.ui.recording;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.recording.OverTimeFigures;
import org.schumannlab.fit.Estimate;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.statistics.RobustStatistics;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.Recorded;

/** The result of the fits of a recording's intervals in one line: their median value, with the median total error of one interval. */
final class FitsSummary {
    private FitsSummary() {}

    static String of(Study study, View view) {
        Recorded recorded = study.recorded();
        FitsOverTime kept = recorded.fits();
        if (kept == null || recorded.isFolded()) {
            return kept == null ? "No interval is fitted yet" : "A mean day has no fits";
        }
        int place = OverTimeFigures.shownFrequency(study);
        List<JointResult.Wave> waves = kept.fits().stream()
                .flatMap(fit -> fit.waves().stream().skip(place).limit(1))
                .toList();
        Function<Function<JointResult.Wave, TotalEstimate>, List<Estimate>> each =
                part -> waves.stream().map(part).map(TotalEstimate::total).toList();
        Stream<String> parts = switch (view) {
            case NU_OVER_TIME ->
                Stream.of(
                        median("Re ν =", each.apply(JointResult.Wave::nuRe), ""),
                        median("Im ν =", each.apply(JointResult.Wave::nuIm), ""));
            case HEIGHTS_OVER_TIME ->
                Stream.of(
                        median("electric", each.apply(JointResult.Wave::electricHeightKm), " km"),
                        median("magnetic", each.apply(JointResult.Wave::magneticHeightKm), " km"));
            default -> recorded.channels().stream().map(channel -> median(channel, distancesMm(kept, channel), " Mm"));
        };
        String values = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return values.isEmpty() ? "No interval has a value" : "Median: " + values;
    }

    private static List<Estimate> distancesMm(FitsOverTime kept, String channel) {
        return kept.fits().stream()
                .flatMap(fit -> fit.distancesOf(channel).stream())
                .map(SourceDistances::meanKm)
                .map(km -> new Estimate(km.value() / 1e3, km.totalSd() / 1e3))
                .toList();
    }

    /** The error is not divided by the root of the count, since most of it is common to all intervals. */
    private static String median(String name, List<Estimate> all, String unit) {
        return all.isEmpty()
                ? ""
                : name + " "
                        + NumberText.estimate(new Estimate(
                                RobustStatistics.median(all.stream().mapToDouble(Estimate::value)),
                                RobustStatistics.median(all.stream().mapToDouble(Estimate::sd))))
                        + unit;
    }
}
