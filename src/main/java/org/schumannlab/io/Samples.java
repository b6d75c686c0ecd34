package org.schumannlab.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.json.ProfileFormat;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Band;
import org.schumannlab.study.Storms;

/** The published profiles that come with the program. */
public final class Samples {
    private static final List<String> IDS = List.of(
            "earth-mean", "earth-day", "earth-night", "earth-median", "knee", "earth-plasma-day", "earth-plasma-night");

    private Samples() {}

    /** The names by which they are loaded, the default first. */
    public static List<String> ids() {
        return IDS;
    }

    /** The profile with one of the {@link #ids}. */
    public static NamedProfile load(String id) {
        if (!IDS.contains(id)) {
            throw new BadInputException(
                    "There is no sample " + Cells.quote(id) + ". The samples are " + String.join(", ", IDS) + ".");
        }
        try (InputStream in = Samples.class.getResourceAsStream("/org/schumannlab/sample-profiles/" + id + ".json")) {
            return ProfileFormat.read(TextFile.decode(requireNonNull(in, id).readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A computed magnetic spectrum to try the fit on: the day profile under {@link Sources#TROPICAL_EXAMPLE}, with 2% of
     * seeded noise and an interference line at 16.7 Hz.
     */
    public static Measurement syntheticSpectrum() {
        double[] hz = new Band(5, 40, 0.1).frequenciesHz();
        Lightning lightning = Storms.STANDARD
                .withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE))
                .lightning();
        double[] powers = Integration.STANDARD
                .spectrum(new Cavity(load("earth-day").profile()).modes(hz, Progress.NONE), lightning, Progress.NONE)
                .powerLike(Component.B);
        Random noise = new Random(1);
        Arrays.setAll(
                powers,
                i -> Numbers.round(
                        (powers[i] + 0.15 * Math.exp(-Math.pow((hz[i] - 16.7) / 0.09, 2)))
                                * (1 + 0.02 * noise.nextGaussian()),
                        6));
        return new Measurement("Synthetic example", Component.B, hz, powers, new double[0]);
    }
}
