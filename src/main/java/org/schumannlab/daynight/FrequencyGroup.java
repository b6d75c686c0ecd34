package org.schumannlab.daynight;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schumannlab.ComputationException;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Mode;
import org.schumannlab.daynight.RegularSolution.Medium;
import org.schumannlab.math.Constants;

/**
 * Rising frequencies that share one discretisation, with all that depends on neither the time nor the station. Safe to
 * share between threads.
 */
final class FrequencyGroup {
    /** The largest range of |ν| in a band, and the largest ratio of its frequencies. */
    private static final double DEGREE_SPAN = 9;

    private static final double FREQUENCY_RATIO = 30;

    /** Beyond this |ν|, about 300 Hz on the Earth, the tables of a global source outgrow a small heap. */
    private static final double LARGEST_DEGREE = 50;

    /** A narrower transition, in radians, is crossed as a sharp one. That changes the field by under 2e-7. */
    private static final double NARROWEST = 1e-6;

    private static final int MOST_STEPS = 500;

    /** The steps are chosen at three frequencies. At the others they may be this much rougher. */
    private static final double ROUGHEST = 10;

    final Terminator terminator;

    /** The largest |ν| on either side. */
    final double degree;

    /**
     * The values of s = ln tan(χ/2) at the ends of the transition's steps, with χ counted from noon and from midnight.
     */
    final double[] noonEdges;

    final double[] midnightEdges;

    private final List<Mode> day;
    private final List<Mode> night;
    private final AtomicReferenceArray<SoftReference<Media>> known;

    /** The cavity at one frequency, as seen from each pole. */
    record Media(Medium fromNoon, Medium fromMidnight) {}

    private FrequencyGroup(List<Mode> day, List<Mode> night, Terminator terminator) {
        this.day = day;
        this.night = night;
        this.terminator = terminator;
        known = new AtomicReferenceArray<>(day.size());
        degree = IntStream.range(0, size())
                .mapToDouble(i -> degree(day.get(i), night.get(i)))
                .max()
                .orElseThrow();
        noonEdges = edges();
        midnightEdges = IntStream.range(0, noonEdges.length)
                .mapToDouble(i -> -noonEdges[noonEdges.length - 1 - i])
                .toArray();
    }

    /** Cuts the modes of rising frequencies into bands. */
    static List<FrequencyGroup> split(List<Mode> day, List<Mode> night, Terminator terminator) {
        List<FrequencyGroup> bands = new ArrayList<>();
        for (int from = 0, to = 0; from < day.size(); from = to) {
            double highestDegree = degree(day.get(from), night.get(from)) + DEGREE_SPAN;
            double highestHz = day.get(from).frequencyHz() * FREQUENCY_RATIO;
            while (to < day.size()
                    && degree(day.get(to), night.get(to)) <= highestDegree
                    && day.get(to).frequencyHz() <= highestHz) {
                to++;
            }
            bands.add(new FrequencyGroup(day.subList(from, to), night.subList(from, to), terminator));
        }
        return List.copyOf(bands);
    }

    private static double degree(Mode day, Mode night) {
        double degree = Math.max(day.nu().abs(), night.nu().abs());
        if (!(degree <= LARGEST_DEGREE)) {
            throw new ComputationException("The day–night cavity is solved up to |ν| = "
                    + Numbers.plain(LARGEST_DEGREE) + ", and " + Numbers.plain(day.frequencyHz())
                    + " Hz is beyond that. Lower the highest frequency, or use a uniform cavity.");
        }
        return degree;
    }

    int size() {
        return day.size();
    }

    /** The modes of both sides. */
    Stream<Mode> modes() {
        return Stream.concat(day.stream(), night.stream());
    }

    double hz(int index) {
        return day.get(index).frequencyHz();
    }

    /** The frequencies at which a discretisation is tested: the highest, the middle one and the lowest. */
    int[] tested() {
        return IntStream.of(size() - 1, size() / 2, 0).distinct().toArray();
    }

    SphereMesh.Scale scale() {
        return new SphereMesh.Scale(degree, terminator, contrast());
    }

    /** The largest |ln(h_night/h_day)| of the electric and magnetic heights at the tested frequencies. */
    private double contrast() {
        return IntStream.of(tested())
                .mapToObj(this::transition)
                .flatMapToDouble(t -> DoubleStream.of(
                        t.far().electricKm().divide(t.near().electricKm()).log().abs(),
                        t.far().magneticKm().divide(t.near().magneticKm()).log().abs()))
                .max()
                .orElseThrow();
    }

    /** The refusal for a frequency at which the error is too large. */
    ComputationException inaccurate(int index) {
        return new ComputationException("At " + Numbers.plain(hz(index))
                + " Hz the day–night field cannot be computed to its stated accuracy: the wave is damped too strongly,"
                + " or day and night differ too much. Lower the highest frequency, or use a uniform cavity.");
    }

    Media media(int index) {
        SoftReference<Media> kept = known.get(index);
        Media media = kept == null ? null : kept.get();
        if (media == null) {
            UniformSide byDay = new UniformSide(day.get(index));
            UniformSide byNight = new UniformSide(night.get(index));
            Transition dusk = transition(index);
            Transition dawn = new Transition(
                    /* near= */ dusk.far(),
                    /* far= */ dusk.near(),
                    dusk.kaSquared(),
                    new Terminator(180 - terminator.angleDeg(), terminator.widthDeg()));
            media = new Media(
                    new Medium(byDay, byNight, dusk, steps(dusk, noonEdges, index)),
                    new Medium(byNight, byDay, dawn, steps(dawn, midnightEdges, index)));
            known.set(index, new SoftReference<>(media));
        }
        return media;
    }

    private Transition transition(int index) {
        Heights byDay = UniformSide.heights(day.get(index));
        double ka = 2
                * Math.PI
                * hz(index)
                / Constants.SPEED_OF_LIGHT
                * day.get(index).radiusMetres();
        return new Transition(byDay, UniformSide.heights(night.get(index)), ka * ka, terminator);
    }

    private List<TransitionStep> steps(Transition transition, double[] edges, int index) {
        List<TransitionStep> steps = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            TransitionStep step = new TransitionStep(transition, edges[i - 1], edges[i]);
            if (!(step.roughness() <= ROUGHEST)) {
                throw inaccurate(index);
            }
            steps.add(step);
        }
        return steps;
    }

    private double[] edges() {
        double middle = Math.toRadians(terminator.angleDeg());
        double width = Math.toRadians(terminator.widthDeg());
        if (width < NARROWEST) {
            return new double[] {Transition.s(middle)};
        }
        List<Transition> tested =
                IntStream.of(tested()).mapToObj(this::transition).toList();
        List<Double> edges =
                new ArrayList<>(List.of(Transition.s(middle - width / 2), Transition.s(middle + width / 2)));
        for (int i = 1; i < edges.size(); ) {
            double from = edges.get(i - 1);
            double to = edges.get(i);
            if (tested.stream().allMatch(t -> new TransitionStep(t, from, to).roughness() <= 1)) {
                i++;
            } else if (edges.size() > MOST_STEPS) {
                throw inaccurate(size() - 1);
            } else {
                edges.add(i, (from + to) / 2);
            }
        }
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
