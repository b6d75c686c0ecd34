package org.schumannlab.fit.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.CoilSpectra;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Lightning;
import org.schumannlab.profile.NamedProfile;

/** Different routes to one minimum, on a real spectrum that is not part of the project. Skipped without it. */
@Tag("slow")
class MeasuredMinimaTest {
    private static final NamedProfile MEAN = Samples.load("earth-mean");

    private List<String[]> rows = List.of();

    @BeforeEach
    void read() throws IOException {
        Path file = Path.of("..", "shared", "measured", "sierra-nevada.csv");
        assumeTrue(Files.isRegularFile(file));
        rows = Files.readAllLines(file).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> line.split(","))
                .toList();
    }

    /** The NS spectrum, with its frequencies multiplied. */
    private FitChannel coil(Component component, double stretch) {
        return CoilSpectra.channel(
                component,
                rows.stream()
                        .mapToDouble(cells -> stretch * Double.parseDouble(cells[0]))
                        .toArray(),
                rows.stream().mapToDouble(cells -> Double.parseDouble(cells[1])).toArray(),
                true);
    }

    private static JointResult fit(NamedProfile start, FitChannel... channels) {
        JointInversion inversion = new JointInversion(
                List.of(channels), start, Cavity.EARTH_RADIUS_KM, Lightning.STANDARD, FitSettings.STANDARD);
        return inversion.result(inversion.solve(Progress.NONE, state -> {}), Progress.NONE);
    }

    @Test
    void theMagneticHeightOfAStretchedSpectrumIsTheSameFromANearerStart() {
        NamedProfile nearer = fit(MEAN, coil(Component.B_NS, 1.02)).profile();
        assertSameHeightFrom(nearer, 1.04);
        assertSameHeightFrom(nearer, 1.08);
    }

    private void assertSameHeightFrom(NamedProfile nearer, double stretch) {
        FitChannel stretched = coil(Component.B_NS, stretch);
        TotalEstimate expected = fit(nearer, stretched).waves().get(0).magneticHeightKm();
        JointResult result = fit(MEAN, stretched);
        assertThat(result.waves().get(0).magneticHeightKm().value())
                .isCloseTo(expected.value(), within(expected.totalSd()))
                .isGreaterThan(90);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aCoilAndItsCopyGiveWhatTheCoilGivesAlone() {
        JointResult.Wave alone = fit(MEAN, coil(Component.B_NS, 1)).waves().get(2);
        JointResult.Wave twice = fit(MEAN, coil(Component.B_NS, 1), coil(Component.B_EW, 1))
                .waves()
                .get(2);
        assertThat(twice.nuRe().value())
                .isCloseTo(alone.nuRe().value(), within(twice.nuRe().sd()));
        assertThat(twice.nuIm().value())
                .isCloseTo(alone.nuIm().value(), within(twice.nuIm().sd()));
    }
}
