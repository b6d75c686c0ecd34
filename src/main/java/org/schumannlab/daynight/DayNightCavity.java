package org.schumannlab.daynight;

import java.util.List;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Spectrum;

/** A cavity with a day side and a night side. */
public final class DayNightCavity {
    private final Cavity day;
    private final Cavity night;
    private final Terminator terminator;

    public DayNightCavity(Cavity day, Cavity night, Terminator terminator) {
        this.day = day;
        this.night = night;
        this.terminator = terminator;
    }

    public Cavity day() {
        return day;
    }

    public Cavity night() {
        return night;
    }

    public Terminator terminator() {
        return terminator;
    }

    /** The field of one stroke at the station. */
    public List<StationField> field(
            double[] hz, Place sun, Place station, Place stroke, double moment, Progress progress) {
        throw missing();
    }

    /** E, B_NS and B_EW at the station, by the method EXACT or MONTE_CARLO. */
    public Spectrum spectrum(double[] hz, Place sun, Lightning lightning, Integration integration, Progress progress) {
        throw missing();
    }

    /** The exact power, with the Monte Carlo run's true standard deviation as the standard error. */
    public Spectrum expected(double[] hz, Place sun, Lightning lightning, Integration integration, Progress progress) {
        throw missing();
    }

    /** |E| of one stroke at many places. It is infinite at the stroke itself. */
    public double[] electricField(
            double hz, Place sun, Place stroke, double moment, List<Place> places, Progress progress) {
        throw missing();
    }

    private static ComputationException missing() {
        return new ComputationException("The day–night cavity has no solver yet.");
    }
}
