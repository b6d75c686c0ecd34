package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.NUMBER;
import static org.schumannlab.io.json.JsonCodec.NUMBER_LIST;
import static org.schumannlab.io.json.JsonCodec.TEXT;
import static org.schumannlab.io.json.JsonCodec.TIME;
import static org.schumannlab.io.json.JsonCodec.count;
import static org.schumannlab.io.json.JsonCodec.number;

import org.schumannlab.Limit;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.inversion.JointResult;
import org.schumannlab.fit.inversion.SourceDistances;
import org.schumannlab.fit.inversion.TotalEstimate;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.KeptSpectra;

/** The part of the study file that holds the fits of a recording's intervals. An estimate is [value, sd, total sd]. */
final class FitsOverTimeJson {
    private static final Limit COUNT = new Limit("number of intervals", 1, KeptSpectra.MOST_SPECTRA, "");

    private static final JsonCodec<TotalEstimate> ESTIMATE = JsonCodec.numbers(
                    3, "a value, its statistical error and its total error")
            .as(x -> new TotalEstimate(x[0], x[1], x[2]), x -> new double[] {x.value(), x.sd(), x.totalSd()});

    private static final JsonRecord<JointResult.Wave> WAVE = JsonRecord.of(JointResult.Wave.class)
            .field("frequency_hz", JointResult.Wave::frequencyHz, NUMBER)
            .field("nu_re", JointResult.Wave::nuRe, ESTIMATE)
            .field("nu_im", JointResult.Wave::nuIm, ESTIMATE)
            .field("electric_height_km", JointResult.Wave::electricHeightKm, ESTIMATE)
            .field("magnetic_height_km", JointResult.Wave::magneticHeightKm, ESTIMATE)
            .build();

    private static final JsonRecord<SourceDistances> DISTANCES = JsonRecord.of(SourceDistances.class)
            .field("channel", SourceDistances::channel, TEXT)
            .field("mean_km", SourceDistances::meanKm, ESTIMATE)
            .field("from_km", SourceDistances::fromKm, NUMBER)
            .field("to_km", SourceDistances::toKm, NUMBER)
            .field("shares", SourceDistances::shares, NUMBER_LIST.where(list -> !list.isEmpty(), "must not be empty"))
            .build();

    private static final JsonRecord<IntervalFit> INTERVAL = JsonRecord.of(IntervalFit.class)
            .field("time", IntervalFit::time, TIME)
            .field("status", IntervalFit::status, TEXT)
            .field("waves", IntervalFit::waves, WAVE.list())
            .field("distances", IntervalFit::distances, DISTANCES.list())
            .field("warnings", IntervalFit::warnings, TEXT.list())
            .build();

    private static final JsonRecord<FitsOverTime.Basis> BASIS = JsonRecord.of(FitsOverTime.Basis.class)
            .field("start", FitsOverTime.Basis::start, ProfileFormat.PROFILE)
            .field("radius_km", FitsOverTime.Basis::radiusKm, number(Cavity.RADIUS))
            .field("lightning", FitsOverTime.Basis::storms, StormsJson.STORMS)
            .field("options", FitsOverTime.Basis::settings, FitInputsJson.SETTINGS)
            .field("rows", FitsOverTime.Basis::rows, FitInputsJson.TRACKING)
            .build();

    static final JsonRecord<FitsOverTime> FITS = JsonRecord.of(FitsOverTime.class)
            .inline(FitsOverTime::basis, BASIS)
            .field("count", FitsOverTime::count, count(COUNT))
            .field("intervals", FitsOverTime::fits, INTERVAL.list())
            .build();

    private FitsOverTimeJson() {}
}
