package org.schumannlab.study.fit;

import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;

/** ν and the real parts of the heights at one frequency, under the profile that a study's fit started from. */
@Internal
public record FitStart(double nuRe, double nuIm, double electricHeightKm, double magneticHeightKm) {
    public static FitStart of(Study study, double frequencyHz) {
        Observation.Fit fit = study.observed().fit();
        double radiusKm =
                fit == null ? study.setup().radiusKm() : fit.madeWith().radiusKm();
        Mode mode = new Cavity(StudyFit.start(study).profile(), radiusKm).mode(frequencyHz);
        return new FitStart(
                mode.nu().getReal(),
                mode.nu().getImaginary(),
                mode.heightMetres().getReal() / 1e3,
                mode.magneticHeightMetres().getReal() / 1e3);
    }
}
