package org.schumannlab.study;

import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.day.MappedStroke;

/**
 * What the figures show of the results.
 *
 * @param sensitivityMode the resonance whose sensitivity stands beside the profile
 * @param distanceKm where the field of one stroke is shown
 * @param models the approximate models that stand beside the full-wave solution
 * @param day the choices for a day at the station
 * @param stroke the stroke whose field is mapped over the globe
 * @param magnetic the choices for the effects of the magnetic field
 */
public record Display(
        Units units,
        boolean logScale,
        int sensitivityMode,
        double distanceKm,
        List<Model> models,
        @Internal DayChoices day,
        @Internal MappedStroke stroke,
        @Internal MagneticChoices magnetic) {
    /** The choices of a new study. */
    public static final Display STANDARD = new Display(
            Units.OBSERVATORY, false, 1, 2000, List.of(Model.KNEE, Model.TWO_SCALE, Model.DAY_NIGHT, Model.EMPIRICAL));

    @Internal
    public Display {
        Propagation.MODE_NUMBER.check(sensitivityMode);
        StrokeField.distanceLimit(Cavity.RADIUS.max()).check(distanceKm);
        models = models.stream()
                .filter(model -> model != Model.FULL_WAVE)
                .distinct()
                .sorted()
                .toList();
    }

    /** These choices, with the standard ones for a day at the station, the map of a stroke and the magnetic field. */
    public Display(Units units, boolean logScale, int sensitivityMode, double distanceKm, List<Model> models) {
        this(
                units,
                logScale,
                sensitivityMode,
                distanceKm,
                models,
                DayChoices.STANDARD,
                MappedStroke.STANDARD,
                MagneticChoices.STANDARD);
    }

    @Internal
    public Display withDay(DayChoices value) {
        return new Display(units, logScale, sensitivityMode, distanceKm, models, value, stroke, magnetic);
    }

    @Internal
    public Display withMagnetic(MagneticChoices value) {
        return new Display(units, logScale, sensitivityMode, distanceKm, models, day, stroke, value);
    }

    @Internal
    public Display withStroke(MappedStroke value) {
        return new Display(units, logScale, sensitivityMode, distanceKm, models, day, value, magnetic);
    }

    /** A copy with another value of {@link #units()}. */
    public Display withUnits(Units value) {
        return new Display(value, logScale, sensitivityMode, distanceKm, models, day, stroke, magnetic);
    }

    /** A copy with another value of {@link #logScale()}. */
    public Display withLogScale(boolean value) {
        return new Display(units, value, sensitivityMode, distanceKm, models, day, stroke, magnetic);
    }

    /** A copy with another value of {@link #sensitivityMode()}. */
    public Display withSensitivityMode(int value) {
        return new Display(units, logScale, value, distanceKm, models, day, stroke, magnetic);
    }

    /** A copy with another value of {@link #distanceKm()}, in km. */
    public Display withDistanceKm(double value) {
        return new Display(units, logScale, sensitivityMode, value, models, day, stroke, magnetic);
    }

    /** A copy with another value of {@link #models()}. */
    public Display withModels(List<Model> value) {
        return new Display(units, logScale, sensitivityMode, distanceKm, value, day, stroke, magnetic);
    }

    /** A copy that shows this approximate model, or leaves it out. */
    public Display withModel(Model model, boolean shown) {
        return withModels(Stream.concat(models.stream(), Stream.of(model))
                .filter(other -> shown || other != model)
                .toList());
    }
}
