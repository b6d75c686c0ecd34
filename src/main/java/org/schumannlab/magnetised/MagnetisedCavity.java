package org.schumannlab.magnetised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.daynight.FieldUnits;
import org.schumannlab.daynight.LightningNodes;
import org.schumannlab.daynight.StationField;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.globe.Dipole;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;

/**
 * A cavity with a day side and a night side in the field of a dipole. Each profile's σ is the conductivity along the field.
 *
 * <p>With K v = p v + q r̂ × v, p = (1/h₊ + 1/h₋)/2 and q = −i(1/h₊ − 1/h₋)/2 from the {@link MagneticHeight}, it solves
 * ∇·(K∇Γ) + (ka)² Γ/h_e = δ in spherical harmonics. The error is estimated from a lower degree, and the degree is raised until it is below 1%; a result that misses this at the highest degree comes with a warning. In each method, {@code sun} is the place under the Sun.
 * Immutable.
 */
public final class MagnetisedCavity {

    /** The frequencies at which it is solved, in Hz. */
    public static final Limit FREQUENCY =
            new Limit("frequency in the magnetised cavity", Propagation.FREQUENCY.min(), 120, "Hz");

    /** Nearer to the dipole's equator than this, the field's horizontal part matters, and the model leaves it out. */
    private static final double EQUATORIAL_DEG = 20;

    private final Cavity day;
    private final Cavity night;
    private final Terminator terminator;
    private final Dipole dipole;

    /** Joins two uniform cavities, which must have the same radius. With the same one twice, the Sun has no effect. */
    public MagnetisedCavity(Cavity day, Cavity night, Terminator terminator, Dipole dipole) {
        if (day.radiusKm() != night.radiusKm()) {
            throw new BadInputException("The day side and the night side must have the same planet's radius.");
        }
        this.day = day;
        this.night = night;
        this.terminator = terminator;
        this.dipole = dipole;
    }

    /** The spectra E, B_NS and B_EW and the coils' cross-spectrum, at the station of the lightning's sources. */
    public Spectrum spectrum(double[] hz, Place sun, Lightning lightning, Progress progress) {
        return spectrum(hz, sun, lightning, false, progress);
    }

    /** A draft is several times quicker. Its error is a few per cent, and is not estimated. */
    Spectrum spectrum(double[] hz, Place sun, Lightning lightning, boolean draft, Progress progress) {
        Frequencies frequencies = new Frequencies(day, night, hz, progress);
        Place station = lightning.sources().station();
        List<LightningNodes.Node> nodes = LightningNodes.of(
                lightning,
                day.radiusKm(),
                terminator,
                sun,
                draft ? frequencies.largestNu() / 2 : frequencies.largestNu(),
                draft ? 3 : 5,
                progress);
        StationPowers sum = new StationPowers(frequencies, anchor(sun, station), nodes, progress);
        List<String> warnings = new ArrayList<>(cautions(station));
        double[][] powers;
        if (draft) {
            powers = sum.draft();
        } else {
            Resolution.Checked<double[][]> checked = sum.checked();
            powers = checked.value();
            warnings.addAll(Resolution.warning("the powers", checked.error()));
        }
        double[][] scaled = new double[hz.length][6];
        List<Complex> cross = new ArrayList<>();
        for (int i = 0; i < hz.length; i++) {
            double[] own = powers[frequencies.indexOf(hz[i])];
            for (int k = 0; k < 3; k++) {
                scaled[i][k] = Math.max(0, own[k])
                        * Math.pow(k == 0 ? FieldUnits.electric(hz[i]) : FieldUnits.magnetic(day.radiusKm()), 2);
            }
            cross.add(StationPowers.cross(own)
                    .multiply(FieldUnits.magnetic(day.radiusKm()) * FieldUnits.magnetic(day.radiusKm())));
        }
        return Spectrum.ofStation(hz, scaled, lightning, nodes.size())
                .withCross(cross, lightning)
                .withWarnings(warnings);
    }

    /**
     * The field of one stroke at the station, at each frequency. Exchanging the two places is the same, for E, as reversing the
     * dipole.
     *
     * @param moment the stroke's current moment M_c in A·m·s
     */
    public Warned<List<StationField>> field(
            double[] hz, Place sun, Place station, Place stroke, double moment, Progress progress) {
        StrokeField.distanceLimit(day.radiusKm()).check(station.angleTo(stroke) * day.radiusKm());
        Frequencies frequencies = new Frequencies(day, night, hz, progress);
        Green.Anchor anchor = anchor(sun, station);
        AtomicInteger done = new AtomicInteger();
        List<Resolution.Checked<StationField>> solved = Arrays.stream(hz)
                .parallel()
                .mapToInt(frequencies::indexOf)
                .mapToObj(i -> {
                    Medium medium = frequencies.medium(i);
                    Resolution.Checked<StationField> field = Resolution.raise(
                            frequencies.nu(i),
                            resolution -> Green.atStation(resolution, medium, anchor, progress)
                                    .field(anchor.other(stroke)),
                            MagnetisedCavity::difference);
                    progress.report((double) done.incrementAndGet() / hz.length);
                    return field;
                })
                .toList();
        List<String> warnings = new ArrayList<>(cautions(station));
        warnings.addAll(Resolution.warning(
                "the field",
                solved.stream().mapToDouble(Resolution.Checked::error).max().orElseThrow()));
        return new Warned<>(
                IntStream.range(0, hz.length)
                        .mapToObj(i -> new StationField(
                                solved.get(i)
                                        .value()
                                        .electric()
                                        .multiply(new Complex(0, moment * FieldUnits.electric(hz[i]))),
                                solved.get(i).value().north().multiply(moment * FieldUnits.magnetic(day.radiusKm())),
                                solved.get(i).value().east().multiply(moment * FieldUnits.magnetic(day.radiusKm()))))
                        .toList(),
                warnings);
    }

    /** |E| of one stroke with a moment in A·m·s at many places, in V·s/m. It is infinite at the stroke itself. */
    public Warned<double[]> electricField(
            double hz, Place sun, Place stroke, double moment, List<Place> places, Progress progress) {
        return map(hz, sun, stroke, progress).at(places, moment);
    }

    /** The 2n + 1 lines of the resonance n, by rising frequency. They are right to 0.005 Hz. */
    public List<Resonance> lines(int n, Place sun, Progress progress) {
        return MagnetisedLines.of(day, night, new Globe(dipole, terminator, sun), n, progress);
    }

    ElectricMap map(double hz, Place sun, Place stroke, Progress progress) {
        return new ElectricMap(
                new Frequencies(day, night, new double[] {hz}, progress),
                anchor(sun, stroke),
                FieldUnits.electric(hz),
                progress);
    }

    /** The modes of the uniform cavity whose h_e and h_m are the means of h_e and of 1/p over the globe. */
    List<Mode> meanModes(double[] hz, Place sun, Progress progress) {
        Frequencies frequencies = new Frequencies(day, night, hz, progress);
        Globe globe = new Globe(dipole, terminator, sun);
        return Arrays.stream(hz)
                .parallel()
                .mapToObj(
                        f -> Mode.of(f, globe.meanHeights(frequencies.medium(frequencies.indexOf(f))), day.radiusKm()))
                .toList();
    }

    private Green.Anchor anchor(Place sun, Place place) {
        return Green.Anchor.of(new Globe(dipole, terminator, sun), place);
    }

    private List<String> cautions(Place station) {
        double latitude = Math.abs(dipole.latitudeDeg(station));
        return latitude >= EQUATORIAL_DEG || dipole.strengthNt() == 0
                ? List.of()
                : List.of("The station is " + Numbers.rounded(latitude, 2) + "° from the dipole's equator. Within "
                        + Numbers.plain(EQUATORIAL_DEG)
                        + "° the field's horizontal part matters, which this model leaves out.");
    }

    /** The larger of the relative changes of E and of the vector H. */
    private static double difference(StationField coarse, StationField fine) {
        return Math.max(
                coarse.electric().subtract(fine.electric()).abs()
                        / fine.electric().abs(),
                Math.hypot(
                                coarse.north().subtract(fine.north()).abs(),
                                coarse.east().subtract(fine.east()).abs())
                        / Math.hypot(fine.north().abs(), fine.east().abs()));
    }
}
