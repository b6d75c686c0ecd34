package org.schumannlab.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.daynight.DayNightCavity;
import org.schumannlab.daynight.SplitLines;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;
import org.schumannlab.profile.Profile;

/** A uniform or a day–night cavity, as the analyses use it. Each is a value, and so can be the key of a cache. */
sealed interface StudyCavity {
    /** A cavity that is ready for a list of frequencies. */
    interface Spectra {
        /** At the frequencies with these indices; {@code to} is excluded. */
        Spectrum spectrum(int from, int to, Integration integration, Lightning lightning, Progress progress);

        /** The mean and the true standard deviation of a Monte Carlo run, at all the frequencies. */
        Spectrum expected(Integration integration, Lightning lightning, Progress progress);
    }

    static StudyCavity of(Study study) {
        return study.isDayNight()
                ? new DayAndNight(Sides.of(study), study.sun())
                : new Uniform(study.profile().profile(), study.setup().radiusKm());
    }

    /** Why the method cannot work in the study's cavity, as it reads after its name; empty if it can. */
    static Optional<String> objection(Study study, Method method) {
        return !study.isDayNight() || method == Method.EXACT || method == Method.MONTE_CARLO
                ? Optional.empty()
                : Optional.of("needs a uniform cavity");
    }

    Spectra at(double[] frequenciesHz, Analyses analyses, Progress progress);

    /** The lines of the resonance n: one in a uniform cavity, and else those of the orders 0…n. */
    List<Resonance> lines(int n, Analyses analyses);

    record Uniform(Profile profile, double radiusKm) implements StudyCavity {
        @Override
        public Spectra at(double[] frequenciesHz, Analyses analyses, Progress progress) {
            List<Mode> modes = analyses.modes(this, frequenciesHz, progress);
            return new Spectra() {
                @Override
                public Spectrum spectrum(int from, int to, Integration run, Lightning lightning, Progress part) {
                    return run.spectrum(modes.subList(from, to), lightning, part);
                }

                @Override
                public Spectrum expected(Integration run, Lightning lightning, Progress part) {
                    return run.expected(modes, lightning, part);
                }
            };
        }

        @Override
        public List<Resonance> lines(int n, Analyses analyses) {
            return List.of(new Cavity(profile, radiusKm).resonance(n));
        }
    }

    record DayAndNight(Sides sides, Place sun) implements StudyCavity {
        @Override
        public Spectra at(double[] frequenciesHz, Analyses analyses, Progress progress) {
            DayNightCavity cavity = analyses.dayNightCavity(sides);
            return new Spectra() {
                @Override
                public Spectrum spectrum(int from, int to, Integration run, Lightning lightning, Progress part) {
                    return cavity.spectrum(Arrays.copyOfRange(frequenciesHz, from, to), sun, lightning, run, part);
                }

                @Override
                public Spectrum expected(Integration run, Lightning lightning, Progress part) {
                    return cavity.expected(frequenciesHz, sun, lightning, run, part);
                }
            };
        }

        @Override
        public List<Resonance> lines(int n, Analyses analyses) {
            return analyses.splitLines(sides, n);
        }
    }

    /** All of a day–night cavity that does not depend on the time. */
    record Sides(Profile day, Profile night, double radiusKm, Terminator terminator) {
        static Sides of(Study study) {
            return new Sides(
                    study.profile(Side.DAY).profile(),
                    study.profile(Side.NIGHT).profile(),
                    study.setup().radiusKm(),
                    study.dayAndNight().terminator());
        }

        DayNightCavity cavity() {
            return new DayNightCavity(new Cavity(day, radiusKm), new Cavity(night, radiusKm), terminator);
        }

        List<Resonance> lines(int n) {
            return SplitLines.of(new Cavity(day, radiusKm), new Cavity(night, radiusKm), terminator, n);
        }
    }
}
