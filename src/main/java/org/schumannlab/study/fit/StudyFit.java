package org.schumannlab.study.fit;

import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.FitsOverTime;

/** The rules of a study's fit. A fit belongs to the uniform cavity, and waits while that is not in use. */
@Internal
public final class StudyFit {
    private StudyFit() {}

    /** The fit, even one that is out of date; null if there is none, or if it waits. */
    public static Observation.@Nullable Fit of(Study study) {
        Observation observation = study.observation();
        return observation == null || !study.kind().isUniform() ? null : observation.fit();
    }

    public static boolean exists(Study study) {
        return of(study) != null;
    }

    /** Where the next fit starts, and its prior is centred: the start of the study's fit, or else the profile. */
    public static NamedProfile start(Study study) {
        Observation.Fit fit = of(study);
        return fit == null ? study.chosenProfile() : fit.start();
    }

    /** Forgets the fit and keeps its profile, which is thus the start of the next one. */
    public static Study withResultAsStart(Study study) {
        Observation observation = study.observation();
        // A new observation would take over the fit of the old one.
        return observation == null ? study : study.withObservation(null).withObservation(observation.withFit(null));
    }

    /** The fit's options as the user last set them: with the measurement, or else with the fits of the recording's intervals. */
    public static FitSettings settings(Study study) {
        if (study.observation() != null) {
            return study.observed().settings();
        }
        FitsOverTime series =
                study.recording() == null ? null : study.recorded().fits();
        return series == null ? FitSettings.STANDARD : series.basis().settings();
    }

    /** Takes a new measurement, and keeps the fit's options. */
    public static Study withMeasurement(Study study, Observation measured) {
        return study.withObservation(measured.withSettings(settings(study)));
    }

    /** The same in the window, where a measurement stays out of the study's own spectra until the user asks for it there. */
    public static Study withOpened(Study study, Observation measured) {
        return withMeasurement(
                study,
                measured.withOverSpectra(
                        study.observation() != null && study.observed().overSpectra()));
    }
}
