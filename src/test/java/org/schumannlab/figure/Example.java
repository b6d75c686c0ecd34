package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.Progress;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.figure.recording.RecordedTraceTest;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.track.IntervalFit;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.DailyCycle;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Match;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsExample;
import org.schumannlab.study.recording.FitsOverTime;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;

/** Small studies that between them have every result and every figure. Each is made when it is first asked for. */
public enum Example {
    UNIFORM,
    FITTED,
    DAY_NIGHT,
    MAGNETISED,
    RECORDED;

    static final Integration RANDOM =
            Integration.STANDARD.withMethod(Method.MONTE_CARLO).withTrials(100);

    private static final Map<Example, Study> MADE = new EnumMap<>(Example.class);

    public Study study() {
        synchronized (MADE) {
            Study known = MADE.get(this);
            if (known == null) {
                known = make();
                MADE.put(this, known);
            }
            return known;
        }
    }

    /** The examples that have this figure. A figure of a recording, or of a day, is tried only with the example made for it. */
    public static List<Example> having(FigureId id) {
        List<Example> found = Stream.of(values())
                .filter(example -> example != RECORDED || id.tab() == FigureTab.RECORDING)
                .filter(example -> example != MAGNETISED || triedInMagneticField(id))
                .filter(example -> id.appliesTo(example.study()))
                .toList();
        assertThat(found).as("the examples that have the figure " + id).isNotEmpty();
        return found;
    }

    /** The magnetised cavity is slow, so it leaves to the day–night one the figures of one side and those of a day. */
    private static boolean triedInMagneticField(FigureId id) {
        return !id.plan().result().takesSide(MAGNETISED.study()) && id.tab() != FigureTab.DAY;
    }

    private Study make() {
        return switch (this) {
            case UNIFORM ->
                Study.of(Samples.load("earth-mean"))
                        .withBand(new Band(6, 21, 3))
                        .withComparison(new Comparison(List.of(RANDOM), null))
                        .withObservation(Observation.of(everyNthRow(4)));
            case FITTED -> fitted(UNIFORM.study());
            case DAY_NIGHT ->
                UNIFORM.study()
                        .withSources(Sources.NONE.withRegions(
                                List.of(new Source(new Place(0, -80), 1e5, 0, new DailyCycle(0.5, 16)))))
                        .withBand(new Band(8, 14, 6))
                        .withDay(day -> day.withStepMinutes(800))
                        .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"));
            case MAGNETISED ->
                CavityKinds.turnedTo(
                                DAY_NIGHT.study(),
                                CavityKinds.named("magnetised"),
                                List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night")))
                        .withDayNight(old -> old.withRunsOnSide(true));
            case RECORDED -> recorded();
        };
    }

    /** The spectra and the fits are those of one example, and the samples of the trace those of another. */
    private static Study recorded() {
        try {
            Path folder = Files.createDirectories(Path.of(
                            "target",
                            "example-recording-" + ProcessHandle.current().pid()))
                    .toAbsolutePath();
            RecordingRequest files =
                    RecordedTraceTest.example(folder).recorded().request();
            Recorded spectra = FitsExample.of(5);
            Study study = UNIFORM.study()
                    .withRecording(new Recorded(
                            spectra.name(),
                            spectra.origin(),
                            files,
                            spectra.welch(),
                            RecordedExample.polarised(spectra.spectra()),
                            spectra.tracking(),
                            spectra.view()
                                    .withSelected(
                                            new RecordingView.Span(RecordedExample.START, RecordedExample.START))));
            FitsOverTime none = FitsOverTime.toContinue(study);
            List<IntervalFit> fits = new ArrayList<>();
            none.basis().fitter(spectra.spectra().all()).run(0, Progress.NONE, done -> fits.add(done.fit()));
            return study.withRecorded(old -> old.withFits(none.withFits(fits)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Study fitted(Study study) {
        return Match.fit(study, new Analyses(), Progress.NONE, better -> {});
    }

    static Measurement everyNthRow(int n) {
        Measurement all = Samples.syntheticSpectrum();
        UnaryOperator<double[]> thinned = values -> IntStream.range(0, values.length / n)
                .mapToDouble(i -> values[n * i])
                .toArray();
        return new Measurement(
                all.name(),
                all.component(),
                thinned.apply(all.frequenciesHz()),
                thinned.apply(all.powers()),
                thinned.apply(all.errors()));
    }
}
