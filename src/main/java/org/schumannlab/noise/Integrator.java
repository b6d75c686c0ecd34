package org.schumannlab.noise;

import org.schumannlab.Progress;
import org.schumannlab.cavity.Mode;

/** Sums the strokes' angular factors over the globe for one mode. Implementations are safe to share between threads. */
interface Integrator {
    Sums sum(Mode mode, Progress progress);
}
