package org.schumannlab.cavity;

import java.util.List;
import org.schumannlab.Limit;
import org.schumannlab.Progress;

/** How waves travel in a cavity: by the full-wave solution ({@link Cavity}) or by an approximate {@link Model}. */
public interface Propagation {
    /** Above 1 kHz the higher modes begin to matter, and they are not computed. */
    Limit FREQUENCY = new Limit("frequency", 0.1, 1000, "Hz");

    /** The allowed range of the mode number. */
    Limit MODE_NUMBER = new Limit("mode number", 1, 100, "");

    /**
     * The zero-order mode at each frequency, in the order given.
     *
     * @throws org.schumannlab.ComputationException if there is no such mode at one of them
     */
    List<Mode> modes(double[] frequenciesHz, Progress progress);

    /**
     * The resonance with ν = n.
     *
     * @throws org.schumannlab.ComputationException if it cannot be found
     */
    Resonance resonance(int n);

    /** The zero-order mode at one frequency in Hz. */
    default Mode mode(double frequencyHz) {
        return modes(new double[] {frequencyHz}, Progress.NONE).get(0);
    }
}
