package org.schumannlab.study;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;
import org.schumannlab.Internal;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;

/**
 * What each kind of result depends on, as a key for caches and background work.
 *
 * <p>Each lists the parts of the study that it does <em>not</em> use. A part that is added to the study is therefore in
 * every key until it is listed here: forgetting it costs time, and never gives a stale result. Results are computed from
 * the whole study, never from a key. {@code InputsTest} checks the lists against the figures.
 */
@Internal
public enum Inputs {
    SPECTRA(Part.SIDE, Part.RUNS, Part.MODE_NUMBER, Part.MODELS, Part.DISTANCE),
    RUNS(Part.SIDE, Part.METHOD, Part.OBSERVATION, Part.MODE_NUMBER, Part.MODELS, Part.DISTANCE),
    CONVERGENCE(Part.METHOD, Part.OBSERVATION, Part.MODE_NUMBER, Part.MODELS, Part.DISTANCE),
    RESONANCES(
            Part.SIDE,
            Part.METHOD,
            Part.RUNS,
            Part.OBSERVATION,
            Part.MODE_NUMBER,
            Part.MODELS,
            Part.DISTANCE,
            Part.LOG_SCALE),
    /** Results of the exact method alone, in a uniform cavity: the excluded cap, the power against distance. */
    EXACT(Part.METHOD, Part.RUNS, Part.OBSERVATION, Part.MODE_NUMBER, Part.MODELS, Part.DISTANCE, Part.LOG_SCALE),
    MODELS(Part.METHOD, Part.RUNS, Part.OBSERVATION, Part.MODE_NUMBER, Part.LOG_SCALE),
    SOUNDING(
            Part.METHOD,
            Part.BAND,
            Part.RUNS,
            Part.UNLESS_FITTED,
            Part.TIME_AND_TERMINATOR,
            Part.MODELS,
            Part.DISTANCE,
            Part.UNITS,
            Part.LOG_SCALE),
    TOP_EFFECT(
            Part.TIME_AND_TERMINATOR,
            Part.METHOD,
            Part.RUNS,
            Part.OBSERVATION,
            Part.LIGHTNING,
            Part.PINS,
            Part.DISPLAY),
    MAP(Part.METHOD, Part.BAND, Part.RUNS, Part.OBSERVATION, Part.PROFILE, Part.PINS, Part.DISPLAY),
    /** A day at the station. It depends on the date, but not on the time of day. */
    DAY(
            Part.SIDE,
            Part.TIME_OF_DAY,
            Part.METHOD,
            Part.RUNS,
            Part.OBSERVATION,
            Part.PINS,
            Part.MODE_NUMBER,
            Part.MODELS,
            Part.DISTANCE),
    STROKE_MAP(
            Part.SIDE,
            Part.METHOD,
            Part.BAND,
            Part.RUNS,
            Part.OBSERVATION,
            Part.PINS,
            Part.MODE_NUMBER,
            Part.MODELS,
            Part.DISTANCE,
            Part.LOG_SCALE),
    /** A recording's spectra. They need the station for its sunrise. */
    RECORDED_SPECTRA(
            Part.PROFILE,
            Part.SIDE,
            Part.TIME_AND_TERMINATOR,
            Part.METHOD,
            Part.BAND,
            Part.RUNS,
            Part.OBSERVATION,
            Part.PINS,
            Part.MODE_NUMBER,
            Part.MODELS,
            Part.DISTANCE,
            Part.UNITS),
    /** A recording's tracks, with the model's day. */
    RECORDED_TRACKS(
            Part.SIDE, Part.TIME_OF_DAY, Part.METHOD, Part.BAND, Part.RUNS, Part.OBSERVATION, Part.PINS, Part.DISPLAY),
    /** The kept fits of a recording's intervals, and all that tells whether they are out of date. */
    RECORDED_FITS(Part.TIME_AND_TERMINATOR, Part.METHOD, Part.BAND, Part.RUNS, Part.PINS, Part.DISPLAY),
    MATCH(Part.METHOD, Part.BAND, Part.RUNS, Part.MODE_NUMBER, Part.MODELS, Part.DISTANCE),
    FIT(Part.METHOD, Part.BAND, Part.RUNS, Part.PINS, Part.DISPLAY, Part.MATCH_LEVEL);

    /** These act only when a figure is made from computed results. */
    private static final List<Part> APPEARANCE =
            List.of(Part.UNITS, Part.LOG_SCALE, Part.NAME, Part.DISTANCE, Part.SHOWN_MODE, Part.RECORDING_VIEW);

    private static final NamedProfile ANY_PROFILE =
            new NamedProfile("any", "", Profile.of(new double[] {0, 100}, new double[] {-14, 0}));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Part> unused;

    Inputs(Part... unused) {
        this.unused = List.of(unused);
    }

    /** Whether the study has day and night, but these results are those of one side as a uniform cavity. */
    public boolean takesSide(Study study) {
        return study.isDayNight()
                && switch (this) {
                    case CONVERGENCE, EXACT, MODELS, MATCH, FIT -> true;
                    case SPECTRA, RESONANCES ->
                        StudyCavity.objection(study, study.setup().integration().method())
                                .isPresent();
                    case RUNS -> study.dayAndNight().runsOnSide();
                    default -> false;
                };
    }

    /** The study that these results are computed from: its chosen side if they {@link #takesSide take one}, or itself. */
    public Study subject(Study study) {
        if (!takesSide(study)) {
            return study;
        }
        Study side = study.uniformSide();
        return followsTime() ? side.withSetup(study.setupAtTime()) : side;
    }

    /**
     * Whether these results are those of the study's time, with day and night or on one side alone. The others on one side
     * take the storms' daily means.
     */
    public boolean followsTime() {
        return this == SPECTRA || this == RESONANCES || this == RUNS;
    }

    /** Equal for two studies only if they give the same figures, before the choices made on the charts. */
    public Object key(Study study) {
        return used(study);
    }

    /** Equal for two studies only if they need the same computation. They may show its result differently. */
    public Object computationKey(Study study) {
        return without(APPEARANCE, used(study));
    }

    private Study used(Study study) {
        Study rest = without(unused, subject(study).withoutCharts().withoutOtherCavity());
        // Each of these parts belongs to its own kind of result alone.
        rest = switch (this) {
            case RECORDED_FITS -> rest;
            case RECORDED_SPECTRA, RECORDED_TRACKS ->
                rest.recording() == null ? rest : rest.withRecorded(old -> old.withFits(null));
            default -> rest.withRecording(null);
        };
        rest = this == DAY ? rest : Part.DAY_CHOICES.reset(rest);
        return this == STROKE_MAP ? rest : Part.MAPPED_STROKE.reset(rest);
    }

    private static Study without(List<Part> parts, Study study) {
        Study rest = study;
        for (Part part : parts) {
            rest = part.reset(rest);
        }
        return rest;
    }

    private enum Part {
        PROFILE,
        NAME,
        PINS,
        BAND,
        METHOD,
        LIGHTNING,
        TIME_AND_TERMINATOR,
        /** The choice of a side, where the results do not take one. */
        SIDE,
        /** The time within the date, and a Sun that was placed by hand. */
        TIME_OF_DAY,
        DAY_CHOICES,
        SHOWN_MODE,
        MAPPED_STROKE,
        RECORDING_VIEW,
        RUNS,
        OBSERVATION,
        MATCH_LEVEL,
        /** The observation and the lightning, if the profile is not the result of a fit. */
        UNLESS_FITTED,
        /** The five parts that follow. */
        DISPLAY,
        UNITS,
        LOG_SCALE,
        MODE_NUMBER,
        MODELS,
        DISTANCE;

        /** The study with a fixed value in place of this part. */
        Study reset(Study study) {
            Display standard = Display.STANDARD;
            return switch (this) {
                case PROFILE -> study.withProfile(ANY_PROFILE);
                case NAME -> study.withProfile(study.profile().withName(ANY_PROFILE.name()));
                case PINS -> study.withPins(List.of());
                case BAND -> study.withBand(Band.STANDARD);
                case METHOD -> study.withIntegration(Integration.STANDARD);
                case LIGHTNING -> study.withStorms(Storms.STANDARD.withExclusionKm(Lightning.EXCLUSION.min()));
                case TIME_AND_TERMINATOR ->
                    study.isDayNight()
                            ? study.withDayNight(
                                    old -> old.withTime(DayNight.STANDARD_TIME).withTerminator(Terminator.STANDARD))
                            : study;
                case SIDE ->
                    study.isDayNight()
                            ? study.withDayNight(old -> old.withSide(Side.DAY).withRunsOnSide(false))
                            : study;
                case TIME_OF_DAY ->
                    study.isDayNight()
                            ? study.withDayNight(old -> old.withTime(old.time().truncatedTo(ChronoUnit.DAYS)))
                            : study;
                case DAY_CHOICES -> change(study, display -> display.withDay(standard.day()));
                case SHOWN_MODE ->
                    change(study, display -> display.withDay(display.day().withShownMode(1)));
                case MAPPED_STROKE -> change(study, display -> display.withStroke(standard.stroke()));
                case RECORDING_VIEW ->
                    study.recording() == null
                            ? study
                            : study.withRecorded(
                                    old -> old.withView(view -> RecordingView.STANDARD.withModel(view.model())));
                case RUNS -> study.withComparison(Comparison.PAPER);
                case OBSERVATION -> study.withObservation(null);
                case MATCH_LEVEL ->
                    study.observation() == null
                            ? study
                            : study.withObservation(study.observed().withMatchLevel(true));
                case UNLESS_FITTED -> study.hasFit() ? study : without(List.of(OBSERVATION, LIGHTNING), study);
                case DISPLAY -> without(List.of(UNITS, LOG_SCALE, MODE_NUMBER, MODELS, DISTANCE), study);
                case UNITS -> change(study, display -> display.withUnits(standard.units()));
                case LOG_SCALE -> change(study, display -> display.withLogScale(standard.logScale()));
                case MODE_NUMBER -> change(study, display -> display.withSensitivityMode(standard.sensitivityMode()));
                case MODELS -> change(study, display -> display.withModels(standard.models()));
                case DISTANCE -> change(study, display -> display.withDistanceKm(standard.distanceKm()));
            };
        }

        private static Study change(Study study, UnaryOperator<Display> change) {
            return study.withDisplay(change.apply(study.display()));
        }
    }
}
