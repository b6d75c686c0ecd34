package org.schumannlab.io.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.fit.track.IntervalFitter;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.recording.FitsOverTime;

/** The tables of a fit's wave, and those of fits over time. Their columns are in docs/command-line.md. */
@Internal
public final class FitTables {
    private static final List<String> WAVE =
            List.of("frequency_hz", "nu_re", "nu_re_sd", "nu_re_total_sd", "nu_im", "nu_im_sd", "nu_im_total_sd");
    private static final List<String> TIMES = List.of("time_utc", "status");
    private static final TotalEstimate NONE = new TotalEstimate(Double.NaN, Double.NaN, Double.NaN);

    /** Spectra over time are kept in single precision. */
    private static final int KEPT_DIGITS = 7;

    private FitTables() {}

    /**
     * The table of ν for one fit. Its values are empty if there is a {@link #whyNoWave reason}, since the table has no
     * place for a warning.
     */
    public static CsvWriter wave(JointResult result) {
        boolean empty = whyNoWave(result).isPresent();
        CsvWriter table = new CsvWriter(WAVE);
        result.waves().forEach(wave -> table.cells(cells(empty ? blank(wave.frequencyHz()) : wave)));
        return table;
    }

    /** Says why a converged fit gives no ν to rely on, by the rule for the intervals of a recording. */
    public static Optional<String> whyNoWave(JointResult result) {
        IntervalFit judged = IntervalFit.of(Instant.EPOCH, result);
        return result.outcome() == FitState.Outcome.CONVERGED && !judged.hasValues()
                ? Optional.of(judged.status())
                : Optional.empty();
    }

    /** The table of ν, ordered by time and then by frequency. */
    public static CsvWriter waves(List<IntervalFit> fits, double radiusKm) {
        CsvWriter table = new CsvWriter(joined(WAVE, TIMES));
        for (IntervalFit fit : fits) {
            wavesOrBlanks(fit, radiusKm)
                    .forEach(wave -> table.cells(joined(cells(wave), List.of(fit.time(), fit.status()))));
        }
        return table;
    }

    /**
     * The columns of {@link #waves}, and then the heights, each channel's mean distance and the warnings.
     *
     * @param remark goes into every row's warnings, unless it is empty
     */
    public static CsvWriter all(FitsOverTime fits, List<String> channels, String remark) {
        List<String> header = joined(WAVE, TIMES);
        Stream.concat(
                        Stream.of("electric_height", "magnetic_height"),
                        channels.stream().map(channel -> "mean_distance_" + channel))
                .forEach(name -> header.addAll(List.of(name + "_km", name + "_sd_km", name + "_total_sd_km")));
        header.add("warnings");
        CsvWriter table = new CsvWriter(header);
        for (IntervalFit fit : fits.fits()) {
            for (JointResult.Wave wave : wavesOrBlanks(fit, fits.basis().radiusKm())) {
                List<Object> row = joined(cells(wave), List.of(fit.time(), fit.status()));
                row.addAll(cells(wave.electricHeightKm()));
                row.addAll(cells(wave.magneticHeightKm()));
                channels.forEach(channel -> row.addAll(cells(
                        fit.distancesOf(channel).map(SourceDistances::meanKm).orElse(NONE))));
                row.add((remark + " " + String.join(" ", fit.warnings())).strip());
                table.cells(row);
            }
        }
        return table;
    }

    /** The first line of the curves over time. */
    public static String curvesHeader(boolean joint) {
        return curvesTable(joint).toString();
    }

    /** The lines of one interval's curves. An interval with no spectrum has one line, with its time and status. */
    public static String curves(IntervalFitter.Done done, boolean joint) {
        CsvWriter table = curvesTable(joint);
        Instant time = done.fit().time();
        Function<String, List<Object>> end = channel -> joined(
                joint ? List.of(channel) : List.of(), List.of(time, done.fit().status()));
        addCurves(table, done.channels(), done.result(), end);
        if (done.channels().isEmpty()) {
            table.cells(joined(List.of(Double.NaN, Double.NaN, Double.NaN, 0), end.apply("")));
        }
        return table.toString().substring(curvesHeader(joint).length());
    }

    private static CsvWriter curvesTable(boolean joint) {
        return new CsvWriter(joined(
                joined(List.of("frequency_hz", "measured", "model", "used"), joint ? List.of("channel") : List.of()),
                TIMES));
    }

    private static void addCurves(
            CsvWriter table,
            List<FitChannel> channels,
            @Nullable JointResult result,
            Function<String, List<Object>> end) {
        for (int c = 0; c < channels.size(); c++) {
            Sample sample = channels.get(c).sample();
            double[] hz = sample.measurement().frequenciesHz();
            double[] powers = sample.measurement().powers();
            List<Object> last = end.apply(channels.get(c).name());
            for (int row = 0; row < hz.length; row++) {
                double model = result == null
                        ? Double.NaN
                        : result.channels().get(c).model().get(row);
                table.cells(joined(
                        List.of(
                                hz[row],
                                Double.isNaN(powers[row]) ? Double.NaN : Numbers.round(powers[row], KEPT_DIGITS),
                                model,
                                sample.use(row) == Sample.Use.USED ? 1 : 0),
                        last));
            }
        }
    }

    private static List<JointResult.Wave> wavesOrBlanks(IntervalFit fit, double radiusKm) {
        return fit.hasValues()
                ? fit.waves()
                : Arrays.stream(IntervalFit.frequenciesHz(radiusKm))
                        .mapToObj(FitTables::blank)
                        .toList();
    }

    private static JointResult.Wave blank(double hz) {
        return new JointResult.Wave(hz, NONE, NONE, NONE, NONE);
    }

    private static List<Object> cells(JointResult.Wave wave) {
        return joined(List.of(wave.frequencyHz()), joined(cells(wave.nuRe()), cells(wave.nuIm())));
    }

    private static List<Object> cells(TotalEstimate estimate) {
        return List.of(estimate.value(), estimate.sd(), estimate.totalSd());
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
