package org.schumannlab.io.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.fit.FitState;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.inversion.FitChannel;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.fit.track.IntervalFitter;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.fit.FitBasis;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.study.fit.StudyFit;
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
     * The table of ν, the heights and the distances for a study's fit. With no time, its values are empty if there is a
     * {@link #whyNoWave reason}, since the table has no place for a warning.
     *
     * @param time if given, the table is that of {@link #waves}
     */
    public static CsvWriter wave(Match match, @Nullable Instant time) {
        JointResult result = requireNonNull(match.joint());
        Observation.Fit saved = requireNonNull(StudyFit.of(match.study()));
        FitBasis basis = saved.madeWith();
        IntervalFit judged = IntervalFit.of(requireNonNullElse(time, Instant.EPOCH), result);
        boolean empty = time == null ? whyNoWave(result).isPresent() : !judged.hasValues();
        List<SourceDistances> distances = empty || !basis.settings().rings()
                ? List.of()
                : basis.inversion(saved.start(), new Memory()).distances(saved.named(), Progress.NONE);
        IntervalFit fit = new IntervalFit(
                judged.time(), judged.status(), empty ? List.of() : result.waves(), distances, List.of());
        List<String> channels =
                basis.channels().stream().map(MeasuredChannel::name).toList();
        // A lone channel has the name of its file, which must not get into a column's name.
        List<String> names = channels.size() > 1
                ? channels
                : List.of(MeanSpectrum.channel(
                        basis.channels().get(0).measurement().component()));
        CsvWriter table = new CsvWriter(header(time == null ? List.of() : TIMES, names));
        rows(fit, basis.radiusKm(), time != null, channels).forEach(table::cells);
        return table;
    }

    /** Says why a converged fit gives no ν to rely on, by the rule for the intervals of a recording. */
    public static Optional<String> whyNoWave(JointResult result) {
        IntervalFit judged = IntervalFit.of(Instant.EPOCH, result);
        return result.outcome() == FitState.Outcome.CONVERGED && !judged.hasValues()
                ? Optional.of(judged.status())
                : Optional.empty();
    }

    /** The table of ν, the heights and each channel's mean distance, ordered by time and then by frequency. */
    public static CsvWriter waves(List<IntervalFit> fits, double radiusKm, List<String> channels) {
        CsvWriter table = new CsvWriter(header(TIMES, channels));
        fits.forEach(fit -> rows(fit, radiusKm, true, channels).forEach(table::cells));
        return table;
    }

    /**
     * The columns of {@link #waves}, and then the warnings.
     *
     * @param remark goes into every row's warnings, unless it is empty
     */
    public static CsvWriter all(FitsOverTime fits, List<String> channels, String remark) {
        CsvWriter table = new CsvWriter(joined(header(TIMES, channels), List.of("warnings")));
        for (IntervalFit fit : fits.fits()) {
            String warnings = (remark + " " + String.join(" ", fit.warnings())).strip();
            rows(fit, fits.basis().radiusKm(), true, channels)
                    .forEach(row -> table.cells(joined(row, List.of(warnings))));
        }
        return table;
    }

    private static List<String> header(List<String> times, List<String> channels) {
        List<String> header = joined(WAVE, times);
        Stream.concat(
                        Stream.of("electric_height", "magnetic_height"),
                        channels.stream().map(channel -> "mean_distance_" + channel))
                .forEach(name -> header.addAll(List.of(name + "_km", name + "_sd_km", name + "_total_sd_km")));
        return header;
    }

    private static List<List<Object>> rows(IntervalFit fit, double radiusKm, boolean timed, List<String> channels) {
        List<List<Object>> rows = new ArrayList<>();
        for (JointResult.Wave wave : wavesOrBlanks(fit, radiusKm)) {
            List<Object> row = joined(cells(wave), timed ? List.of(fit.time(), fit.status()) : List.of());
            row.addAll(cells(wave.electricHeightKm()));
            row.addAll(cells(wave.magneticHeightKm()));
            channels.forEach(channel -> row.addAll(
                    cells(fit.distancesOf(channel).map(SourceDistances::meanKm).orElse(NONE))));
            rows.add(row);
        }
        return rows;
    }

    /** The first line of the curves over time. */
    public static String curvesHeader(boolean joint) {
        return curvesTable(ending(joint, "channel", TIMES)).toString();
    }

    /** The lines of one interval's curves. An interval with no spectrum has one line, with its time and status. */
    public static String curves(IntervalFitter.Done done, boolean joint) {
        CsvWriter table = curvesTable(ending(joint, "channel", TIMES));
        List<String> times = List.of(done.fit().time().toString(), done.fit().status());
        JointResult result = done.result();
        for (int c = 0; c < done.channels().size(); c++) {
            FitChannel channel = done.channels().get(c);
            double[] powers = Arrays.stream(channel.sample().measurement().powers())
                    .map(power -> Double.isNaN(power) ? power : Numbers.round(power, KEPT_DIGITS))
                    .toArray();
            List<Double> model = result == null
                    ? Collections.nCopies(powers.length, Double.NaN)
                    : result.channels().get(c).model();
            addCurves(table, channel.sample(), powers, model, ending(joint, channel.name(), times));
        }
        if (done.channels().isEmpty()) {
            table.cells(joined(List.of(Double.NaN, Double.NaN, Double.NaN, 0), ending(joint, "", times)));
        }
        return table.toString().substring(curvesHeader(joint).length());
    }

    private static List<String> ending(boolean joint, String channel, List<String> times) {
        return joint ? joined(List.of(channel), times) : times;
    }

    /** An empty table of measured and fitted powers, with more columns at its end. */
    public static CsvWriter curvesTable(List<String> ending) {
        return new CsvWriter(joined(List.of("frequency_hz", "measured", "model", "used"), ending));
    }

    /** Adds a row for each of the sample's frequencies. All rows end in the same cells. */
    public static void addCurves(
            CsvWriter table, Sample sample, double[] measured, List<Double> model, List<String> ending) {
        double[] hz = sample.measurement().frequenciesHz();
        double[] used = new double[hz.length];
        Arrays.setAll(used, row -> sample.use(row) == Sample.Use.USED ? 1 : 0);
        table.rows(
                List.of(
                        hz,
                        measured,
                        model.stream().mapToDouble(Double::doubleValue).toArray(),
                        used),
                ending);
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
