package org.schumannlab.cli.command;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.Samples;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.Declaration;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.noise.Lightning;

/**
 * Has Java load what a command needs, on a second core, while picocli reads the command line: the readers, the generated methods of records, and the tables of Commons Math. Its results are not used.
 */
final class HeadStart extends Thread {
    private final boolean forRecording;

    HeadStart(boolean forRecording) {
        super("head-start");
        this.forRecording = forRecording;
        setDaemon(true);
    }

    @Override
    public void run() {
        int unused = forRecording
                ? Objects.hash(
                        TableReader.parse("frequency_hz,pt_per_count\n6,0.01\n7,0.02\n"),
                        Declaration.in("start: 20-03-2025 00:00:00.000 UTC"),
                        Timestamp.parse("20-03-2025 00:00:00.000 UTC", "") == null)
                : Objects.hash(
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
