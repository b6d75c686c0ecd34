package org.schumannlab.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.recording.Recorded;

/** A study's parts while some are changed, so that no change has to list them all. */
final class StudyDraft {
    NamedProfile profile;
    List<Pin> pins;
    Setup setup;
    Display display;
    Comparison comparison;

    @Nullable
    Observation observation;

    Map<String, ChartSettings> charts;
    CavityKind kind;

    @Nullable
    DayNight dayNight;

    List<CavityState> otherCavities;

    @Nullable
    Recorded recording;

    StudyDraft(Study study) {
        profile = study.profile();
        pins = study.pins();
        setup = study.setup();
        display = study.display();
        comparison = study.comparison();
        observation = study.observation();
        charts = study.charts();
        kind = study.kind();
        dayNight = study.dayNight();
        otherCavities = study.otherCavities();
        recording = study.recording();
    }

    void changeEachChart(UnaryOperator<ChartSettings> change) {
        charts = new TreeMap<>(charts);
        charts.replaceAll((key, chart) -> change.apply(chart));
    }

    void dropFit() {
        observation = observation == null ? null : observation.withFit(null);
    }

    /** Puts this cavity in use, in place of any kept one of its kind, and keeps the present one. All kept ones take its time. */
    void turnTo(CavityState next) {
        otherCavities = Stream.concat(otherCavities.stream(), Stream.of(new CavityState(kind, profile, dayNight)))
                .filter(other -> !other.kind().key().equals(next.kind().key()))
                .map(other -> other.atTimeOf(dayNight))
                .toList();
        kind = next.kind();
        profile = next.profile();
        dayNight = next.dayNight();
    }

    Study study() {
        return new Study(
                profile,
                pins,
                setup,
                display,
                comparison,
                observation,
                charts,
                kind,
                dayNight,
                otherCavities,
                recording);
    }
}
