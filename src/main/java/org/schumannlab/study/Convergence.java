package org.schumannlab.study;

import java.util.List;
import java.util.Map;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Method;

/**
 * How each method's error falls as it works harder.
 *
 * @param runs for each method that applies, by rising effort
 * @param pinned the first of those methods for each pinned profile
 */
public record Convergence(Study study, Map<Method, List<Step>> runs, List<Pinned<Map<Method, List<Step>>>> pinned) {
    /** The error is the rms over this many frequencies, spread evenly over the band. */
    public static final int FREQUENCIES = 12;

    /** One run: its strokes, nodes or terms at each frequency, and its relative errors. */
    public record Step(double effort, Map<Component, Double> rmsErrors) {}
}
