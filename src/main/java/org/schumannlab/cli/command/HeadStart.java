package org.schumannlab.cli.command;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Lightning;

/**
 * Has Java load what the commands with a profile need, on a second core, while picocli reads the command line: the reader of
 * profiles, the generated methods of records, and the tables of Commons Math. Its results are not used.
 */
final class HeadStart extends Thread {
    HeadStart() {
        super("head-start");
        setDaemon(true);
    }

    @Override
    public void run() {
        int unused = Objects.hash(
                Samples.load(Samples.ids().get(0)).profile(),
                ProfileColumns.DETECT,
                Lightning.STANDARD,
                Complex.I.exp().log());
    }

    /** Waits for the end, so that the command and this thread never initialise classes at the same time, which can deadlock. */
    void await() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
